// What Bendu's trees must be like, from `parse` to `coverage`.
#include "stages/2-v/verify/source.h"

#include "stages/4-bendu/verify/bendu.h"

// A PART is a spread, an end that a slice leaves out, or a part of a declaration.
static const Production SOURCE[] = {
    {NODE_BLOCK, AN_EXPRESSION | A_PROGRAM, {MANY | A_DECLARATION | AN_EXPRESSION}, OPENS_SCOPE},
    {NODE_LET, A_DECLARATION | A_DEFINITION, {A_PATTERN, AN_EXPRESSION, MANY | A_TYPE}, BINDS_LAST},
    {NODE_DATA_TYPES, A_DECLARATION, {MANY | A_PART}, 0},
    {NODE_DATA_TYPE, A_PART, {MANY | A_TYPE | A_PART}, HAS_NAME | HAS_VARIABLE},
    {NODE_CONSTRUCTOR, A_PART, {MANY | A_TYPE}, HAS_NAME | HAS_VARIABLE},
    {NODE_FLOAT, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_STRING, AN_EXPRESSION | A_PATTERN, {0}, HAS_TEXT},
    {NODE_CALL, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_NATIVE, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SPAN | HAS_TEXT},
    {NODE_OUTPUT, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_NAME},
    {NODE_ABORT, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SPAN},
    {NODE_UNARY, AN_EXPRESSION, {AN_EXPRESSION}, HAS_NAME},
    {NODE_BINARY, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN | HAS_NAME},
    {NODE_WHILE, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_ASSIGN, AN_EXPRESSION, {A_NAME, AN_EXPRESSION}, 0},
    {NODE_ARRAY, AN_EXPRESSION, {MANY | AN_EXPRESSION | A_PART}, 0},
    {NODE_INDEX, AN_EXPRESSION | A_NAME, {AN_EXPRESSION, AN_EXPRESSION}, HAS_SPAN},
    {NODE_SLICE,
     AN_EXPRESSION | A_NAME,
     {AN_EXPRESSION, AN_EXPRESSION | A_PART, AN_EXPRESSION | A_PART},
     0},
    {NODE_WILDCARD, A_PART, {0}, 0},
    {NODE_SPREAD, A_PART, {AN_EXPRESSION}, 0},
    {NODE_RECORD, AN_EXPRESSION, {MANY | AN_ENTRY | A_PART}, 0},
    {NODE_UPDATE, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_ENTRY}, 0},
    {NODE_ENTRY, AN_ENTRY, {AN_EXPRESSION}, HAS_NAME},
    {NODE_GET_LABEL, AN_EXPRESSION, {AN_EXPRESSION}, HAS_NAME},
    {NODE_ANNOTATED, AN_EXPRESSION, {AN_EXPRESSION, A_TYPE}, 0},
    {NODE_ANNOTATED, A_PATTERN, {A_PATTERN, A_TYPE}, 0},
    {NODE_ARRAY, A_PATTERN, {MANY | A_PATTERN}, 0},
    {NODE_BOTH, A_PATTERN, {A_PATTERN, A_PATTERN}, 0},
    {NODE_TYPE_VARIABLE, A_TYPE, {0}, HAS_NAME},
    {NODE_TYPE_RECORD, A_TYPE, {MANY | A_TYPE_ENTRY | A_TYPE}, 0},
    {NODE_ENTRY, A_TYPE_ENTRY, {A_TYPE}, HAS_NAME},
};

static const Production UNRESOLVED[] = {
    {NODE_IMPORT, A_DECLARATION, {MANY | A_PART}, HAS_TEXT},
    {NODE_EXPOSE, A_PART, {A_BINDER}, HAS_NAME},
    {NODE_LET_GROUP, AN_EXPRESSION, {A_DEFINITION, MANY | A_DEFINITION}, 0},
    {NODE_CONSTRUCTOR_PATTERN, A_PATTERN, {MANY | A_PATTERN}, HAS_NAME},
};

static const Production UNTYPED[] = {{NODE_TYPE_OF, AN_EXPRESSION, {AN_EXPRESSION}, 0}};
static const Production FILES[] = {{NODE_BLOCK, A_BLOCK, {A_PROGRAM, MANY | A_PROGRAM}, 0}};
static const Production GROUPS[] = {{NODE_LET_REC, A_DECLARATION, {MANY | A_DEFINITION}, 0}};

static TreeChecker bendu_checker(void) {
    TreeChecker checker = source_checker();
    allow_patterns(&checker);
    ALLOW_NODES(&checker, SOURCE);
    return checker;
}

static TreeChecker unresolved_checker(void) {
    TreeChecker checker = bendu_checker();
    ALLOW_NODES(&checker, UNRESOLVED);
    ALLOW_NODES(&checker, UNTYPED);
    return checker;
}

void verify_bendu_syntax(const Program *program) {
    TreeChecker checker = unresolved_checker();
    check_tree(&checker, program);
}

void verify_bendu_modules(const Program *program) {
    TreeChecker checker = unresolved_checker();
    checker.root = A_BLOCK;
    ALLOW_NODES(&checker, FILES);
    check_tree(&checker, program);
}

static TreeChecker resolved_checker(void) {
    TreeChecker checker = bendu_checker();
    checker.is_resolved = true;
    ALLOW_NODES(&checker, GROUPS);
    require_sorted(&checker, NODE_TYPE_RECORD);
    return checker;
}

void verify_bendu_names(const Program *program) {
    TreeChecker checker = resolved_checker();
    ALLOW_NODES(&checker, UNTYPED);
    check_tree(&checker, program);
}

void verify_bendu_types(const Program *program) {
    TreeChecker checker = resolved_checker();
    require_types(&checker);
    add_rule(&checker, NODE_BINARY, check_has_type);
    check_tree(&checker, program);
}
