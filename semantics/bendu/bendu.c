// Bendu's big-step semantics, a case for each form.
//
// A variable is its binding in the environment. Every closure made in its scope shares that
// binding, and so sees assignments to it. Each run of a declaration makes a new one.
#include "semantics/bendu/bendu.h"

#include "base/tree/children.h"
#include "semantics/bendu/rules.h"
#include "semantics/common/match.h"
#include "semantics/common/native.h"
#include "semantics/values/array.h"
#include "semantics/values/print.h"
#include "semantics/values/sketch.h"

// What a derivation calls the rule for each form. The definition names none.
static const char *const RULES[NODE_KIND_COUNT] = {
    [NODE_NAME] = "Variable",
    [NODE_INTEGER] = "Literal",
    [NODE_CHARACTER] = "Literal",
    [NODE_BOOLEAN] = "Literal",
    [NODE_STRING] = "Literal",
    [NODE_FLOAT] = "Literal",
    [NODE_FUNCTION] = "Function",
    [NODE_CONSTRUCT] = "Construct",
    [NODE_UNARY] = "Not",
    [NODE_BINARY] = "Operator",
    [NODE_ARRAY] = "Array",
    [NODE_INDEX] = "Index",
    [NODE_SLICE] = "Slice",
    [NODE_RECORD] = "Record",
    [NODE_UPDATE] = "Update",
    [NODE_GET_LABEL] = "Field",
    [NODE_ASSIGN] = "Assign",
    [NODE_WHILE] = "While",
    [NODE_OUTPUT] = "Print",
    [NODE_ABORT] = "Abort",
    [NODE_NATIVE] = "Native",
    [NODE_CALL] = "Call",
    [NODE_BLOCK] = "Block",
    [NODE_MATCH] = "Match",
    [NODE_IF] = "If",
    [NODE_AND] = "And",
    [NODE_OR] = "Or",
    [NODE_LET] = "Let",
    [NODE_LET_REC] = "Let-Rec",
};

static bool is_declaration(const Node *item) {
    return ast_is_let(item) || item->kind == NODE_DATA_TYPES;
}

static Environment *declare(Interpreter *interpreter, const Node *item, Environment *environment) {
    switch (item->kind) {
    case NODE_LET: {
        Value value = bendu_value_of(interpreter, let_value(item), environment);
        return match_or_raise(interpreter, let_binder(item), value, environment);
    }
    case NODE_LET_REC:
        environment = declare_all(interpreter, environment, item);
        FOR_EACH (const Node *, let, item->kids) {
            Value closure = bendu_value_of(interpreter, let_value(let), environment);
            *place_of(interpreter, environment, variable_of(let)) = closure;
            note_value(interpreter, variable_of(let), closure);
        }
        return environment;
    default: return environment; // data types
    }
}

// Runs one item of a block, and gives the environment for those after it.
static Environment *run_item(Interpreter *interpreter, const Node *item, Environment *environment) {
    if (!is_declaration(item)) {
        bendu_value_of(interpreter, item, environment);
        return environment;
    }
    RuleMark mark = begin_rule(interpreter->run, RULES[item->kind], item->span);
    environment = declare(interpreter, item, environment);
    concluded(interpreter, mark, NOTHING);
    return environment;
}

// Runs a block up to the expression that ends it. If none does, the goal has no node.
static Goal run_to_last_expression(Interpreter *interpreter, const Node *block,
                                   Environment *environment) {
    FOR_EACH (const Node *, item, block->kids) {
        if (item_index == block->kids.count - 1 && !is_declaration(item))
            return (Goal){item, environment};
        environment = run_item(interpreter, item, environment);
    }
    return (Goal){NULL, environment};
}

// A function's body, with its parameters bound. Their patterns cannot fail.
static Goal enter(Interpreter *interpreter, const Function *closure, Goal call) {
    Environment *inside = closure->environment;
    for (int i = 1; i < call.node->kids.count; i++) {
        Value argument = bendu_value_of(interpreter, kid(call.node, i), call.environment);
        inside = match_or_raise(interpreter, kid(closure->node, i - 1), argument, inside);
    }
    begin_call(interpreter, call.node);
    return (Goal){function_body(closure->node), inside};
}

static Value construct(Interpreter *interpreter, const Shape *shape, Nodes fields,
                       Environment *environment) {
    Value made = object_new(shape, fields.count);
    FOR_EACH (const Node *, field, fields)
        made.object->fields[field_index] = bendu_value_of(interpreter, field, environment);
    return made;
}

static bool first_kid_holds(Interpreter *interpreter, const Node *node, Environment *environment) {
    return bendu_value_of(interpreter, kid(node, 0), environment).integer;
}

