// What Bella's trees must be like: as they are parsed, once they are resolved, and in the core.
#include "stages/1-bella/verify/bella.h"

#include "stages/1-bella/verify/tree.h"

#include <string.h>

// ---- parse ----

static const Production SOURCE[] = {
    {NODE_BLOCK, A_PROGRAM | A_BLOCK, {MANY | A_STATEMENT}, HAS_SPAN},
    {NODE_LET, A_STATEMENT, {A_BINDER, AN_EXPRESSION}, HAS_SPAN | BINDS_LAST},
    {NODE_LET_REC, A_STATEMENT, {A_DEFINITION}, HAS_SPAN},
    {NODE_LET, A_DEFINITION, {A_BINDER, A_FUNCTION}, 0},
    {NODE_FUNCTION, A_FUNCTION, {MANY | A_BINDER, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_ASSIGN, A_STATEMENT, {A_NAME, AN_EXPRESSION}, 0},
    {NODE_WHILE, A_STATEMENT, {AN_EXPRESSION, A_BLOCK}, 0},
    {NODE_PRINT, A_STATEMENT, {AN_EXPRESSION}, HAS_SPAN},
    {NODE_BINDER, A_BINDER, {0}, HAS_NAME | HAS_VARIABLE},
    {NODE_NAME, AN_EXPRESSION | A_NAME, {0}, HAS_SPAN | HAS_NAME | HAS_VARIABLE},
    {NODE_FLOAT, AN_EXPRESSION, {0}, HAS_SPAN},
    {NODE_BOOLEAN, AN_EXPRESSION, {0}, HAS_SPAN},
    {NODE_CALL, AN_EXPRESSION, {A_NAME, MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_IF, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_AND, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_OR, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_UNARY, AN_EXPRESSION, {AN_EXPRESSION}, HAS_SPAN | HAS_NAME},
    {NODE_BINARY, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN | HAS_NAME},
};

static void check_operator(TreeChecker *checker, const Place *place) {
    static const char *const UNARY[] = {"-", "!", NULL};
    static const char *const BINARY[] = {
        "+", "-", "*", "/", "%", "**", "==", "!=", "<", "<=", ">", ">=", NULL};
    const Node *node = place->node;
    for (const char *const *symbol = node->kind == NODE_UNARY ? UNARY : BINARY; *symbol; symbol++)
        if (strcmp(*symbol, node->name) == 0)
            return;
    breach(checker, place, "give `unary` or `binary` the span of the operator alone",
           "%s has `%s` for its operator", node_phrase(node), node->name);
}

static TreeChecker bella_checker(void) {
    TreeChecker checker = {.root = A_PROGRAM, .has_built_ins = true};
    ALLOW_NODES(&checker, SOURCE);
    add_rule(&checker, NODE_UNARY, check_operator);
    add_rule(&checker, NODE_BINARY, check_operator);
    return checker;
}

void verify_bella_syntax(const Program *program) {
    TreeChecker checker = bella_checker();
    check_tree(&checker, program);
}

// ---- resolve ----

static void check_holds_float(TreeChecker *checker, const Place *binder) {
    if (binder->node->variable->kind != KIND_FLOAT)
        breach(checker, binder, "every variable holds a number, and every function gives one",
               "the `kind` of `%s` is not KIND_FLOAT", binder->node->variable->name);
}

static void check_top_level(TreeChecker *checker, const Place *binder) {
    if (!binder->function && !binder->node->variable->is_top_level)
        breach(checker, binder, "blocks open no scope, so all but parameters are top-level",
               "`%s` is declared outside any function, but lacks `is_top_level`",
               binder->node->variable->name);
}

static void check_standard_name(TreeChecker *checker, const Place *name) {
    const Variable *variable = name->node->variable;
    int arity = PRIMITIVE_INFO[variable->primitive].arity;
    if (variable->primitive &&
        (!is_child_of(name, NODE_CALL, 0) || name->parent->node->kids.count != arity + 1))
        breach(checker, name, "report any other use of it as an error",
               "`%s` may only be called, with %d arguments", variable->name, arity);
}

void verify_bella_names(const Program *program) {
    TreeChecker checker = bella_checker();
    checker.is_resolved = true;
    require_first_order(&checker);
    add_rule(&checker, NODE_BINDER, check_holds_float);
    add_rule(&checker, NODE_BINDER, check_top_level);
    add_rule(&checker, NODE_NAME, check_standard_name);
    add_rule(&checker, NODE_CALL, check_argument_count);
    check_tree(&checker, program);
}

// ---- desugar and fold ----

static const Production NUMBERS[] = {{NODE_FLOAT, AN_EXPRESSION, {0}, 0}};

static bool is_statement(const Node *node) {
    return ast_is_let(node) || node->kind == NODE_ASSIGN || node->kind == NODE_WHILE ||
           node->kind == NODE_BLOCK ||
           (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_PRINT_FLOAT);
}

// Lowering turns a test into jumps, so it has no way to keep a Boolean.
static void check_value(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (passes_value_on(node) || node->kind == NODE_FAIL)
        return;
    const Place *whole = place->whole;
    bool is_test = is_child_of(whole, NODE_IF, 0) || is_child_of(whole, NODE_WHILE, 0);
    bool is_boolean = node->kind == NODE_BOOLEAN || compares_floats(node);
    if (is_test != is_boolean)
        breach(checker, place, "the test of an `if` or a `while` is a Boolean, and nothing else is",
               is_test ? "%s is used as a test, but is not a Boolean"
                       : "%s is a Boolean, but is not used as a test",
               node_phrase(node));
    bool is_unused = !whole->parent || whole->parent->node->kind == NODE_BLOCK ||
                     whole->parent->node->kind == NODE_LET_REC || is_child_of(whole, NODE_WHILE, 1);
    if (is_statement(node) && !is_unused)
        breach(checker, place, "an expression must be replaced by an expression",
               "%s has no value, but stands where a number is needed", node_phrase(node));
}

void verify_bella_core(const Program *program) {
    TreeChecker checker = core_checker();
    allow_imperative_core(&checker);
    ALLOW_NODES(&checker, NUMBERS);
    ALLOW_PRIMITIVES(&checker, FLOAT_PRIMITIVES);
    require_first_order(&checker);
    add_rule(&checker, NODE_BINDER, check_holds_float);
    add_rule_for_all(&checker, check_value);
    check_tree(&checker, program);
}
