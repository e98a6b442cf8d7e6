// What Minnie's trees must be like, from `parse` to `monads`.
#include "stages/2-v/verify/source.h"

#include "stages/3-minnie/verify/minnie.h"

#define OPERATORS(X)                                                                               \
    X(ADD, , ) X(SUBTRACT, , ) X(MULTIPLY, , ) X(DIVIDE, , ) X(EQUAL, , ) X(LESS, , )

// Only the value of a definition, which is a PART, can have a declared type.
static const Production EXPRESSIONS[] = {
    {NODE_FUNCTION, AN_EXPRESSION, {A_BINDER, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_CALL, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_PRIMITIVE, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_UNARY, AN_EXPRESSION, {AN_EXPRESSION}, HAS_NAME},
    {NODE_BLOCK, AN_EXPRESSION, {MANY | A_DECLARATION, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_LET, A_DECLARATION, {A_BINDER, AN_EXPRESSION}, BINDS_LAST},
    {NODE_LET, A_DEFINITION, {A_BINDER, AN_EXPRESSION | A_PART}, HAS_SPAN},
    {NODE_ANNOTATED, A_PART, {AN_EXPRESSION, A_TYPE}, 0},
    {NODE_EVALUATE, A_STATEMENT, {AN_EXPRESSION}, HAS_SPAN},
};

static const Production ACTIONS[] = {
    {NODE_SEQUENCE, AN_EXPRESSION, {MANY | AN_EXPRESSION | A_STEP, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_BIND, A_STEP, {A_BINDER, AN_EXPRESSION}, BINDS_LAST},
    {NODE_RETURN, AN_EXPRESSION, {AN_EXPRESSION}, 0},
};

static const Production ONE_FILE[] = {
    {NODE_BLOCK, A_PROGRAM | A_BLOCK, {MANY | A_STATEMENT | A_DEFINITION}, 0},
    {NODE_ANNOTATED, A_STATEMENT, {A_BINDER, A_TYPE}, 0},
};

static const Production WITH_LIBRARY[] = {
    {NODE_BLOCK, A_PROGRAM, {A_BLOCK, MANY | A_STATEMENT | A_DEFINITION}, 0},
};

static const Production GROUPS[] = {
    {NODE_BLOCK, A_PROGRAM, {A_BLOCK, MANY | A_BLOCK | A_STATEMENT}, 0},
    {NODE_LET_REC, A_BLOCK, {MANY | A_DEFINITION}, 0},
};

static const Production DECLARED_AHEAD[] = {{NODE_BINDER, A_BINDER, {MANY | A_TYPE}, HAS_VARIABLE}};

static TreeChecker expression_checker(void) {
    TreeChecker checker = source_checker();
    ALLOW_NODES(&checker, EXPRESSIONS);
    ALLOW_PRIMITIVES(&checker, OPERATORS);
    return checker;
}

static TreeChecker file_checker(void) {
    TreeChecker checker = expression_checker();
    ALLOW_NODES(&checker, ACTIONS);
    ALLOW_NODES(&checker, ONE_FILE);
    return checker;
}

void verify_minnie_syntax(const Program *program) {
    TreeChecker checker = file_checker();
    check_tree(&checker, program);
}

void verify_minnie_library(const Program *program) {
    TreeChecker checker = file_checker();
    ALLOW_NODES(&checker, WITH_LIBRARY);
    check_tree(&checker, program);
}

static TreeChecker resolved_checker(void) {
    TreeChecker checker = expression_checker();
    checker.is_resolved = true;
    ALLOW_NODES(&checker, GROUPS);
    return checker;
}

void verify_minnie_names(const Program *program) {
    TreeChecker checker = resolved_checker();
    ALLOW_NODES(&checker, ACTIONS);
    ALLOW_NODES(&checker, DECLARED_AHEAD);
    check_tree(&checker, program);
}

// This is all that later passes read of the types.
static void check_descriptor(TreeChecker *checker, const Place *name) {
    if (name->node->variable->primitive == PRIMITIVE_WRITE && !name->node->text)
        breach(checker, name, "keep the node that `infer` left, or make an `ast_copy` of it",
               "this use of `write` has lost the descriptor of its type, which is its `text`");
}

void verify_minnie_types(const Program *program) {
    TreeChecker checker = resolved_checker();
    ALLOW_NODES(&checker, ACTIONS);
    add_rule(&checker, NODE_NAME, check_descriptor);
    check_tree(&checker, program);
}

void verify_monads(const Program *program) {
    TreeChecker checker = resolved_checker();
    add_rule(&checker, NODE_NAME, check_descriptor);
    check_tree(&checker, program);
}
