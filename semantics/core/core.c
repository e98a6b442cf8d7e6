// The core tree's meaning: variables and control here, and the rest in the files beside this.
// Every call in tail position takes no stack, whether or not it is marked.
#include "semantics/core/core.h"

#include "base/tree/children.h"
#include "semantics/common/match.h"
#include "semantics/common/native.h"
#include "semantics/core/rules.h"
#include "semantics/values/print.h"

// The value of a let or an assignment. It is a bare float just if the variable is of that kind.
static Value value_to_store(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Variable *variable = variable_of(node);
    if (interpreter->boxes_floats && variable && variable->kind == KIND_FLOAT)
        return core_expect(interpreter, kid(node, 1), environment, SORT_FLOAT);
    Value value = core_argument(interpreter, kid(node, 1), environment);
    if (interpreter->raw && variable && kid(node, 1)->kind != NODE_FUNCTION)
        core_check_kind(interpreter, kid(node, 1), value, variable->kind);
    return value;
}

static Environment *declare(Interpreter *interpreter, const Node *node, Environment *environment) {
    if (node->kind == NODE_LET_REC)
        return core_let_rec(interpreter, node, environment);
    Value value = value_to_store(interpreter, node, environment);
    return match_or_raise(interpreter, let_binder(node), value, environment);
}

static Goal run_to_last_item(Interpreter *interpreter, const Node *block,
                             Environment *environment) {
    for (int i = 0; i < block->kids.count - 1; i++) {
        if (ast_is_let(kid(block, i)))
            environment = declare(interpreter, kid(block, i), environment);
        else
            core_value_of(interpreter, kid(block, i), environment);
    }
    return (Goal){last_kid(block), environment};
}

static bool test_holds(Interpreter *interpreter, const Node *node, Environment *environment) {
    return core_expect(interpreter, kid(node, 0), environment, SORT_BOOLEAN).integer;
}

static void execute(Interpreter *interpreter, const Node *node, Environment *environment) {
    if (node->kind == NODE_WHILE) {
        while (test_holds(interpreter, node, environment))
            core_value_of(interpreter, while_body(node), environment);
    } else if (node->kind == NODE_ASSIGN) {
        Value value = value_to_store(interpreter, node, environment);
        *look_up(interpreter, environment, assign_target(node)) = value;
    } else if (node->kind == NODE_PRINT) {
        print_line(interpreter, node, core_value_of(interpreter, sole_operand(node), environment));
    } else if (node->kind == NODE_WRITE) {
        print_plainly(interpreter, node,
                      core_value_of(interpreter, sole_operand(node), environment));
    } else {
        declare(interpreter, node, environment);
    }
}

// The nodes that make their value themselves.
static Value conclude(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->kind) {
    case NODE_NAME: return *look_up(interpreter, environment, node);
    case NODE_PRIMITIVE: return core_primitive(interpreter, node, environment);
    case NODE_FUNCTION: return function_value(node, environment);
    case NODE_CLOSURE: return core_closure(interpreter, node, environment);
    case NODE_CONSTRUCT: return core_construct(interpreter, node, environment);
    case NODE_LIST: return core_list(interpreter, node, environment);
    case NODE_ARRAY: return core_array(interpreter, node, environment);
    case NODE_NATIVE: return call_native(interpreter, core_value_of, node, environment);
    case NODE_HAS_SHAPE: return core_has_shape(interpreter, node, environment);
    case NODE_FIELD: return core_field(interpreter, node, environment);
    case NODE_GET_LABEL: return core_get_label(interpreter, node, environment);
    case NODE_SET_LABEL: return core_set_label(interpreter, node, environment);
    case NODE_DELAY: return core_delay(interpreter, node, environment);
    case NODE_FORCE: return core_force(interpreter, node, environment);
    case NODE_WORD:
    case NODE_LOAD:
    case NODE_STORE:
    case NODE_COPY:
    case NODE_CLEAR:
    case NODE_NEW:
    case NODE_FRAME:
    case NODE_STATIC:
    case NODE_TRANSFER: return core_storage(interpreter, node, environment);
    case NODE_LEAVE: core_leave(interpreter, node, environment);
    case NODE_FAIL: run_error(interpreter->run, node->span, "%s", node->text);
    case NODE_WHILE:
    case NODE_ASSIGN:
    case NODE_PRINT:
    case NODE_WRITE:
    case NODE_LET:
    case NODE_LET_REC: execute(interpreter, node, environment); return NOTHING;
    default: return literal_value(node);
    }
}

// An exit finds its catch as a name finds its value.
static Goal enter_catch(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value label = {SORT_LABEL, .label = node};
    return (Goal){kid(node, node->kids.count - 2),
                  extend(interpreter, environment, variable_of(node), label)};
}

// The nodes whose value is that of another node, which becomes the goal.
Outcome core_pursue(Interpreter *interpreter, Goal goal) {
    for (;;) {
        const Node *node = goal.node;
        Environment *environment = goal.environment;
        take_step(interpreter, node);
        switch (node->kind) {
        case NODE_IF:
            goal.node = kid(node, test_holds(interpreter, node, environment) ? 1 : 2);
            break;
        case NODE_BLOCK:
            if (node->kids.count == 0)
                return (Outcome){.value = NOTHING};
            goal = run_to_last_item(interpreter, node, environment);
            break;
        case NODE_CALL: return (Outcome){node, .body = core_call(interpreter, node, environment)};
        case NODE_CALL_CLOSURE:
            return (Outcome){node, .body = core_call_closure(interpreter, node, environment)};
        case NODE_LABELLED: return core_labelled(interpreter, node, environment);
        case NODE_CATCH: goal = enter_catch(interpreter, node, environment); break;
        case NODE_EXIT: goal = core_exit(interpreter, node, environment); break;
        case NODE_MATCH: goal = choose_arm(interpreter, core_value_of, node, environment); break;
        default: return (Outcome){.value = conclude(interpreter, node, environment)};
        }
    }
}

Value core_value_of(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *user_call = interpreter->user_call;
    Outcome outcome = core_pursue(interpreter, (Goal){node, environment});
    if (outcome.call && interpreter->raw)
        outcome = (Outcome){.value = core_finish_raw_call(interpreter, outcome)};
    while (outcome.call)
        outcome = core_pursue(interpreter, outcome.body);
    interpreter->user_call = user_call;
    return outcome.value;
}

static bool mentions_boxes(const Node *node) {
    FOR_EACH (const Node *, child, node->kids)
        if (mentions_boxes(child))
            return true;
    return node->kind == NODE_PRIMITIVE &&
           (node->primitive == PRIMITIVE_BOX || node->primitive == PRIMITIVE_UNBOX);
}

static Value check_and_run(Interpreter *interpreter, const Node *program,
                           Environment *environment) {
    core_check(interpreter->run, program);
    interpreter->boxes_floats = mentions_boxes(program);
    interpreter->raw = core_begin_raw_run(interpreter->run, program);
    return core_value_of(interpreter, program, environment);
}

void core_evaluate(Node *program, Run *run) {
    interpret(check_and_run, program, run);
}
