// Arithmetic for code that does not know its operands' type: integers that wrap at 63 bits, floats,
// characters, or, for addition, strings.
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <math.h>

typedef enum Operator { ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER } Operator;

static int64_t divisor(int64_t integer) {
    if (integer == 0)
        guest_fail("division by zero");
    return integer;
}

// A negative power is a fraction, which truncates to 0 unless the base is 1 or -1.
static uint64_t integer_power(int64_t base, int64_t exponent) {
    if (exponent < 0 && 1 / divisor(base) == 0)
        return 0;
    uint64_t result = 1, square = (uint64_t)base;
    for (; exponent != 0; exponent /= 2, square *= square)
        if (exponent % 2 != 0)
            result *= square;
    return result;
}

// Without a sign, so that it wraps.
static uint64_t on_integers(Operator operation, int64_t a, int64_t b) {
    switch (operation) {
    case ADD: return (uint64_t)a + (uint64_t)b;
    case SUBTRACT: return (uint64_t)a - (uint64_t)b;
    case MULTIPLY: return (uint64_t)a * (uint64_t)b;
    case DIVIDE: return (uint64_t)(a / divisor(b));
    default: return integer_power(a, b);
    }
}

static double on_reals(Operator operation, double a, double b) {
    switch (operation) {
    case ADD: return a + b;
    case SUBTRACT: return a - b;
    case MULTIPLY: return a * b;
    case DIVIDE: return a / b;
    default: return pow(a, b);
    }
}

static Value on_characters(Operator operation, int64_t a, int64_t b) {
    uint64_t code_point = on_integers(operation, a, b);
    bool is_surrogate = code_point >= 0xD800 && code_point <= 0xDFFF;
    bool may_have_wrapped = operation == POWER && pow((double)a, (double)b) > UINT32_MAX;
    if (code_point > LAST_CODE_POINT || is_surrogate || may_have_wrapped)
        guest_fail("the result is not a character");
    return character_value((int64_t)code_point);
}

static Value calculate(Operator operation, Value a, Value b) {
    if (is_small_integer(a))
        return integer_value(
            (int64_t)on_integers(operation, small_integer_of(a), checked_small_integer(b)));
    if (is_character(a))
        return on_characters(operation, (int64_t)code_point_of(a), (int64_t)code_point_of(b));
    if (operation == ADD && object_at(a).kind == OBJECT_STRING)
        return heap_collect_if_due(heap_string(string_of(a), string_of(b)));
    return heap_collect_if_due(heap_float(on_reals(operation, real_of(a), real_of(b))));
}

Value rt_any_add(Value a, Value b) {
    return calculate(ADD, a, b);
}

Value rt_any_subtract(Value a, Value b) {
    return calculate(SUBTRACT, a, b);
}

Value rt_any_multiply(Value a, Value b) {
    return calculate(MULTIPLY, a, b);
}

Value rt_any_divide(Value a, Value b) {
    return calculate(DIVIDE, a, b);
}

Value rt_any_power(Value a, Value b) {
    return calculate(POWER, a, b);
}
