// One walk finds the free variables of every function.
#include "stages/2-v/free_variables.h"

#include "base/tree/children.h"

typedef struct OpenFunction {
    Variables *free;
    Map is_free; // the same, as a set
} OpenFunction;

typedef struct Search {
    Map result;
    VECTOR(OpenFunction) open; // the functions round the current node, outermost first
    int *depth;                // by Variable.id: how many functions are round its declaration
} Search;

// The variable is free in each function between its declaration and this use. If one of them knows
// that already, so do those outside it.
static void note_use(Search *search, Variable *variable) {
    // exercise
    for (int i = search->open.count - 1; i >= search->depth[variable->id]; i--) {
        OpenFunction *function = &search->open.items[i];
        if (map_get(&function->is_free, variable))
            return;
        map_put(&function->is_free, variable, variable);
        PUSH(*function->free, variable);
    }
}

static void visit(Node *node, void *context) {
    // exercise
    Search *search = context;
    if (node->kind == NODE_BINDER)
        search->depth[node->variable->id] = search->open.count;
    if (node->kind == NODE_NAME && !node->variable->is_top_level)
        note_use(search, node->variable);
    if (node->kind == NODE_LET_REC) {
        FOR_EACH (Node *, let, node->kids)
            visit(let_binder(let), search);
    }
    if (node->kind == NODE_FUNCTION) {
        PUSH(search->open, (OpenFunction){.free = NEW(Variables)});
        map_put(&search->result, node, LAST(search->open).free);
    }
    ast_visit_kids(node, visit, search);
    search->open.count -= node->kind == NODE_FUNCTION;
}

Map find_free_variables(Node *tree) {
    Search search = {.depth = NEW_ARRAY(int, variable_count())};
    visit(tree, &search);
    return search.result;
}
