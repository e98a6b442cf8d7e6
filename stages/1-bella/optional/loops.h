// Finds a function's innermost loops, which are where it spends its time.
#pragma once

#include "base/ir/ir.h"

typedef struct Loop {
    Block *entrance; // the one block outside that leads in, and leads nowhere else
    Blocks blocks;   // each comes after those that must run before it
} Loop;

typedef VECTOR(Loop) Loops;

// The loops that have an entrance, and no other loop inside them.
Loops find_innermost_loops(const Function *function);
