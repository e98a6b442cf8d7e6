// Turns a chain of calls into a function and its arguments, and back.
#include "stages/2-v/curried.h"

#include "base/tree/children.h"

Spine spine_of(Node *call) {
    Nodes outermost_first = {0};
    for (; call->kind == NODE_CALL && call->kids.count == 2; call = call_callee(call))
        PUSH(outermost_first, call);
    Spine spine = {.function = call};
    while (outermost_first.count) {
        PUSH(spine.calls, POP(outermost_first));
        PUSH(spine.arguments, first_argument(LAST(spine.calls)));
    }
    return spine;
}

// f (g x), where f needs three  =>  let a = g x; \b -> \c -> f(a, b, c)
static Node *wait_for_arguments(Spine spine, int arity, Saturate *saturate) {
    Span span = spine.calls.count ? LAST(spine.calls)->span : spine.function->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    Nodes arguments = {0};
    FOR_EACH (Node *, argument, spine.arguments)
        PUSH(arguments, ast_share(block, argument, "argument"));
    Nodes parameters = {0};
    while (arguments.count < arity) {
        Variable *parameter = variable_new("x", span);
        PUSH(parameters, ast_binder(parameter));
        PUSH(arguments, ast_use(parameter, span));
    }
    Node *result = saturate(spine.function, arguments, span);
    while (parameters.count) {
        Node *parameter = POP(parameters);
        result = NODE(NODE_FUNCTION, span, parameter, result);
    }
    return ast_end_block(block, result);
}

Node *apply_spine(Spine spine, int arity, Saturate *saturate) {
    if (spine.arguments.count < arity)
        return wait_for_arguments(spine, arity, saturate);
    Node *result = spine.function;
    if (arity > 0)
        result = saturate(spine.function, ast_nodes(spine.arguments.items, arity),
                          spine.calls.items[arity - 1]->span);
    for (int i = arity; i < spine.arguments.count; i++)
        result = NODE(NODE_CALL, spine.calls.items[i]->span, result, spine.arguments.items[i]);
    return result;
}

Node *curried_call(Node *function, Nodes arguments, Span span) {
    FOR_EACH (Node *, argument, arguments)
        function = NODE(NODE_CALL, span, function, argument);
    return function;
}
