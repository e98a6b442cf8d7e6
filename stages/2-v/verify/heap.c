// What must be true of data and of patterns, in any tree that has them.
#include "stages/2-v/verify/heap.h"

#include "base/tree/children.h"
#include "stages/2-v/passes.h"
#include "target/abi.h"

#include <string.h>

// ---- Data ----

static const Production DATA[] = {
    {NODE_INTEGER, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_BIG_INTEGER, AN_EXPRESSION | A_PATTERN, {0}, HAS_TEXT},
    {NODE_CHARACTER, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_CONSTRUCT, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SHAPE},
    {NODE_LIST, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},
};

static void check_integer(TreeChecker *checker, const Place *place) {
    int64_t integer = place->node->integer;
    if (integer < SMALLEST_SMALL_INTEGER || integer > LARGEST_SMALL_INTEGER)
        breach(checker, place, "a larger number is a `big-integer`",
               "this `integer` does not fit in 63 bits");
}

static void check_big_integer(TreeChecker *checker, const Place *place) {
    const char *digits = place->node->text + (*place->node->text == '-');
    if (!*digits || digits[strspn(digits, "0123456789")])
        breach(checker, place, "its `text` is digits, perhaps after a minus sign",
               "this `big-integer` is not a decimal number");
}

static int field_count(const Node *construct) {
    switch (construct->shape->kind) {
    case SHAPE_UNIT:
    case SHAPE_NIL: return 0;
    case SHAPE_CELL: return 1;
    case SHAPE_CONS:
    case SHAPE_ACCESSOR: return 2;
    case SHAPE_TUPLE: return construct->kids.count;
    default: return construct->shape->field_count;
    }
}

static void check_construct(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (node->kids.count != field_count(node))
        breach(checker, place, "give it one child for each field of its shape",
               "this `%s` has %d fields, but its shape has %d", node->shape->name, node->kids.count,
               field_count(node));
}

void allow_data(TreeChecker *checker) {
    ALLOW_NODES(checker, DATA);
    add_rule(checker, NODE_INTEGER, check_integer);
    add_rule(checker, NODE_BIG_INTEGER, check_big_integer);
    add_rule(checker, NODE_CONSTRUCT, check_construct);
}

void allow_catches(TreeChecker *checker) {
    static const Production CATCHES[] = {
        {NODE_CATCH,
         AN_EXPRESSION,
         {A_BINDER, MANY | A_BINDER, AN_EXPRESSION, AN_EXPRESSION},
         OPENS_SCOPE},
        {NODE_EXIT, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_VARIABLE},
    };
    ALLOW_NODES(checker, CATCHES);
}

void allow_record_labels(TreeChecker *checker) {
    static const Production LABELS[] = {
        {NODE_GET_LABEL, AN_EXPRESSION, {AN_EXPRESSION}, HAS_NAME},
        {NODE_SET_LABEL, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, HAS_NAME},
    };
    ALLOW_NODES(checker, LABELS);
}

void allow_matches(TreeChecker *checker) {
    static const Production PATTERNS[] = {
        {NODE_MATCH, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_ARM}, HAS_SPAN},
        {NODE_ARM, AN_ARM, {A_PATTERN, AN_EXPRESSION, AN_EXPRESSION}, OPENS_SCOPE},
        {NODE_WILDCARD, A_PATTERN, {0}, 0},
        {NODE_CONSTRUCT, A_PATTERN, {MANY | A_PATTERN}, HAS_SHAPE},
        {NODE_LIST, A_PATTERN, {MANY | A_PATTERN}, 0},
        {NODE_RECORD, A_PATTERN, {MANY | A_PATTERN_ENTRY}, 0},
        {NODE_ENTRY, A_PATTERN_ENTRY, {A_PATTERN}, HAS_NAME},
    };
    ALLOW_NODES(checker, PATTERNS);
}

void allow_patterns(TreeChecker *checker) {
    static const Production BINDINGS[] = {
        {NODE_LET, A_DECLARATION, {A_PATTERN, AN_EXPRESSION}, BINDS_LAST},
        {NODE_FUNCTION, AN_EXPRESSION, {MANY | A_PATTERN, AN_EXPRESSION}, OPENS_SCOPE},
    };
    allow_matches(checker);
    ALLOW_NODES(checker, BINDINGS);
}

// ---- The core ----

static const Production INSPECTIONS[] = {
    {NODE_HAS_SHAPE, AN_EXPRESSION, {AN_EXPRESSION}, HAS_SHAPE},
    {NODE_FIELD, AN_EXPRESSION, {AN_EXPRESSION}, 0},
};

static bool has_closures(const TreeChecker *checker) {
    return checker->productions[NODE_CLOSURE][0] != NULL;
}

static void check_field(TreeChecker *checker, const Place *place) {
    if (place->node->integer < 0)
        breach(checker, place, "fields count from 0; `shape_field` gives -1 for a missing label",
               "this `field` has a negative number");
}

// Code, and a direct call of it, have the closure as well.
static void check_fits_in_registers(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    int most = MOST_PARAMETERS + (has_closures(checker) && node->kind != NODE_CALL_CLOSURE);
    if (node->kids.count - 1 > most)
        breach(checker, place, "MOST_PARAMETERS and a closure are all that the registers hold",
               "%s has %d %s, but the limit is %d", node_phrase(node), node->kids.count - 1,
               node->kind == NODE_FUNCTION ? "parameters" : "arguments", most);
}

// A closure copies what it captures, so it can wait only for other closures.
static void check_local_group(TreeChecker *checker, const Place *group) {
    FOR_EACH (const Node *, let, group->node->kids)
        if (!variable_of(let)->is_top_level && let_value(let)->kind != NODE_FUNCTION &&
            let_value(let)->kind != NODE_CLOSURE)
            breach(checker, group, "declare any other local variable with a plain `let`",
                   "`%s` is in a local `let-rec`, but is not a function", variable_of(let)->name);
}

static void check_not_raw(TreeChecker *checker, const Place *binder) {
    const Variable *variable = binder->node->variable;
    if (variable->kind != KIND_REFERENCE &&
        !(variable->kind == KIND_FLOAT && checker->primitives[PRIMITIVE_UNBOX]))
        breach(checker, binder, "the collector must see every value, so leave it KIND_REFERENCE",
               "`%s` has a `kind` that this language's values do not", variable->name);
}

TreeChecker heap_checker(void) {
    TreeChecker checker = core_checker();
    allow_data(&checker);
    allow_catches(&checker);
    ALLOW_NODES(&checker, INSPECTIONS);
    ALLOW_PRIMITIVES(&checker, VALUE_PRIMITIVES);
    add_rule(&checker, NODE_FIELD, check_field);
    add_rule(&checker, NODE_BINDER, check_not_raw);
    add_rule(&checker, NODE_LET_REC, check_local_group);
    add_rule(&checker, NODE_FUNCTION, check_fits_in_registers);
    add_rule(&checker, NODE_CALL, check_fits_in_registers);
    add_rule(&checker, NODE_CALL_CLOSURE, check_fits_in_registers);
    return checker;
}
