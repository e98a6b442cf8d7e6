// Bella's big-step semantics, a case for each rule.
//
// The rules thread a memory m and an output o through the program. Here m is `memory`, changed in
// place, and o is the run's output. Where no rule applies, the run ends with an error.
#include "semantics/bella/bella.h"

#include "base/source/float_text.h"
#include "base/support/deep_stack.h"
#include "base/tree/children.h"
#include "base/tree/operators.h"
#include "semantics/common/derivation.h"

#include <math.h>
#include <string.h>

// What the memory holds for one identifier.
typedef struct Entity {
    enum { UNDEF, NUM, FUNC } tag;
    double number;
    const Node *function;
} Entity;

typedef struct State {
    Run *run;
    const Node *program;
    Entity *memory;        // indexed by Variable.id
    VECTOR(double) values; // a stack of arguments, and of the parameters' earlier values
    uintptr_t stack_floor;
} State;

// The rule for each form. Where a form has several, `by_rule` says which when that is known.
static const char *const RULES[NODE_KIND_COUNT] = {
    [NODE_FLOAT] = "Numeral", [NODE_BOOLEAN] = "True",      [NODE_NAME] = "Variable",
    [NODE_UNARY] = "Negate",  [NODE_BINARY] = "Arithmetic", [NODE_AND] = "And",
    [NODE_OR] = "Or",         [NODE_IF] = "Conditional",    [NODE_CALL] = "Call",
    [NODE_LET] = "Let",       [NODE_LET_REC] = "Function",  [NODE_ASSIGN] = "Assign",
    [NODE_PRINT] = "Print",   [NODE_WHILE] = "While",       [NODE_BLOCK] = "Block",
};

static double evaluate(State *state, const Node *node);
static void execute(State *state, const Node *node);

// Chooses between two rules by a premise's value, and gives whether that is true.
static bool decide(State *state, double x, const char *if_true, const char *if_false) {
    by_rule(state->run, x != 0 ? if_true : if_false);
    return x != 0;
}

static void note_number(State *state, const Variable *variable, double x) {
    if (notes_binding(state->run, variable))
        note_binding(state->run, variable, float_text(x).text);
}

static Entity *look_up(State *state, const Node *name) {
    Entity *entity = &state->memory[name->variable->id];
    if (entity->tag == UNDEF)
        run_error(state->run, name->span, "the declaration of `%s` has not run", name->name);
    return entity;
}

static double relation(State *state, bool holds) {
    return decide(state, holds, "Relation-True", "Relation-False");
}

static double apply_operator(State *state, const Node *node, double x, double y) {
    switch (operator_kind(node)) {
    // Arithmetic
    case OPERATOR_PLUS: return x + y;
    case OPERATOR_MINUS: return x - y;
    case OPERATOR_TIMES: return x * y;
    case OPERATOR_POWER: return pow(x, y);
    case OPERATOR_REMAINDER: return fmod(x, y);
    case OPERATOR_DIVIDE:
        if (y == 0)
            run_error(state->run, node->span, "division by zero");
        return x / y;
    case OPERATOR_LESS: return relation(state, x < y);
    case OPERATOR_LESS_EQUAL: return relation(state, x <= y);
    case OPERATOR_GREATER: return relation(state, x > y);
    case OPERATOR_GREATER_EQUAL: return relation(state, x >= y);
    case OPERATOR_EQUAL: return relation(state, x == y);
    default: return relation(state, x != y);
    }
}

// Call-Standard
static double call_standard(Primitive function, const double *arguments) {
    switch (function) {
    case PRIMITIVE_SQRT: return sqrt(arguments[0]);
    case PRIMITIVE_SIN: return sin(arguments[0]);
    case PRIMITIVE_COS: return cos(arguments[0]);
    case PRIMITIVE_EXP: return exp(arguments[0]);
    case PRIMITIVE_LN: return log(arguments[0]);
    default: return hypot(arguments[0], arguments[1]);
    }
}

// Exchanges the parameters' values with those on the stack from `first` up. Doing so once makes
// the memory m[a/p] for the body; doing so again gives the caller its m back.
static void exchange_parameters(State *state, const Node *function, int first) {
    for (int i = 0; i < function->kids.count - 1; i++) {
        Entity *parameter = &state->memory[kid(function, i)->variable->id];
        double earlier = parameter->number;
        *parameter = (Entity){NUM, .number = state->values.items[first + i]};
        state->values.items[first + i] = earlier;
    }
}

