// Speculation.
//
// Takes a core tree with delay and force. Guarantees the same behaviour, with fewer thunks: work
// that is cheaper than making a thunk, and cannot fail, is done at once, needed or not.
//
//     (delay (force (field 1 xs)))   =>   (field 1 xs)
//     (delay (+ (force n) 1))        =>   (if (is-small n) (+ n 1) (delay (+ (force n) 1)))
//
// Without the second, each item of `from n = n : from (n + 1)` would be a thunk that holds the one
// before, and walking the list would fill the heap.
#include "base/tree/data_children.h"
#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/thunks.h"

enum { MOST_OPERATIONS = 4 };

// A variable, or a field of a value in one. Reading it runs no code.
static bool is_place(const Node *node) {
    return node->kind == NODE_NAME ||
           (node->kind == NODE_FIELD && accessed_object(node)->kind == NODE_NAME);
}

static bool cannot_fail(const Node *node) {
    return node->kind == NODE_PRIMITIVE &&
           (node->primitive == PRIMITIVE_ADD || node->primitive == PRIMITIVE_SUBTRACT ||
            node->primitive == PRIMITIVE_MULTIPLY);
}

// A copy of simple arithmetic, for when its variables hold small integers; or NULL if it is not
// simple. Big ones wait, since multiplying them is not cheap.
static Node *eager_copy(const Node *node, Nodes *variables, int *operations_left) {
    // exercise
    if (node->kind == NODE_FORCE)
        node = sole_operand(node);
    Node *copy = ast_copy(node, node->span);
    if (node->kind == NODE_NAME)
        PUSH(*variables, copy);
    if (node->kind == NODE_NAME || node->kind == NODE_INTEGER)
        return copy;
    if (!cannot_fail(node) || --*operations_left < 0)
        return NULL;
    FOR_EACH (Node *, operand, node->kids) {
        copy->kids.items[operand_index] = eager_copy(operand, variables, operations_left);
        if (!kid(copy, operand_index))
            return NULL;
    }
    return copy;
}

static Node *suspend_arithmetic(Node *computation) {
    // exercise
    Span span = computation->span;
    Nodes variables = {0};
    Node *eager = eager_copy(computation, &variables, &(int){MOST_OPERATIONS});
    if (!eager)
        return ast_delay(computation);
    Node *all_small = ast_boolean(span, true);
    FOR_EACH (Node *, variable, variables) {
        Node *is_small = PRIMITIVE(PRIMITIVE_IS_SMALL, span, ast_copy(variable, span));
        all_small = variable_index
                        ? NODE(NODE_IF, span, is_small, all_small, ast_boolean(span, false))
                        : is_small;
    }
    return NODE(NODE_IF, span, all_small, eager, ast_delay(computation));
}

// A function, perhaps after lets that do no work: a partial application, say.
static bool only_makes_function(const Node *node) {
    for (int i = 0; node->kind == NODE_BLOCK && i < node->kids.count - 1; i++)
        if (kid(node, i)->kind != NODE_LET || !(let_value(kid(node, i))->kind == NODE_FUNCTION ||
                                                let_value(kid(node, i))->kind == NODE_DELAY))
            return false;
    return (node->kind == NODE_BLOCK ? last_kid(node) : node)->kind == NODE_FUNCTION;
}

// Something that gives the computation's value when it is forced.
static Node *suspend(Node *computation) {
    // exercise
    if (only_makes_function(computation))
        return computation;
    if (cannot_fail(computation))
        return suspend_arithmetic(computation);
    if (computation->kind == NODE_FORCE && is_place(sole_operand(computation)))
        return sole_operand(computation);
    // `head xs` is a let, a test of the shape, and then a field.
    if (computation->kind == NODE_BLOCK && computation->kids.count == 2 &&
        kid(computation, 0)->kind == NODE_LET &&
        let_value(kid(computation, 0))->kind == NODE_NAME) {
        computation->kids.items[1] = suspend(kid(computation, 1));
        return computation;
    }
    if (computation->kind == NODE_IF && if_test(computation)->kind == NODE_HAS_SHAPE &&
        accessed_object(if_test(computation))->kind == NODE_NAME) {
        computation->kids.items[1] = suspend(if_then(computation));
        computation->kids.items[2] = suspend(if_else(computation));
        return computation;
    }
    return ast_delay(computation);
}

static Node *rewrite(Node *node, void *context) {
    // exercise
    // A top-level constant must wait for the others, which may not exist yet.
    if (node->kind == NODE_LET && variable_of(node)->is_top_level) {
        ast_rewrite_kids(let_value(node), rewrite, context);
        return node;
    }
    ast_rewrite_kids(node, rewrite, context);
    return node->kind == NODE_DELAY ? suspend(delayed_computation(node)) : node;
}

void speculate(Program *program) {
    program->tree = rewrite(program->tree, NULL);
}
