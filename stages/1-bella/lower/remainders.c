// The lowering of a float's remainder by a constant. The dividend is most often a positive whole
// number, and then an integer instruction gives the answer. Any other dividend goes to the C
// library's fmod, which also gives a result of zero the right sign.
//
//     (%. x 2)   =>   %w1 = fcvt.lu.d %f0
//                     ... to the cold call of rt_fmod unless %w1 is above zero and equals %f0
//                     %w2 = and %w1, 1
//                     %f3 = fcvt.d.l %w2
#include "base/tree/children.h"
#include "stages/1-bella/lower.h"

#include <math.h>

bool is_quick_remainder(const Builder *builder, const Node *node) {
    if (node->kind != NODE_PRIMITIVE || node->primitive != PRIMITIVE_FLOAT_REMAINDER ||
        second_operand(node)->kind != NODE_FLOAT || !is_worth_a_fast_path(builder))
        return false;
    double divisor = second_operand(node)->number;
    return divisor >= 1 && divisor <= 0x1p53 && divisor == floor(divisor);
}

// Gives x as a word, or goes to `other` unless it is whole, above zero and below 2 to the 63rd.
// The unsigned conversion makes 0 of a negative number, and sets the sign bit for a huge one.
static Temp build_counting_number(Builder *builder, Temp x, Block *other) {
    Block *positive = new_block(builder), *whole = new_block(builder);
    Temp word = build_value(builder, KIND_WORD, IR_TO_UNSIGNED, x, NO_TEMP);
    build_branch(builder, ZERO, IF_LESS, word, positive, other);
    start_block(builder, positive);
    Temp back = build_value(builder, KIND_FLOAT, IR_FROM_SIGNED, word, NO_TEMP);
    Temp is_whole = build_value(builder, KIND_WORD, IR_FLOAT_EQUAL, back, x);
    build_branch(builder, is_whole, IF_NOT_EQUAL, ZERO, whole, other);
    start_block(builder, whole);
    return word;
}

static Temp build_quick_remainder(Builder *builder, Temp x, const Node *node, Block *other) {
    int64_t divisor = (int64_t)second_operand(node)->number;
    Temp word = build_counting_number(builder, x, other);
    if (__builtin_popcountll((uint64_t)divisor) == 1)
        return build_immediate(builder, KIND_WORD, IR_AND, word, divisor - 1);
    return build_value(builder, KIND_WORD, IR_REMAINDER, word,
                       build_constant(builder, KIND_WORD, divisor));
}

static Temp build_slow_remainder(Builder *builder, Temp x, const Node *node) {
    Temp divisor = build_float(builder, second_operand(node)->number);
    return build_call(builder, KIND_FLOAT, "rt_fmod", TEMPS(x, divisor));
}

Temp lower_remainder(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Temp x = lower_value(lowering, first_operand(node));
    Block *other = new_cold_block(builder), *done = new_block(builder);
    Temp word = build_quick_remainder(builder, x, node, other);
    Temp result = build_value(builder, KIND_FLOAT, IR_FROM_SIGNED, word, NO_TEMP);
    build_jump(builder, done);
    start_block(builder, other);
    build_move(builder, result, build_slow_remainder(builder, x, node));
    build_jump(builder, done);
    start_block(builder, done);
    return result;
}

// A remainder that is only compared with zero need not become a float again.
void lower_divisibility(Lowering *lowering, Node *node, Block *yes, Block *no) {
    Builder *builder = &lowering->builder;
    Temp x = lower_value(lowering, first_operand(node));
    Block *other = new_cold_block(builder), *decide = new_block(builder);
    Temp left_over = build_quick_remainder(builder, x, node, other);
    build_jump(builder, decide);
    start_block(builder, other);
    Temp rest = build_slow_remainder(builder, x, node);
    Temp is_zero = build_value(builder, KIND_WORD, IR_FLOAT_EQUAL, rest, build_float(builder, 0));
    build_move(builder, left_over, build_immediate(builder, KIND_WORD, IR_XOR, is_zero, 1));
    build_jump(builder, decide);
    start_block(builder, decide);
    build_branch(builder, left_over, IF_EQUAL, ZERO, yes, no);
}
