// Inlining.
//
// Takes a core tree. Guarantees the same behaviour, with each call of a small function that is not
// recursive replaced by its body. The arguments are still evaluated once each, and in order.
//
//     (let square (function (x) (* x x))) (call square (call f))
//     =>  (let square ...) (block (let x.2 (call f)) (* x.2 x.2))
#include "base/tree/children.h"
#include "stages/4-bendu/clone.h"
#include "stages/4-bendu/passes.h"

// In nodes. A body is measured after its own calls are inlined, so code grows by a bounded factor.
enum { LARGEST_INLINED = 30 };

typedef struct Inliner {
    Map small;   // Variable -> the NODE_FUNCTION that it names, if that is to be inlined
    Map is_open; // the functions whose declarations we are inside
    int largest; // body, in nodes
} Inliner;

// How much of the allowance is left after this node. Recursion uses it all, and so does a frame,
// which must be the first thing in a function.
static int allowance_after(const Inliner *inliner, const Node *node, int allowance) {
    // exercise
    if (node->kind == NODE_FRAME ||
        (node->kind == NODE_NAME && map_get(&inliner->is_open, node->variable)))
        return -1;
    allowance--;
    for (int i = 0; i < node->kids.count && allowance >= 0; i++)
        allowance = allowance_after(inliner, kid(node, i), allowance);
    return allowance;
}

static Node *expand(const Node *call, Node *function) {
    // exercise
    Node *copy = clone_tree(function, &(Map){0}, call->span);
    Node *block = ast_leaf(NODE_BLOCK, call->span);
    FOR_EACH (Node *, parameter, parameters_of(copy))
        ast_add(block, ast_let(parameter->variable, kid(call, parameter_index + 1)));
    return ast_end_block(block, function_body(copy));
}

static Node *rewrite(Node *node, void *context);

static void declare(Inliner *inliner, Nodes lets) {
    // exercise
    FOR_EACH (Node *, let, lets)
        map_put(&inliner->is_open, variable_of(let), let);
    FOR_EACH (Node *, let, lets) {
        Node *value = let->kids.items[1] = rewrite(let_value(let), inliner);
        if (value->kind == NODE_FUNCTION && !variable_of(let)->is_assigned &&
            allowance_after(inliner, value, inliner->largest) >= 0)
            map_put(&inliner->small, variable_of(let), value);
    }
    FOR_EACH (Node *, let, lets)
        map_put(&inliner->is_open, variable_of(let), NULL);
}

static Node *rewrite(Node *node, void *context) {
    // exercise
    Inliner *inliner = context;
    if (node->kind == NODE_LET || node->kind == NODE_LET_REC) {
        declare(inliner, node->kind == NODE_LET ? NODES(node) : node->kids);
        return node;
    }
    ast_rewrite_kids(node, rewrite, inliner);
    if (node->kind != NODE_CALL || call_callee(node)->kind != NODE_NAME)
        return node;
    Node *function = map_get(&inliner->small, variable_of(node));
    return function ? expand(node, function) : node;
}

void inline_up_to(Program *program, int largest) {
    program->tree = rewrite(program->tree, &(Inliner){.largest = largest});
}

void inline_functions(Program *program) {
    inline_up_to(program, LARGEST_INLINED);
}
