// Strictness analysis: which variables are certain to be forced.
#pragma once

#include "base/tree/ast.h"

typedef struct Demands {
    // Both are indexed by Variable.id.
    bool *is_strict; // for a let's variable or a known function's parameter: its scope forces it,
                     // unless that scope fails or never ends
    Node **function; // the NODE_FUNCTION that the variable names, if it is a known function
} Demands;

Demands find_demands(Node *program);
