// What the operator of a NODE_UNARY or a NODE_BINARY is. The node holds it as it was written.
#pragma once

#include "base/tree/ast.h"

typedef enum OperatorKind {
    OPERATOR_PLUS,
    OPERATOR_MINUS,
    OPERATOR_TIMES,
    OPERATOR_DIVIDE,
    OPERATOR_REMAINDER,
    OPERATOR_POWER,
    OPERATOR_NOT,
    OPERATOR_OTHER, // one that only some language has
    OPERATOR_EQUAL, // this and the rest are the comparisons
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
} OperatorKind;

// No operator has more than two characters.
#define SPELT(first, second) ((first)*256 + (second))

static inline OperatorKind operator_kind(const Node *node) {
    switch (SPELT(node->name[0], node->name[1])) {
    case SPELT('+', 0): return OPERATOR_PLUS;
    case SPELT('-', 0): return OPERATOR_MINUS;
    case SPELT('*', 0): return OPERATOR_TIMES;
    case SPELT('/', 0): return OPERATOR_DIVIDE;
    case SPELT('%', 0): return OPERATOR_REMAINDER;
    case SPELT('*', '*'): return OPERATOR_POWER;
    case SPELT('!', 0): return OPERATOR_NOT;
    case SPELT('=', '='): return OPERATOR_EQUAL;
    case SPELT('!', '='): return OPERATOR_NOT_EQUAL;
    case SPELT('<', 0): return OPERATOR_LESS;
    case SPELT('<', '='): return OPERATOR_LESS_EQUAL;
    case SPELT('>', 0): return OPERATOR_GREATER;
    case SPELT('>', '='): return OPERATOR_GREATER_EQUAL;
    default: return OPERATOR_OTHER;
    }
}

static inline bool operator_compares(const Node *node) {
    return operator_kind(node) >= OPERATOR_EQUAL;
}
