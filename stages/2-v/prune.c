// Removal of unused library code.
//
// Takes a resolved program that begins with the whole standard library. Guarantees that each
// library declaration that is left is one that the program can reach.
//
//     (let id ...) (let flip ...) ... (print (call id 1))   =>   (let id ...) (print (call id 1))
#include "base/tree/children.h"
#include "stages/2-v/passes.h"

typedef struct Pruner {
    Node **definition; // indexed by Variable.id: a library variable's value, until it is reached
    bool *is_reached;  // likewise
    Nodes unexplored;
} Pruner;

static bool is_library_let(const Node *node) {
    return node->kind == NODE_LET && span_is_in_library(node->span) &&
           let_binder(node)->kind == NODE_BINDER;
}

// Library declarations wait to be reached. Everything else is the program.
static void sort_items(Pruner *pruner, Nodes items) {
    FOR_EACH (Node *, item, items) {
        if (item->kind == NODE_LET_REC)
            sort_items(pruner, item->kids);
        else if (is_library_let(item))
            pruner->definition[variable_of(item)->id] = let_value(item);
        else
            PUSH(pruner->unexplored, item);
    }
}

static void explore(Node *node, void *context) {
    Pruner *pruner = context;
    if (node->variable && !pruner->is_reached[node->variable->id]) {
        pruner->is_reached[node->variable->id] = true;
        if (pruner->definition[node->variable->id])
            PUSH(pruner->unexplored, pruner->definition[node->variable->id]);
    }
    ast_visit_kids(node, explore, pruner);
}

static void drop_unreached(const Pruner *pruner, Node *parent) {
    int kept = 0;
    FOR_EACH (Node *, item, parent->kids) {
        if (item->kind == NODE_LET_REC)
            drop_unreached(pruner, item);
        bool is_dropped = item->kind == NODE_LET_REC
                              ? item->kids.count == 0
                              : is_library_let(item) && !pruner->is_reached[variable_of(item)->id];
        if (!is_dropped)
            parent->kids.items[kept++] = item;
    }
    parent->kids.count = kept;
}

void prune_library(Program *program) {
    Pruner pruner = {.definition = NEW_ARRAY(Node *, variable_count()),
                     .is_reached = NEW_ARRAY(bool, variable_count())};
    sort_items(&pruner, program->tree->kids);
    while (pruner.unexplored.count)
        explore(POP(pruner.unexplored), &pruner);
    drop_unreached(&pruner, program->tree);
    program->is_pruned = true;
}
