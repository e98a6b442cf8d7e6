// The two core forms of laziness. A variable or a field may hold a value or a thunk; every other
// expression gives a value.
#pragma once

#include "base/tree/ast.h"

// A thunk holds a function of no parameters, so closure conversion needs to know nothing of it.
static inline Node *ast_delay(Node *computation) {
    return NODE(NODE_DELAY, computation->span, NODE(NODE_FUNCTION, computation->span, computation));
}

static inline Node *delayed_computation(const Node *delay) {
    return last_kid(kid(delay, 0));
}

static inline Node *ast_force(Node *suspended) {
    return NODE(NODE_FORCE, suspended->span, suspended);
}
