// The RAW_PRIMITIVES, which do what the machine's instructions do, and the SYSTEM_PRIMITIVES.
#include "base/tree/children.h"
#include "semantics/core/memory.h"
#include "semantics/core/rules.h"

#include <math.h>

static uint64_t word_operand(Interpreter *interpreter, const Node *node, int index,
                             Environment *environment) {
    return (uint64_t)core_expect(interpreter, kid(node, index), environment, SORT_WORD).integer;
}

// Division never traps: by zero, the quotient is all ones and the remainder is the dividend.
static uint64_t arithmetic(Primitive primitive, uint64_t x, uint64_t y) {
    int64_t signed_x = (int64_t)x, signed_y = (int64_t)y;
    uint64_t dropped = -y % 64; // by an extension that keeps y bits
    switch (primitive) {
    case PRIMITIVE_RAW_ADD: return x + y;
    case PRIMITIVE_RAW_SUBTRACT: return x - y;
    case PRIMITIVE_RAW_MULTIPLY: return x * y;
    case PRIMITIVE_RAW_DIVIDE:
        return y == 0 ? UINT64_MAX : signed_y == -1 ? -x : (uint64_t)(signed_x / signed_y);
    case PRIMITIVE_RAW_DIVIDE_UNSIGNED: return y == 0 ? UINT64_MAX : x / y;
    case PRIMITIVE_RAW_REMAINDER:
        return y == 0 ? x : signed_y == -1 ? 0 : (uint64_t)(signed_x % signed_y);
    case PRIMITIVE_RAW_REMAINDER_UNSIGNED: return y == 0 ? x : x % y;
    case PRIMITIVE_RAW_AND: return x & y;
    case PRIMITIVE_RAW_OR: return x | y;
    case PRIMITIVE_RAW_XOR: return x ^ y;
    case PRIMITIVE_RAW_SHIFT_LEFT: return x << y % 64;
    case PRIMITIVE_RAW_SHIFT_RIGHT: return (uint64_t)(signed_x >> y % 64);
    case PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED: return x >> y % 64;
    case PRIMITIVE_SIGN_EXTEND: return (uint64_t)((int64_t)(x << dropped) >> dropped);
    default: return x << dropped >> dropped;
    }
}

static Value on_two_words(Interpreter *interpreter, const Node *node, Environment *environment) {
    uint64_t x = word_operand(interpreter, node, 0, environment);
    uint64_t y = word_operand(interpreter, node, 1, environment);
    switch (node->primitive) {
    case PRIMITIVE_RAW_LESS: return boolean_value((int64_t)x < (int64_t)y);
    case PRIMITIVE_RAW_BELOW: return boolean_value(x < y);
    default: return word_value(arithmetic(node->primitive, x, y));
    }
}

// A function that captures nothing has just one closure, however often that is mentioned.
static int64_t identity_of(Value value) {
    bool is_only_code = value.sort == SORT_CLOSURE && value.object->count == 1;
    return is_only_code ? value.object->fields[0].integer : value.integer;
}

static Value are_equal(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = core_value_of(interpreter, first_operand(node), environment);
    Value right = core_value_of(interpreter, second_operand(node), environment);
    if (!is_reference(left)) {
        expect_sort(interpreter, first_operand(node), left, SORT_WORD);
        expect_sort(interpreter, second_operand(node), right, SORT_WORD);
    } else if (!is_reference(right)) {
        wrong_sort(interpreter, kid(node, 1), right, SORT_STORAGE);
    }
    return boolean_value(identity_of(left) == identity_of(right));
}

// A value out of range gives the nearest that fits, and a NaN gives the greatest.
static Value on_a_float(Interpreter *interpreter, const Node *node, Environment *environment) {
    double x = core_expect(interpreter, first_operand(node), environment, SORT_FLOAT).number;
    if (node->primitive == PRIMITIVE_ROUND_TO_SINGLE)
        return float_value((float)x);
    if (node->primitive == PRIMITIVE_DOUBLE_TO_UNSIGNED)
        return word_value(isnan(x) || x >= 0x1p64 ? UINT64_MAX : x < 0 ? 0 : (uint64_t)x);
    if (isnan(x) || x >= 0x1p63)
        return word_value(INT64_MAX);
    return word_value((uint64_t)(x < -0x1p63 ? INT64_MIN : (int64_t)x));
}

Value core_raw_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->primitive) {
    case PRIMITIVE_NULL_REFERENCE: return storage_value(NULL);
    case PRIMITIVE_RAW_EQUAL: return are_equal(interpreter, node, environment);
    case PRIMITIVE_SIGNED_TO_DOUBLE:
        return float_value((double)(int64_t)word_operand(interpreter, node, 0, environment));
    case PRIMITIVE_UNSIGNED_TO_DOUBLE:
        return float_value((double)word_operand(interpreter, node, 0, environment));
    case PRIMITIVE_DOUBLE_TO_SIGNED:
    case PRIMITIVE_DOUBLE_TO_UNSIGNED:
    case PRIMITIVE_ROUND_TO_SINGLE: return on_a_float(interpreter, node, environment);
    default: return on_two_words(interpreter, node, environment);
    }
}

static void put_byte(Run *run, uint64_t stream, char byte) {
    if (stream == 2)
        run_write_error(run, &byte, 1);
    else
        run_write(run, &byte, 1);
}

Value core_system_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    Run *run = interpreter->run;
    if (node->primitive == PRIMITIVE_PEEK_BYTE)
        return word_value((uint64_t)run_input_at(run, run->input_position));
    if (node->primitive == PRIMITIVE_GET_BYTE)
        return word_value((uint64_t)run_read_byte(run));
    uint64_t first = word_operand(interpreter, node, 0, environment);
    if (node->primitive == PRIMITIVE_EXIT)
        run_exit(run, (int)(first % 256));
    put_byte(run, first, (char)word_operand(interpreter, node, 1, environment));
    return word_value(0);
}
