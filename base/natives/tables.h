// The built-in natives, a table for each subject, and what their files share.
#pragma once

#include "base/native_interface.h"

// Each ends with {0}, as a shared library's table does.
extern const Foreign MATH_NATIVES[], STRING_NATIVES[], CONVERSION_NATIVES[], SYSTEM_NATIVES[];

// Begins a native's definition. Not every native needs both parameters.
#define DEFINE_NATIVE(name)                                                                        \
    static ForeignValue name(__attribute__((unused)) const ForeignHost *host,                      \
                             __attribute__((unused)) const ForeignValue *arguments)

// An Int has 63 bits, so it is at least -INT_LIMIT and less than INT_LIMIT.
#define INT_LIMIT ((int64_t)1 << 62)

static inline ForeignValue foreign_integer(int64_t integer) {
    return (ForeignValue){.integer = integer};
}

static inline ForeignValue foreign_real(double real) {
    return (ForeignValue){.real = real};
}

static inline ForeignValue foreign_string(const char *bytes, size_t length) {
    return (ForeignValue){.string = {bytes, length}};
}

// The string with a NUL after it, for the C library. It lasts as long as the call's result.
const char *foreign_c_string(const ForeignHost *host, ForeignString string);
