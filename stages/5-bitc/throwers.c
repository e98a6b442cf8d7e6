// Finds the functions that an exception may come out of: those that, outside the body of any `try`,
// have a throw, or a call of another such function.
//
// A function that is called by its name is known by its variable. All functions that are used as
// values count as one more, which every other call is taken to reach.
#include "stages/5-bitc/throwers.h"

#include "base/exact/children.h"
#include "stages/5-bitc/typed_tree.h"

typedef VECTOR(const Variable *) Functions;

static const Variable ANY_VALUE, A_THROW; // a throw is like a call of a function that throws

typedef struct Finder {
    Throwers throwers;
    Map callers;            // a function -> Functions
    Map is_made;            // a set of Legs
    const Variable *caller; // that an exception from here would come out of; NULL if none
} Finder;

static void add_call(Finder *finder, const Variable *caller, const Variable *callee) {
    if (!caller)
        return;
    if (!map_get(&finder->callers, callee))
        map_put(&finder->callers, callee, NEW(Functions));
    Functions *callers = map_get(&finder->callers, callee);
    PUSH(*callers, caller);
}

static const Variable *callee_of(const Node *call) {
    return call_callee(call)->kind == NODE_NAME ? variable_of(call) : &ANY_VALUE;
}

static void find_calls(Node *node, void *context);

static void find_calls_of(Finder *finder, const Variable *caller, Nodes nodes) {
    const Variable *outer = finder->caller;
    finder->caller = caller;
    FOR_EACH (Node *, node, nodes)
        find_calls(node, finder);
    finder->caller = outer;
}

static void note_made(Finder *finder, const Leg *leg) {
    if (leg->definition->kind != DEFINES_EXCEPTIONS || map_get(&finder->is_made, leg))
        return;
    map_put(&finder->is_made, leg, finder);
    PUSH(finder->throwers.made, leg);
}

static void find_calls(Node *node, void *context) {
    Finder *finder = context;
    int first = 0; // of the children that are still to be looked at
    switch (node->kind) {
    case NODE_DATA_TYPE:
        if (!finder->throwers.prelude.source && node->definition->kind == DEFINES_EXCEPTIONS)
            finder->throwers.prelude = node->span;
        return;
    case NODE_MAKE: note_made(finder, node->leg); break;
    case NODE_THROW: add_call(finder, finder->caller, &A_THROW); break;
    case NODE_NAME:
        if (form_of(node->variable->type) == IS_FUNCTION)
            add_call(finder, &ANY_VALUE, node->variable);
        return;
    case NODE_BINDER:
        if (form_of(node->variable->type) == IS_FUNCTION)
            add_call(finder, node->variable, &ANY_VALUE);
        return;
    case NODE_LET:
        if (!ast_names_function(node))
            break;
        find_calls_of(finder, variable_of(node), let_value(node)->kids);
        return;
    case NODE_FUNCTION: find_calls_of(finder, &ANY_VALUE, node->kids); return;
    case NODE_CALL:
        add_call(finder, finder->caller, callee_of(node));
        first = call_callee(node)->kind == NODE_NAME;
        break;
    case NODE_TRY:
        finder->throwers.caught = try_binder(node)->variable->type;
        find_calls_of(finder, NULL, NODES(try_body(node)));
        first = 1;
        break;
    default: break;
    }
    FOR_EACH (Node *, part, kids_from(node, first))
        find_calls(part, finder);
}

// Puts in `may_throw` every function from which `callers` has a way to A_THROW. Each call is
// followed just once, so that a long program takes linear time.
static void spread_to_callers(Finder *finder) {
    // exercise
    Functions found = {0};
    PUSH(found, &A_THROW);
    FOR_EACH (const Variable *, thrower, found) {
        const Functions *callers = map_get(&finder->callers, thrower);
        for (int i = 0; callers && i < callers->count; i++) {
            if (!map_get(&finder->throwers.may_throw, callers->items[i])) {
                map_put(&finder->throwers.may_throw, callers->items[i], finder);
                PUSH(found, callers->items[i]);
            }
        }
    }
}

Throwers find_throwers(Node *tree) {
    Finder *finder = NEW(Finder);
    find_calls(tree, finder);
    spread_to_callers(finder);
    return finder->throwers;
}

bool call_may_throw(const Throwers *throwers, const Node *call) {
    return map_get(&throwers->may_throw, callee_of(call));
}
