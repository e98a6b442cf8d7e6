// What V's trees must be like after each pass.
#include "stages/2-v/verify/v.h"

#include "base/tree/children.h"
#include "stages/2-v/verify/source.h"

// ---- From parse to prune ----

static const Production SOURCE[] = {
    {NODE_BLOCK, AN_EXPRESSION | A_PROGRAM, {MANY | A_DECLARATION, AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_LET_REC, A_DECLARATION, {MANY | A_DEFINITION}, 0},
    {NODE_LET, A_DEFINITION, {A_BINDER, AN_EXPRESSION}, 0},
    {NODE_TYPE_ALIAS, A_DECLARATION, {A_TYPE}, HAS_NAME},
    {NODE_FUNCTION, AN_EXPRESSION, {A_PATTERN, AN_EXPRESSION}, 0},
    {NODE_CALL, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_FAIL, AN_EXPRESSION, {0}, HAS_SPAN | HAS_TEXT},
    {NODE_RECORD, AN_EXPRESSION, {MANY | AN_ENTRY}, 0},
    {NODE_ENTRY, AN_ENTRY, {AN_EXPRESSION}, HAS_NAME},
    {NODE_LABEL, AN_EXPRESSION, {0}, HAS_NAME},
    {NODE_JOINED, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_EXPRESSION}, 0},
    {NODE_RANGE, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_EXPRESSION, AN_EXPRESSION}, HAS_VARIABLE},
    {NODE_COMPREHENSION,
     AN_EXPRESSION,
     {AN_EXPRESSION, A_PATTERN, AN_EXPRESSION},
     HAS_VARIABLE | OPENS_SCOPE},
    {NODE_ANNOTATED, AN_EXPRESSION, {AN_EXPRESSION, A_TYPE}, 0},
    {NODE_ANNOTATED, A_PATTERN, {A_PATTERN, A_TYPE}, 0},
    {NODE_TYPE_RECORD, A_TYPE, {MANY | A_TYPE_ENTRY}, 0},
    {NODE_ENTRY, A_TYPE_ENTRY, {A_TYPE}, HAS_NAME},
};

// A library file has no last expression.
static const Production FILES[] = {
    {NODE_BLOCK, A_PROGRAM, {MANY | A_DECLARATION | AN_EXPRESSION}, 0},
    {NODE_IMPORT, A_DECLARATION, {0}, HAS_TEXT},
};

static const Production ROWS[] = {
    {NODE_OPERATORS, AN_EXPRESSION, {MANY | AN_EXPRESSION | A_PART, AN_EXPRESSION}, 0},
    {NODE_UNARY, A_PART, {0}, HAS_NAME},
};

static const Production NEGATION[] = {{NODE_UNARY, AN_EXPRESSION, {AN_EXPRESSION}, 0}};
static const Production PRINTING[] = {{NODE_PRINT, AN_EXPRESSION, {AN_EXPRESSION}, 0}};
static const Production DESCRIBED[] = {{NODE_PRINT, AN_EXPRESSION, {AN_EXPRESSION}, HAS_TEXT}};

static TreeChecker v_source_checker(void) {
    TreeChecker checker = source_checker();
    allow_patterns(&checker);
    ALLOW_NODES(&checker, SOURCE);
    return checker;
}

void verify_v_syntax(const Program *program) {
    TreeChecker checker = v_source_checker();
    ALLOW_NODES(&checker, ROWS);
    ALLOW_NODES(&checker, FILES);
    check_tree(&checker, program);
}

void verify_v_imports(const Program *program) {
    TreeChecker checker = v_source_checker();
    ALLOW_NODES(&checker, ROWS);
    check_tree(&checker, program);
}

void verify_v_grouping(const Program *program) {
    TreeChecker checker = v_source_checker();
    ALLOW_NODES(&checker, NEGATION);
    check_tree(&checker, program);
}

static TreeChecker resolved_checker(void) {
    TreeChecker checker = v_source_checker();
    checker.is_resolved = true;
    require_sorted(&checker, NODE_RECORD);
    require_sorted(&checker, NODE_TYPE_RECORD);
    return checker;
}

void verify_v_names(const Program *program) {
    TreeChecker checker = resolved_checker();
    ALLOW_NODES(&checker, PRINTING);
    check_tree(&checker, program);
}

void verify_v_types(const Program *program) {
    TreeChecker checker = resolved_checker();
    ALLOW_NODES(&checker, DESCRIBED);
    require_types(&checker);
    require_finite_types(&checker);
    check_tree(&checker, program);
}

// ---- From desugar to tail-calls ----

static TreeChecker v_core_checker(void) {
    TreeChecker checker = heap_checker();
    allow_record_labels(&checker);
    ALLOW_NODES(&checker, DESCRIBED);
    return checker;
}

void verify_v_desugared(const Program *program) {
    TreeChecker checker = v_core_checker();
    allow_patterns(&checker);
    check_tree(&checker, program);
}

void verify_v_core(const Program *program) {
    TreeChecker checker = v_core_checker();
    check_tree(&checker, program);
}

// Lowering builds the curried function's closure itself, with the twin as its only captured value.
static void check_twin(TreeChecker *checker, const Place *place) {
    if (place->node->primitive != PRIMITIVE_WITH_TWIN)
        return;
    const Node *curried = second_operand(place->node);
    if (curried->kind != NODE_FUNCTION &&
        (curried->kind != NODE_CLOSURE || curried->kids.count > 2))
        breach(checker, place, "leave the function, or its `closure`, directly in that place",
               "the second operand of `with-twin` is not a function that captures only its twin");
}

static TreeChecker twins_checker(void) {
    TreeChecker checker = v_core_checker();
    ALLOW_PRIMITIVES(&checker, TWIN_PRIMITIVES);
    add_rule(&checker, NODE_PRIMITIVE, check_twin);
    return checker;
}

void verify_v_twins(const Program *program) {
    TreeChecker checker = twins_checker();
    check_tree(&checker, program);
}

void verify_v_closures(const Program *program) {
    TreeChecker checker = twins_checker();
    require_closures(&checker);
    check_tree(&checker, program);
}

void verify_v_tail_calls(const Program *program) {
    TreeChecker checker = twins_checker();
    require_closures(&checker);
    require_tail_marks(&checker);
    check_tree(&checker, program);
}
