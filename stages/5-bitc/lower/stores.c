// A new object is filled with zeros, and then usually with something else. This removes each store
// of a zero word that is overwritten before anything, even the collector, could look at it.
//
//     store [%r1 + 8], zero
//     store [%r1 + 16], zero      =>      store [%r1 + 16], zero
//     store [%r1 + 8], %r0                store [%r1 + 8], %r0
#include "stages/5-bitc/lower/lower.h"

// Looking no further ahead keeps the time linear.
enum { FURTHEST_LOOK = 48 };

static bool stores_word(const Instruction *instruction) {
    return instruction->operation == IR_STORE || instruction->operation == IR_STORE_64;
}

static bool may_read_memory(const Instruction *instruction) {
    return instruction->operation == IR_LOAD || is_raw_load(instruction->operation) ||
           is_call(instruction);
}

static bool is_overwritten(Instructions instructions, int index) {
    const Instruction *store = instructions.items[index];
    Temp base = store->operands.items[0];
    for (int i = index + 1; i < instructions.count && i <= index + FURTHEST_LOOK; i++) {
        const Instruction *later = instructions.items[i];
        if (may_read_memory(later) || later->result == base)
            return false;
        if (stores_word(later) && later->operands.items[0] == base &&
            later->constant == store->constant)
            return true;
    }
    return false;
}

void remove_overwritten_zeros(Block *block) {
    Instructions kept = {0};
    FOR_EACH (Instruction *, instruction, block->instructions)
        if (!stores_word(instruction) || instruction->operands.items[1] != ZERO ||
            !is_overwritten(block->instructions, instruction_index))
            PUSH(kept, instruction);
    block->instructions = kept;
}
