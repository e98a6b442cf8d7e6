// Unboxing of floats, within one function (Leroy, 1997).
//
// Takes a closure-converted core tree, in which a float is an object in the heap. Guarantees that
// a variable that is given a freshly boxed float holds the bare number instead, and that no box is
// made only to be opened. Floats are still boxed when they are passed, returned or stored.
//
//     (let d (box (-. (unbox x) (unbox y)))) (box (*. (unbox d) (unbox d)))
//     =>  (let d (-. (unbox x) (unbox y))) (box (*. d d))
#include "base/tree/children.h"
#include "stages/4-bendu/passes.h"

static bool is_primitive(const Node *node, Primitive primitive) {
    return node->kind == NODE_PRIMITIVE && node->primitive == primitive;
}

// How many of the node's last children give its value: the arms of an if, say.
static int result_count(const Node *node) {
    if (node->kind == NODE_IF || node->kind == NODE_CATCH)
        return 2;
    return node->kind == NODE_BLOCK && node->kids.count > 0;
}

static bool may_make_box(const Node *node) {
    // exercise
    for (int i = 1; i <= result_count(node); i++)
        if (may_make_box(kid(node, node->kids.count - i)))
            return true;
    // The box of a literal is a constant, and costs nothing.
    return (is_primitive(node, PRIMITIVE_BOX) && first_operand(node)->kind != NODE_FLOAT) ||
           (node->kind == NODE_NAME && node->variable->kind == KIND_FLOAT);
}

static void keep_boxed(Node *node, void *context) {
    if (node->kind == NODE_NAME)
        node->variable->kind = KIND_REFERENCE;
    ast_visit_kids(node, keep_boxed, context);
}

static void choose_variables(Node *node, void *context) {
    // exercise
    ast_visit_kids(node, choose_variables, context);
    // Closures that capture each other are made in one go, with no chance to make a box.
    if (node->kind == NODE_LET_REC) {
        FOR_EACH (Node *, let, node->kids)
            if (let_value(let)->kind == NODE_CLOSURE)
                keep_boxed(let_value(let), context);
    }
    if ((node->kind == NODE_LET || node->kind == NODE_ASSIGN) && may_make_box(kid(node, 1)))
        variable_of(node)->kind = KIND_FLOAT;
    if (node->kind == NODE_FUNCTION) {
        FOR_EACH (Node *, parameter, parameters_of(node))
            parameter->variable->kind = KIND_REFERENCE;
    }
}

// The number in the box that the node gives.
static Node *contents(Node *node) {
    // exercise
    if (is_primitive(node, PRIMITIVE_BOX))
        return first_operand(node);
    for (int i = node->kids.count - result_count(node); i < node->kids.count; i++)
        node->kids.items[i] = contents(kid(node, i));
    if (result_count(node) || node->kind == NODE_EXIT || node->kind == NODE_FAIL)
        return node;
    return PRIMITIVE(PRIMITIVE_UNBOX, node->span, node);
}

// A value that nothing uses needs no box.
static Node *discarded(Node *node) {
    if (node->kind == NODE_BLOCK && node->kids.count)
        LAST(node->kids) = discarded(last_kid(node));
    return is_primitive(node, PRIMITIVE_BOX) ? first_operand(node) : node;
}

static Node *rewrite(Node *node, void *context) {
    // exercise
    if (node->kind == NODE_NAME && node->variable->kind == KIND_FLOAT)
        return PRIMITIVE(PRIMITIVE_BOX, node->span, node);
    if (node->kind == NODE_LET || node->kind == NODE_ASSIGN) {
        Node *value = rewrite(kid(node, 1), context);
        node->kids.items[1] = variable_of(node)->kind == KIND_FLOAT ? contents(value) : value;
        return node;
    }
    ast_rewrite_kids(node, rewrite, context);
    for (int i = 0; node->kind == NODE_BLOCK && i < node->kids.count - 1; i++)
        node->kids.items[i] = discarded(kid(node, i));
    if (node->kind == NODE_WHILE)
        node->kids.items[1] = discarded(while_body(node));
    return is_primitive(node, PRIMITIVE_UNBOX) ? contents(first_operand(node)) : node;
}

void unbox_floats(Program *program) {
    choose_variables(program->tree, NULL);
    program->tree = rewrite(program->tree, NULL);
}
