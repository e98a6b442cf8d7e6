// V's built-in functions, and the constructor `::`.
#include "semantics/common/derivation.h"
#include "semantics/v/paths.h"
#include "semantics/v/rules.h"
#include "semantics/values/integer.h"
#include "semantics/values/operators.h"
#include "semantics/values/partial.h"

// The rule that gives a built-in its last argument. A comparison has a family of them.
static const char *rule_for(Primitive builtin) {
    switch (builtin) {
    case PRIMITIVE_ADD: return "BS-+";
    case PRIMITIVE_SUBTRACT: return "BS--";
    case PRIMITIVE_MULTIPLY: return "BS-*";
    case PRIMITIVE_DIVIDE: return "BS-÷";
    case PRIMITIVE_EQUAL: return "BS-=";
    case PRIMITIVE_NOT_EQUAL: return "BS-≠";
    case PRIMITIVE_LESS:
    case PRIMITIVE_LESS_EQUAL:
    case PRIMITIVE_GREATER:
    case PRIMITIVE_GREATER_EQUAL: return "BS-Ineq";
    case PRIMITIVE_CONS: return "BS-AppConTotal";
    case PRIMITIVE_STACK: return "BS-Stacked";
    case PRIMITIVE_DISTORT: return "BS-Distorted";
    case PRIMITIVE_GET: return "Get";
    case PRIMITIVE_SET: return "Set";
    default: return "Builtin";
    }
}

Value v_apply_builtin(Interpreter *interpreter, const Node *at, const Partial *partial,
                      Value argument) {
    if (partial->count + 1 < PRIMITIVE_INFO[partial->builtin].arity) {
        by_rule(interpreter->run,
                partial->builtin == PRIMITIVE_CONS ? "BS-AppCon" : "BS-AppBuiltin");
        return with_argument(partial, argument);
    }
    by_rule(interpreter->run, rule_for(partial->builtin));
    switch (partial->builtin) {
    case PRIMITIVE_NEGATE: return integer_subtract(integer_value(0), argument);
    case PRIMITIVE_CONS: // BS-AppConTotal
        return object_of(&CONS_SHAPE, 2, (Value[]){partial->last, argument});
    case PRIMITIVE_STACK: // BS-Stacked
        return stacked_path(partial->last, argument);
    case PRIMITIVE_DISTORT: // BS-Distorted
        return distorted_path(partial->before->last, partial->last, argument);
    case PRIMITIVE_GET: return traverse(interpreter, at, partial->last, argument, NULL).old_value;
    case PRIMITIVE_SET:
        return traverse(interpreter, at, partial->before->last, argument, &partial->last).record;
    default: return apply_operator(interpreter, at, partial->builtin, partial->last, argument);
    }
}
