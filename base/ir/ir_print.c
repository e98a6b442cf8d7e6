// Prints three-address code.
//
//     function half.0(%f0)
//       b0:
//         %f1 = float 2                           # line 1
//         %f2 = fdiv.d %f0, %f1
//         return %f2
#include "base/ir/ir.h"
#include "base/source/float_text.h"
#include "base/source/text.h"

#include <inttypes.h>

enum { COMMENT_COLUMN = 44 };

static const char *temp_list(const Function *function, Temps temps) {
    Buffer text = {0};
    FOR_EACH (Temp, temp, temps)
        buffer_printf(&text, "%s%s", text.length ? ", " : "", temp_name(function, temp));
    return buffer_text(&text);
}

static const char *operand(const Function *function, const Instruction *instruction, int index) {
    if (index < instruction->operands.count)
        return temp_name(function, instruction->operands.items[index]);
    return arena_format("%" PRId64, instruction->constant);
}

static const char *call_details(const Function *function, const Instruction *call) {
    Buffer text = {0};
    Temps arguments = call->operands;
    const char *callee = call->symbol ? call->symbol : temp_name(function, POP(arguments));
    buffer_printf(&text, "%s(%s)", callee, temp_list(function, arguments));
    if (call->roots) {
        FOR_EACH (int, slot, *call->roots)
            buffer_printf(&text, "%s %d", slot_index ? "," : " with roots in slot", slot);
    }
    return text.bytes;
}

// What follows the operation's name.
static const char *details(const Function *function, const Block *block,
                           const Instruction *instruction) {
    static const char *const CONDITIONS[] = {"==", "!=", "<", ">=", "<u", ">=u"};
    const char *a = operand(function, instruction, 0), *b = operand(function, instruction, 1);
    const char *all = temp_list(function, instruction->operands);
    int64_t constant = instruction->constant;
    Operation operation = instruction->operation;
    switch (is_raw_load(operation) ? IR_LOAD : is_raw_store(operation) ? IR_STORE : operation) {
    case IR_CONSTANT: return a;
    case IR_FLOAT_CONSTANT: return intern(float_text(instruction->number).text);
    case IR_ADDRESS: return instruction->symbol;
    case IR_ADD:
    case IR_ADD_32:
    case IR_AND:
    case IR_OR:
    case IR_XOR:
    case IR_SHIFT_LEFT:
    case IR_SHIFT_RIGHT_UNSIGNED:
    case IR_SHIFT_RIGHT: return arena_format("%s, %s", a, b);
    case IR_LOAD: return arena_format("[%s + %" PRId64 "]", a, constant);
    case IR_STORE: return arena_format("[%s + %" PRId64 "], %s", a, constant, b);
    case IR_LOAD_GLOBAL: return arena_format("[%s]", instruction->symbol);
    case IR_STORE_GLOBAL: return arena_format("[%s], %s", instruction->symbol, a);
    case IR_SAVE: return arena_format("slot %" PRId64 ", %s", constant, a);
    case IR_RESTORE: return arena_format("slot %" PRId64, constant);
    case IR_PASS_ARGUMENT: return arena_format("argument %" PRId64 ", %s", constant, a);
    case IR_TAKE_ARGUMENT: return arena_format("argument %" PRId64, constant);
    case IR_CALL:
    case IR_TAIL_CALL: return call_details(function, instruction);
    case IR_JUMP: return arena_format("b%d", block->successors.items[0]->id);
    case IR_BRANCH:
        return arena_format("%s %s %s ? b%d : b%d", a, CONDITIONS[instruction->condition], b,
                            block->successors.items[0]->id, block->successors.items[1]->id);
    default: return all;
    }
}

const char *ir_instruction_text(const Function *function, const Block *block,
                                const Instruction *instruction) {
    Buffer text = {0};
    if (instruction->result != NO_TEMP)
        buffer_printf(&text, "%s = ", temp_name(function, instruction->result));
    const char *rest = details(function, block, instruction);
    buffer_printf(&text, "%s%s%s", operation_name(instruction->operation), *rest ? " " : "", rest);
    return text.bytes;
}

typedef struct Lister {
    Buffer *out;
    Spans *origins;
    int source_line; // that the last comment gave
} Lister;

static void end_line(Lister *lister, Span origin) {
    buffer_add(lister->out, "\n");
    if (lister->origins)
        PUSH(*lister->origins, origin);
}

static void print_block(Lister *lister, const Function *function, const Block *block) {
    Buffer *out = lister->out;
    buffer_printf(out, "  b%d:%s", block->id, block->is_cold ? " (cold)" : "");
    if (function->has_liveness)
        buffer_printf(out, " live {%s}", temp_list(function, block->live_in));
    end_line(lister, (Span){0});
    FOR_EACH (Instruction *, instruction, block->instructions) {
        const char *text = ir_instruction_text(function, block, instruction);
        if (instruction->span.source && span_line(instruction->span) != lister->source_line) {
            lister->source_line = span_line(instruction->span);
            buffer_printf(out, "    %-*s # line %d", COMMENT_COLUMN, text, lister->source_line);
        } else {
            buffer_printf(out, "    %s", text);
        }
        end_line(lister, instruction->span);
    }
}

static void print_data(Lister *lister, const Data *data) {
    Buffer *out = lister->out;
    buffer_printf(out, "data %s:", data->symbol);
    FOR_EACH (DataWord, word, data->words)
        buffer_printf(out, " %s", word.symbol ? word.symbol : arena_format("%" PRId64, word.bits));
    if (data->bytes) {
        buffer_add(out, " \"");
        text_add_printable(out, data->bytes, data->byte_count);
        buffer_add(out, "\"");
    }
    if (data->zero_count)
        buffer_printf(out, " %zu zeros", data->zero_count);
    end_line(lister, (Span){0});
}

void ir_list(Buffer *out, const IrProgram *program, Spans *origins) {
    Lister lister = {.out = out, .origins = origins};
    FOR_EACH (Function *, function, program->functions) {
        if (function_index > 0)
            end_line(&lister, (Span){0});
        buffer_printf(out, "function %s(%s)", function->symbol,
                      temp_list(function, function->parameters));
        end_line(&lister, function->span);
        lister.source_line = 0;
        FOR_EACH (Block *, block, function->blocks)
            print_block(&lister, function, block);
    }
    if (program->data.count)
        end_line(&lister, (Span){0});
    FOR_EACH (Data *, data, program->data)
        print_data(&lister, data);
}

void ir_print(Buffer *out, const IrProgram *program) {
    ir_list(out, program, NULL);
}
