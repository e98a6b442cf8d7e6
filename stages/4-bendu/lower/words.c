// The lowering of operations on integers that wrap at 63 bits. The integer n is the word 2n + 1, so
// the machine's wrapping at 64 bits is just right, and nothing needs a check but division.
#include "base/tree/children.h"
#include "stages/4-bendu/lower/lower.h"

static const struct {
    bool is_comparison;
    Condition condition;
    bool is_swapped;
} COMPARISONS[PRIMITIVE_COUNT] = {
    [PRIMITIVE_WORD_EQUAL] = {true, IF_EQUAL, false},
    [PRIMITIVE_WORD_NOT_EQUAL] = {true, IF_NOT_EQUAL, false},
    [PRIMITIVE_WORD_LESS] = {true, IF_LESS, false},
    [PRIMITIVE_WORD_GREATER] = {true, IF_LESS, true},
    [PRIMITIVE_WORD_GREATER_EQUAL] = {true, IF_NOT_LESS, false},
    [PRIMITIVE_WORD_LESS_EQUAL] = {true, IF_NOT_LESS, true},
};

bool is_word_comparison(const Node *node) {
    return node->kind == NODE_PRIMITIVE && COMPARISONS[node->primitive].is_comparison;
}

void lower_word_comparison(Lowering *lowering, Node *node, Destination *destination) {
    Temps operands = lower_values(lowering, node->kids);
    bool is_swapped = COMPARISONS[node->primitive].is_swapped;
    build_branch(&lowering->builder, operands.items[is_swapped],
                 COMPARISONS[node->primitive].condition, operands.items[!is_swapped],
                 destination->next, destination->otherwise);
}

// The word 2n.
static Temp lower_doubled(Lowering *lowering, Node *operand) {
    if (operand->kind == NODE_INTEGER)
        return build_constant(&lowering->builder, KIND_WORD, 2 * operand->integer);
    return build_immediate(&lowering->builder, KIND_WORD, IR_ADD, lower_value(lowering, operand),
                           -1);
}

static void check_divisor(Builder *builder, const Node *divisor, Temp doubled) {
    if (divisor->kind == NODE_INTEGER && divisor->integer != 0)
        return;
    Block *zero = new_block(builder), *fine = new_block(builder);
    build_branch(builder, doubled, IF_EQUAL, ZERO, zero, fine);
    start_block(builder, zero);
    build_failure(builder, "division by zero");
    start_block(builder, fine);
}

Temp lower_word_arithmetic(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Primitive primitive = node->primitive;
    Node *right = second_operand(node);
    Temp a = lower_value(lowering, first_operand(node));
    if (primitive == PRIMITIVE_WORD_ADD || primitive == PRIMITIVE_WORD_SUBTRACT) {
        bool is_sum = primitive == PRIMITIVE_WORD_ADD;
        if (right->kind == NODE_INTEGER && right->integer > SMALLEST_SMALL_INTEGER)
            return build_immediate(builder, KIND_REFERENCE, IR_ADD, a,
                                   is_sum ? 2 * right->integer : -2 * right->integer);
        return build_value(builder, KIND_REFERENCE, is_sum ? IR_ADD : IR_SUBTRACT, a,
                           lower_doubled(lowering, right));
    }
    Temp twice_y = lower_doubled(lowering, right), twice_result;
    if (primitive == PRIMITIVE_WORD_MULTIPLY) {
        Temp x = build_immediate(builder, KIND_WORD, IR_SHIFT_RIGHT, a, 1);
        twice_result = build_value(builder, KIND_WORD, IR_MULTIPLY, x, twice_y);
    } else {
        check_divisor(builder, right, twice_y);
        twice_result =
            build_doubled_division(builder, primitive == PRIMITIVE_WORD_REMAINDER, a, twice_y);
    }
    return build_immediate(builder, KIND_REFERENCE, IR_ADD, twice_result, 1);
}
