// Small constructors for the grammars' actions.
#pragma once

#include "base/tree/ast.h"

static inline Name span_name(Span span) {
    return intern_bytes(span.source->text + span.start, (size_t)(span.end - span.start));
}

static inline Nodes append(Nodes nodes, Node *last) {
    PUSH(nodes, last);
    return nodes;
}

static inline Nodes append_all(Nodes nodes, Nodes more) {
    FOR_EACH (Node *, node, more)
        PUSH(nodes, node);
    return nodes;
}

static inline Nodes prepend(Node *first, Nodes rest) {
    Nodes nodes = NODES(first);
    FOR_EACH (Node *, node, rest)
        PUSH(nodes, node);
    return nodes;
}

// A leaf whose name is its own text.
static inline Node *word(NodeKind kind, Span span) {
    return ast_named(kind, span, span_name(span), (Nodes){0});
}

static inline Node *unary(Span span, Span symbol, Node *operand) {
    return ast_named(NODE_UNARY, span, span_name(symbol), NODES(operand));
}

static inline Node *binary(Span span, Node *left, Span symbol, Node *right) {
    return ast_named(NODE_BINARY, span, span_name(symbol), NODES(left, right));
}
