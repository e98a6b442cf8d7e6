// Natives on floats.
#include "base/natives/tables.h"
#include "base/source/float_text.h"

#include <math.h>

#define FROM_C_LIBRARY(function)                                                                   \
    DEFINE_NATIVE(float_##function) {                                                              \
        return foreign_real(function(arguments[0].real));                                          \
    }

FROM_C_LIBRARY(sqrt)
FROM_C_LIBRARY(sin)
FROM_C_LIBRARY(cos)
FROM_C_LIBRARY(tan)
FROM_C_LIBRARY(asin)
FROM_C_LIBRARY(acos)
FROM_C_LIBRARY(atan)
FROM_C_LIBRARY(exp)
FROM_C_LIBRARY(log)
FROM_C_LIBRARY(log2)
FROM_C_LIBRARY(log10)

DEFINE_NATIVE(float_atan2) {
    return foreign_real(atan2(arguments[0].real, arguments[1].real));
}

DEFINE_NATIVE(to_float) {
    return foreign_real((double)arguments[0].integer);
}

static ForeignValue whole_to_integer(const ForeignHost *host, double whole) {
    if (!(whole >= -(double)INT_LIMIT && whole < (double)INT_LIMIT))
        host->fail("%s does not fit in an Int", float_text_with_point(whole).text);
    return foreign_integer((int64_t)whole);
}

DEFINE_NATIVE(round_down) {
    return whole_to_integer(host, floor(arguments[0].real));
}

DEFINE_NATIVE(round_up) {
    return whole_to_integer(host, ceil(arguments[0].real));
}

DEFINE_NATIVE(round_to_nearest) {
    return whole_to_integer(host, round(arguments[0].real));
}

DEFINE_NATIVE(round_toward_zero) {
    return whole_to_integer(host, trunc(arguments[0].real));
}

const Foreign MATH_NATIVES[] = {
    {"sqrt", float_sqrt, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"sin", float_sin, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"cos", float_cos, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"tan", float_tan, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"asin", float_asin, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"acos", float_acos, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"atan", float_atan, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"atan2", float_atan2, FOREIGN_FLOAT, {FOREIGN_FLOAT, FOREIGN_FLOAT}},
    {"exp", float_exp, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"log", float_log, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"log2", float_log2, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"log10", float_log10, FOREIGN_FLOAT, {FOREIGN_FLOAT}},
    {"toFloat", to_float, FOREIGN_FLOAT, {FOREIGN_INT}},
    {"floor", round_down, FOREIGN_INT, {FOREIGN_FLOAT}},
    {"ceiling", round_up, FOREIGN_INT, {FOREIGN_FLOAT}},
    {"round", round_to_nearest, FOREIGN_INT, {FOREIGN_FLOAT}},
    {"truncate", round_toward_zero, FOREIGN_INT, {FOREIGN_FLOAT}},
    {0},
};
