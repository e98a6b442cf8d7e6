// The lowering of arithmetic and comparison. Each has a fast path, inline, for operands that fit in
// a word, and a cold call to the runtime for the rest.
//
// A small integer n is the word 2n + 1. So for words a and b, the sum is a + (b - 1), and the
// product is (a >> 1) * (b - 1) + 1. The word overflows exactly when the integer is not small.
#include "base/tree/children.h"
#include "stages/2-v/lower/lower.h"

void build_guard(Builder *builder, Temp a, Condition condition, Temp b, Block *slow) {
    Block *fast = new_block(builder);
    build_branch(builder, a, condition, b, fast, slow);
    start_block(builder, fast);
}

static Temp word(Builder *builder, Operation operation, Temp a, Temp b) {
    return build_value(builder, KIND_WORD, operation, a, b);
}

static bool is_immediate(const Node *node) {
    return node->kind == NODE_INTEGER || node->kind == NODE_CHARACTER ||
           node->kind == NODE_BOOLEAN ||
           (node->kind == NODE_CONSTRUCT && node->shape->kind == SHAPE_NIL);
}

// Goes to `slow` unless the operands share a tag bit in `mask`. A literal needs no checking.
static void guard_tags(Builder *builder, const Node *node, Temps operands, int mask, Block *slow) {
    Temp a = operands.items[0], b = operands.items[1];
    Temp both = is_immediate(second_operand(node))  ? a
                : is_immediate(first_operand(node)) ? b
                                                    : word(builder, IR_AND, a, b);
    build_guard(builder, word_with(builder, IR_AND, both, mask), IF_NOT_EQUAL, ZERO, slow);
}

// Adding a positive number should give more, and a negative one less. Otherwise it overflowed.
static Temp add_literal(Builder *builder, Temp a, int64_t literal, Block *slow) {
    Temp sum = build_immediate(builder, KIND_REFERENCE, IR_ADD, a, 2 * literal);
    build_guard(builder, sum, literal < 0 ? IF_LESS : IF_NOT_LESS, a, slow);
    return sum;
}

static Temp add_or_subtract(Builder *builder, const Node *node, Temp a, Temp b, Block *slow) {
    bool is_sum = node->primitive == PRIMITIVE_ADD;
    const Node *right = second_operand(node);
    if (right->kind == NODE_INTEGER && right->integer > SMALLEST_SMALL_INTEGER)
        return add_literal(builder, a, is_sum ? right->integer : -right->integer, slow);
    Temp change = word_with(builder, IR_ADD, b, -1);
    Temp result = build_value(builder, KIND_REFERENCE, is_sum ? IR_ADD : IR_SUBTRACT, a, change);
    Temp seems_negative =
        is_sum ? word(builder, IR_LESS, result, a) : word(builder, IR_LESS, a, result);
    build_guard(builder, seems_negative, IF_EQUAL, word(builder, IR_LESS, change, ZERO), slow);
    return result;
}

// The product fits if its high word only repeats the sign of its low word.
static Temp multiply(Builder *builder, Temp a, Temp b, Block *slow) {
    Temp x = word_with(builder, IR_SHIFT_RIGHT, a, 1), twice_y = word_with(builder, IR_ADD, b, -1);
    Temp low = word(builder, IR_MULTIPLY, x, twice_y);
    Temp high = word(builder, IR_MULTIPLY_HIGH, x, twice_y);
    build_guard(builder, high, IF_EQUAL, word_with(builder, IR_SHIFT_RIGHT, low, 63), slow);
    return build_immediate(builder, KIND_REFERENCE, IR_ADD, low, 1);
}

Temp build_doubled_division(Builder *builder, bool wants_remainder, Temp a, Temp twice_y) {
    Temp twice_x = word_with(builder, IR_ADD, a, -1);
    if (wants_remainder)
        return word(builder, IR_REMAINDER, twice_x, twice_y);
    return word_with(builder, IR_SHIFT_LEFT, word(builder, IR_DIVIDE, twice_x, twice_y), 1);
}

// Only a divisor of 0 or -1 is trouble, but one comparison sends all below 1 to the runtime.
static Temp divide(Builder *builder, const Node *node, Temp a, Temp b, Block *slow) {
    Temp twice_y = word_with(builder, IR_ADD, b, -1);
    if (second_operand(node)->kind != NODE_INTEGER || second_operand(node)->integer <= 0)
        build_guard(builder, ZERO, IF_LESS, twice_y, slow);
    Temp twice_result =
        build_doubled_division(builder, node->primitive == PRIMITIVE_REMAINDER, a, twice_y);
    return build_immediate(builder, KIND_REFERENCE, IR_ADD, twice_result, 1);
}

