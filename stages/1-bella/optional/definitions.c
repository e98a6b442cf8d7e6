#include "stages/1-bella/optional/definitions.h"

#include "stages/1-bella/scratch.h"

Instruction **find_sole_definitions(const Function *function) {
    Instruction **sole = SCRATCH_ARRAY(Instruction *, temp_count(function));
    bool *is_set = SCRATCH_ARRAY(bool, temp_count(function));
    FOR_EACH (Temp, parameter, function->parameters)
        is_set[parameter] = true;
    FOR_EACH (Block *, block, function->blocks) {
        FOR_EACH (Instruction *, instruction, block->instructions) {
            Temp result = instruction->result;
            if (result == NO_TEMP || is_register(result))
                continue;
            sole[result] = is_set[result] ? NULL : instruction;
            is_set[result] = true;
        }
    }
    return sole;
}

bool is_calculation(const Instruction *instruction) {
    return instruction->operation <= IR_FROM_SINGLE && instruction->operation != IR_MOVE;
}

// Floats are compared by their bits, through the union, so 0 is not like -0.
bool are_alike(const Function *function, const Instruction *a, const Instruction *b) {
    if (a->operation != b->operation || a->constant != b->constant || a->symbol != b->symbol ||
        a->operands.count != b->operands.count)
        return false;
    FOR_EACH (Temp, operand, a->operands)
        if (operand != b->operands.items[operand_index])
            return false;
    return temp_kind(function, a->result) == temp_kind(function, b->result);
}

void turn_into_move(Instruction *instruction, Temp source) {
    *instruction =
        *ir_instruction(IR_MOVE, instruction->span, instruction->result, source, NO_TEMP);
}
