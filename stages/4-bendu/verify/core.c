// What Bendu's trees must be like, from `desugar` to `tail-calls`.
#include "base/natives/native.h"
#include "base/tree/children.h"
#include "stages/2-v/verify/source.h"
#include "stages/4-bendu/verify/bendu.h"

static const Production CORE[] = {
    {NODE_FLOAT, AN_EXPRESSION | A_PATTERN, {0}, 0},
    {NODE_STRING, AN_EXPRESSION | A_PATTERN, {0}, HAS_TEXT},
    {NODE_ARRAY, AN_EXPRESSION, {MANY | AN_EXPRESSION}, 0},
    {NODE_NATIVE, AN_EXPRESSION, {MANY | AN_EXPRESSION}, HAS_SPAN | HAS_TEXT},
};

static void check_native(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    const Foreign *native = foreign_named(node->text);
    if (!native || foreign_parameter_count(native) != node->kids.count)
        breach(checker, place, "keep a native's `text` and its arguments as they were",
               "there is no native `%s` of %d arguments", node->text, node->kids.count);
}

// ---- Bare floats and boxed ones ----

static bool is_primitive(const Node *node, Primitive primitive) {
    return node->kind == NODE_PRIMITIVE && node->primitive == primitive;
}

static bool gives_bare_float(const Node *node) {
    if (node->kind == NODE_NAME)
        return node->variable->kind == KIND_FLOAT;
    return node->kind == NODE_FLOAT || is_primitive(node, PRIMITIVE_UNBOX) ||
           (takes_floats(node) && !compares_floats(node));
}

static bool wants_bare_float(const Node *user) {
    if (user->kind == NODE_LET || user->kind == NODE_ASSIGN)
        return variable_of(user)->kind == KIND_FLOAT;
    return is_primitive(user, PRIMITIVE_BOX) || takes_floats(user);
}

static bool is_discarded(const Place *whole) {
    return !whole->parent || whole->parent->node->kind == NODE_BLOCK ||
           is_child_of(whole, NODE_WHILE, 1);
}

static bool gives_value(const Node *node) {
    return !passes_value_on(node) && node->kind != NODE_FAIL && node->kind != NODE_EXIT &&
           node->kind != NODE_BINDER;
}

static bool is_pattern(const Place *place) {
    while (place->parent && place->parent->node->kind != NODE_ARM &&
           place->parent->node->kind != NODE_BLOCK)
        place = place->parent;
    return is_child_of(place, NODE_ARM, 0);
}

static void check_representation(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (!gives_value(node) || is_discarded(place->whole))
        return;
    bool is_bare = gives_bare_float(node);
    const Node *user = place->whole->parent->node;
    if (is_bare == wants_bare_float(user) || (node->kind == NODE_FLOAT && is_pattern(place)))
        return;
    breach(checker, place,
           "only a float operation, `box` and a KIND_FLOAT variable take bare floats; one that "
           "is passed, returned or stored must be boxed",
           is_bare ? "%s gives a bare float, but %s needs a boxed value"
                   : "%s does not give a bare float, but %s needs one",
           node_phrase(node), node_phrase(user));
}

static void check_float_variable(TreeChecker *checker, const Place *binder) {
    const Variable *variable = binder->node->variable;
    if (variable->kind != KIND_FLOAT)
        return;
    if (!checker->productions[NODE_CLOSURE][0])
        breach(checker, binder, "leave that to `unbox`, which runs once the closures are made",
               "`%s` is KIND_FLOAT too soon", variable->name);
    if (!is_child_of(binder, NODE_LET, 0))
        breach(checker, binder, "arguments arrive boxed, so leave a parameter KIND_REFERENCE",
               "the parameter `%s` is KIND_FLOAT", variable->name);
}

static TreeChecker bendu_checker(void) {
    TreeChecker checker = heap_checker();
    checker.root = A_PROGRAM;
    allow_imperative_core(&checker);
    allow_record_labels(&checker);
    ALLOW_NODES(&checker, CORE);
    ALLOW_PRIMITIVES(&checker, FLOAT_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, WORD_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, OVERLOADED_PRIMITIVES);
    ALLOW_PRIMITIVES(&checker, MUTABLE_PRIMITIVES);
    add_rule(&checker, NODE_NATIVE, check_native);
    add_rule(&checker, NODE_BINDER, check_float_variable);
    add_rule_for_all(&checker, check_representation);
    return checker;
}

// ---- Until `fields` ----

static bool is_merge_operand(const Node *node) {
    if (node->kind == NODE_CONSTRUCT) {
        FOR_EACH (const Node *, field, node->kids)
            if (field->kind != NODE_NAME && !ast_is_literal(field))
                return false;
        return true;
    }
    return node->kind == NODE_NAME || is_primitive(node, PRIMITIVE_MERGE);
}

// `fields` reads an operand several times, or drops parts of it.
static void check_merge(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (node->primitive == PRIMITIVE_MERGE &&
        !(is_merge_operand(first_operand(node)) && is_merge_operand(second_operand(node))))
        breach(checker, place,
               "keep each a variable, a merge, or a record of variables and literals",
               "an operand of this `merge` has work to do");
}

static void check_operand_has_type(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (node->primitive >= PRIMITIVE_ANY_ADD && node->primitive <= PRIMITIVE_ANY_POWER)
        check_has_type(checker, &(Place){.node = first_operand(node), .parent = place});
}

void verify_bendu_desugared(const Program *program) {
    static const Production PATTERNS[] = {
        {NODE_ARRAY, A_PATTERN, {MANY | A_PATTERN}, 0},
        {NODE_BOTH, A_PATTERN, {A_PATTERN, A_PATTERN}, 0},
    };
    TreeChecker checker = bendu_checker();
    allow_matches(&checker);
    ALLOW_NODES(&checker, PATTERNS);
    add_rule(&checker, NODE_PRIMITIVE, check_merge);
    add_rule(&checker, NODE_PRIMITIVE, check_operand_has_type);
    check_tree(&checker, program);
}

void verify_decisions(const Program *program) {
    TreeChecker checker = bendu_checker();
    add_rule(&checker, NODE_PRIMITIVE, check_merge);
    check_tree(&checker, program);
}

void verify_fields(const Program *program) {
    TreeChecker checker = bendu_checker();
    check_tree(&checker, program);
}

// ---- From `box` on ----

void verify_cells(const Program *program) {
    TreeChecker checker = bendu_checker();
    require_constant_captures(&checker);
    check_tree(&checker, program);
}

// Folding may leave a program that is not a block.
void verify_bendu_folded(const Program *program) {
    TreeChecker checker = bendu_checker();
    checker.root = AN_EXPRESSION;
    require_constant_captures(&checker);
    check_tree(&checker, program);
}

static TreeChecker closures_checker(void) {
    TreeChecker checker = bendu_checker();
    checker.root = AN_EXPRESSION;
    require_closures(&checker);
    return checker;
}

void verify_bendu_closures(const Program *program) {
    TreeChecker checker = closures_checker();
    check_tree(&checker, program);
}

void verify_bendu_tail_calls(const Program *program) {
    TreeChecker checker = closures_checker();
    require_tail_marks(&checker);
    check_tree(&checker, program);
}