// The slow path makes a literal afresh, so that the fast path need not keep it.
static Temps slow_operands(Lowering *lowering, const Node *node, Temps operands) {
    FOR_EACH (Node *, operand, node->kids)
        if (is_immediate(operand))
            operands.items[operand_index] = lower_value(lowering, operand);
    return operands;
}

Temp lower_arithmetic(Lowering *lowering, Node *node) {
    static const char *const RUNTIME[PRIMITIVE_COUNT] = {
        [PRIMITIVE_ADD] = "rt_add",
        [PRIMITIVE_SUBTRACT] = "rt_subtract",
        [PRIMITIVE_MULTIPLY] = "rt_multiply",
        [PRIMITIVE_DIVIDE] = "rt_divide",
        [PRIMITIVE_REMAINDER] = "rt_remainder",
    };
    Primitive primitive = node->primitive;
    if (!RUNTIME[primitive])
        return lower_core_value(lowering, node);
    Builder *builder = &lowering->builder;
    Temps operands = lower_values(lowering, node->kids);
    if (runs_once(builder))
        return build_collecting_call(builder, RUNTIME[primitive], operands);
    Block *slow = new_cold_block(builder), *done = new_block(builder);
    Temp a = operands.items[0], b = operands.items[1];
    guard_tags(builder, node, operands, TAG_INTEGER, slow);
    Temp result = primitive == PRIMITIVE_MULTIPLY ? multiply(builder, a, b, slow)
                  : primitive == PRIMITIVE_ADD || primitive == PRIMITIVE_SUBTRACT
                      ? add_or_subtract(builder, node, a, b, slow)
                      : divide(builder, node, a, b, slow);
    build_jump(builder, done);

    start_block(builder, slow);
    operands = slow_operands(lowering, node, operands);
    build_move(builder, result, build_collecting_call(builder, RUNTIME[primitive], operands));
    build_jump(builder, done);
    start_block(builder, done);
    return result;
}

// How each comparison is done on words, and by the runtime, once its operands are in order.
static const struct {
    const char *runtime_function;
    Condition on_words, on_answer;
    bool swaps_words, swaps_arguments;
} COMPARISONS[PRIMITIVE_COUNT] = {
    [PRIMITIVE_EQUAL] = {"rt_equal", IF_EQUAL, IF_NOT_EQUAL, false, false},
    [PRIMITIVE_NOT_EQUAL] = {"rt_equal", IF_NOT_EQUAL, IF_EQUAL, false, false},
    [PRIMITIVE_LESS] = {"rt_less", IF_LESS, IF_NOT_EQUAL, false, false},
    [PRIMITIVE_GREATER] = {"rt_less", IF_LESS, IF_NOT_EQUAL, true, true},
    [PRIMITIVE_LESS_EQUAL] = {"rt_less_equal", IF_NOT_LESS, IF_NOT_EQUAL, true, false},
    [PRIMITIVE_GREATER_EQUAL] = {"rt_less_equal", IF_NOT_LESS, IF_NOT_EQUAL, false, true},
};

bool is_comparison(const Node *node) {
    return node->kind == NODE_PRIMITIVE && COMPARISONS[node->primitive].runtime_function;
}

// Values that are not objects compare as their words do. And no object equals one that is not.
void lower_comparison(Lowering *lowering, Node *node, Destination *destination) {
    Builder *builder = &lowering->builder;
    Block *slow = new_cold_block(builder), *yes = destination->next, *no = destination->otherwise;
    Primitive primitive = node->primitive;
    Temps operands = lower_values(lowering, node->kids);
    bool is_equality = primitive == PRIMITIVE_EQUAL || primitive == PRIMITIVE_NOT_EQUAL;
    bool has_integer =
        first_operand(node)->kind == NODE_INTEGER || second_operand(node)->kind == NODE_INTEGER;
    if (!is_equality || !(is_immediate(first_operand(node)) || is_immediate(second_operand(node))))
        guard_tags(builder, node, operands, TAG_INTEGER | (has_integer ? 0 : TAG_CHARACTER), slow);
    bool swap = COMPARISONS[primitive].swaps_words;
    build_branch(builder, operands.items[swap], COMPARISONS[primitive].on_words,
                 operands.items[!swap], yes, no);

    start_block(builder, slow);
    operands = slow_operands(lowering, node, operands);
    swap = COMPARISONS[primitive].swaps_arguments;
    Temp answer = build_call(builder, KIND_WORD, COMPARISONS[primitive].runtime_function,
                             TEMPS(operands.items[swap], operands.items[!swap]));
    build_branch(builder, answer, COMPARISONS[primitive].on_answer, ZERO, yes, no);
}
