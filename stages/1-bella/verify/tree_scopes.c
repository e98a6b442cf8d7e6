// The second walk of a tree checker. It makes sure that each variable and label is used only in its
// scope and has the right flags, and it applies the checker's rules.
#include "base/tree/children.h"
#include "stages/1-bella/verify/tree.h"

// How many of a node's last children give its value.
static int result_count(const Node *node) {
    switch (node->kind) {
    case NODE_IF:
    case NODE_CATCH: return 2;
    case NODE_BLOCK:
    case NODE_LABELLED: return node->kids.count > 0;
    default: return 0;
    }
}

bool passes_value_on(const Node *node) {
    return result_count(node) > 0;
}

bool is_in_tail_position(const Place *place) {
    const Place *user = place->whole->parent;
    return user && (user->node->kind == NODE_FUNCTION ||
                    (user->node->kind == NODE_LEAVE && user->node->is_tail));
}

static void declare(TreeChecker *checker, const Place *binder) {
    const Variable *variable = binder->node->variable;
    if (variable->is_top_level && binder->function)
        breach(checker, binder,
               "clear the flag: each call has its own parameters and local variables",
               "`%s` is declared in a function, but is marked `is_top_level`", variable->name);
    facts_of(checker, variable)->is_in_scope = true;
    if (!variable->is_top_level)
        PUSH(checker->in_scope, variable);
}

static void close_scope(TreeChecker *checker, int outer_count) {
    while (checker->in_scope.count > outer_count)
        facts_of(checker, POP(checker->in_scope))->is_in_scope = false;
}

// A function may mention a top-level variable that is declared after it.
static void check_use(TreeChecker *checker, const Place *place) {
    const Variable *variable = place->node->variable;
    const VariableFacts *facts = facts_of(checker, variable);
    if (checker->has_built_ins && (variable->primitive || variable->shape))
        return;
    if (!facts->binder || facts->binder->variable != variable)
        breach(checker, place, "a name must point to the very Variable that its binder has",
               "`%s` is used, but nothing in the tree declares it", variable->name);
    if (!facts->is_in_scope && !(variable->is_top_level && place->function))
        breach(checker, place,
               "a `let` lasts for the rest of its block, and a parameter for its function; "
               "only a variable that `is_top_level` outlasts them",
               "`%s` is used outside its scope", variable->name);
    if (facts->target)
        breach(checker, place, "make a variable for the label alone",
               "the label `%s` is used as a value", variable->name);
    if (is_child_of(place, NODE_ASSIGN, 0) && !variable->is_assigned)
        breach(checker, place, "set the flag, or later passes take the variable for a constant",
               "`%s` is assigned to, but its variable lacks `is_assigned`", variable->name);
}

static void check_exit(TreeChecker *checker, const Place *place) {
    const Place *catch = facts_of(checker, place->node->variable)->target;
    if (!catch || catch->node->kind != NODE_CATCH || catch->whole != place->whole)
        breach(checker, place, "an exit is a jump, so nothing may be waiting for its value",
               "this `exit` does not end the body of a `catch` with the label `%s`",
               place->node->variable->name);
    int given = place->node->kids.count, wanted = catch->node->kids.count - 3;
    if (given != wanted)
        breach(checker, place, "pass one value for each binder that follows the catch's label",
               "this `exit` passes %d values, but its `catch` takes %d", given, wanted);
}

static void check_leave(TreeChecker *checker, const Place *place) {
    const VariableFacts *label = facts_of(checker, place->node->variable);
    if (!label->target || label->target->node->kind != NODE_LABELLED ||
        label->function != place->function)
        breach(checker, place, "a jump cannot leave its function",
               "this `leave` is not inside a labelled node of its function that has its label");
    if (place->node->is_tail && !is_in_tail_position(label->target))
        breach(checker, place, "mark it only if its labelled node ends the function",
               "this `leave` is marked as giving its function's result, but does not");
}

static void visit(TreeChecker *checker, const Place *place);

static void visit_children(TreeChecker *checker, const Place *place, int first, int end) {
    const Node *node = place->node;
    int first_result = node->kids.count - result_count(node);
    Place child = {.parent = place,
                   .function = node->kind == NODE_FUNCTION ? node : place->function};
    for (int i = first; i < end; i++) {
        child.node = kid(node, i);
        child.index = i;
        child.whole = i >= first_result ? place->whole : &child;
        visit(checker, &child);
    }
}

// The label is seen in the body alone. A catch's parameters are seen in its handler alone.
static void visit_labelled(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    int body = node->kids.count - result_count(node);
    for (int i = 0; i < body; i++)
        if (kid(node, i)->variable->is_top_level)
            breach(checker, place, "make new variables for a label and for a handler's parameters",
                   "a binder of %s is marked `is_top_level`", node_phrase(node));
    VariableFacts *label = facts_of(checker, variable_of(node));
    int outer_count = checker->in_scope.count;
    visit_children(checker, place, 0, 1);
    label->target = place;
    visit_children(checker, place, body, body + 1);
    label->target = NULL;
    close_scope(checker, outer_count);
    visit_children(checker, place, 1, body);
    visit_children(checker, place, body + 1, node->kids.count);
}

static void declare_group(TreeChecker *checker, const Place *group) {
    FOR_EACH (Node *, let, group->node->kids) {
        const Node *binder = without_annotation(let_binder(let));
        if (binder->kind == NODE_BINDER)
            declare(checker, &(Place){binder, group, .function = group->function});
    }
}

static void follow_scopes(TreeChecker *checker, const Place *place) {
    const Node *node = place->node;
    unsigned properties = checker->properties[node->kind];
    int outer_count = checker->in_scope.count;
    switch (node->kind) {
    case NODE_NAME: check_use(checker, place); break;
    case NODE_BINDER: declare(checker, place); break;
    case NODE_LET_REC: declare_group(checker, place); break;
    case NODE_EXIT: check_exit(checker, place); break;
    case NODE_LEAVE: check_leave(checker, place); break;
    default: break;
    }
    if (node->kind == NODE_CATCH || node->kind == NODE_LABELLED) {
        visit_labelled(checker, place);
    } else if (properties & BINDS_LAST) {
        visit_children(checker, place, 1, node->kids.count);
        visit_children(checker, place, 0, 1);
    } else if (node->kids.count) {
        visit_children(checker, place, 0, node->kids.count);
    }
    if (properties & OPENS_SCOPE)
        close_scope(checker, outer_count);
}

static void visit(TreeChecker *checker, const Place *place) {
    if (checker->is_resolved)
        follow_scopes(checker, place);
    else
        visit_children(checker, place, 0, place->node->kids.count);
    TreeRule *const *rules = checker->rules[place->node->kind];
    for (int i = 0; i < MOST_RULES && rules[i]; i++)
        rules[i](checker, place);
}

void check_scopes(TreeChecker *checker, const Node *tree) {
    Place root = {.node = tree, .whole = &root};
    visit(checker, &root);
}
