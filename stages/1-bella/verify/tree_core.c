// What the core trees of every language have in common.
#include "base/tree/children.h"
#include "stages/1-bella/verify/tree.h"

static const Production CORE[] = {
    {NODE_BOOLEAN, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_NAME, AN_EXPRESSION | A_NAME, {0}, HAS_VARIABLE},
    {NODE_BINDER, A_PATTERN | A_BINDER, {0}, HAS_VARIABLE},
    {NODE_PRIMITIVE, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_IF, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_BLOCK, AN_EXPRESSION | A_PROGRAM, {MANY | AN_EXPRESSION | A_DECLARATION}, OPENS_SCOPE},
    {NODE_LET, A_DECLARATION | A_DEFINITION, {A_BINDER, AN_EXPRESSION}, BINDS_LAST},
    {NODE_LET_REC, A_DECLARATION, {MANY | A_DEFINITION}, 0},
    {NODE_FUNCTION, AN_EXPRESSION | A_FUNCTION, {MANY | A_BINDER, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_CALL, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_FAIL, AN_EXPRESSION, {0}, HAS_SPAN | HAS_TEXT},
};

static const Production IMPERATIVE[] = {
    {NODE_WHILE, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_ASSIGN, AN_EXPRESSION, {A_NAME, AN_EXPRESSION}, 0},
};

void check_argument_count(TreeChecker *checker, const Place *call) {
    const Node *callee = call_callee(call->node), *function = function_named(checker, callee);
    if (function && function->kids.count != call->node->kids.count)
        breach(checker, call, "a call of a known function passes a value for each parameter",
               "this call gives `%s` %d arguments, but it takes %d", callee->variable->name,
               call->node->kids.count - 1, function->kids.count - 1);
}

// Later passes move calls about, so a mark that is made too soon may not stay true.
void check_not_marked_yet(TreeChecker *checker, const Place *call) {
    if (call->node->is_tail && !checker->has_tail_marks)
        breach(checker, call,
               "leave that to `tail-calls`; `is_tail` shares a union with other fields",
               "%s is marked `is_tail` too soon", node_phrase(call->node));
}

TreeChecker core_checker(void) {
    TreeChecker checker = {.root = AN_EXPRESSION, .is_resolved = true};
    ALLOW_NODES(&checker, CORE);
    add_rule(&checker, NODE_CALL, check_argument_count);
    add_rule(&checker, NODE_CALL, check_not_marked_yet);
    return checker;
}

void allow_imperative_core(TreeChecker *checker) {
    ALLOW_NODES(checker, IMPERATIVE);
}

// ---- Programs whose functions are not values ----

static void check_not_captured(TreeChecker *checker, const Place *name) {
    const Variable *variable = name->node->variable;
    const VariableFacts *facts = facts_of(checker, variable);
    if (facts->binder && !variable->is_top_level && facts->function != name->function)
        breach(checker, name,
               "a function may use only its own variables, and those that are `is_top_level`",
               "a function uses `%s`, which is a local variable declared outside it",
               variable->name);
}

static void check_function_is_defined(TreeChecker *checker, const Place *function) {
    if (!is_child_of(function, NODE_LET, 1) ||
        function->parent->parent->node->kind != NODE_LET_REC ||
        facts_of(checker, variable_of(function->parent->node))->is_assigned)
        breach(checker, function, "each function must be defined by a `let` in a `let-rec`",
               "this `function` is used as a value");
}

static void check_use_of_code(TreeChecker *checker, const Place *name) {
    if (function_named(checker, name->node) && !is_child_of(name, NODE_CALL, 0) &&
        !is_child_of(name, NODE_CLOSURE, 0))
        breach(checker, name, "the name of a function stands for its code, which is not a value",
               "the function `%s` is used as a value", name->node->variable->name);
}

static void check_names_code(TreeChecker *checker, const Place *place) {
    const Node *code = kid(place->node, 0);
    if (!function_named(checker, code) && !(code->kind == NODE_NAME && code->variable->primitive))
        breach(checker, place, "its first child must be the name of a function of a `let-rec`",
               "%s starts with %s, which does not name a function", node_phrase(place->node),
               node_phrase(code));
}

void require_first_order(TreeChecker *checker) {
    add_rule(checker, NODE_NAME, check_not_captured);
    add_rule(checker, NODE_NAME, check_use_of_code);
    add_rule(checker, NODE_FUNCTION, check_function_is_defined);
    add_rule(checker, NODE_CALL, check_names_code);
    add_rule(checker, NODE_CLOSURE, check_names_code);
}

// ---- Floats ----

#define IS_LISTED(identifier, name, arity) [PRIMITIVE_##identifier] = true,

bool takes_floats(const Node *node) {
    static const bool IS_ON_FLOATS[PRIMITIVE_COUNT] = {FLOAT_PRIMITIVES(IS_LISTED)};
    return node->kind == NODE_PRIMITIVE && IS_ON_FLOATS[node->primitive];
}

bool compares_floats(const Node *node) {
    return node->kind == NODE_PRIMITIVE && node->primitive >= PRIMITIVE_FLOAT_EQUAL &&
           node->primitive <= PRIMITIVE_FLOAT_GREATER_EQUAL;
}