static Value repeat(Interpreter *interpreter, const Node *loop, Environment *environment) {
    while (first_kid_holds(interpreter, loop, environment)) {
        by_rule(interpreter->run, "While-True");
        bendu_value_of(interpreter, while_body(loop), environment);
        begin_rule(interpreter->run, "While", loop->span); // the last premise is the loop again
    }
    by_rule(interpreter->run, "While-False");
    return unit_value();
}

// Every argument is evaluated before any is written.
static Value output(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Array *arguments = bendu_array(interpreter, node, environment).array;
    for (int64_t i = 0; i < arguments->count; i++)
        display(interpreter, node, array_items(arguments)[i]);
    if (node->name == intern("println"))
        run_write(interpreter->run, "\n", 1);
    return unit_value();
}

// The forms that make their value themselves.
static Value conclude(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->kind) {
    case NODE_NAME:
        if (node->variable->shape)
            return (Value){SORT_CONSTRUCTOR, .shape = node->variable->shape};
        return *look_up(interpreter, environment, node);
    case NODE_INTEGER:
    case NODE_CHARACTER:
    case NODE_BOOLEAN:
    case NODE_STRING: return literal_value(node);
    case NODE_FLOAT: return boxed_float_value(node->number);
    case NODE_FUNCTION: return function_value(node, environment);
    case NODE_CONSTRUCT: return construct(interpreter, node->shape, node->kids, environment);
    case NODE_UNARY: return boolean_value(!first_kid_holds(interpreter, node, environment));
    case NODE_BINARY: return bendu_binary(interpreter, node, environment);
    case NODE_ARRAY: return bendu_array(interpreter, node, environment);
    case NODE_INDEX: return bendu_index(interpreter, node, environment);
    case NODE_SLICE: return bendu_slice(interpreter, node, environment);
    case NODE_RECORD:
    case NODE_UPDATE: return bendu_record(interpreter, node, environment);
    case NODE_GET_LABEL: return bendu_get_label(interpreter, node, environment);
    case NODE_ASSIGN: return bendu_assign(interpreter, node, environment);
    case NODE_WHILE: return repeat(interpreter, node, environment);
    case NODE_OUTPUT: return output(interpreter, node, environment);
    case NODE_ABORT:
        abort_with(interpreter, node, bendu_array(interpreter, node, environment).array);
    case NODE_NATIVE: return call_native(interpreter, bendu_value_of, node, environment);
    default: run_fault(interpreter->run, node->span, "this is not a Bendu expression");
    }
}

// The forms whose value is that of another expression, which becomes the goal.
static Value pursue(Interpreter *interpreter, Goal goal) {
    for (;;) {
        const Node *node = goal.node;
        Environment *environment = goal.environment;
        take_step(interpreter, node);
        begin_rule(interpreter->run, RULES[node->kind], node->span);
        switch (node->kind) {
        case NODE_CALL: {
            Value callee = bendu_value_of(interpreter, call_callee(node), environment);
            if (callee.sort == SORT_CONSTRUCTOR) {
                by_rule(interpreter->run, "Construct");
                return construct(interpreter, callee.shape, kids_from(node, 1), environment);
            }
            goal = enter(interpreter, callee.function, goal);
            break;
        }
        case NODE_BLOCK:
            goal = run_to_last_expression(interpreter, node, environment);
            if (!goal.node)
                return unit_value();
            break;
        case NODE_MATCH: goal = choose_arm(interpreter, bendu_value_of, node, environment); break;
        case NODE_IF:
            goal.node = kid(node, first_kid_holds(interpreter, node, environment) ? 1 : 2);
            by_rule(interpreter->run, goal.node == if_then(node) ? "If-True" : "If-False");
            break;
        case NODE_AND:
            if (!first_kid_holds(interpreter, node, environment))
                return boolean_value(false);
            goal.node = second_operand(node);
            break;
        case NODE_OR:
            if (first_kid_holds(interpreter, node, environment))
                return boolean_value(true);
            goal.node = second_operand(node);
            break;
        case NODE_ANNOTATED:
        case NODE_ENTRY:
        case NODE_SPREAD: goal.node = kid(node, 0); break;
        default: return conclude(interpreter, node, environment);
        }
    }
}

Value bendu_value_of(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *user_call = interpreter->user_call;
    RuleMark mark = rule_mark(interpreter->run);
    Value value = pursue(interpreter, (Goal){node, environment});
    interpreter->user_call = user_call;
    return concluded(interpreter, mark, value);
}

static Value run_program(Interpreter *interpreter, const Node *program, Environment *environment) {
    interpreter->notation = &DISPLAY_NOTATION;
    return bendu_value_of(interpreter, program, environment);
}

void bendu_evaluate(Node *program, Run *run) {
    interpret(run_program, program, run);
}
