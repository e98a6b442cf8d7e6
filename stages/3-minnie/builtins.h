// Minnie's built-in functions, and `evaluate`, in terms of the core.
#pragma once

#include "base/support/map.h"
#include "base/tree/ast.h"

// The library functions that compiled states rest on.
typedef struct StateLibrary {
    Variable *read_char, *write, *print_written;
    Map printers;      // descriptor -> the Variable of the function that prints by it
    Nodes definitions; // of those functions
} StateLibrary;

StateLibrary find_state_library(const Node *tree);

// For `readChar` and `write`, the library function that does their work; otherwise NULL.
Node *state_operation(StateLibrary *library, const Node *name);

// A built-in function with all its arguments. Each is a value, except that of `nonnull`.
Node *apply_builtin_function(Node *name, Nodes arguments, Span span);

// Runs an action, which is a value, on a new state, and prints what it wrote.
Node *run_action(const StateLibrary *library, const Node *evaluate, Node *action);
