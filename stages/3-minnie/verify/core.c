// What Minnie's trees must be like, from `laziness` to `tail-calls`.
#include "base/tree/children.h"
#include "stages/2-v/verify/heap.h"
#include "stages/3-minnie/verify/minnie.h"

static const Production LAZY[] = {
    {NODE_DELAY, AN_EXPRESSION, {A_FUNCTION}, 0},
    {NODE_FORCE, AN_EXPRESSION, {AN_EXPRESSION}, HAS_SPAN},
    {NODE_WRITE, AN_EXPRESSION, {AN_EXPRESSION}, HAS_TEXT},
};

// The code of a thunk takes nothing, but for its closure.
static void check_thunk_code(TreeChecker *checker, const Place *delay) {
    const Node *code = sole_operand(delay->node);
    bool is_closure = code->kind == NODE_CLOSURE;
    if ((is_closure ? function_named(checker, kid(code, 0)) : code)->kids.count > 1 + is_closure)
        breach(checker, delay, "make each thunk with `ast_delay`",
               "the function in this `delay` has parameters");
}

static TreeChecker lazy_checker(void) {
    TreeChecker checker = heap_checker();
    ALLOW_NODES(&checker, LAZY);
    ALLOW_PRIMITIVES(&checker, LAZY_PRIMITIVES);
    add_rule(&checker, NODE_DELAY, check_thunk_code);
    return checker;
}

// ---- What strictness and speculation expect ----

static bool may_be_thunk(const TreeChecker *checker, const Node *node) {
    if (node->kind == NODE_NAME)
        node = facts_of(checker, node->variable)->value;
    return !node || node->kind == NODE_DELAY || node->kind == NODE_FIELD || node->kind == NODE_NAME;
}

static bool accepts_thunk(const Place *place) {
    switch (place->parent->node->kind) {
    case NODE_FORCE:
    case NODE_LET:
    case NODE_CONSTRUCT:
    case NODE_LIST: return true;
    case NODE_CALL: return place->index > 0;
    case NODE_PRIMITIVE: return place->parent->node->primitive == PRIMITIVE_IS_SMALL;
    default: return false;
    }
}

// They tell a thunk from a value by the kind of its node alone.
static void check_forced(TreeChecker *checker, const Place *place) {
    if (!accepts_thunk(place) && may_be_thunk(checker, place->node))
        breach(checker, place,
               "force it: a thunk may only be passed, named, stored or forced, and every "
               "`if`, block and function gives a value",
               "%s may be a thunk, but the `%s` round it needs a value", node_phrase(place->node),
               node_kind_word(place->parent->node->kind));
}

static void check_in_group(TreeChecker *checker, const Place *let) {
    if (!let->parent->parent)
        breach(checker, let, "keep the program's definitions in their groups",
               "the definition of `%s` is not in a `let-rec`", variable_of(let->node)->name);
}

static TreeChecker thunks_checker(void) {
    TreeChecker checker = lazy_checker();
    checker.root = A_PROGRAM;
    add_rule(&checker, NODE_NAME, check_forced);
    add_rule(&checker, NODE_FIELD, check_forced);
    add_rule(&checker, NODE_DELAY, check_forced);
    add_rule(&checker, NODE_LET, check_in_group);
    return checker;
}

static void check_curried(TreeChecker *checker, const Place *place) {
    if (place->node->kids.count != 2 && !is_child_of(place, NODE_DELAY, 0))
        breach(checker, place, "leave it to `uncurry` to join them",
               "%s does not take exactly one argument", node_phrase(place->node));
}

void verify_laziness(const Program *program) {
    TreeChecker checker = thunks_checker();
    add_rule(&checker, NODE_FUNCTION, check_curried);
    add_rule(&checker, NODE_CALL, check_curried);
    check_tree(&checker, program);
}

static void check_only_called(TreeChecker *checker, const Place *name) {
    const Node *function = function_named(checker, name->node);
    if (function && function->kids.count > 2 && !is_child_of(name, NODE_CALL, 0))
        breach(checker, name, "wrap it in functions that take one argument each",
               "`%s` has several parameters, but is used as a value", name->node->variable->name);
}

void verify_minnie_uncurried(const Program *program) {
    TreeChecker checker = thunks_checker();
    add_rule(&checker, NODE_NAME, check_only_called);
    check_tree(&checker, program);
}

// ---- From strictness on, when a parameter may be known to hold a value ----

void verify_minnie_core(const Program *program) {
    TreeChecker checker = lazy_checker();
    check_tree(&checker, program);
}

void verify_minnie_closures(const Program *program) {
    TreeChecker checker = lazy_checker();
    require_closures(&checker);
    check_tree(&checker, program);
}

void verify_minnie_tail_calls(const Program *program) {
    TreeChecker checker = lazy_checker();
    require_closures(&checker);
    require_tail_marks(&checker);
    check_tree(&checker, program);
}
