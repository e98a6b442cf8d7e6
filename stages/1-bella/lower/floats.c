// The lowering of primitives on floats: most are one instruction or a call to the runtime.
#include "base/tree/children.h"
#include "stages/1-bella/lower.h"

#include <math.h>

static const struct {
    Operation operation;
    const char *runtime_function;
} ARITHMETIC[PRIMITIVE_COUNT] = {
    [PRIMITIVE_FLOAT_ADD] = {.operation = IR_FLOAT_ADD},
    [PRIMITIVE_FLOAT_SUBTRACT] = {.operation = IR_FLOAT_SUBTRACT},
    [PRIMITIVE_FLOAT_MULTIPLY] = {.operation = IR_FLOAT_MULTIPLY},
    [PRIMITIVE_FLOAT_DIVIDE] = {.operation = IR_FLOAT_DIVIDE},
    [PRIMITIVE_FLOAT_NEGATE] = {.operation = IR_FLOAT_NEGATE},
    [PRIMITIVE_SQRT] = {.operation = IR_FLOAT_SQRT},
    [PRIMITIVE_FLOAT_REMAINDER] = {IR_CALL, "rt_fmod"},
    [PRIMITIVE_FLOAT_POWER] = {IR_CALL, "rt_pow"},
    [PRIMITIVE_SIN] = {IR_CALL, "rt_sin"},
    [PRIMITIVE_COS] = {IR_CALL, "rt_cos"},
    [PRIMITIVE_EXP] = {IR_CALL, "rt_exp"},
    [PRIMITIVE_LN] = {IR_CALL, "rt_log"},
    [PRIMITIVE_HYPOT] = {IR_CALL, "rt_hypot"},
};

// x > y is y < x. It is not the opposite of x <= y, since both are false if either is NaN.
static const struct {
    Operation operation;
    bool is_swapped, is_negated;
} COMPARISONS[PRIMITIVE_COUNT] = {
    [PRIMITIVE_FLOAT_EQUAL] = {.operation = IR_FLOAT_EQUAL},
    [PRIMITIVE_FLOAT_NOT_EQUAL] = {IR_FLOAT_EQUAL, .is_negated = true},
    [PRIMITIVE_FLOAT_LESS] = {.operation = IR_FLOAT_LESS},
    [PRIMITIVE_FLOAT_LESS_EQUAL] = {.operation = IR_FLOAT_LESS_EQUAL},
    [PRIMITIVE_FLOAT_GREATER] = {IR_FLOAT_LESS, .is_swapped = true},
    [PRIMITIVE_FLOAT_GREATER_EQUAL] = {IR_FLOAT_LESS_EQUAL, .is_swapped = true},
};

// Only a power of two has an exact reciprocal, and then not if it is tiny.
static bool has_exact_reciprocal(const Node *divisor) {
    int exponent;
    return divisor->kind == NODE_FLOAT && fabs(frexp(divisor->number, &exponent)) == 0.5 &&
           isfinite(1 / divisor->number);
}

Temp lower_float_primitive(Lowering *lowering, Node *primitive) {
    Builder *builder = &lowering->builder;
    if (primitive->primitive == PRIMITIVE_FLOAT_DIVIDE &&
        has_exact_reciprocal(second_operand(primitive))) {
        Temp x = lower_value(lowering, first_operand(primitive));
        return build_value(builder, KIND_FLOAT, IR_FLOAT_MULTIPLY, x,
                           build_float(builder, 1 / second_operand(primitive)->number));
    }
    if (is_quick_remainder(builder, primitive))
        return lower_remainder(lowering, primitive);
    Temps operands = lower_values(lowering, primitive->kids);
    if (primitive->primitive == PRIMITIVE_PRINT_FLOAT) {
        build_procedure_call(builder, "rt_print_float", operands);
        return NO_VALUE;
    }
    Operation operation = ARITHMETIC[primitive->primitive].operation;
    if (!operation)
        ast_unexpected(primitive, "lowering");
    if (operation == IR_CALL)
        return build_call(builder, KIND_FLOAT, ARITHMETIC[primitive->primitive].runtime_function,
                          operands);
    return build_value(builder, KIND_FLOAT, operation, operands.items[0],
                       operands.count > 1 ? operands.items[1] : NO_TEMP);
}

bool lower_float_test(Lowering *lowering, Node *primitive, Destination *destination) {
    Operation operation = COMPARISONS[primitive->primitive].operation;
    if (!operation)
        return false;
    bool is_negated = COMPARISONS[primitive->primitive].is_negated;
    if (operation == IR_FLOAT_EQUAL &&
        is_quick_remainder(&lowering->builder, first_operand(primitive)) &&
        second_operand(primitive)->kind == NODE_FLOAT && second_operand(primitive)->number == 0) {
        Block *ways[] = {destination->next, destination->otherwise};
        lower_divisibility(lowering, first_operand(primitive), ways[is_negated], ways[!is_negated]);
        return true;
    }
    Temps operands = lower_values(lowering, primitive->kids);
    bool is_swapped = COMPARISONS[primitive->primitive].is_swapped;
    Temp holds = build_value(&lowering->builder, KIND_WORD, operation, operands.items[is_swapped],
                             operands.items[!is_swapped]);
    build_branch(&lowering->builder, holds, is_negated ? IF_EQUAL : IF_NOT_EQUAL, ZERO,
                 destination->next, destination->otherwise);
    return true;
}
