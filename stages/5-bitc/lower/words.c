// The lowering of primitives on raw words. Most are one instruction, with any constant inside it.
#include "base/tree/children.h"
#include "stages/5-bitc/lower/lower.h"

static const struct {
    Operation operation;
    bool commutes;
} ARITHMETIC[PRIMITIVE_COUNT] = {
    [PRIMITIVE_RAW_ADD] = {IR_ADD, true},
    [PRIMITIVE_RAW_SUBTRACT] = {IR_SUBTRACT, false},
    [PRIMITIVE_RAW_MULTIPLY] = {IR_MULTIPLY, true},
    [PRIMITIVE_RAW_DIVIDE] = {IR_DIVIDE, false},
    [PRIMITIVE_RAW_DIVIDE_UNSIGNED] = {IR_DIVIDE_UNSIGNED, false},
    [PRIMITIVE_RAW_REMAINDER] = {IR_REMAINDER, false},
    [PRIMITIVE_RAW_REMAINDER_UNSIGNED] = {IR_REMAINDER_UNSIGNED, false},
    [PRIMITIVE_RAW_AND] = {IR_AND, true},
    [PRIMITIVE_RAW_OR] = {IR_OR, true},
    [PRIMITIVE_RAW_XOR] = {IR_XOR, true},
    [PRIMITIVE_RAW_SHIFT_LEFT] = {IR_SHIFT_LEFT, false},
    [PRIMITIVE_RAW_SHIFT_RIGHT] = {IR_SHIFT_RIGHT, false},
    [PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED] = {IR_SHIFT_RIGHT_UNSIGNED, false},
};

enum { WORD_BITS = 64, WIDEST_IMMEDIATE_MASK = 11 };

Temp build_word(Builder *builder, int64_t word) {
    return word ? build_constant(builder, KIND_WORD, word) : ZERO;
}

static bool is_zero(const Node *node) {
    return (node->kind == NODE_WORD && node->integer == 0) ||
           (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_NULL_REFERENCE);
}

Temp lower_bits(Lowering *lowering, Node *node) {
    return is_zero(node) ? ZERO : lower_value(lowering, node);
}

// `a operation constant`, by the cheapest instruction that does it.
static Temp with_constant(Builder *builder, Operation operation, Temp a, uint64_t constant) {
    bool is_power = __builtin_popcountll(constant) == 1;
    if (is_power && operation == IR_MULTIPLY)
        return word_with(builder, IR_SHIFT_LEFT, a, __builtin_ctzll(constant));
    if (is_power && operation == IR_DIVIDE_UNSIGNED)
        return word_with(builder, IR_SHIFT_RIGHT_UNSIGNED, a, __builtin_ctzll(constant));
    if (is_power && operation == IR_REMAINDER_UNSIGNED)
        return word_with(builder, IR_AND, a, (int64_t)(constant - 1));
    switch (operation) {
    case IR_ADD:
    case IR_ADD_32:
    case IR_AND:
    case IR_OR:
    case IR_XOR: return word_with(builder, operation, a, (int64_t)constant);
    case IR_SUBTRACT: return word_with(builder, IR_ADD, a, (int64_t)-constant);
    case IR_SUBTRACT_32: return word_with(builder, IR_ADD_32, a, (int64_t)-constant);
    case IR_SHIFT_LEFT:
    case IR_SHIFT_RIGHT:
    case IR_SHIFT_RIGHT_UNSIGNED:
        return word_with(builder, operation, a, (int64_t)(constant % WORD_BITS));
    default:
        return build_value(builder, KIND_WORD, operation, a,
                           build_word(builder, (int64_t)constant));
    }
}

static Temp lower_binary(Lowering *lowering, Node *node, Operation operation) {
    bool swap = ARITHMETIC[node->primitive].commutes && first_operand(node)->kind == NODE_WORD;
    Node *right = kid(node, !swap);
    Temp a = lower_value(lowering, kid(node, swap));
    if (right->kind == NODE_WORD)
        return with_constant(&lowering->builder, operation, a, (uint64_t)right->integer);
    Temp b = lower_value(lowering, right);
    return build_value(&lowering->builder, KIND_WORD, operation, a, b);
}

// The machine can add, subtract or multiply, and extend 32 bits of the result, all in one.
static Temp lower_int32(Lowering *lowering, Node *word) {
    switch (word->kind == NODE_PRIMITIVE ? word->primitive : NO_PRIMITIVE) {
    case PRIMITIVE_RAW_ADD: return lower_binary(lowering, word, IR_ADD_32);
    case PRIMITIVE_RAW_SUBTRACT: return lower_binary(lowering, word, IR_SUBTRACT_32);
    case PRIMITIVE_RAW_MULTIPLY: return lower_binary(lowering, word, IR_MULTIPLY_32);
    default: return word_with(&lowering->builder, IR_ADD_32, lower_value(lowering, word), 0);
    }
}

