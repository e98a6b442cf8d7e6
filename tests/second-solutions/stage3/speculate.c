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
#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/thunks.h"

enum { MOST_OPERATIONS = 4 };

// A variable, or a field of a value in one. Reading it runs no code.
static bool is_place(const Node *node) {
    return node->kind == NODE_NAME || (node->kind == NODE_FIELD && kid(node, 0)->kind == NODE_NAME);
}

static bool cannot_fail(const Node *node) {
    return node->kind == NODE_PRIMITIVE &&
           (node->primitive == PRIMITIVE_ADD || node->primitive == PRIMITIVE_SUBTRACT ||
            node->primitive == PRIMITIVE_MULTIPLY);
}

// A copy of simple arithmetic, for when its variables hold small integers; or NULL if it is not
// simple. Big ones wait, since multiplying them is not cheap.
static Node *eager_copy(const Node *node, Nodes *variables, int *operations_left) {
    if (node->kind == NODE_FORCE)
        return eager_copy(kid(node, 0), variables, operations_left);

    Node *copy = ast_copy(node, node->span);
    if (node->kind == NODE_INTEGER)
        return copy;
    if (node->kind == NODE_NAME) {
        PUSH(*variables, copy);
        return copy;
    }

    if (!cannot_fail(node) || *operations_left == 0)
        return NULL;
    (*operations_left)--;
    FOR_EACH (Node *, operand, node->kids) {
        Node *operand_copy = eager_copy(operand, variables, operations_left);
        if (!operand_copy)
            return NULL;
        copy->kids.items[operand_index] = operand_copy;
    }
    return copy;
}

static Node *suspend_arithmetic(Node *computation) {
    Nodes variables = {0};
    int operations_left = MOST_OPERATIONS;
    Node *copy = eager_copy(computation, &variables, &operations_left);
    if (!copy)
        return ast_delay(computation);
    if (variables.count == 0)
        return copy;

    Span span = computation->span;
    Node *all_small = NULL;
    FOR_EACH (Node *, name, variables) {
        Node *is_small = PRIMITIVE(PRIMITIVE_IS_SMALL, span, ast_use(name->variable, span));
        if (all_small)
            all_small = NODE(NODE_IF, span, all_small, is_small, ast_boolean(span, false));
        else
            all_small = is_small;
    }
    return NODE(NODE_IF, span, all_small, copy, ast_delay(computation));
}

// A function, perhaps after lets that do no work: a partial application, say.
static bool only_makes_function(const Node *node) {
    for (int i = 0; node->kind == NODE_BLOCK && i < node->kids.count - 1; i++)
        if (kid(node, i)->kind != NODE_LET || !(kid(kid(node, i), 1)->kind == NODE_FUNCTION ||
                                                kid(kid(node, i), 1)->kind == NODE_DELAY))
            return false;
    return (node->kind == NODE_BLOCK ? last_kid(node) : node)->kind == NODE_FUNCTION;
}

// Whether the node is a block of two items, the first of which gives a variable another name.
static bool only_renames(const Node *node) {
    if (node->kind != NODE_BLOCK || node->kids.count != 2)
        return false;
    const Node *first = kid(node, 0);
    return first->kind == NODE_LET && kid(first, 1)->kind == NODE_NAME;
}

// Whether the node is an `if` that tests the shape of a variable.
static bool tests_shape_of_name(const Node *node) {
    if (node->kind != NODE_IF)
        return false;
    const Node *test = kid(node, 0);
    return test->kind == NODE_HAS_SHAPE && kid(test, 0)->kind == NODE_NAME;
}

// Something that gives the computation's value when it is forced.
static Node *suspend(Node *computation) {
    if (only_makes_function(computation))
        return computation;
    if (cannot_fail(computation))
        return suspend_arithmetic(computation);
    if (computation->kind == NODE_FORCE && is_place(kid(computation, 0)))
        return kid(computation, 0);
    if (only_renames(computation)) {
        computation->kids.items[1] = suspend(kid(computation, 1));
        return computation;
    }
    if (tests_shape_of_name(computation)) {
        computation->kids.items[1] = suspend(kid(computation, 1));
        computation->kids.items[2] = suspend(kid(computation, 2));
        return computation;
    }
    return ast_delay(computation);
}

static Node *rewrite(Node *node, void *context) {
    if (node->kind == NODE_LET && variable_of(node)->is_top_level) {
        // A top-level constant keeps its own delay.
        ast_rewrite_kids(kid(node, 1), rewrite, context);
        return node;
    }
    ast_rewrite_kids(node, rewrite, context);
    return node->kind == NODE_DELAY ? suspend(delayed_computation(node)) : node;
}

void speculate(Program *program) {
    program->tree = rewrite(program->tree, NULL);
}
