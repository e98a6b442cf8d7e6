// Finds the shortest decimal that reads back as a double, by trying each length in turn.
#include "base/source/float_text.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The number digits * 10^exponent.
typedef struct Decimal {
    unsigned long long digits;
    int exponent;
} Decimal;

static bool reads_back(Decimal decimal, double value) {
    char text[40];
    snprintf(text, sizeof text, "%llue%d", decimal.digits, decimal.exponent);
    return strtod(text, NULL) == value;
}

static Decimal round_to(int precision, double value) {
    char text[40];
    snprintf(text, sizeof text, "%.*e", precision - 1, value);
    Decimal decimal = {0};
    const char *next = text;
    for (; *next != 'e'; next++)
        if (*next != '.')
            decimal.digits = decimal.digits * 10 + (unsigned)(*next - '0');
    decimal.exponent = (int)strtol(next + 1, NULL, 10) - (precision - 1);
    return decimal;
}

static Decimal shortest_decimal(double value) {
    if (value < 1e15 && value == floor(value))
        return (Decimal){(unsigned long long)value, 0};
    // A normal double keeps any 15 digits, so a shorter answer shows up as trailing zeros.
    for (int precision = isnormal(value) ? 15 : 1; precision < 17; precision++) {
        Decimal nearest = round_to(precision, value);
        if (reads_back(nearest, value))
            return nearest;
        // Doubles lie twice as far apart above a power of two as below it, so there the
        // decimal just above may read back when the nearer one below does not.
        Decimal above = {nearest.digits + 1, nearest.exponent};
        if (reads_back(above, value))
            return above;
    }
    return round_to(17, value);
}

static void lay_out(Decimal decimal, char *text, size_t size) {
    static const char ZEROS[] = "000000000000000000000";
    for (; decimal.digits % 10 == 0; decimal.digits /= 10)
        decimal.exponent++;
    char digits[21];
    int count = snprintf(digits, sizeof digits, "%llu", decimal.digits);
    int point = count + decimal.exponent; // how many digits stand before the point
    if (point > 21 || point <= -6)
        snprintf(text, size, "%c%s%.16se%+d", digits[0], count > 1 ? "." : "", digits + 1,
                 (short)(point - 1));
    else if (point >= count)
        snprintf(text, size, "%s%.*s", digits, point - count, ZEROS);
    else if (point > 0)
        snprintf(text, size, "%.*s.%s", point, digits, digits + point);
    else
        snprintf(text, size, "0.%.*s%s", -point, ZEROS, digits);
}

FloatText float_text(double value) {
    if (isnan(value))
        return (FloatText){"NaN"};
    if (isinf(value))
        return value > 0 ? (FloatText){"Infinity"} : (FloatText){"-Infinity"};
    if (value == 0)
        return (FloatText){"0"};
    FloatText result = {"-"};
    size_t sign_length = value < 0;
    lay_out(shortest_decimal(fabs(value)), result.text + sign_length,
            sizeof result.text - sign_length);
    return result;
}

FloatText float_text_with_point(double value) {
    FloatText result = value == 0 && signbit(value) ? (FloatText){"-0"} : float_text(value);
    if (isfinite(value) && !strchr(result.text, '.')) {
        char *exponent = result.text + strcspn(result.text, "e");
        memmove(exponent + 2, exponent, strlen(exponent) + 1);
        exponent[0] = '.';
        exponent[1] = '0';
    }
    return result;
}
