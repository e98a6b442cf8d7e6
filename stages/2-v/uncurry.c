// Uncurrying, as in the eval/apply method (Marlow and Peyton Jones, 2006).
//
// Takes a core tree whose functions take their arguments one at a time. Guarantees that a function
// that a `let` names takes as many at once as it can, and that each use of it gives that many. A
// call with all its arguments then makes no closures on the way.
//
//     let add = \x -> \y -> x + y;        let add = \(x, y) -> x + y;
//     map (add 1) [add 2 3]          =>   map (\y -> add(1, y)) [add(2, 3)]
#include "base/tree/children.h"
#include "stages/2-v/curried.h"
#include "stages/2-v/passes.h"

// A name for a function that a `let` defines.
typedef struct Known {
    Variable *function;
    int arity;
} Known;

static bool is_unary_function(const Node *node) {
    return node->kind == NODE_FUNCTION && node->kids.count == 2;
}

static void join_functions(Known *known, Node *let) {
    // exercise
    Node *function = let_value(let);
    if (!is_unary_function(function))
        return;
    while (is_unary_function(function_body(function)) && function->kids.count <= MOST_PARAMETERS) {
        Node *inner = POP(function->kids);
        ast_add(ast_add(function, first_parameter(inner)), kid(inner, 1));
    }
    known[variable_of(let)->id] = (Known){variable_of(let), function->kids.count - 1};
}

// After `let (@) = concat`, a use of the new name is a use of the old.
static bool renames_known(Known *known, const Node *item) {
    if (item->kind != NODE_LET || let_value(item)->kind != NODE_NAME)
        return false;
    known[variable_of(item)->id] = known[let_value(item)->variable->id];
    return known[variable_of(item)->id].function != NULL;
}

static Node *direct_call(Node *function, Nodes arguments, Span span) {
    Node *call = NODE(NODE_CALL, span, function);
    FOR_EACH (Node *, argument, arguments)
        ast_add(call, argument);
    return call;
}

static Node *rewrite(Node *node, void *known);

static Node *rewrite_call(Known *known, Node *node) {
    // exercise
    Spine spine = spine_of(node);
    Known callee = {0};
    if (spine.function->kind == NODE_NAME)
        callee = known[spine.function->variable->id];
    else
        spine.function = rewrite(spine.function, known);
    if (callee.function)
        spine.function = ast_use(callee.function, spine.function->span);
    FOR_EACH (Node *, argument, spine.arguments)
        spine.arguments.items[argument_index] = rewrite(argument, known);
    return apply_spine(spine, callee.arity > 1 ? callee.arity : 0, direct_call);
}

static Node *rewrite_block(Known *known, Node *block) {
    // exercise
    Nodes items = {0};
    FOR_EACH (Node *, item, block->kids) {
        if (item->kind == NODE_LET)
            join_functions(known, item);
        if (!renames_known(known, item))
            PUSH(items, rewrite(item, known));
    }
    block->kids = items;
    return block;
}

static Node *rewrite(Node *node, void *known) {
    // exercise
    if (node->kind == NODE_NAME || (node->kind == NODE_CALL && node->kids.count == 2))
        return rewrite_call(known, node);
    if (node->kind == NODE_BLOCK)
        return rewrite_block(known, node);
    if (node->kind == NODE_LET_REC) {
        FOR_EACH (Node *, let, node->kids)
            join_functions(known, let);
    }
    return ast_rewrite_kids(node, rewrite, known);
}

void uncurry(Program *program) {
    program->tree = rewrite(program->tree, NEW_ARRAY(Known, variable_count()));
}
