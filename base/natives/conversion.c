// Natives that turn numbers and characters into text, and text into numbers.
#include "base/natives/tables.h"
#include "base/source/float_text.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { MAX_PLACES = 100, MAX_UTF8_BYTES = 4 };

static ForeignValue copy_of(const ForeignHost *host, const char *text) {
    size_t length = strlen(text);
    return foreign_string(foreign_c_string(host, (ForeignString){text, length}), length);
}

DEFINE_NATIVE(from_int) {
    char text[sizeof "-9223372036854775808"];
    snprintf(text, sizeof text, "%" PRId64, arguments[0].integer);
    return copy_of(host, text);
}

DEFINE_NATIVE(from_float) {
    return copy_of(host, float_text_with_point(arguments[0].real).text);
}

DEFINE_NATIVE(from_float_fixed) {
    int64_t places = arguments[1].integer;
    if (places < 0 || places > MAX_PLACES)
        host->fail("the number of decimal places must be from 0 to %d, not %" PRId64, MAX_PLACES,
                   places);
    if (!isfinite(arguments[0].real))
        return from_float(host, arguments);
    char text[sizeof "-0." + DBL_MAX_10_EXP + MAX_PLACES];
    snprintf(text, sizeof text, "%.*f", (int)places, arguments[0].real);
    return copy_of(host, text);
}

DEFINE_NATIVE(from_char) {
    utf8proc_uint8_t *bytes = host->allocate(MAX_UTF8_BYTES);
    size_t length = (size_t)utf8proc_encode_char((int32_t)arguments[0].integer, bytes);
    return foreign_string((const char *)bytes, length);
}

// The C library also reads spaces, hexadecimal, `inf` and `nan`, so those are ruled out first.
static bool has_only(const char *text, size_t length, const char *allowed) {
    return length > 0 && strspn(text, allowed) == length;
}

static bool read_integer(const ForeignHost *host, ForeignString string, int64_t *value) {
    const char *text = foreign_c_string(host, string);
    char *end;
    *value = strtoll(text, &end, 10);
    return has_only(text, string.length, "+-0123456789") && !*end && *value >= -INT_LIMIT &&
           *value < INT_LIMIT;
}

static bool read_float(const ForeignHost *host, ForeignString string, double *value) {
    const char *text = foreign_c_string(host, string);
    char *end;
    *value = strtod(text, &end);
    return has_only(text, string.length, "+-0123456789.eE") && !*end && isfinite(*value);
}

DEFINE_NATIVE(is_int) {
    int64_t value;
    return foreign_integer(read_integer(host, arguments[0].string, &value));
}

DEFINE_NATIVE(to_int) {
    int64_t value;
    if (!read_integer(host, arguments[0].string, &value))
        host->fail("the string is not an Int");
    return foreign_integer(value);
}

DEFINE_NATIVE(is_float) {
    double value;
    return foreign_integer(read_float(host, arguments[0].string, &value));
}

DEFINE_NATIVE(to_float) {
    double value;
    if (!read_float(host, arguments[0].string, &value))
        host->fail("the string is not a Float");
    return foreign_real(value);
}

const Foreign CONVERSION_NATIVES[] = {
    {"String.fromInt", from_int, FOREIGN_STRING, {FOREIGN_INT}},
    {"String.fromFloat", from_float, FOREIGN_STRING, {FOREIGN_FLOAT}},
    {"String.fixed", from_float_fixed, FOREIGN_STRING, {FOREIGN_FLOAT, FOREIGN_INT}},
    {"String.fromChar", from_char, FOREIGN_STRING, {FOREIGN_CHAR}},
    {"String.isInt", is_int, FOREIGN_BOOL, {FOREIGN_STRING}},
    {"String.toInt", to_int, FOREIGN_INT, {FOREIGN_STRING}},
    {"String.isFloat", is_float, FOREIGN_BOOL, {FOREIGN_STRING}},
    {"String.toFloat", to_float, FOREIGN_FLOAT, {FOREIGN_STRING}},
    {0},
};
