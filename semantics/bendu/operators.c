// Bendu's binary operators, but for && and ||, which may leave an operand unevaluated.
#include "semantics/values/operators.h"
#include "base/support/map.h"
#include "base/tree/children.h"
#include "semantics/bendu/rules.h"
#include "semantics/values/array.h"
#include "semantics/values/overloaded.h"

typedef struct Operator {
    const char *symbol;
    Value (*apply)(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                   Value right);
    Primitive primitive;
} Operator;

// a <! x and x >! a
static Value add_in_place(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                          Value right) {
    if (primitive == PRIMITIVE_ARRAY_PUSH) {
        array_push(expect_sort(interpreter, at, left, SORT_ARRAY).array, right);
        return left;
    }
    array_push_front(expect_sort(interpreter, at, right, SORT_ARRAY).array, left);
    return right;
}

// a << x and x >> a
static Value add_to_copy(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                         Value right) {
    bool is_at_end = primitive == PRIMITIVE_ARRAY_PUSH;
    const Array *array = expect_sort(interpreter, at, is_at_end ? left : right, SORT_ARRAY).array;
    Value longer = array_new(array->count + 1);
    if (!is_at_end)
        array_push(longer.array, left);
    array_extend(longer.array, array);
    if (is_at_end)
        array_push(longer.array, right);
    return longer;
}

static const Operator OPERATORS[] = {
    {"+", apply_overloaded, PRIMITIVE_ANY_ADD},
    {"-", apply_overloaded, PRIMITIVE_ANY_SUBTRACT},
    {"*", apply_overloaded, PRIMITIVE_ANY_MULTIPLY},
    {"/", apply_overloaded, PRIMITIVE_ANY_DIVIDE},
    {"**", apply_overloaded, PRIMITIVE_ANY_POWER},
    {"%", apply_to_words, PRIMITIVE_WORD_REMAINDER},
    {"==", apply_operator, PRIMITIVE_EQUAL},
    {"!=", apply_operator, PRIMITIVE_NOT_EQUAL},
    {"<", apply_operator, PRIMITIVE_LESS},
    {"<=", apply_operator, PRIMITIVE_LESS_EQUAL},
    {">", apply_operator, PRIMITIVE_GREATER},
    {">=", apply_operator, PRIMITIVE_GREATER_EQUAL},
    {"<!", add_in_place, PRIMITIVE_ARRAY_PUSH},
    {">!", add_in_place, PRIMITIVE_ARRAY_PUSH_FRONT},
    {"<<", add_to_copy, PRIMITIVE_ARRAY_PUSH},
    {">>", add_to_copy, PRIMITIVE_ARRAY_PUSH_FRONT},
};

static const Operator *operator_named(Name symbol) {
    static Map by_symbol;
    if (by_symbol.count == 0)
        for (int i = 0; i < COUNT_OF(OPERATORS); i++)
            map_put(&by_symbol, intern(OPERATORS[i].symbol), (void *)&OPERATORS[i]);
    return map_get(&by_symbol, symbol);
}

Value bendu_binary(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = bendu_value_of(interpreter, first_operand(node), environment);
    Value right = bendu_value_of(interpreter, second_operand(node), environment);
    const Operator *meaning = operator_named(node->name);
    return meaning->apply(interpreter, node, meaning->primitive, left, right);
}
