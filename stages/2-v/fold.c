// Constant folding, for integers.
//
// Takes a core tree. Guarantees what stage 1's folding does, and that operations on small literals
// are worked out too. A result that is not small, and a division by zero, are left for run time.
//
//     (if (< 1 2) (* 6 7) x)   =>   42
#include "stages/2-v/fold.h"

#include "base/tree/children.h"
#include "stages/1-bella/fold.h"
#include "stages/2-v/passes.h"
#include "target/abi.h"

static Node *if_small(Node *node, __int128 result) {
    bool is_small = result >= SMALLEST_SMALL_INTEGER && result <= LARGEST_SMALL_INTEGER;
    return is_small ? ast_integer(node->span, (int64_t)result) : node;
}

static bool is_ordinal(const Node *node) {
    return node->kind == NODE_INTEGER || node->kind == NODE_CHARACTER;
}

Node *fold_value_primitive(Node *node) {
    if (node->kids.count != 2 || !is_ordinal(first_operand(node)) ||
        !is_ordinal(second_operand(node)))
        return fold_float_primitive(node);
    __int128 x = first_operand(node)->integer, y = second_operand(node)->integer;
    switch (node->primitive) {
    case PRIMITIVE_ADD: return if_small(node, x + y);
    case PRIMITIVE_SUBTRACT: return if_small(node, x - y);
    case PRIMITIVE_MULTIPLY: return if_small(node, x * y);
    case PRIMITIVE_DIVIDE: return y ? if_small(node, x / y) : node;
    case PRIMITIVE_REMAINDER: return y ? if_small(node, x % y) : node;
    case PRIMITIVE_EQUAL: return ast_boolean(node->span, x == y);
    case PRIMITIVE_NOT_EQUAL: return ast_boolean(node->span, x != y);
    case PRIMITIVE_LESS: return ast_boolean(node->span, x < y);
    case PRIMITIVE_LESS_EQUAL: return ast_boolean(node->span, x <= y);
    case PRIMITIVE_GREATER: return ast_boolean(node->span, x > y);
    case PRIMITIVE_GREATER_EQUAL: return ast_boolean(node->span, x >= y);
    default: return node;
    }
}

void fold_integers(Program *program) {
    fold_with(program, fold_value_primitive);
}
