// Strictness (Mycroft, 1980).
//
// Takes an uncurried core tree with delay and force. Guarantees the same output without the thunks
// that were certain to be forced: their work is done at once, and their variables hold values.
//
//     (let count (function (n) (if (= (force n) 0) 0 (call count (delay (- (force n) 1))))))
//     =>  (let count (function (n) (if (= n 0) 0 (call count (- n 1)))))
//
// This changes the order of work. A program that would go wrong in two ways may meet the other
// one first. demands.c holds the analysis.
#include "base/tree/children.h"
#include "stages/3-minnie/demands.h"
#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/thunks.h"

static Node *rewrite(Node *node, void *context);

// The value of an expression that may give a thunk.
static Node *value_of(const Demands *demands, Node *suspended) {
    // exercise
    switch (suspended->kind) {
    case NODE_DELAY: return delayed_computation(suspended);
    case NODE_FIELD: return ast_force(suspended);
    case NODE_NAME: {
        int id = suspended->variable->id;
        return demands->is_strict[id] || demands->function[id] ? suspended : ast_force(suspended);
    }
    default: return suspended;
    }
}

static bool is_strict(const Demands *demands, const Node *binder) {
    return demands->is_strict[binder->variable->id];
}

static Node *rewrite_known_call(Demands *demands, Node *call, const Node *callee) {
    // exercise
    for (int i = 1; i < call->kids.count; i++) {
        Node *argument = rewrite(kid(call, i), demands);
        call->kids.items[i] =
            is_strict(demands, kid(callee, i - 1)) ? value_of(demands, argument) : argument;
    }
    return call;
}

// Whoever is handed a function will pass it a thunk, so a strict one goes in a wrapper that forces
// it. Uncurrying has already wrapped those with more parameters.
static Node *rewrite_name(const Demands *demands, Node *name) {
    // exercise
    const Node *function = demands->function[name->variable->id];
    if (!function || !is_strict(demands, first_parameter(function)))
        return name;
    Span span = name->span;
    Variable *x = variable_new("x", span);
    return NODE(NODE_FUNCTION, span, ast_binder(x),
                NODE(NODE_CALL, span, name, ast_force(ast_use(x, span))));
}

static Node *rewrite(Node *node, void *context) {
    // exercise
    Demands *demands = context;
    if (node->kind == NODE_NAME)
        return rewrite_name(demands, node);
    if (node->kind == NODE_CALL && call_callee(node)->kind == NODE_NAME &&
        demands->function[variable_of(node)->id])
        return rewrite_known_call(demands, node, demands->function[variable_of(node)->id]);
    ast_rewrite_kids(node, rewrite, demands);
    if (node->kind == NODE_FORCE)
        return value_of(demands, sole_operand(node));
    if (node->kind == NODE_LET && is_strict(demands, let_binder(node)))
        node->kids.items[1] = value_of(demands, let_value(node));
    return node;
}

void analyse_strictness(Program *program) {
    Demands demands = find_demands(program->tree);
    program->tree = rewrite(program->tree, &demands);
}
