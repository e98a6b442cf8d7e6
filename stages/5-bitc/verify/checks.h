// The checks that stage 5's checkers are made of. Each takes a tree whose nodes have the right
// children, and records an error for the first breach that it finds.
#pragma once

#include "base/source/diagnostic.h"
#include "base/tree/ast.h"

// Records a breach, unless there has been one. The text continues a sentence whose subject is the
// node. `owner` is the nearest named function around it, or NULL at the top level.
void breach_at(const Node *node, const Variable *owner, const char *hint, const char *format, ...)
    PRINTF_LIKE(4);

// The `owner` of what is inside a node.
static inline const Variable *owner_inside(const Node *node, const Variable *owner) {
    return node->kind == NODE_LET && kid(node, 1)->kind == NODE_FUNCTION ? variable_of(node)
                                                                         : owner;
}

// uses.c: each use of a variable has that variable's type, at the use's type arguments.
void check_uses(const Node *tree);

// concrete_types.c: every type is concrete, and agrees with the types around it.
void check_concrete_types(const Node *tree);

// places.c: what `locations` promises about captures, loans and the order of evaluation.
void check_places(Node *tree);

// raw_kinds.c: each operand is a word, a double or a reference, as its place needs.
void check_raw_kinds(const Node *tree);

// storage.c: frames outlive their loans, and pointer maps show the collector only references.
void check_storage(const Node *tree);
