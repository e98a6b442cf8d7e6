// Inlining, for the raw core.
//
// Takes a raw core tree. Guarantees what stage 4's inlining does. That works from first to last, so
// the top-level functions are first put in order, with each after those that it calls. Functions
// that nothing uses any more are then dropped.
//
//     (let-rec (let main (function () (call twice 4))) (let twice (function (x) (sll x 1))))
//     =>  (let-rec (let main (function () (block (let x.2 4) (sll x.2 1)))))
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/passes.h"

// In nodes. The raw core takes about twice as many as stage 4's to say the same thing.
enum { LARGEST_INLINED = 60 };

typedef struct Visit {
    Node *let;
    bool is_done; // all that it uses is in the order already
} Visit;

// A chain of calls may be as long as the program, so the search keeps a stack of its own.
typedef struct Sorter {
    Map unseen; // a Variable -> the LET of its function
    VECTOR(Visit) stack;
} Sorter;

static void push_uses(Node *node, void *context) {
    Sorter *sorter = context;
    Node *let = node->kind == NODE_NAME ? map_get(&sorter->unseen, node->variable) : NULL;
    if (let)
        PUSH(sorter->stack, (Visit){let, false});
    ast_visit_kids(node, push_uses, sorter);
}

static void keep_used_in_order(Node *program, Node *group) {
    Sorter sorter = {0};
    FOR_EACH (Node *, let, group->kids)
        map_put(&sorter.unseen, variable_of(let), let);
    group->kids = (Nodes){0};
    push_uses(program, &sorter);
    while (sorter.stack.count) {
        Visit visit = POP(sorter.stack);
        if (visit.is_done) {
            ast_add(group, visit.let);
        } else if (map_get(&sorter.unseen, variable_of(visit.let))) {
            map_put(&sorter.unseen, variable_of(visit.let), NULL);
            PUSH(sorter.stack, (Visit){visit.let, true});
            push_uses(visit.let, &sorter);
        }
    }
}

static void sort_functions(Node *program) {
    FOR_EACH (Node *, item, program->kids) {
        if (item->kind == NODE_LET_REC) {
            keep_used_in_order(program, item);
            return;
        }
    }
}

void inline_raw_functions(Program *program) {
    sort_functions(program->tree);
    // The first round hands each lambda to the body that calls it, and the second inlines it there.
    inline_up_to(program, LARGEST_INLINED);
    inline_up_to(program, LARGEST_INLINED);
    sort_functions(program->tree);
    mark_tail_leaves(program->tree);
}
