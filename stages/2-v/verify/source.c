// What the source trees of typed languages have in common.
#include "stages/2-v/verify/source.h"

#include "base/tree/type.h"

#include <string.h>

static const Production SOURCE[] = {
    {NODE_BOOLEAN, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_NAME, AN_EXPRESSION | A_NAME, {0}, HAS_SPAN | HAS_NAME | HAS_VARIABLE},
    {NODE_BINDER, A_PATTERN | A_BINDER, {0}, HAS_NAME | HAS_VARIABLE},
    {NODE_IF, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_AND, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_OR, AN_EXPRESSION, {AN_EXPRESSION, AN_EXPRESSION}, 0},
    {NODE_TYPE_NAME, A_TYPE, {MANY | A_TYPE}, HAS_NAME},
    {NODE_TYPE_FUNCTION, A_TYPE, {MANY | A_TYPE, A_TYPE}, 0},
    {NODE_TYPE_TUPLE, A_TYPE, {MANY | A_TYPE}, 0},
    {NODE_TYPE_LIST, A_TYPE, {A_TYPE}, 0},
};

TreeChecker source_checker(void) {
    TreeChecker checker = {.root = A_PROGRAM, .has_built_ins = true};
    ALLOW_NODES(&checker, SOURCE);
    allow_data(&checker);
    return checker;
}

// A pattern's entries are matched with a record's fields by position.
static void check_sorted(TreeChecker *checker, const Place *record) {
    const Node *node = record->node;
    for (int i = 1; i < node->kids.count && kid(node, i)->kind == NODE_ENTRY; i++)
        if (strcmp(kid(node, i - 1)->name, kid(node, i)->name) >= 0)
            breach(checker, record, "sort the entries, and report a label that is repeated",
                   "the label `%s` follows `%s`", kid(node, i)->name, kid(node, i - 1)->name);
}

void require_sorted(TreeChecker *checker, NodeKind kind) {
    add_rule(checker, kind, check_sorted);
}

void check_has_type(TreeChecker *checker, const Place *place) {
    if (!place->node->type)
        breach(checker, place, "later passes read it", "%s has no `type`",
               node_phrase(place->node));
}

static void check_variable_has_type(TreeChecker *checker, const Place *binder) {
    if (!binder->node->variable->type)
        breach(checker, binder, "each use of the name takes its type from there",
               "the variable `%s` has no `type`", binder->node->variable->name);
}

void require_types(TreeChecker *checker) {
    add_rule(checker, NODE_BINDER, check_variable_has_type);
    add_rule(checker, NODE_CALL, check_has_type);
}

// A depth-first search: a type is `entered` while the search is inside it, and then `finished`.
static bool has_cycle(Type *type, size_t entered, size_t finished) {
    if (type->last_walk == entered || type->last_walk == finished)
        return type->last_walk == entered;
    type->last_walk = entered;
    if (type->link && has_cycle(type->link, entered, finished))
        return true;
    for (int i = 0; !type->link && i < type->parts.count; i++)
        if (has_cycle(type->parts.items[i], entered, finished))
            return true;
    type->last_walk = finished;
    return false;
}

// All the searches of one check share their marks, so each part of a type is visited once.
static size_t entered, finished;

static void check_finite(TreeChecker *checker, const Place *place) {
    if (place->node->type && has_cycle(place->node->type, entered, finished))
        breach(checker, place, "never link a variable to itself, or to a type that it occurs in",
               "the type of %s contains itself", node_phrase(place->node));
}

void require_finite_types(TreeChecker *checker) {
    entered = type_begin_walk();
    finished = type_begin_walk();
    add_rule_for_all(checker, check_finite);
}
