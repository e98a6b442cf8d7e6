// What the actions of Minnie's grammar build: its abbreviations, spelled out.
#pragma once

#include "base/source/diagnostic.h"
#include "grammars/common/build.h"

static inline Node *typed(Node *value, Node *type) {
    return NODE(NODE_ANNOTATED, value->span, value, type);
}

// def f x y = body is def f = \x -> \y -> body.
static inline Node *curry(Nodes parameters, Node *body) {
    while (parameters.count) {
        Node *parameter = POP(parameters);
        body = NODE(NODE_FUNCTION, span_join(parameter->span, body->span), parameter, body);
    }
    return body;
}

static inline Node *call_operator(Span span, Node *left, Span symbol, Node *right) {
    return NODE(NODE_CALL, span, NODE(NODE_CALL, span, word(NODE_NAME, symbol), left), right);
}

static inline Node *pair(Span span, Node *left, Node *right) {
    return ast_construct(&TUPLE_SHAPE, span, NODES(left, right));
}

static inline Node *pair_type(Span span, Node *left, Node *right) {
    return NODE(NODE_TYPE_TUPLE, span, left, right);
}

// (A, B, C) is (A, (B, C)), and (A) is A.
static inline Node *nest_pairs(Span span, Nodes items, Node *(*join)(Span, Node *, Node *)) {
    Node *rest = POP(items);
    while (items.count) {
        Node *item = POP(items);
        rest = join(items.count ? span_join(item->span, rest->span) : span, item, rest);
    }
    return rest;
}

// case a => b | c => d | else => e end is (if a b (if c d e)).
static inline Node *nest_conditions(Span span, Nodes arms, Node *rest) {
    while (arms.count) {
        Node *result = POP(arms);
        Node *test = POP(arms);
        Span place = arms.count ? span_join(test->span, rest->span) : span;
        rest = NODE(NODE_IF, place, test, result, rest);
    }
    return rest;
}

static inline void check_same_name(const Node *declared, const Node *defined) {
    if (declared->name == defined->name)
        return;
    Diagnostic *error = error_at(defined->span, "this defines `%s`, but the type is for `%s`",
                                 defined->name, declared->name);
    add_hint(error, "`type` and `def` must have the same name");
    add_note(error, declared->span, "`%s` is declared here", declared->name);
}
