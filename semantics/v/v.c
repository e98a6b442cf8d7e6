// V's big-step semantics, a case for each rule.
//
// `raise` is not a value here. Nothing in V can handle it, and every rule passes it up
// (BS-AppRaise, BS-RecordRaise and the rest), so it simply ends the run.
#include "semantics/v/v.h"

#include "base/support/map.h"
#include "base/tree/children.h"
#include "semantics/common/match.h"
#include "semantics/common/phrase.h"
#include "semantics/v/paths.h"
#include "semantics/v/rules.h"
#include "semantics/values/partial.h"
#include "semantics/values/print.h"
#include "semantics/values/sketch.h"

// The rule for each form. Where a form has several, `by_rule` says which when that is known.
static const char *const RULES[NODE_KIND_COUNT] = {
    [NODE_NAME] = "BS-Ident",
    [NODE_INTEGER] = "BS-Con0",
    [NODE_BIG_INTEGER] = "BS-Con0",
    [NODE_CHARACTER] = "BS-Con0",
    [NODE_BOOLEAN] = "BS-Con0",
    [NODE_FUNCTION] = "BS-Fn",
    [NODE_CONSTRUCT] = "BS-AppConTotal",
    [NODE_RECORD] = "BS-Record",
    [NODE_LABEL] = "BS-Label",
    [NODE_JOINED] = "BS-Joined",
    [NODE_FAIL] = "BS-Raise",
    [NODE_LIST] = "List",
    [NODE_RANGE] = "Range",
    [NODE_COMPREHENSION] = "Comprehension",
    [NODE_CALL] = "BS-App",
    [NODE_MATCH] = "BS-Match",
    [NODE_IF] = "BS-Match",
    [NODE_AND] = "And",
    [NODE_OR] = "Or",
    [NODE_LET] = "BS-Let",
    [NODE_LET_REC] = "BS-Let",
};

// The functions that a `let rec` declares, which are applied by a rule of their own.
static Map recursive_functions;

// BS-AppFn and BS-AppFnRec, once the function and the argument are known. The environment of a
// recursive closure already holds the closure itself.
static Goal enter(Interpreter *interpreter, const Function *closure, Value argument) {
    const Node *parameter = first_parameter(closure->node), *body = kid(closure->node, 1);
    if (current_rule(interpreter->run))
        by_rule(interpreter->run,
                map_get(&recursive_functions, closure->node) ? "BS-AppFnRec" : "BS-AppFn");
    return (Goal){body, match_or_raise(interpreter, parameter, argument, closure->environment)};
}

Value v_apply(Interpreter *interpreter, const Node *at, Value function, Value argument) {
    take_step(interpreter, at);
    RuleMark mark = begin_application(interpreter, "BS-App", at, function, " ", argument);
    if (function.sort == SORT_BUILTIN)
        return concluded(interpreter, mark,
                         v_apply_builtin(interpreter, at, function.partial, argument));
    Goal body = enter(interpreter, function.function, argument);
    return concluded(interpreter, mark, v_value_of(interpreter, body.node, body.environment));
}

// BS-Let and BS-Let2, up to the expression that follows the declaration.
static Environment *declare(Interpreter *interpreter, const Node *item, Environment *environment) {
    take_step(interpreter, item);
    switch (item->kind) {
    case NODE_LET: {
        Value value = v_value_of(interpreter, let_value(item), environment);
        return match_or_raise(interpreter, let_binder(item), value, environment);
    }
    case NODE_LET_REC:
        environment = declare_all(interpreter, environment, item);
        FOR_EACH (const Node *, let, item->kids) {
            Value closure = v_value_of(interpreter, let_value(let), environment);
            if (interpreter->run->derivation && closure.sort == SORT_FUNCTION)
                map_put(&recursive_functions, closure.function->node, (void *)let);
            *place_of(interpreter, environment, variable_of(let)) = closure;
            note_value(interpreter, variable_of(let), closure);
        }
        return environment;
    case NODE_TYPE_ALIAS: return environment;
    default: run_fault(interpreter->run, item->span, "this is not a V declaration");
    }
}

static Goal after_declarations(Interpreter *interpreter, const Node *block,
                               Environment *environment) {
    for (int i = 0; i < block->kids.count - 1; i++) {
        const Node *item = kid(block, i);
        begin_form(interpreter->run, RULES[item->kind], item); // the rest is its last premise
        environment = declare(interpreter, item, environment);
    }
    return (Goal){last_kid(block), environment};
}

