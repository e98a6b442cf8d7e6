// Laziness in the core tree: delay, force, and the LAZY_PRIMITIVES.
//
// Nothing but `force` runs a thunk. A pass that leaves one out faults where the value is needed.
#include "base/tree/children.h"
#include "semantics/common/input.h"
#include "semantics/core/rules.h"
#include "semantics/values/thunk.h"

#include <inttypes.h>

static const int64_t SMALL_LIMIT = (int64_t)1 << 62;

Value core_delay(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value code = core_value_of(interpreter, sole_operand(node), environment);
    if (code.sort != SORT_FUNCTION && code.sort != SORT_CLOSURE)
        wrong_sort(interpreter, kid(node, 0), code, SORT_FUNCTION);
    return thunk_new((Thunk){THUNK_SUSPENDED, .code = code});
}

Value core_force(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value operand = see_through(core_value_of(interpreter, sole_operand(node), environment));
    if (operand.sort != SORT_THUNK)
        return operand;
    Value code = operand.thunk->code;
    thunk_begin(interpreter, node, operand.thunk);
    Goal body = core_enter_thunk(interpreter, node, code);
    Value value = core_value_of(interpreter, body.node, body.environment);
    if (value.sort == SORT_THUNK)
        run_fault(interpreter->run, body.node->span,
                  "the code of a thunk gave a thunk, where a value is needed");
    return thunk_update(operand.thunk, value);
}

static Value character_at(Interpreter *interpreter, const Node *node, int64_t position) {
    int32_t character = input_character(interpreter, position);
    if (node->primitive == PRIMITIVE_HAS_INPUT)
        return boolean_value(character != EOF);
    if (character == EOF)
        run_fault(interpreter->run, node->span, "the input has no character %" PRId64, position);
    return character_value(character);
}

Value core_lazy_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *operand = first_operand(node);
    Value x = core_value_of(interpreter, operand, environment);
    switch (node->primitive) {
    case PRIMITIVE_IS_SMALL:
        return boolean_value(x.sort == SORT_INTEGER && -SMALL_LIMIT <= x.integer &&
                             x.integer < SMALL_LIMIT);
    case PRIMITIVE_CODE:
        return integer_value(expect_sort(interpreter, operand, x, SORT_CHARACTER).integer);
    case PRIMITIVE_PART_COUNT:
        if (x.sort == SORT_THUNK)
            run_fault(interpreter->run, operand->span, "found a thunk where a value is needed");
        return integer_value(x.sort == SORT_OBJECT ? x.object->count : 0);
    default:
        return character_at(interpreter, node,
                            expect_sort(interpreter, operand, x, SORT_INTEGER).integer);
    }
}
