// The types of functions, of calls, and of the built-in functions that the languages share.
#include "base/tree/children.h"
#include "stages/2-v/infer/inferrer.h"

Type *infer_function(Inferrer *inferrer, Node *function, Expected expected) {
    int count = function->kids.count;
    Type **parts = NEW_ARRAY(Type *, count);
    for (int i = 0; i < count; i++) {
        Expected part = expected_part(expected, &FUNCTION_TYPE, count, i);
        parts[i] = (i < count - 1 ? infer_pattern : infer)(inferrer, kid(function, i), part);
    }
    return type_new(&FUNCTION_TYPE, parts, count);
}

// Something of unknown type that is called must be a function.
static Type *infer_callee(Inferrer *inferrer, Node *call) {
    Type *type = type_find(infer(inferrer, call_callee(call), ANYTHING));
    if (!type_is_variable(type))
        return type;
    Type **parts = NEW_ARRAY(Type *, call->kids.count);
    for (int i = 0; i < call->kids.count; i++)
        parts[i] = new_variable(inferrer);
    Type *function = type_new(&FUNCTION_TYPE, parts, call->kids.count);
    require_type(inferrer, call_callee(call), type,
                 by_rule(function, "it is given an argument, so it must be a function"));
    return function;
}

// A call has a child for the function and each argument; its type, a part for each and the result.
Type *infer_call(Inferrer *inferrer, Node *call) {
    Expected callee = {infer_callee(inferrer, call), BECAUSE_OF_CALL, call, NULL};
    int count = call->kids.count;
    Type *result = expected_part(callee, &FUNCTION_TYPE, count, count - 1).type;
    if (!result)
        report_not_callable(inferrer, call);
    for (int i = 1; i < count; i++)
        infer(inferrer, kid(call, i), expected_part(callee, &FUNCTION_TYPE, count, i - 1));
    return result ? result : new_variable(inferrer);
}

static Type *operator_type(Type *left, Type *right, Type *result) {
    return arrow(left, arrow(right, result));
}

static Type *comparison_type(Traits traits) {
    Type *operand = type_variable(GENERIC_LEVEL, traits);
    return operator_type(operand, operand, type_boolean());
}

static Type *cons_type(void) {
    Type *item = type_variable(GENERIC_LEVEL, NO_TRAITS), *list = TYPE(&LIST_TYPE, item);
    return operator_type(item, list, list);
}

Type *value_primitive_type(Primitive primitive) {
    switch (primitive) {
    case PRIMITIVE_ADD:
    case PRIMITIVE_SUBTRACT:
    case PRIMITIVE_MULTIPLY:
    case PRIMITIVE_DIVIDE:
    case PRIMITIVE_REMAINDER: return operator_type(type_integer(), type_integer(), type_integer());
    case PRIMITIVE_NEGATE: return arrow(type_integer(), type_integer());
    case PRIMITIVE_EQUAL:
    case PRIMITIVE_NOT_EQUAL: return comparison_type(EQUATABLE);
    case PRIMITIVE_LESS:
    case PRIMITIVE_LESS_EQUAL:
    case PRIMITIVE_GREATER:
    case PRIMITIVE_GREATER_EQUAL: return comparison_type(ORDERABLE);
    case PRIMITIVE_CONS: return cons_type();
    default: return NULL;
    }
}
