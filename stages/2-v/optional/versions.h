// Two versions of a function's code: one for as long as no slow path is taken, and one for after.
#pragma once

#include "base/ir/ir.h"

// Copies the slow blocks and all that follows them, and makes the original blocks go to those
// copies. Only a loop's next turn comes back. `is_slow` is indexed by block id.
void divert_slow_paths(Function *function, const bool *is_slow);

// Drops the blocks that cannot be reached, and joins each to one that is the only way into it.
void tidy_blocks(Function *function);
