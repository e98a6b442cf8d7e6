// A curried function's twin, which takes its two arguments at once. The twin is kept with the
// function, or with the code of its closure, and changes nothing about calling that.
#include "base/tree/children.h"
#include "semantics/common/heap.h"
#include "semantics/core/rules.h"

static const Function *code_of(Interpreter *interpreter, const Node *at, Value callable) {
    Value code = callable.sort == SORT_CLOSURE ? callable.object->fields[0] : callable;
    return expect_sort(interpreter, at, code, SORT_FUNCTION).function;
}

static Value with_twin(Value callable, const Function *code, Value twin) {
    Value *kept = heap_take(sizeof(Value));
    *kept = twin;
    Function *copy = heap_take(sizeof(Function));
    *copy = (Function){code->node, code->environment, kept};
    Value function = {SORT_FUNCTION, .function = copy};
    if (callable.sort == SORT_FUNCTION)
        return function;
    return (Value){SORT_CLOSURE, .object = object_with(callable.object, 0, function).object};
}

Value core_twin_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value first = core_value_of(interpreter, first_operand(node), environment);
    const Function *code = code_of(interpreter, first_operand(node), first);
    if (node->primitive == PRIMITIVE_WITH_TWIN) {
        Value curried = core_value_of(interpreter, second_operand(node), environment);
        return with_twin(curried, code_of(interpreter, second_operand(node), curried), first);
    }
    if (node->primitive == PRIMITIVE_HAS_TWIN)
        return boolean_value(code->twin != NULL);
    if (!code->twin)
        run_fault(interpreter->run, node->span, "this function has no twin");
    return *code->twin;
}
