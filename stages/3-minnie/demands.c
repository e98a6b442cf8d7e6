// A backward analysis. `forced_by(e)` is the set of variables that evaluating e is sure to force:
//
//     force x          {x}
//     if t a b         forced_by(t), and what forced_by(a) and forced_by(b) have in common
//     f(a, b)          forced_by of each argument's computation, where f is strict in it
//     delay e, \x. e   nothing
//
// Recursion makes these equations circular. We want their greatest solution, so every function
// starts strict in everything, and is analysed again whenever one that it calls proves less so.
#include "stages/3-minnie/demands.h"

#include "base/support/map.h"
#include "base/tree/children.h"
#include "stages/3-minnie/thunks.h"

// A bit for each of the first 64 variables in scope in one function. Any others stay lazy.
typedef uint64_t VariableSet;

typedef struct Facts {
    const Node *owner; // the function that declares the variable
    VariableSet bit;
    Nodes callers; // for a top-level function: the top-level items that call it
} Facts;

typedef struct Analysis {
    Demands result;
    Facts *facts; // indexed by Variable.id
    const Node *function;
    VariableSet next_bit;
    Node *item;         // the top-level item being analysed
    Nodes worklist;     // of top-level items
    Map is_waiting;     // the same, as a set
    bool is_first_look; // at this item, so its calls are not yet recorded
} Analysis;

static VariableSet forced_by(Analysis *analysis, Node *node);

static void declare(Analysis *analysis, const Variable *variable) {
    analysis->facts[variable->id].owner = analysis->function;
    analysis->facts[variable->id].bit = analysis->next_bit;
    analysis->next_bit <<= 1;
}

static VariableSet just(const Analysis *analysis, const Variable *variable) {
    const Facts *facts = &analysis->facts[variable->id];
    return facts->owner == analysis->function ? facts->bit : 0;
}

// For an expression that may give a thunk: what it forces, given whether that thunk is forced.
static VariableSet forced_through(Analysis *analysis, Node *suspended, bool is_forced) {
    // exercise
    if (suspended->kind == NODE_NAME)
        return is_forced ? just(analysis, suspended->variable) : 0;
    if (suspended->kind != NODE_DELAY)
        return forced_by(analysis, suspended);
    VariableSet inside = forced_by(analysis, delayed_computation(suspended));
    return is_forced ? inside : 0;
}

// Gives whether any parameter's strictness changed. Only a known function can be strict: the
// callers of any other do not know what they are calling.
static bool analyse_function(Analysis *analysis, Node *function, bool is_known) {
    const Node *outer = analysis->function;
    VariableSet outer_bit = analysis->next_bit;
    analysis->function = function;
    analysis->next_bit = 1;
    FOR_EACH (Node *, parameter, parameters_of(function))
        declare(analysis, parameter->variable);
    VariableSet forced = forced_by(analysis, function_body(function));
    bool changed = false;
    FOR_EACH (Node *, parameter, parameters_of(function)) {
        bool *is_strict = &analysis->result.is_strict[parameter->variable->id];
        bool was_strict = *is_strict;
        *is_strict = is_known && (forced & just(analysis, parameter->variable));
        changed |= *is_strict != was_strict;
    }
    analysis->function = outer;
    analysis->next_bit = outer_bit;
    return changed;
}

static VariableSet forced_by_call(Analysis *analysis, Node *call) {
    // exercise
    const Node *callee = NULL;
    if (call_callee(call)->kind == NODE_NAME) {
        callee = analysis->result.function[variable_of(call)->id];
        if (analysis->is_first_look)
            PUSH(analysis->facts[variable_of(call)->id].callers, analysis->item);
    }
    VariableSet forced = forced_by(analysis, call_callee(call));
    FOR_EACH (Node *, argument, kids_from(call, 1))
        forced |= forced_through(
            analysis, argument,
            callee && analysis->result.is_strict[kid(callee, argument_index)->variable->id]);
    return forced;
}

