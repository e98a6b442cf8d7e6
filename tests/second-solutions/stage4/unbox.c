// Unboxing of floats.
//
// Takes a closure-converted core tree, in which a float is an object in the heap. Guarantees that
// a variable that is given a freshly boxed float holds the bare number instead, and that no box is
// made only to be opened. Floats are still boxed when they are passed, returned or stored.
//
//     (let d (box (-. (unbox x) (unbox y)))) (box (*. (unbox d) (unbox d)))
//     =>  (let d (-. (unbox x) (unbox y))) (box (*. d d))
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

static bool is_float_use(const Node *node) {
    return node->kind == NODE_NAME && node->variable->kind == KIND_FLOAT;
}

static bool may_make_box(const Node *node) {
    if (is_primitive(node, PRIMITIVE_BOX))
        return kid(node, 0)->kind != NODE_FLOAT;
    if (is_float_use(node))
        return true;
    for (int i = node->kids.count - result_count(node); i < node->kids.count; i++)
        if (may_make_box(kid(node, i)))
            return true;
    return false;
}

static void keep_boxed(Node *node, void *context) {
    if (node->kind == NODE_NAME)
        node->variable->kind = KIND_REFERENCE;
    ast_visit_kids(node, keep_boxed, context);
}

static void choose_variables(Node *node, void *context) {
    ast_visit_kids(node, choose_variables, context);
    switch (node->kind) {
    case NODE_LET:
    case NODE_ASSIGN:
        if (may_make_box(kid(node, 1)))
            variable_of(node)->kind = KIND_FLOAT;
        break;
    case NODE_FUNCTION:
        // Parameters arrive boxed, whatever the body assigns to them.
        for (int i = 0; i < parameters_of(node).count; i++)
            kid(node, i)->variable->kind = KIND_REFERENCE;
        break;
    case NODE_LET_REC:
        // These closures are allocated together, so nothing can be boxed in between.
        FOR_EACH (Node *, let, node->kids)
            if (kid(let, 1)->kind == NODE_CLOSURE)
                keep_boxed(kid(let, 1), context);
        break;
    default: break;
    }
}

// The number in the box that the node gives.
static Node *contents(Node *node) {
    if (is_primitive(node, PRIMITIVE_BOX))
        return kid(node, 0);
    if (node->kind == NODE_EXIT || node->kind == NODE_FAIL)
        return node;
    if (result_count(node) == 0)
        return PRIMITIVE(PRIMITIVE_UNBOX, node->span, node);
    for (int i = node->kids.count - result_count(node); i < node->kids.count; i++)
        node->kids.items[i] = contents(kid(node, i));
    return node;
}

// A value that nothing uses needs no box.
static Node *discarded(Node *node) {
    if (node->kind == NODE_BLOCK && node->kids.count)
        LAST(node->kids) = discarded(last_kid(node));
    return is_primitive(node, PRIMITIVE_BOX) ? kid(node, 0) : node;
}

static Node *rewrite(Node *node, void *context) {
    if (is_float_use(node))
        return PRIMITIVE(PRIMITIVE_BOX, node->span, node);
    if (node->kind == NODE_LET || node->kind == NODE_ASSIGN) {
        Node *value = rewrite(kid(node, 1), context);
        node->kids.items[1] = variable_of(node)->kind == KIND_FLOAT ? contents(value) : value;
        return node;
    }
    ast_rewrite_kids(node, rewrite, context);
    if (is_primitive(node, PRIMITIVE_UNBOX))
        return contents(kid(node, 0));
    if (node->kind == NODE_BLOCK)
        for (int i = 0; i < node->kids.count - 1; i++)
            node->kids.items[i] = discarded(kid(node, i));
    if (node->kind == NODE_WHILE)
        node->kids.items[1] = discarded(kid(node, 1));
    return node;
}

void unbox_floats(Program *program) {
    choose_variables(program->tree, NULL);
    program->tree = rewrite(program->tree, NULL);
}
