// Curried calls and functions, for the passes that take them apart and build them.
#pragma once

#include "base/tree/ast.h"

// `f a b c` is three calls in the tree. This is the same thing as a function and its arguments.
typedef struct Spine {
    Node *function;
    Nodes arguments;
    Nodes calls; // calls.items[i] is the node that applies arguments.items[i]
} Spine;

Spine spine_of(Node *call);

// Builds the node for a call that has all its arguments.
typedef Node *Saturate(Node *function, Nodes arguments, Span span);

// Applies a function that needs `arity` arguments at once to however many the spine has. Too few
// give a curried function that waits for the rest; any extra are passed to the result.
Node *apply_spine(Spine spine, int arity, Saturate *saturate);

// f a b, as two calls.
Node *curried_call(Node *function, Nodes arguments, Span span);
