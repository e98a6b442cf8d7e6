// What the actions of V's grammar build, and the rules that are easier to check than to parse.
#pragma once

#include "base/source/diagnostic.h"
#include "grammars/common/build.h"
#include "grammars/common/literals.h"
#include "grammars/common/syntax.h"

// An operand in parentheses becomes a row of its own, whose span keeps them.
static inline Nodes add_operand(Nodes row, Span span, Node *operand) {
    bool is_bare = operand->span.start == span.start;
    return append(row, is_bare ? operand : NODE(NODE_OPERATORS, span, operand));
}

static inline Node *annotate(Span span, Node *node, Node *type) {
    return type ? NODE(NODE_ANNOTATED, span, node, type) : node;
}

// \x y -> body is \x -> \y -> body. With no parameters it is just the body.
static inline Node *curry(Nodes parameters, Node *result_type, Node *body) {
    body = annotate(body->span, body, result_type);
    while (parameters.count) {
        Node *parameter = POP(parameters);
        body = NODE(NODE_FUNCTION, span_join(parameter->span, body->span), parameter, body);
    }
    return body;
}

static inline Nodes let_rec(Span span, Node *binder, Node *value) {
    // `let rec f: T = \x -> e;` is `let rec f x = e; let _: T = f;`.
    if (value->kind == NODE_ANNOTATED) {
        Node *pattern = annotate(binder->span, ast_leaf(NODE_WILDCARD, span), kid(value, 1));
        Node *check = NODE(NODE_LET, span, pattern, word(NODE_NAME, binder->span));
        return append(let_rec(span, binder, kid(value, 0)), check);
    }
    if (value->kind != NODE_FUNCTION)
        add_hint(error_at(binder->span, "only a function can be recursive"),
                 "give `%s` a parameter, or leave out `rec`", binder->name);
    return NODES(NODE(NODE_LET_REC, span, NODE(NODE_LET, span, binder, value)));
}

static inline Node *operator_binder(Span symbol) {
    Node *binder = word(NODE_BINDER, symbol);
    if (token_is_among(binder->name, "+\t-\t*\t/\t<\t<=\t=\t!=\t>=\t>\t::\t"))
        add_hint(error_at(symbol, "the operator `%s` is reserved, so it cannot be declared",
                          binder->name),
                 "choose other symbols, such as `<%s>`", binder->name);
    return binder;
}

static inline int priority(const Node *number) {
    if (number->kind == NODE_INTEGER && number->integer >= 1 && number->integer <= 9)
        return (int)number->integer;
    error_at(number->span, "a priority is a number from 1 to 9");
    return 0;
}

static inline void check_type_name(Span span) {
    char first = span.source->text[span.start];
    if (first >= 'a' && first <= 'z')
        add_hint(
            error_at(span, "`%s` is not a type", span_text(span)),
            "a type's name starts with a capital letter, and type variables cannot be written");
}

static inline Node *type_alias(Span span, Span name, Node *type) {
    if (token_is_among(span_text(name), "Int\tBool\tChar\t"))
        error_at(name, "the type `%s` is reserved, so it cannot be declared", span_text(name));
    return ast_named(NODE_TYPE_ALIAS, span, span_name(name), NODES(type));
}

static inline Node *import(Span span, const Node *string) {
    Node *node = ast_leaf(NODE_IMPORT, span);
    node->text = string->text;
    return node;
}

// Parentheses round one item only group it.
static inline Node *tuple(Span span, Nodes items) {
    return items.count == 1 ? items.items[0] : ast_construct(&TUPLE_SHAPE, span, items);
}

static inline Node *entry(Span span, Span label, Node *value) {
    return ast_named(NODE_ENTRY, span, span_name(label), NODES(value));
}

static inline Node *range(Span span, Nodes first, Node *last) {
    if (first.count > 2)
        add_hint(error_at(first.items[2]->span, "a range has at most two numbers before `..`"),
                 "write `[first..last]` or `[first, second..last]`");
    return ast_node(NODE_RANGE, span, append(first, last));
}
