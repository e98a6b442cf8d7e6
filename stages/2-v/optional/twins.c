// Two arguments at once, for functions that are not known.
//
// Takes an uncurried core tree. Guarantees the same behaviour, and that `f a b` makes no closure on
// the way when `f` turns out to be a function of the form `\x -> \y -> ...`. Each such function
// carries a twin that takes both arguments, and each such call looks for one.
//
//     \x -> \y -> x + y   =>   let both = \(x, y) -> x + y; (with-twin both \x -> \y -> both(x, y))
//     f a b               =>   if (has-twin f) then (twin f)(a, b) else f a b
#include "base/support/map.h"
#include "base/tree/children.h"
#include "stages/2-v/curried.h"
#include "stages/2-v/passes.h"

static Node *rewrite(Node *node, void *known);

static bool is_unary(const Node *node, NodeKind kind) {
    return node->kind == kind && node->kids.count == 2;
}

static Node *add_twin(Node *outer, Map *known) {
    Span span = outer->span;
    Node *inner = function_body(outer);
    Node *twin = NODE(NODE_FUNCTION, span, first_parameter(outer), first_parameter(inner),
                      rewrite(function_body(inner), known));
    Variable *both = variable_new("both", span);
    Variable *x = variable_new("x", span), *y = variable_new("y", span);
    Node *call = NODE(NODE_CALL, span, ast_use(both, span), ast_use(x, span), ast_use(y, span));
    Node *curried =
        NODE(NODE_FUNCTION, span, ast_binder(x), NODE(NODE_FUNCTION, span, ast_binder(y), call));
    return NODE(NODE_BLOCK, span, ast_let(both, twin),
                PRIMITIVE(PRIMITIVE_WITH_TWIN, span, ast_use(both, span), curried));
}

static Node *again(const Node *shared) {
    return ast_copy(shared, shared->span);
}

static Node *if_twin(const Node *function, Node *yes, Node *no, Span span) {
    return NODE(NODE_IF, span, PRIMITIVE(PRIMITIVE_HAS_TWIN, span, again(function)), yes, no);
}

// Replaces the calls `first` and `second`. A function with no twin may fail or loop on its first
// argument, so it must have that before any work is done on the second.
static Node *call_with_pair(Node *function, const Node *first, const Node *second, Map *known) {
    Span span = second->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    function = ast_share(block, function, "function");
    Node *a = ast_share(block, rewrite(first_argument(first), known), "argument");
    Node *b = rewrite(first_argument(second), known);
    Node *partial = NODE(NODE_CALL, first->span, again(function), again(a));
    if (b->kind != NODE_NAME && !ast_is_literal(b))
        partial = ast_share(block, if_twin(function, again(function), partial, span), "partial");
    b = ast_share(block, b, "argument");
    Node *at_once = NODE(NODE_CALL, span, PRIMITIVE(PRIMITIVE_TWIN, span, function), a, b);
    Node *in_turn = NODE(NODE_CALL, span, partial, again(b));
    return ast_end_block(block, if_twin(function, at_once, in_turn, span));
}

// A known function that still takes one argument has no twin, and is called directly.
static Node *rewrite_calls(Node *node, Map *known) {
    Spine spine = spine_of(node);
    Node *result = rewrite(spine.function, known);
    while (spine.calls.count) {
        Node *first = spine.calls.items[0];
        bool is_known = result->kind == NODE_NAME && map_get(known, result->variable);
        int taken = is_known || spine.calls.count == 1 ? 1 : 2;
        result = taken == 1
                     ? NODE(NODE_CALL, first->span, result, rewrite(first_argument(first), known))
                     : call_with_pair(result, first, spine.calls.items[1], known);
        spine.calls = (Nodes){spine.calls.items + taken, spine.calls.count - taken, 0};
    }
    return result;
}

static bool names_function(const Node *node) {
    return node->kind == NODE_LET && let_value(node)->kind == NODE_FUNCTION;
}

static Node *rewrite(Node *node, void *known) {
    if (is_unary(node, NODE_CALL))
        return rewrite_calls(node, known);
    if (is_unary(node, NODE_FUNCTION) && is_unary(function_body(node), NODE_FUNCTION))
        return add_twin(node, known);
    if (!names_function(node))
        return ast_rewrite_kids(node, rewrite, known);
    map_put(known, variable_of(node), node);
    ast_rewrite_kids(let_value(node), rewrite, known);
    return node;
}

void add_twins(Program *program) {
    program->tree = rewrite(program->tree, &(Map){0});
}
