// Names for the children of the core's nodes. node_kinds.h lists the children of each kind in
// order, and `kid(node, i)` takes any of them by position.
#pragma once

#include "base/tree/ast.h"

#define NAME_CHILD(name, index)                                                                    \
    static inline Node *name(const Node *node) {                                                   \
        return (index) < 0 ? last_kid(node) : kid(node, index);                                    \
    }

enum { LAST_CHILD = -1 };

NAME_CHILD(if_test, 0)
NAME_CHILD(if_then, 1)
NAME_CHILD(if_else, 2)

NAME_CHILD(while_test, 0)
NAME_CHILD(while_body, 1)

NAME_CHILD(let_binder, 0)
NAME_CHILD(let_value, 1)

NAME_CHILD(assign_target, 0)
NAME_CHILD(assign_value, 1)

NAME_CHILD(first_parameter, 0)
NAME_CHILD(function_body, LAST_CHILD)

NAME_CHILD(call_callee, 0)
NAME_CHILD(first_argument, 1)

// Of a primitive, and of a binary operator.
NAME_CHILD(first_operand, 0)
NAME_CHILD(second_operand, 1)

// Of any kind that has just one.
NAME_CHILD(sole_operand, 0)
