// Minnie's call-by-need natural semantics, a case for each rule.
//
// The rules thread a heap through every premise. Here that heap is the collected one, and a rule
// that updates a cell does so in place.
#include "semantics/minnie/minnie.h"

#include "base/tree/data_children.h"
#include "semantics/common/phrase.h"
#include "semantics/minnie/rules.h"
#include "semantics/values/operators.h"
#include "semantics/values/thunk.h"

// The rule for each form.
static const char *const RULES[NODE_KIND_COUNT] = {
    [NODE_NAME] = "Name",
    [NODE_INTEGER] = "Constant",
    [NODE_BIG_INTEGER] = "Constant",
    [NODE_CHARACTER] = "Constant",
    [NODE_BOOLEAN] = "Constant",
    [NODE_FUNCTION] = "Close",
    [NODE_RETURN] = "Close",
    [NODE_UNARY] = "Not",
    [NODE_CONSTRUCT] = "Construct",
    [NODE_LIST] = "Construct",
    [NODE_PRIMITIVE] = "Operator",
    [NODE_SEQUENCE] = "Sequence",
    [NODE_CALL] = "Apply",
    [NODE_BLOCK] = "Let",
    [NODE_IF] = "Case",
    [NODE_AND] = "And",
    [NODE_OR] = "Or",
};

// What is left of an application: a function's body to evaluate or, if there is none, its value.
typedef struct Remainder {
    Goal body;
    Value value;
} Remainder;

static void begin_applying(Interpreter *interpreter, const Application *call) {
    begin_application(interpreter, "Beta", call->at, call->function, " @ ", call->argument);
}

static Remainder enter(Interpreter *interpreter, Application call) {
    begin_applying(interpreter, &call);
    while (call.function.sort == SORT_ACTION) { // Then, Bind
        if (!minnie_run_step(interpreter, &call))
            return (Remainder){.value = null_value()}; // Fail
        begin_applying(interpreter, &call);
    }
    if (call.function.sort == SORT_BUILTIN)
        return (Remainder){.value = minnie_apply_builtin(interpreter, call.at,
                                                         call.function.partial, call.argument)};
    const Function *closure = call.function.function;
    if (closure->node->kind == NODE_RETURN)
        return (Remainder){.value = minnie_return(interpreter, closure, call.argument)};
    Environment *environment = // Beta
        extend(interpreter, closure->environment, variable_of(closure->node), call.argument);
    return (Remainder){.body = {function_body(closure->node), environment}};
}

Value minnie_apply(Interpreter *interpreter, const Node *at, Value function, Value cell) {
    take_step(interpreter, at);
    RuleMark mark = rule_mark(interpreter->run);
    Remainder rest = enter(interpreter, (Application){at, function, cell});
    if (rest.body.node)
        rest.value = minnie_value_of(interpreter, rest.body.node, rest.body.environment);
    return concluded(interpreter, mark, rest.value);
}

// Construct
static Value construct(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value made = object_new(node->shape, node->kids.count);
    FOR_EACH (const Node *, field, node->kids)
        made.object->fields[field_index] = minnie_suspend(interpreter, field, environment);
    return made;
}

// Construct, once for each item.
static Value list(Interpreter *interpreter, const Node *node, Environment *environment) {
    ListBuilder items = list_start();
    FOR_EACH (const Node *, item, node->kids)
        list_add(&items, minnie_suspend(interpreter, item, environment));
    return items.list;
}

// Operator
static Value operate(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value left = minnie_value_of(interpreter, first_operand(node), environment);
    Value right = minnie_value_of(interpreter, second_operand(node), environment);
    return apply_operator(interpreter, node, node->primitive, left, right);
}

static bool first_kid_holds(Interpreter *interpreter, const Node *node, Environment *environment) {
    return minnie_value_of(interpreter, kid(node, 0), environment).integer;
}