// An object of the values of a node's children, evaluated from first to last.
static Value construct(Interpreter *interpreter, const Shape *shape, const Node *node,
                       Environment *environment) {
    Value made = object_new(shape, node->kids.count);
    FOR_EACH (const Node *, field, node->kids)
        made.object->fields[field_index] = v_value_of(interpreter, field, environment);
    return made;
}

// Finding the shape from the labels is slow, so it is done once for each record expression.
static const Shape *shape_of_record(const Node *record) {
    static Map shapes;
    const Shape *shape = map_get(&shapes, record);
    if (!shape)
        map_put(&shapes, record, (void *)(shape = ast_record_shape(record)));
    return shape;
}

// The rules that make their value themselves.
static Value conclude(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->kind) {
    case NODE_NAME:
        if (!node->variable->primitive) // BS-Ident
            return *look_up(interpreter, environment, node);
        by_rule(interpreter->run,
                node->variable->primitive == PRIMITIVE_CONS ? "BS-Con" : "BS-Builtin");
        return builtin_value(node->variable->primitive);
    case NODE_INTEGER:
    case NODE_BIG_INTEGER:
    case NODE_CHARACTER:
    case NODE_BOOLEAN: // BS-Con0
        return literal_value(node);
    case NODE_FUNCTION: // BS-Fn
        return function_value(node, environment);
    case NODE_CONSTRUCT: // nil, or a tuple
        by_rule(interpreter->run, node->kids.count == 0 ? "BS-Con0" : "BS-AppConTotal");
        return construct(interpreter, node->shape, node, environment);
    case NODE_RECORD: // BS-Record
        return construct(interpreter, shape_of_record(node), node, environment);
    case NODE_LABEL: // BS-Label
        return label_path(node);
    case NODE_JOINED: // BS-Joined
        return construct(interpreter, &JOINED_PATH, node, environment);
    case NODE_FAIL: // BS-Raise
        run_error(interpreter->run, node->span, "%s", node->text);
    case NODE_LIST: return v_list(interpreter, node, environment);
    case NODE_RANGE: return v_range(interpreter, node, environment);
    case NODE_COMPREHENSION: return v_comprehension(interpreter, node, environment);
    case NODE_PRINT: {
        Value value = v_value_of(interpreter, sole_operand(node), environment);
        print_line(interpreter, node, value);
        return value;
    }
    default: run_fault(interpreter->run, node->span, "this is not a V expression");
    }
}

static bool first_kid_holds(Interpreter *interpreter, Goal goal) {
    return v_value_of(interpreter, kid(goal.node, 0), goal.environment).integer;
}

// The rules whose value is that of their last premise, which becomes the goal.
static Value pursue(Interpreter *interpreter, Goal goal) {
    for (;;) {
        const Node *node = goal.node;
        take_step(interpreter, node);
        begin_form(interpreter->run, RULES[node->kind], node);
        switch (node->kind) {
        case NODE_CALL: {
            Value function = v_value_of(interpreter, call_callee(node), goal.environment);
            Value argument = v_value_of(interpreter, first_argument(node), goal.environment);
            begin_call(interpreter, node);
            if (function.sort == SORT_BUILTIN) // BS-AppBuiltin, BS-AppCon
                return v_apply_builtin(interpreter, node, function.partial, argument);
            goal = enter(interpreter, function.function, argument); // BS-AppFn, BS-AppFnRec
            break;
        }
        case NODE_BLOCK: // BS-Let
            goal = after_declarations(interpreter, node, goal.environment);
            break;
        case NODE_MATCH: // BS-Match, BS-Match2
            goal = choose_arm(interpreter, v_value_of, node, goal.environment);
            break;
        case NODE_IF: // BS-Match, on `true` and `false`
            goal.node = kid(node, first_kid_holds(interpreter, goal) ? 1 : 2);
            break;
        case NODE_AND:
            if (!first_kid_holds(interpreter, goal))
                return boolean_value(false);
            goal.node = second_operand(node);
            break;
        case NODE_OR:
            if (first_kid_holds(interpreter, goal))
                return boolean_value(true);
            goal.node = second_operand(node);
            break;
        case NODE_ANNOTATED:
        case NODE_ENTRY: goal.node = kid(node, 0); break;
        default: return conclude(interpreter, node, goal.environment);
        }
    }
}

Value v_value_of(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *user_call = interpreter->user_call;
    RuleMark mark = rule_mark(interpreter->run);
    Value value = pursue(interpreter, (Goal){node, environment});
    interpreter->user_call = user_call;
    return concluded(interpreter, mark, value);
}

void v_evaluate(Node *program, Run *run) {
    interpret(v_value_of, program, run);
}
