// A function's free variables: those that it, or a function inside it, uses but does not declare.
// Top-level variables do not count, since any function can reach them.
#pragma once

#include "base/support/map.h"
#include "base/tree/ast.h"

typedef VECTOR(Variable *) Variables;

// Maps each NODE_FUNCTION of the tree to its Variables, in order of first use.
Map find_free_variables(Node *tree);
