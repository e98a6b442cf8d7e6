// The core's primitives, a function for each family in base/tree/primitive.h.
#include "base/tree/children.h"
#include "semantics/core/rules.h"
#include "semantics/values/operators.h"
#include "semantics/values/overloaded.h"
#include "semantics/values/print.h"

#include <math.h>

static Value float_operation(Primitive primitive, double x, double y) {
    switch (primitive) {
    case PRIMITIVE_FLOAT_ADD: return float_value(x + y);
    case PRIMITIVE_FLOAT_SUBTRACT: return float_value(x - y);
    case PRIMITIVE_FLOAT_MULTIPLY: return float_value(x * y);
    case PRIMITIVE_FLOAT_DIVIDE: return float_value(x / y);
    case PRIMITIVE_FLOAT_REMAINDER: return float_value(fmod(x, y));
    case PRIMITIVE_FLOAT_POWER: return float_value(pow(x, y));
    case PRIMITIVE_FLOAT_NEGATE: return float_value(-x);
    case PRIMITIVE_SQRT: return float_value(sqrt(x));
    case PRIMITIVE_SIN: return float_value(sin(x));
    case PRIMITIVE_COS: return float_value(cos(x));
    case PRIMITIVE_EXP: return float_value(exp(x));
    case PRIMITIVE_LN: return float_value(log(x));
    case PRIMITIVE_HYPOT: return float_value(hypot(x, y));
    case PRIMITIVE_FLOAT_EQUAL: return boolean_value(x == y);
    case PRIMITIVE_FLOAT_NOT_EQUAL: return boolean_value(x != y);
    case PRIMITIVE_FLOAT_LESS: return boolean_value(x < y);
    case PRIMITIVE_FLOAT_LESS_EQUAL: return boolean_value(x <= y);
    case PRIMITIVE_FLOAT_GREATER: return boolean_value(x > y);
    default: return boolean_value(x >= y);
    }
}

static Value float_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    double x = core_expect(interpreter, first_operand(node), environment, SORT_FLOAT).number, y = 0;
    if (node->kids.count > 1)
        y = core_expect(interpreter, second_operand(node), environment, SORT_FLOAT).number;
    if (node->primitive != PRIMITIVE_PRINT_FLOAT)
        return float_operation(node->primitive, x, y);
    print_in_notation(interpreter, node, &STANDARD_NOTATION, float_value(x), "_");
    run_write(interpreter->run, "\n", 1);
    return NOTHING;
}

static Value value_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = core_value_of(interpreter, first_operand(node), environment);
    Value right = core_value_of(interpreter, second_operand(node), environment);
    return apply_operator(interpreter, node, node->primitive, left, right);
}

static Value word_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = core_value_of(interpreter, first_operand(node), environment);
    Value right = core_value_of(interpreter, second_operand(node), environment);
    return apply_to_words(interpreter, node, node->primitive, left, right);
}

static Value any_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = core_value_of(interpreter, first_operand(node), environment);
    Value right = core_value_of(interpreter, second_operand(node), environment);
    return apply_overloaded(interpreter, node, node->primitive, left, right);
}

// clang-format off
#define FLOAT_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = float_primitive,
#define VALUE_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = value_primitive,
#define TWIN_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = core_twin_primitive,
#define LAZY_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = core_lazy_primitive,
#define WORD_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = word_primitive,
#define ANY_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = any_primitive,
#define MUTABLE_ROW(identifier, name, arity) \
    [PRIMITIVE_##identifier] = core_mutable_primitive,
#define SYSTEM_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = core_system_primitive,
#define RAW_ROW(identifier, name, arity) [PRIMITIVE_##identifier] = core_raw_primitive,
static Evaluator *const FAMILIES[PRIMITIVE_COUNT] = {
    FLOAT_PRIMITIVES(FLOAT_ROW)
    VALUE_PRIMITIVES(VALUE_ROW)
    TWIN_PRIMITIVES(TWIN_ROW)
    LAZY_PRIMITIVES(LAZY_ROW)
    WORD_PRIMITIVES(WORD_ROW)
    OVERLOADED_PRIMITIVES(ANY_ROW)
    MUTABLE_PRIMITIVES(MUTABLE_ROW)
    SYSTEM_PRIMITIVES(SYSTEM_ROW)
    RAW_PRIMITIVES(RAW_ROW)
};
// clang-format on

Value core_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    return FAMILIES[node->primitive](interpreter, node, environment);
}
