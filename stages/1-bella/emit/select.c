#include "stages/1-bella/emit/select.h"

#include "base/source/float_text.h"
#include "target/abi.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static bool is_float(Temp temp) {
    return register_in(FLOAT_REGISTERS, temp);
}

static bool fits_in_12_bits(int64_t constant) {
    return constant >= -2048 && constant < 2048;
}

static const char *load_mnemonic(Temp target) {
    return is_float(target) ? "fld" : "ld";
}

static const char *store_mnemonic(Temp source) {
    return is_float(source) ? "fsd" : "sd";
}

static bool is_shift(Operation operation) {
    return operation >= IR_SHIFT_LEFT && operation <= IR_SHIFT_RIGHT_UNSIGNED;
}

// The machine cannot subtract, multiply or divide by a constant.
static bool has_immediate_form(Operation operation) {
    return operation == IR_ADD || operation == IR_ADD_32 ||
           (operation >= IR_AND && operation <= IR_LESS);
}

void write_immediate(Writer *writer, Operation operation, Temp target, Temp source,
                     int64_t constant) {
    const char *mnemonic = operation_name(operation);
    if (is_shift(operation))
        constant &= 63;
    if (has_immediate_form(operation) && fits_in_12_bits(constant)) {
        const char *immediate = operation == IR_ADD_32 ? "addiw" : arena_format("%si", mnemonic);
        write_line(writer, immediate, "%s, %s, %" PRId64, register_name(target),
                   register_name(source), constant);
        return;
    }
    write_line(writer, "li", "%s, %" PRId64, register_name(SCRATCH), constant);
    write_line(writer, mnemonic, "%s, %s, %s", register_name(target), register_name(source),
               register_name(SCRATCH));
}

static void access_memory(Writer *writer, const char *mnemonic, Temp value, Temp base,
                          int64_t offset) {
    if (!fits_in_12_bits(offset)) {
        write_immediate(writer, IR_ADD, SCRATCH, base, offset);
        base = SCRATCH;
        offset = 0;
    }
    write_line(writer, mnemonic, "%s, %" PRId64 "(%s)", register_name(value), offset,
               register_name(base));
}

void write_load(Writer *writer, Temp target, Temp base, int64_t offset) {
    access_memory(writer, load_mnemonic(target), target, base, offset);
}

void write_store(Writer *writer, Temp source, Temp base, int64_t offset) {
    access_memory(writer, store_mnemonic(source), source, base, offset);
}

static void access_symbol(Writer *writer, const char *mnemonic, Temp value, const char *symbol) {
    write_line(writer, "lui", "%s, %%hi(%s)", register_name(SCRATCH), symbol);
    write_line(writer, mnemonic, "%s, %%lo(%s)(%s)", register_name(value), symbol,
               register_name(SCRATCH));
}

static void write_move(Writer *writer, Temp target, Temp source) {
    static const char *const MOVES[2][2] = {{"mv", "fmv.x.d"}, {"fmv.d.x", "fmv.d"}};
    write_line(writer, MOVES[is_float(target)][is_float(source)], "%s, %s", register_name(target),
               register_name(source));
}

static void write_float(Writer *writer, Temp target, double number) {
    if (number == 0 && !signbit(number)) {
        write_move(writer, target, ZERO);
        return;
    }
    FloatText text = float_text(number);
    access_symbol(writer, "fld", target, float_label(writer, number));
    write_comment(writer, text.text, strlen(text.text));
}

// Arithmetic has the same names in the IR as on the machine.
static void write_arithmetic(Writer *writer, const Instruction *instruction) {
    Operation operation = instruction->operation;
    Temp result = instruction->result, a = instruction->operands.items[0];
    if (instruction->operands.count == 2)
        write_line(writer, operation_name(operation), "%s, %s, %s", register_name(result),
                   register_name(a), register_name(instruction->operands.items[1]));
    else if (operation == IR_TO_SIGNED || operation == IR_TO_UNSIGNED)
        write_line(writer, operation_name(operation), "%s, %s, rtz", register_name(result),
                   register_name(a));
    else if (operation == IR_ADD_32 && instruction->constant == 0)
        write_line(writer, "sext.w", "%s, %s", register_name(result), register_name(a));
    else if (is_float(result))
        write_line(writer, operation_name(operation), "%s, %s", register_name(result),
                   register_name(a));
    else
        write_immediate(writer, operation, result, a, instruction->constant);
}

// Writes an instruction whose name in the IR is its name on the machine: arithmetic, or a load or
// a store of raw bits.
static void write_by_name(Writer *writer, const Instruction *instruction) {
    Operation operation = instruction->operation;
    const Temp *operands = instruction->operands.items;
    if (is_raw_load(operation) || is_raw_store(operation))
        access_memory(writer, operation_name(operation),
                      is_raw_load(operation) ? instruction->result : operands[1], operands[0],
                      instruction->constant);
    else
        write_arithmetic(writer, instruction);
}

static void write_call(Writer *writer, const Instruction *call, const char *direct,
                       const char *indirect) {
    if (call->symbol)
        write_line(writer, direct, "%s", call->symbol);
    else
        write_line(writer, indirect, "%s", register_name(LAST(call->operands)));
}

void select_instruction(Writer *writer, const Frame *frame, const Instruction *instruction) {
    Temp result = instruction->result;
    Temp a = instruction->operands.count ? instruction->operands.items[0] : NO_TEMP;
    int64_t constant = instruction->constant;
    Name symbol = instruction->symbol;
    switch (instruction->operation) {
    case IR_CONSTANT:
        write_line(writer, "li", "%s, %" PRId64, register_name(result), constant);
        break;
    case IR_FLOAT_CONSTANT: write_float(writer, result, instruction->number); break;
    case IR_ADDRESS: write_line(writer, "la", "%s, %s", register_name(result), symbol); break;
    case IR_MOVE: write_move(writer, result, a); break;
    case IR_LOAD: write_load(writer, result, a, constant); break;
    case IR_STORE: write_store(writer, instruction->operands.items[1], a, constant); break;
    case IR_LOAD_GLOBAL: access_symbol(writer, load_mnemonic(result), result, symbol); break;
    case IR_STORE_GLOBAL: access_symbol(writer, store_mnemonic(a), a, symbol); break;
    case IR_SAVE: write_store(writer, a, SP, slot_offset(frame, constant)); break;
    case IR_RESTORE: write_load(writer, result, SP, slot_offset(frame, constant)); break;
    case IR_PASS_ARGUMENT: write_store(writer, a, SP, constant * WORD_SIZE); break;
    case IR_TAKE_ARGUMENT:
        write_load(writer, result, SP, frame->size + constant * WORD_SIZE);
        break;
    case IR_CALL: write_call(writer, instruction, "call", "jalr"); break;
    case IR_TAIL_CALL: write_call(writer, instruction, "tail", "jr"); break;
    case IR_RETURN: write_bare(writer, "ret"); break;
    default: write_by_name(writer, instruction); break;
    }
}