// A let is strict if what follows forces its variable, so the block is read backwards.
static VariableSet forced_by_block(Analysis *analysis, Node *block) {
    // exercise
    VariableSet outer_bit = analysis->next_bit, forced = 0;
    FOR_EACH (Node *, item, block->kids) {
        if (item->kind == NODE_LET && let_value(item)->kind == NODE_FUNCTION) {
            analysis->result.function[variable_of(item)->id] = let_value(item);
            analyse_function(analysis, let_value(item), true);
        } else if (item->kind == NODE_LET) {
            declare(analysis, variable_of(item));
        }
    }
    for (int i = block->kids.count - 1; i >= 0; i--) {
        Node *item = kid(block, i);
        if (item->kind != NODE_LET) {
            forced |= forced_by(analysis, item);
        } else if (let_value(item)->kind != NODE_FUNCTION) {
            VariableSet self = just(analysis, variable_of(item));
            bool is_strict = analysis->result.is_strict[variable_of(item)->id] = forced & self;
            forced = (forced & ~self) | forced_through(analysis, let_value(item), is_strict);
        }
    }
    analysis->next_bit = outer_bit;
    return forced;
}

static VariableSet forced_by(Analysis *analysis, Node *node) {
    // exercise
    VariableSet forced = 0;
    switch (node->kind) {
    case NODE_FORCE: return forced_through(analysis, sole_operand(node), true);
    case NODE_DELAY: return forced_through(analysis, node, false);
    case NODE_FUNCTION: analyse_function(analysis, node, false); return 0;
    case NODE_CALL: return forced_by_call(analysis, node);
    case NODE_BLOCK: return forced_by_block(analysis, node);
    case NODE_IF:
        forced = forced_by(analysis, if_test(node));
        return forced | (forced_by(analysis, if_then(node)) & forced_by(analysis, if_else(node)));
    default:
        FOR_EACH (Node *, operand, node->kids)
            forced |= forced_by(analysis, operand);
        return forced;
    }
}

static void schedule(Analysis *analysis, Node *item) {
    if (!map_get(&analysis->is_waiting, item))
        PUSH(analysis->worklist, item);
    map_put(&analysis->is_waiting, item, item);
}

static void assume_all_strict(Analysis *analysis, Node *let) {
    Node *value = let_value(let);
    if (value->kind != NODE_FUNCTION)
        return;
    analysis->result.function[variable_of(let)->id] = value;
    FOR_EACH (Node *, parameter, parameters_of(value))
        analysis->result.is_strict[parameter->variable->id] = true;
}

static void analyse_item(Analysis *analysis, Node *item) {
    // exercise
    analysis->function = analysis->item = item;
    analysis->next_bit = 1;
    if (item->kind != NODE_LET || let_value(item)->kind != NODE_FUNCTION) {
        forced_by(analysis, item);
    } else if (analyse_function(analysis, let_value(item), true)) {
        FOR_EACH (Node *, caller, analysis->facts[variable_of(item)->id].callers)
            schedule(analysis, caller);
    }
}

Demands find_demands(Node *program) {
    int count = variable_count();
    Analysis analysis = {.result = {NEW_ARRAY(bool, count), NEW_ARRAY(Node *, count)},
                         .facts = NEW_ARRAY(Facts, count)};
    FOR_EACH (Node *, item, program->kids) {
        if (item->kind != NODE_LET_REC) {
            schedule(&analysis, item);
            continue;
        }
        FOR_EACH (Node *, let, item->kids) {
            assume_all_strict(&analysis, let);
            schedule(&analysis, let);
        }
    }
    int item_count = analysis.worklist.count;
    FOR_EACH (Node *, item, analysis.worklist) {
        map_put(&analysis.is_waiting, item, NULL);
        analysis.is_first_look = item_index < item_count;
        analyse_item(&analysis, item);
    }
    return analysis.result;
}