// The rules that make their value themselves.
static Value conclude(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->kind) {
    case NODE_NAME:
        if (!node->variable->primitive) // Name
            return minnie_force_name(interpreter, node, *look_up(interpreter, environment, node));
        by_rule(interpreter->run, "Constant");
        return minnie_builtin(node);
    case NODE_INTEGER:
    case NODE_BIG_INTEGER:
    case NODE_CHARACTER:
    case NODE_BOOLEAN: // Constant
        return literal_value(node);
    case NODE_FUNCTION:
    case NODE_RETURN: // Close
        return function_value(node, environment);
    case NODE_UNARY: // Not
        return boolean_value(!first_kid_holds(interpreter, node, environment));
    case NODE_CONSTRUCT: return construct(interpreter, node, environment);
    case NODE_LIST: return list(interpreter, node, environment);
    case NODE_PRIMITIVE: return operate(interpreter, node, environment);
    case NODE_SEQUENCE: return minnie_sequence(interpreter, node, environment);
    default: run_fault(interpreter->run, node->span, "this is not a Minnie expression");
    }
}

// Apply
static Remainder call(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value function = minnie_value_of(interpreter, call_callee(node), environment);
    Value argument = minnie_suspend(interpreter, first_argument(node), environment);
    begin_call(interpreter, node);
    return enter(interpreter, (Application){node, function, argument});
}

// Let
static Goal let(Interpreter *interpreter, const Node *block, Environment *environment) {
    const Node *declaration = kid(block, 0);
    Value cell = minnie_suspend(interpreter, let_value(declaration), environment);
    return (Goal){kid(block, 1), extend(interpreter, environment, variable_of(declaration), cell)};
}

// The rules whose value is that of their last premise, which becomes the goal.
static Value pursue(Interpreter *interpreter, Goal goal) {
    for (;;) {
        const Node *node = goal.node;
        take_step(interpreter, node);
        begin_form(interpreter->run, RULES[node->kind], node);
        switch (node->kind) {
        case NODE_CALL: {
            Remainder rest = call(interpreter, node, goal.environment);
            if (!rest.body.node)
                return rest.value;
            goal = rest.body;
            break;
        }
        case NODE_BLOCK: goal = let(interpreter, node, goal.environment); break;
        case NODE_IF: // Case
            goal.node = kid(node, first_kid_holds(interpreter, node, goal.environment) ? 1 : 2);
            break;
        case NODE_AND: // And
            if (!first_kid_holds(interpreter, node, goal.environment))
                return boolean_value(false);
            goal.node = second_operand(node);
            break;
        case NODE_OR: // Or
            if (first_kid_holds(interpreter, node, goal.environment))
                return boolean_value(true);
            goal.node = second_operand(node);
            break;
        case NODE_ANNOTATED: goal.node = annotated_node(node); break;
        default: return conclude(interpreter, node, goal.environment);
        }
    }
}

Value minnie_value_of(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *user_call = interpreter->user_call;
    RuleMark mark = rule_mark(interpreter->run);
    Value value = pursue(interpreter, (Goal){node, environment});
    interpreter->user_call = user_call;
    return concluded(interpreter, mark, value);
}

// Define. Each gets a cell of its own, since the name on its right may not have one yet.
static void define_all(Interpreter *interpreter, const Node *let_rec) {
    FOR_EACH (const Node *, definition, let_rec->kids) {
        RuleMark mark = begin_rule(interpreter->run, "Define", variable_of(definition)->span);
        if (current_rule(interpreter->run))
            current_rule(interpreter->run)->text =
                arena_format("def %s …", current_rule(interpreter->run)->text);
        Value cell = thunk_new((Thunk){THUNK_SUSPENDED, .goal = {let_value(definition), NULL}});
        extend(interpreter, NULL, variable_of(definition), cell);
        concluded(interpreter, mark, NOTHING);
    }
}

Value minnie_run_program(Interpreter *interpreter, const Node *program, Environment *environment) {
    (void)environment; // every definition is at top level
    RuleMark mark = begin_rule(interpreter->run, "Program", program->span);
    FOR_EACH (const Node *, item, program->kids) {
        if (item->kind == NODE_LET_REC)
            define_all(interpreter, item);
        else if (item->kind == NODE_EVALUATE)
            minnie_run_evaluate(interpreter, item);
        else
            run_fault(interpreter->run, item->span, "this is not a Minnie declaration");
    }
    return concluded(interpreter, mark, NOTHING);
}

void minnie_evaluate(Node *program, Run *run) {
    interpret(minnie_run_program, program, run);
}
