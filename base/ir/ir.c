// Makes the IR's functions, blocks, temporaries and instructions.
#include "base/ir/ir.h"

const char *operation_name(Operation operation) {
    static const char *const NAMES[] = {
#define X(identifier, name) [IR_##identifier] = name,
        IR_OPERATIONS(X)
#undef X
    };
    return NAMES[operation];
}

Function *ir_new_function(IrProgram *program, Name symbol, Span span) {
    Function *function = NEW(Function);
    *function = (Function){.symbol = symbol, .span = span};
    PUSH(program->functions, function);
    return function;
}

Data *ir_new_data(IrProgram *program, Name symbol) {
    Data *data = NEW(Data);
    data->symbol = symbol;
    PUSH(program->data, data);
    return data;
}

Block *ir_new_block(Function *function) {
    Block *block = NEW(Block);
    block->id = function->block_ids++;
    return block;
}

Temp ir_new_temp(Function *function, Kind kind) {
    PUSH(function->kinds, kind);
    return temp_count(function) - 1;
}

int ir_new_slot(Function *function, Kind kind) {
    PUSH(function->slots, kind);
    return function->slots.count - 1;
}

Instruction *ir_instruction(Operation operation, Span span, Temp result, Temp a, Temp b) {
    Instruction *instruction = NEW(Instruction);
    *instruction = (Instruction){.operation = operation, .span = span, .result = result};
    if (a != NO_TEMP)
        PUSH(instruction->operands, a);
    if (b != NO_TEMP)
        PUSH(instruction->operands, b);
    return instruction;
}

Instruction *ir_with_constant(Operation operation, Span span, Temp result, Temp a,
                              int64_t constant) {
    Instruction *instruction = ir_instruction(operation, span, result, a, NO_TEMP);
    instruction->constant = constant;
    return instruction;
}

Kind temp_kind(const Function *function, Temp temp) {
    if (is_register(temp))
        return register_in(FLOAT_REGISTERS, temp) ? KIND_FLOAT : KIND_WORD;
    return function->kinds.items[temp - REGISTER_COUNT];
}

// %r3 holds a reference, %w4 a word and %f5 a float.
const char *temp_name(const Function *function, Temp temp) {
    static const char LETTERS[] = {[KIND_REFERENCE] = 'r', [KIND_WORD] = 'w', [KIND_FLOAT] = 'f'};
    if (is_register(temp))
        return register_name(temp);
    return arena_format("%%%c%d", LETTERS[temp_kind(function, temp)], temp - REGISTER_COUNT);
}

Blocks *ir_predecessors(const Function *function) {
    Blocks *predecessors = NEW_ARRAY(Blocks, function->block_ids);
    FOR_EACH (Block *, block, function->blocks)
        FOR_EACH (Block *, successor, block->successors)
            PUSH(predecessors[successor->id], block);
    return predecessors;
}
