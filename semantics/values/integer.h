// Unbounded integers. One that fits in 64 bits is always held as such; GMP computes the others.
#pragma once

#include "semantics/values/object.h"

static inline bool is_integer(Value value) {
    return value.sort == SORT_INTEGER || value.sort == SORT_BIG_INTEGER;
}

// Both are in decimal, with `-` before a negative number. The text made is in the collected heap.
Value integer_from_text(const char *text);
const char *integer_to_text(Value integer);

Value integer_add(Value left, Value right);
Value integer_subtract(Value left, Value right);
Value integer_multiply(Value left, Value right);

// Division truncates toward zero. The divisor must not be zero.
Value integer_divide(Value left, Value right);
Value integer_remainder(Value left, Value right);

// -1, 0 or 1, as the left is less than, equal to or greater than the right.
int integer_order(Value left, Value right);
int integer_sign(Value integer);
