// BitC's intrinsics (base/tree/primitive.h). Each does what its operands' type calls for.
#include "semantics/bitc/rules.h"

#include <math.h>
#include <stdio.h>

enum { ERROR_STREAM = 2 };

// Every scalar but a float, and every reference, is a word that stands for just one value.
bool bitc_are_equal(Datum left, Datum right) {
    return left.sort == DATUM_FLOATING ? left.number == right.number
                                       : left.integer == right.integer;
}

static bool is_less(Datum left, Datum right) {
    switch (left.sort) {
    case DATUM_FLOATING: return left.number < right.number;
    case DATUM_SIGNED: return left.integer < right.integer;
    default: return (uint64_t)left.integer < (uint64_t)right.integer;
    }
}

static double floating_result(Evaluation *evaluation, const Node *node, double x, double y) {
    switch (node->primitive) {
    case PRIMITIVE_ADD: return x + y;
    case PRIMITIVE_SUBTRACT: return x - y;
    case PRIMITIVE_MULTIPLY: return x * y;
    case PRIMITIVE_DIVIDE: return x / y;
    case PRIMITIVE_NEGATE: return -x;
    case PRIMITIVE_SQRT: return sqrt(x);
    default: bitc_misfit(evaluation, node, "an integer");
    }
}

// The least int64 over -1 wraps, like any other result. C leaves that undefined.
static uint64_t quotient(Datum left, Datum right) {
    if (left.sort != DATUM_SIGNED)
        return (uint64_t)left.integer / (uint64_t)right.integer;
    return right.integer == -1 ? -(uint64_t)left.integer : (uint64_t)(left.integer / right.integer);
}

static uint64_t shifted_right(Datum value, uint64_t count) {
    if (value.sort == DATUM_SIGNED)
        return (uint64_t)(value.integer >> (count < 64 ? count : 63));
    return count < 64 ? (uint64_t)value.integer >> count : 0;
}

static uint64_t integer_result(Evaluation *evaluation, const Node *node, Datum left, Datum right) {
    uint64_t x = (uint64_t)left.integer, y = (uint64_t)right.integer;
    switch (node->primitive) {
    case PRIMITIVE_ADD: return x + y;
    case PRIMITIVE_SUBTRACT: return x - y;
    case PRIMITIVE_MULTIPLY: return x * y;
    case PRIMITIVE_DIVIDE: return quotient(left, right);
    case PRIMITIVE_REMAINDER: return x - quotient(left, right) * y;
    case PRIMITIVE_NEGATE: return -x;
    case PRIMITIVE_BIT_AND: return x & y;
    case PRIMITIVE_BIT_OR: return x | y;
    case PRIMITIVE_BIT_XOR: return x ^ y;
    case PRIMITIVE_SHIFT_LEFT: return y < 64 ? x << y : 0;
    case PRIMITIVE_SHIFT_RIGHT: return shifted_right(left, y);
    default: bitc_misfit(evaluation, node, "one of BitC's intrinsics");
    }
}

static Datum arithmetic(Evaluation *evaluation, const Node *node, Datum left, Datum right) {
    if (left.sort == DATUM_FLOATING)
        return floating_like(left, floating_result(evaluation, node, left.number, right.number));
    if (left.sort != DATUM_SIGNED && left.sort != DATUM_UNSIGNED)
        bitc_misfit(evaluation, node, "a number");
    bool divides = node->primitive == PRIMITIVE_DIVIDE || node->primitive == PRIMITIVE_REMAINDER;
    if (divides && right.integer == 0)
        return bitc_throw_named(evaluation, node, "DivideByZero");
    return integer_like(left, integer_result(evaluation, node, left, right));
}

// Held to the range of 64 bits, with NaN at the top.
static uint64_t truncated(double number, bool is_signed) {
    if (isnan(number) || number >= (is_signed ? 0x1p63 : 0x1p64))
        return is_signed ? INT64_MAX : UINT64_MAX;
    if (is_signed)
        return (uint64_t)(number <= -0x1p63 ? INT64_MIN : (int64_t)number);
    return number <= 0 ? 0 : (uint64_t)number;
}

static Datum converted(Datum value, Datum model) {
    if (model.sort != DATUM_FLOATING)
        return integer_like(model, value.sort == DATUM_FLOATING
                                       ? truncated(value.number, model.sort == DATUM_SIGNED)
                                       : (uint64_t)value.integer);
    switch (value.sort) {
    case DATUM_FLOATING: return floating_like(model, value.number);
    case DATUM_SIGNED: return floating_like(model, (double)value.integer);
    default: return floating_like(model, (double)(uint64_t)value.integer);
    }
}

static void put_byte(Run *run, int64_t stream, char byte) {
    if (stream == ERROR_STREAM)
        run_write_error(run, &byte, 1);
    else
        run_write(run, &byte, 1);
}

static Datum byte_read(int byte, Datum model) {
    return integer_like(model, byte == EOF ? UINT64_MAX : (uint64_t)byte);
}

Datum bitc_apply_primitive(Evaluation *evaluation, const Node *primitive, Surroundings around,
                           const Datum operands[MOST_OPERANDS]) {
    Run *run = evaluation->run;
    Datum left = operands[0], right = operands[1];
    if (left.sort == DATUM_UNDEFINED || right.sort == DATUM_UNDEFINED)
        bitc_misfit(evaluation, primitive, "a value that is defined");
    switch (primitive->primitive) {
    case PRIMITIVE_EQUAL: return bool_datum(bitc_are_equal(left, right));
    case PRIMITIVE_NOT_EQUAL: return bool_datum(!bitc_are_equal(left, right));
    case PRIMITIVE_LESS: return bool_datum(is_less(left, right));
    case PRIMITIVE_GREATER: return bool_datum(is_less(operands[1], operands[0]));
    case PRIMITIVE_LESS_EQUAL:
        return bool_datum(is_less(left, right) || bitc_are_equal(left, right));
    case PRIMITIVE_GREATER_EQUAL:
        return bool_datum(is_less(operands[1], operands[0]) || bitc_are_equal(left, right));
    case PRIMITIVE_CONVERT: return converted(left, bitc_model(primitive, around));
    case PRIMITIVE_SAME: left.sort = bitc_model(primitive, around).sort; return left;
    case PRIMITIVE_NEW_VECTOR:
        return (Datum){DATUM_VECTOR, .parts = parts_new(NULL, (uint64_t)left.integer)};
    case PRIMITIVE_UNDEFINED: return (Datum){.sort = DATUM_UNDEFINED};
    case PRIMITIVE_PUT_BYTE: put_byte(run, left.integer, (char)right.integer); return UNIT_DATUM;
    case PRIMITIVE_PEEK_BYTE:
        return byte_read(run_input_at(run, run->input_position), bitc_model(primitive, around));
    case PRIMITIVE_GET_BYTE: return byte_read(run_read_byte(run), bitc_model(primitive, around));
    case PRIMITIVE_EXIT: run_exit(run, (uint8_t)left.integer);
    default: return arithmetic(evaluation, primitive, left, right);
    }
}
