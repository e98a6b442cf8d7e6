// The checkers of the passes that leave three-address code. Each includes the first.
#pragma once

#include "base/program.h"

// Blocks are well formed and can be reached. Operands and results are of the number and the class
// that their operation or callee takes. Symbols are defined. On every path, a temporary or a slot
// is written before it is read.
void verify_ir(const Program *program);

// Each block lists exactly the temporaries that are live into it and out of it.
void verify_liveness(const Program *program);

// No reference is in a temporary across a call that may collect, and each root is a filled slot.
void verify_saves(const Program *program);

// Arguments and results are in the registers where the other side looks for them.
void verify_convention(const Program *program);

// Only registers are left, none of them reserved, and no call destroys one that is needed later.
void verify_allocation(const Program *program);
