// Calls, exits and closures in the core tree.
//
// Before closure conversion a function holds on to its environment. Afterwards all code is at the
// head of the program, where the environment is empty, so a variable that the pass forgot to
// capture has no value.
#include "base/tree/data_children.h"
#include "semantics/common/heap.h"
#include "semantics/common/match.h"
#include "semantics/core/rules.h"

enum { CODE }; // the first field of a closure

// A pattern can fail, so none is tried until every argument has been evaluated.
static Environment *pass_to_patterns(Interpreter *interpreter, Node *const *parameters,
                                     Nodes arguments, Environment *caller, Environment *callee) {
    Value *values = heap_take(sizeof(Value) * (size_t)arguments.count);
    FOR_EACH (const Node *, argument, arguments)
        values[argument_index] = core_argument(interpreter, argument, caller);
    for (int i = 0; i < arguments.count; i++)
        callee = match_or_raise(interpreter, parameters[i], values[i], callee);
    return callee;
}

// The callee's environment, with each parameter bound to the value of its argument.
static Environment *pass(Interpreter *interpreter, Node *const *parameters, Nodes arguments,
                         Environment *caller, Environment *callee) {
    for (int i = 0; i < arguments.count - 1; i++)
        if (parameters[i]->kind != NODE_BINDER)
            return pass_to_patterns(interpreter, parameters, arguments, caller, callee);
    FOR_EACH (const Node *, argument, arguments) {
        Value value = core_argument(interpreter, argument, caller);
        const Node *parameter = parameters[argument_index];
        if (interpreter->raw && parameter->kind == NODE_BINDER)
            core_check_kind(interpreter, argument, value, parameter->variable->kind);
        callee = match_or_raise(interpreter, parameter, value, callee);
    }
    return callee;
}

// The start of a function's body. Its last `extra` parameters are left for the caller to bind.
static Goal enter(Interpreter *interpreter, const Node *call, Environment *caller,
                  const Function *function, int extra) {
    Nodes parameters = parameters_of(function->node), arguments = kids_from(call, 1);
    if (arguments.count + extra != parameters.count)
        run_fault(interpreter->run, call->span,
                  "this call has the wrong number of arguments: %d, where the function takes %d",
                  arguments.count, parameters.count);
    Environment *callee =
        pass(interpreter, parameters.items, arguments, caller, function->environment);
    begin_call(interpreter, call);
    return (Goal){function_body(function->node), callee};
}

Goal core_call(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value callee = core_expect(interpreter, call_callee(node), environment, SORT_FUNCTION);
    return enter(interpreter, node, environment, callee.function, 0);
}

// The closure itself is the last argument, if the code has a parameter for it.
Goal core_call_closure(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value closure = core_expect(interpreter, call_callee(node), environment, SORT_CLOSURE);
    const Function *code =
        expect_sort(interpreter, node, closure.object->fields[CODE], SORT_FUNCTION).function;
    Nodes parameters = parameters_of(code->node);
    bool takes_closure = parameters.count == node->kids.count;
    Goal body = enter(interpreter, node, environment, code, takes_closure);
    if (takes_closure)
        body.environment = match_or_raise(interpreter, LAST(parameters), closure, body.environment);
    return body;
}

Goal core_enter_thunk(Interpreter *interpreter, const Node *force, Value code) {
    bool is_closure = code.sort == SORT_CLOSURE;
    const Function *function = (is_closure ? code.object->fields[CODE] : code).function;
    Nodes parameters = parameters_of(function->node);
    if (parameters.count > (is_closure ? 1 : 0))
        run_fault(interpreter->run, force->span,
                  "the code of this thunk has parameters, but it is given no arguments");
    Environment *environment = function->environment;
    if (parameters.count == 1)
        environment = match_or_raise(interpreter, LAST(parameters), code, environment);
    return (Goal){function_body(function->node), environment};
}

// The exit is in tail position of its catch's body, so there is nothing to unwind.
Goal core_exit(Interpreter *interpreter, const Node *node, Environment *environment) {
    Environment *binding = find_binding(environment, node->variable);
    const Node *catch = expect_sort(interpreter, node, binding->value, SORT_LABEL).label;
    return (Goal){catch_handler(catch), pass(interpreter, catch->kids.items + 1, node->kids,
                                             environment, binding->outer)};
}

static Value empty_closure(const Node *node) {
    return (Value){SORT_CLOSURE, .object = object_new(NULL, node->kids.count).object};
}

static void fill_closure(Interpreter *interpreter, const Node *node, Environment *environment,
                         Object *closure) {
    closure->fields[CODE] = core_expect(interpreter, kid(node, CODE), environment, SORT_FUNCTION);
    for (int i = CODE + 1; i < node->kids.count; i++) {
        closure->fields[i] = core_field_value(interpreter, kid(node, i), environment);
        if (interpreter->raw)
            core_check_kind(interpreter, kid(node, i), closure->fields[i], KIND_REFERENCE);
    }
}

Value core_closure(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value closure = empty_closure(node);
    fill_closure(interpreter, node, environment, closure.object);
    return closure;
}

// Closures may capture each other, so all are made before any is filled in.
Environment *core_let_rec(Interpreter *interpreter, const Node *node, Environment *environment) {
    environment = declare_all(interpreter, environment, node);
    FOR_EACH (const Node *, let, node->kids)
        if (let_value(let)->kind == NODE_CLOSURE)
            *place_of(interpreter, environment, variable_of(let)) = empty_closure(let_value(let));
    FOR_EACH (const Node *, let, node->kids) {
        Value *place = place_of(interpreter, environment, variable_of(let));
        if (let_value(let)->kind == NODE_CLOSURE)
            fill_closure(interpreter, let_value(let), environment,
                         expect_sort(interpreter, let, *place, SORT_CLOSURE).object);
        else
            *place = core_value_of(interpreter, let_value(let), environment);
    }
    return environment;
}