// Call. A parameter is a Variable of its own, which no other function can name, so scope is static.
static double call(State *state, const Node *node) {
    if (stack_is_below(state->stack_floor))
        run_reach_limit(state->run, node->span, ENDED_BY_STACK_LIMIT);
    int first = state->values.count;
    for (int i = 1; i < node->kids.count; i++) {
        double argument = evaluate(state, kid(node, i));
        PUSH(state->values, argument);
    }
    double result;
    if (variable_of(node)->primitive) {
        by_rule(state->run, "Call-Standard");
        result = call_standard(variable_of(node)->primitive, state->values.items + first);
    } else {
        const Node *function = look_up(state, call_callee(node))->function;
        for (int i = 0; i < function->kids.count - 1; i++)
            note_number(state, kid(function, i)->variable, state->values.items[first + i]);
        exchange_parameters(state, function, first);
        result = evaluate(state, function_body(function));
        exchange_parameters(state, function, first);
    }
    state->values.count = first;
    return result;
}

static double apply_expression_rule(State *state, const Node *node) {
    switch (node->kind) {
    case NODE_FLOAT: // Numeral. Name resolution leaves π as one too.
        if (current_rule(state->run) && strcmp(current_rule(state->run)->text, "π") == 0)
            by_rule(state->run, "Variable");
        return node->number;
    case NODE_BOOLEAN: return decide(state, node->truth, "True", "False");
    case NODE_NAME: // Variable
        return look_up(state, node)->number;
    case NODE_UNARY: {
        by_rule(state->run, operator_kind(node) == OPERATOR_MINUS ? "Negate" : "Not");
        double x = evaluate(state, sole_operand(node));
        return operator_kind(node) == OPERATOR_MINUS ? -x : x == 0;
    }
    case NODE_BINARY: {
        by_rule(state->run, operator_compares(node) ? "Relation" : "Arithmetic");
        double x = evaluate(state, first_operand(node));
        double y = evaluate(state, second_operand(node));
        return apply_operator(state, node, x, y);
    }
    case NODE_AND: {
        double x = evaluate(state, first_operand(node));
        return decide(state, x, "And-True", "And-False") ? evaluate(state, second_operand(node))
                                                         : x;
    }
    case NODE_OR: {
        double x = evaluate(state, first_operand(node));
        return decide(state, x, "Or-True", "Or-False") ? x : evaluate(state, second_operand(node));
    }
    case NODE_IF: {
        double x = evaluate(state, if_test(node));
        bool holds = decide(state, x, "Conditional-True", "Conditional-False");
        return evaluate(state, kid(node, holds ? 1 : 2));
    }
    case NODE_CALL: return call(state, node);
    default: run_fault(state->run, node->span, "this is not a Bella expression");
    }
}

// <e, m> ==> x
static double evaluate(State *state, const Node *node) {
    run_step(state->run, &node->span);
    RuleMark mark = begin_rule(state->run, RULES[node->kind], node->span);
    double x = apply_expression_rule(state, node);
    if (must_conclude(state->run, mark))
        conclude_rules(state->run, mark, arena_format("%s", float_text(x).text));
    return x;
}

static void apply_statement_rule(State *state, const Node *node) {
    switch (node->kind) {
    case NODE_LET: { // Let
        double x = evaluate(state, let_value(node));
        state->memory[variable_of(node)->id] = (Entity){NUM, .number = x};
        note_number(state, variable_of(node), x);
        break;
    }
    case NODE_LET_REC: { // Function
        const Node *declaration = kid(node, 0);
        state->memory[variable_of(declaration)->id] =
            (Entity){FUNC, .function = let_value(declaration)};
        break;
    }
    case NODE_ASSIGN: { // Assign
        double x = evaluate(state, assign_value(node));
        look_up(state, assign_target(node))->number = x;
        note_number(state, variable_of(node), x);
        break;
    }
    case NODE_PRINT: { // Print
        FloatText number = float_text(evaluate(state, sole_operand(node)));
        run_write(state->run, number.text, strlen(number.text));
        run_write(state->run, "\n", 1);
        break;
    }
    case NODE_WHILE:
        while (decide(state, evaluate(state, while_test(node)), "While-True", "While-False")) {
            execute(state, while_body(node));
            begin_rule(state->run, "While", node->span); // the last premise is the loop again
        }
        break;
    case NODE_BLOCK: // Block
        FOR_EACH (const Node *, statement, node->kids)
            execute(state, statement);
        break;
    default: run_fault(state->run, node->span, "this is not a Bella statement");
    }
}

// <s, m, o> ==> (m', o')
static void execute(State *state, const Node *node) {
    run_step(state->run, &node->span);
    RuleMark mark = begin_rule(state->run, RULES[node->kind], node->span);
    apply_statement_rule(state, node);
    if (must_conclude(state->run, mark))
        conclude_rules(state->run, mark, NULL);
}

// Program
static void execute_program(void *context) {
    State *state = context;
    execute(state, state->program);
}

void bella_evaluate(Node *program, Run *run) {
    State state = {.run = run,
                   .program = program,
                   .memory = NEW_ARRAY(Entity, variable_count()),
                   .stack_floor = deep_stack_floor(run->limits)};
    run_protected(run, execute_program, &state);
}
