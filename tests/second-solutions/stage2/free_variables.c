// One walk finds the free variables of every function.
#include "stages/2-v/free_variables.h"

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
    for (int i = search->open.count - 1; i >= search->depth[variable->id]; i--) {
        OpenFunction *function = &search->open.items[i];
        if (map_get(&function->is_free, variable))
            return;
        map_put(&function->is_free, variable, variable);
        PUSH(*function->free, variable);
    }
}

static void visit(Node *node, void *context) {
    Search *search = context;
    switch (node->kind) {
    case NODE_BINDER: search->depth[node->variable->id] = search->open.count; break;
    case NODE_NAME:
        if (!node->variable->is_top_level)
            note_use(search, node->variable);
        break;
    case NODE_FUNCTION: {
        OpenFunction function = {.free = NEW(Variables)};
        map_put(&search->result, node, function.free);
        PUSH(search->open, function);
        ast_visit_kids(node, visit, search);
        (void)POP(search->open);
        break;
    }
    case NODE_LET_REC:
        // Each value may use any of the names, so the binders come first.
        FOR_EACH (Node *, let, node->kids)
            visit(kid(let, 0), search);
        FOR_EACH (Node *, let, node->kids)
            visit(kid(let, 1), search);
        break;
    default: ast_visit_kids(node, visit, search); break;
    }
}

Map find_free_variables(Node *tree) {
    Search search = {.depth = NEW_ARRAY(int, variable_count())};
    visit(tree, &search);
    return search.result;
}
