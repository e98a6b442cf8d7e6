// What `reuse` and `hoist` both ask about instructions and the temporaries that they set.
#pragma once

#include "base/ir/ir.h"

// For each temporary that is set in just one place, the instruction that sets it; for the rest,
// NULL. Most are set once, and always before they are read. The table is in scratch storage.
Instruction **find_sole_definitions(const Function *function);

// Whether its result depends only on its operands, and it does nothing else.
bool is_calculation(const Instruction *instruction);

// Whether they do the same to the same temporaries, and give the same kind of result.
bool are_alike(const Function *function, const Instruction *a, const Instruction *b);

// Makes an instruction take its result from a temporary that already has it.
void turn_into_move(Instruction *instruction, Temp source);
