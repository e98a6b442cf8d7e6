// What must be true of closures and of tail calls.
#include "stages/2-v/verify/heap.h"

static const Production CLOSURES[] = {
    {NODE_CLOSURE, AN_EXPRESSION | A_FUNCTION, {A_NAME, MANY | AN_EXPRESSION}, 0},
    {NODE_CALL_CLOSURE, AN_EXPRESSION, {AN_EXPRESSION, MANY | AN_EXPRESSION}, HAS_SPAN},
};

static bool is_at_hand(const Node *value) {
    if (value->kind == NODE_FIELD)
        return is_at_hand(kid(value, 0));
    return value->kind == NODE_NAME || ast_is_literal(value) ||
           (value->kind == NODE_CLOSURE && value->kids.count == 1);
}

// The closures of a group are all made before any is filled, and the collector must not run then.
static void check_captured_in_group(TreeChecker *checker, const Place *closure) {
    if (!is_child_of(closure, NODE_LET, 1) || closure->parent->parent->node->kind != NODE_LET_REC)
        return;
    FOR_EACH (const Node *, value, kids_from(closure->node, 1))
        if (!is_at_hand(value))
            breach(checker, closure,
                   "nothing may be allocated while the group's closures are being filled, so "
                   "they can capture only variables, their fields and constants",
                   "a closure in a `let-rec` captures %s, which has to be worked out",
                   node_phrase(value));
}

void require_closures(TreeChecker *checker) {
    ALLOW_NODES(checker, CLOSURES);
    require_first_order(checker);
    add_rule(checker, NODE_CLOSURE, check_captured_in_group);
    add_rule(checker, NODE_CALL_CLOSURE, check_not_marked_yet);
}

static void check_constant_if_captured(TreeChecker *checker, const Place *name) {
    const Variable *variable = name->node->variable;
    const VariableFacts *facts = facts_of(checker, variable);
    if (facts->is_assigned && !variable->is_top_level && facts->function != name->function)
        breach(checker, name, "a closure holds a copy, so such a variable must move to a cell",
               "a function captures `%s`, which is assigned to", variable->name);
}

void require_constant_captures(TreeChecker *checker) {
    add_rule(checker, NODE_NAME, check_constant_if_captured);
}

static void check_tail_mark(TreeChecker *checker, const Place *call) {
    if (call->node->is_tail && !is_in_tail_position(call))
        breach(checker, call, "mark a call only if its function has nothing left to do after it",
               "%s is marked `is_tail`, but is not in tail position", node_phrase(call->node));
    if (!call->node->is_tail && is_in_tail_position(call))
        breach(checker, call, "without the mark, a loop that is written this way fills the stack",
               "%s is in tail position, but is not marked `is_tail`", node_phrase(call->node));
}

void require_tail_marks(TreeChecker *checker) {
    checker->has_tail_marks = true;
    add_rule(checker, NODE_CALL, check_tail_mark);
    add_rule(checker, NODE_CALL_CLOSURE, check_tail_mark);
}
