// The operators, a function for each sort of operand.
#include "semantics/values/overloaded.h"

#include <math.h>
#include <utf8proc.h>

enum { LAST_CODE_POINT = 0x10FFFF };

// The low 63 bits, with a sign. Unsigned arithmetic wraps at 64, so it gets those right.
static int64_t wrap(uint64_t bits) {
    const uint64_t sign = (uint64_t)1 << 62;
    return (int64_t)(bits & (sign - 1)) - (int64_t)(bits & sign);
}

static int64_t divisor(Interpreter *interpreter, const Node *at, int64_t word) {
    if (word == 0)
        run_error(interpreter->run, at->span, "division by zero");
    return word;
}

// With a negative exponent it is 1 divided by the power, truncated.
static int64_t word_power(Interpreter *interpreter, const Node *at, int64_t base,
                          int64_t exponent) {
    if (exponent < 0)
        return word_power(interpreter, at, 1 / divisor(interpreter, at, base), -exponent);
    uint64_t power = 1;
    for (uint64_t square = (uint64_t)base; exponent > 0; exponent /= 2, square *= square)
        if (exponent % 2)
            power *= square;
    return wrap(power);
}

static int64_t on_words(Interpreter *interpreter, const Node *at, Primitive primitive, int64_t x,
                        int64_t y) {
    switch (primitive) {
    case PRIMITIVE_WORD_ADD:
    case PRIMITIVE_ANY_ADD: return wrap((uint64_t)x + (uint64_t)y);
    case PRIMITIVE_WORD_SUBTRACT:
    case PRIMITIVE_ANY_SUBTRACT: return wrap((uint64_t)x - (uint64_t)y);
    case PRIMITIVE_WORD_MULTIPLY:
    case PRIMITIVE_ANY_MULTIPLY: return wrap((uint64_t)x * (uint64_t)y);
    case PRIMITIVE_WORD_DIVIDE:
    case PRIMITIVE_ANY_DIVIDE: return wrap((uint64_t)(x / divisor(interpreter, at, y)));
    case PRIMITIVE_WORD_REMAINDER: return x % divisor(interpreter, at, y);
    default: return word_power(interpreter, at, x, y);
    }
}

static double on_floats(Primitive primitive, double x, double y) {
    switch (primitive) {
    case PRIMITIVE_ANY_ADD: return x + y;
    case PRIMITIVE_ANY_SUBTRACT: return x - y;
    case PRIMITIVE_ANY_MULTIPLY: return x * y;
    case PRIMITIVE_ANY_DIVIDE: return x / y;
    default: return pow(x, y);
    }
}

// A power that is too large must not wrap round and pass for a character.
static int64_t on_characters(Interpreter *interpreter, const Node *at, Primitive primitive,
                             int64_t x, int64_t y) {
    int64_t code = on_words(interpreter, at, primitive, x, y);
    bool may_wrap = primitive == PRIMITIVE_ANY_POWER && pow((double)x, (double)y) > INT32_MAX;
    if (may_wrap || code < 0 || code > LAST_CODE_POINT || !utf8proc_codepoint_valid((int32_t)code))
        run_error(interpreter->run, at->span, "the result is not a character");
    return code;
}

// One that is held in 64 bits but does not fit in 63 comes from unbounded arithmetic.
static int64_t expect_word(Interpreter *interpreter, const Node *at, Value value) {
    int64_t integer = expect_sort(interpreter, at, value, SORT_INTEGER).integer;
    if (integer != wrap((uint64_t)integer))
        run_fault(interpreter->run, at->span, "found an integer that does not fit in a word");
    return integer;
}

// Negative, zero or positive, as the left is less than, equal to or greater than the right.
static int64_t word_order(Interpreter *interpreter, const Node *at, Value left, Value right) {
    if (left.sort == SORT_CHARACTER || left.sort == SORT_BOOLEAN)
        return left.integer - expect_sort(interpreter, at, right, left.sort).integer;
    int64_t x = expect_word(interpreter, at, left);
    return x - expect_word(interpreter, at, right);
}

Value apply_to_words(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                     Value right) {
    int64_t order = word_order(interpreter, at, left, right);
    switch (primitive) {
    case PRIMITIVE_WORD_EQUAL: return boolean_value(order == 0);
    case PRIMITIVE_WORD_NOT_EQUAL: return boolean_value(order != 0);
    case PRIMITIVE_WORD_LESS: return boolean_value(order < 0);
    case PRIMITIVE_WORD_LESS_EQUAL: return boolean_value(order <= 0);
    case PRIMITIVE_WORD_GREATER: return boolean_value(order > 0);
    case PRIMITIVE_WORD_GREATER_EQUAL: return boolean_value(order >= 0);
    default:
        expect_sort(interpreter, at, left, SORT_INTEGER);
        return integer_value(on_words(interpreter, at, primitive, left.integer, right.integer));
    }
}

Value apply_overloaded(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                       Value right) {
    if (left.sort == SORT_FLOAT)
        wrong_sort(interpreter, at, left, SORT_BOXED_FLOAT);
    expect_sort(interpreter, at, right, left.sort);
    if (left.sort == SORT_INTEGER)
        return apply_to_words(interpreter, at, primitive, left, right);
    if (left.sort == SORT_BOXED_FLOAT)
        return boxed_float_value(on_floats(primitive, left.number, right.number));
    if (left.sort == SORT_CHARACTER)
        return character_value(
            on_characters(interpreter, at, primitive, left.integer, right.integer));
    if (left.sort == SORT_STRING && primitive == PRIMITIVE_ANY_ADD)
        return joined_string(left.string, right.string);
    run_fault(interpreter->run, at->span, "`%s` cannot be applied to %s",
              PRIMITIVE_INFO[primitive].name, sort_description(left.sort));
}
