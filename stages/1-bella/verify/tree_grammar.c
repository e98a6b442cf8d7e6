// The first walk of a tree checker. It makes sure that the tree is a tree, and that each node fits
// a production. On the way it notes where each variable is declared, and whether it is assigned.
#include "base/support/map.h"
#include "base/tree/children.h"
#include "stages/1-bella/verify/tree.h"

#include <string.h>

// In the order of their bits.
static const char *const SORT_NAMES[] = {
    "a whole program",   "an expression", "a declaration", "a statement",
    "a block",           "a name",        "a binder",      "a definition",
    "a function",        "a pattern",     "a type",        "an arm",
    "an entry",          "an entry",      "an entry",      "a step",
    "a part of its own",
};

static const char SEE_KINDS[] = "base/tree/node_kinds.h lists the children of each kind of node";

// The nodes met so far. Every check uses the same table, to save filling the arena with them.
static Map met;

static const char *sort_name(Sorts sorts) {
    int bit = 0;
    while (!(sorts & 1U << bit))
        bit++;
    return SORT_NAMES[bit];
}

static const Production *find_production(TreeChecker *checker, const Place *place, Sorts sorts) {
    const Node *node = place->node;
    if ((unsigned)node->kind >= NODE_KIND_COUNT)
        breach(checker, place->parent, "make each node with the functions of base/tree/ast.h",
               "a node has the kind %d, which does not exist", (int)node->kind);
    const Production *const *productions = checker->productions[node->kind];
    for (int i = 0; i < MOST_PRODUCTIONS && productions[i]; i++)
        if (productions[i]->sorts & sorts)
            return productions[i];
    if (!productions[0])
        breach(checker, place, "later passes do not know this kind of node, so leave none anywhere",
               "the tree may not hold any `%s` node after this pass", node_kind_word(node->kind));
    if (!place->parent)
        breach(checker, place, "keep the block that holds the program's items",
               "%s is the root of the tree, which must be %s", node_phrase(node), sort_name(sorts));
    breach(checker, place,
           ast_is_let(node) ? "a declaration must be an item of a block" : SEE_KINDS,
           "%s is child %d of a `%s`, which needs %s there", node_phrase(node), place->index,
           node_kind_word(place->parent->node->kind), sort_name(sorts));
}

// Passes change a node's children in place, so it is the array that must not be shared. Once names
// are resolved, nothing changes a leaf.
static void check_unshared(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if (node->kids.count == 0 && checker->is_resolved)
        return;
    size_t count_before = met.count;
    map_put(&met, node->kids.count ? (const void *)node->kids.items : node, NULL);
    if (met.count == count_before)
        breach(checker, place,
               "later passes change nodes in place, so build a new one for each place; "
               "`ast_copy` copies one node, and not its children",
               "%s is in two places in the tree", node_phrase(node));
}

static void check_span(TreeChecker *checker, const Place *place, bool is_needed) {
    Span span = place->node->span;
    if (span.source ? span.start < 0 || span.start > span.end || span.end > span.source->length
                    : is_needed)
        breach(checker, place,
               "errors are reported at a node's span: give it that of the source it came from",
               "%s has %s", node_phrase(place->node),
               span.source ? "a span that is not a stretch of its file" : "no span");
}

static void check_fields(TreeChecker *checker, const Place *place, unsigned properties) {
    const Node *node = place->node;
    const char *missing = NULL;
    if (properties & HAS_NAME && !node->name)
        missing = "name";
    else if (properties & HAS_TEXT && !node->text)
        missing = "text";
    else if (properties & HAS_SHAPE && !node->shape)
        missing = "shape";
    else if (properties & HAS_VARIABLE && checker->is_resolved && !node->variable)
        missing = "variable";
    if (missing)
        breach(checker, place, "set it, or build the node with its function in base/tree/ast.h",
               "%s has no `%s`", node_phrase(node), missing);
    if (node->variable && (unsigned)node->variable->id >= (unsigned)variable_count())
        breach(checker, place, "make each variable with `variable_new`",
               "the variable of %s has an `id` that was never given out", node_phrase(node));
}

static void check_count(TreeChecker *checker, const Place *place, int count, bool may_have_more) {
    int actual = place->node->kids.count;
    if (actual < count || (actual > count && !may_have_more))
        breach(checker, place, SEE_KINDS, "%s has %d %s, but takes %s%d", node_phrase(place->node),
               actual, actual == 1 ? "child" : "children", may_have_more ? "at least " : "", count);
}

static void check_primitive(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    if ((unsigned)node->primitive >= PRIMITIVE_COUNT || !checker->primitives[node->primitive])
        breach(checker, place,
               "later passes know only this language's part of base/tree/primitive.h",
               "%s is not an operation that the tree may hold after this pass", node_phrase(node));
    check_count(checker, place, PRIMITIVE_INFO[node->primitive].arity, false);
}

static void note_variable(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    VariableFacts *facts = facts_of(checker, node->variable);
    if (node->kind == NODE_NAME) {
        facts->is_assigned |= is_child_of(place, NODE_ASSIGN, 0);
        return;
    }
    if (facts->binder)
        breach(checker, place,
               "each binder needs a variable of its own, from `variable_new`; so code that "
               "declares something cannot simply be copied",
               "the variable `%s` is declared twice", node->variable->name);
    facts->binder = node;
    facts->function = place->function;
    if (is_child_of(place, NODE_LET, 0))
        facts->value = let_value(place->parent->node);
}

static void check_node(TreeChecker *checker, const Place *place, Sorts sorts);

static void check_children(TreeChecker *checker, const Place *place, const Sorts *children) {
    const Node *node = place->node;
    int length = 0, repeated = -1;
    for (; length < LONGEST_PRODUCTION && children[length]; length++)
        if (children[length] & MANY)
            repeated = length;
    check_count(checker, place, length - (repeated >= 0), repeated >= 0);

    int surplus = node->kids.count - length;
    Place child = {.parent = place,
                   .function = node->kind == NODE_FUNCTION ? node : place->function};
    for (int i = 0; i < node->kids.count; i++) {
        child.node = kid(node, i);
        child.index = i;
        if (!child.node)
            breach(checker, place, "a function that rewrites a node must return one on every path",
                   "child %d of %s is NULL", i, node_phrase(node));
        int symbol = i < repeated ? i : i - surplus > repeated ? i - surplus : repeated;
        check_node(checker, &child, children[symbol]);
    }
}

static void check_node(TreeChecker *checker, const Place *place, Sorts sorts) {
    const Node *node = place->node;
    const Production *production = find_production(checker, place, sorts);
    check_unshared(checker, place);
    check_span(checker, place, !checker->is_resolved || production->properties & HAS_SPAN);
    check_fields(checker, place, production->properties);
    if (node->kind == NODE_PRIMITIVE)
        check_primitive(checker, place);
    if (checker->is_resolved && (node->kind == NODE_NAME || node->kind == NODE_BINDER))
        note_variable(checker, place);
    if (node->kids.count || production->children[0])
        check_children(checker, place, production->children);
}

void check_grammar(TreeChecker *checker, const Node *tree) {
    if (met.count)
        memset(met.entries, 0, met.capacity * sizeof(MapEntry));
    met.count = 0;
    check_node(checker, &(Place){.node = tree}, checker->root);
}