// In general, the bits to keep are shifted up to the top of the word and back.
static Temp lower_extension(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    bool is_signed = node->primitive == PRIMITIVE_SIGN_EXTEND;
    int64_t bits = second_operand(node)->integer;
    if (is_signed && bits == 32)
        return lower_int32(lowering, first_operand(node));
    Temp word = lower_value(lowering, first_operand(node));
    if (bits >= WORD_BITS)
        return word;
    if (bits == 0 || (!is_signed && bits <= WIDEST_IMMEDIATE_MASK))
        return word_with(builder, IR_AND, word, (INT64_C(1) << bits) - 1);
    return word_with(builder, is_signed ? IR_SHIFT_RIGHT : IR_SHIFT_RIGHT_UNSIGNED,
                     word_with(builder, IR_SHIFT_LEFT, word, WORD_BITS - bits), WORD_BITS - bits);
}

static Temp lower_conversion(Lowering *lowering, Node *node, Operation operation, Kind kind) {
    Temp operand = lower_value(lowering, first_operand(node));
    return build_value(&lowering->builder, kind, operation, operand, NO_TEMP);
}

Temp lower_raw_primitive(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    if (ARITHMETIC[node->primitive].operation)
        return lower_binary(lowering, node, ARITHMETIC[node->primitive].operation);
    switch (node->primitive) {
    case PRIMITIVE_SIGN_EXTEND:
    case PRIMITIVE_ZERO_EXTEND: return lower_extension(lowering, node);
    case PRIMITIVE_NULL_REFERENCE: return build_constant(builder, KIND_REFERENCE, 0);
    case PRIMITIVE_SIGNED_TO_DOUBLE:
        return lower_conversion(lowering, node, IR_FROM_SIGNED, KIND_FLOAT);
    case PRIMITIVE_UNSIGNED_TO_DOUBLE:
        return lower_conversion(lowering, node, IR_FROM_UNSIGNED, KIND_FLOAT);
    case PRIMITIVE_DOUBLE_TO_SIGNED:
        return lower_conversion(lowering, node, IR_TO_SIGNED, KIND_WORD);
    case PRIMITIVE_DOUBLE_TO_UNSIGNED:
        return lower_conversion(lowering, node, IR_TO_UNSIGNED, KIND_WORD);
    case PRIMITIVE_ROUND_TO_SINGLE:
        return build_value(builder, KIND_FLOAT, IR_FROM_SINGLE,
                           lower_conversion(lowering, node, IR_TO_SINGLE, KIND_FLOAT), NO_TEMP);
    case PRIMITIVE_PEEK_BYTE: return build_call(builder, KIND_WORD, "rt_peek_byte", (Temps){0});
    case PRIMITIVE_GET_BYTE: return build_call(builder, KIND_WORD, "rt_get_byte", (Temps){0});
    case PRIMITIVE_PUT_BYTE:
        build_procedure_call(builder, "rt_put_byte", lower_values(lowering, node->kids));
        return NO_VALUE;
    case PRIMITIVE_EXIT:
        build_procedure_call(builder, "rt_exit", lower_values(lowering, node->kids));
        build_unreachable(builder);
        return NO_VALUE;
    default: return lower_float_primitive(lowering, node);
    }
}

bool is_raw_comparison(const Node *node) {
    return node->kind == NODE_PRIMITIVE && node->primitive >= PRIMITIVE_RAW_EQUAL &&
           node->primitive <= PRIMITIVE_RAW_BELOW;
}

// A comparison with zero is its operand as a test, with the two ways swapped. So a Boolean that is
// made only to be tested is never made at all.
void lower_raw_comparison(Lowering *lowering, Node *node, Destination *destination) {
    bool is_equality = node->primitive == PRIMITIVE_RAW_EQUAL;
    if (is_equality && is_zero(second_operand(node))) {
        lower_test(lowering, first_operand(node), destination->otherwise, destination->next);
        return;
    }
    Temp a = lower_bits(lowering, first_operand(node)),
         b = lower_bits(lowering, second_operand(node));
    Condition order = node->primitive == PRIMITIVE_RAW_LESS ? IF_LESS : IF_BELOW;
    build_branch(&lowering->builder, a, is_equality ? IF_EQUAL : order, b, destination->next,
                 destination->otherwise);
}
