// Name resolution for `let`, and the order of declarations that are joined by `and`.
//
// The declarations of a group can all see each other. Tarjan's algorithm splits them into strongly
// connected components, and gives each component after those that it uses. Functions that use each
// other make a LET_REC. Any other value must be alone in its component, or it would need itself.
//
//     let a = f(1) and f(n) = n + b and b = 2
//     =>  (let b 2) (let-rec (let f ...)) (let a (call f 1))
#include "base/tree/children.h"
#include "stages/4-bendu/resolve/resolve.h"

#include <stdlib.h>

typedef struct Declaration {
    Node *let;
    VECTOR(struct Declaration *) uses;
    int visit;    // when the search reached it, from 1; 0 if it has not
    int earliest; // the first visit, of those still waiting, that it leads back to
    bool is_placed, uses_itself;
} Declaration;

typedef struct Group {
    Map declarer;                  // Variable -> Declaration
    Declaration *current;          // the one whose pattern or value is being walked
    VECTOR(Declaration *) waiting; // visited, and not yet placed
    int visits;
    Node *block;
} Group;

static bool declares_function(const Node *let) {
    return let_binder(let)->kind == NODE_BINDER && let_value(let)->kind == NODE_FUNCTION;
}

// ---- Who uses whom ----

static void note_binders(Node *pattern, void *context) {
    Group *group = context;
    if (pattern->kind == NODE_BINDER)
        map_put(&group->declarer, pattern->variable, group->current);
    ast_visit_kids(pattern, note_binders, group);
}

static void note_uses(Node *node, void *context) {
    Group *group = context;
    Declaration *used = node->kind == NODE_NAME && node->variable
                            ? map_get(&group->declarer, node->variable)
                            : NULL;
    if (used == group->current)
        used->uses_itself = true;
    else if (used)
        PUSH(group->current->uses, used);
    ast_visit_kids(node, note_uses, group);
}

// ---- The order ----

static int compare_places(const void *a, const void *b) {
    return (*(Node *const *)a)->span.start - (*(Node *const *)b)->span.start;
}

static void report_cycle(const Node *let) {
    Span pattern = kid(let, 0)->span;
    Name name = kid(let, 0)->name ? kid(let, 0)->name : span_text(pattern);
    add_hint(error_at(pattern, "the value of `%s` depends on itself", name),
             "only functions can be recursive");
}

// The component is `first` and everything that has been waiting since.
static void place_component(Group *group, const Declaration *first) {
    Nodes lets = {0};
    while (!first->is_placed) {
        Declaration *declaration = POP(group->waiting);
        declaration->is_placed = true;
        PUSH(lets, declaration->let);
    }
    if (lets.count == 1 && !declares_function(first->let) && !first->uses_itself) {
        ast_add(group->block, first->let);
        return;
    }
    if (lets.count > 1)
        qsort(lets.items, (size_t)lets.count, sizeof(Node *), compare_places);
    FOR_EACH (Node *, let, lets)
        if (!declares_function(let))
            report_cycle(let);
    ast_add(group->block,
            ast_node(NODE_LET_REC, span_join(lets.items[0]->span, LAST(lets)->span), lets));
}

static void visit(Group *group, Declaration *declaration) {
    declaration->visit = declaration->earliest = ++group->visits;
    PUSH(group->waiting, declaration);
    FOR_EACH (Declaration *, used, declaration->uses) {
        if (!used->visit)
            visit(group, used);
        if (!used->is_placed && used->earliest < declaration->earliest)
            declaration->earliest = used->earliest;
    }
    if (declaration->earliest == declaration->visit)
        place_component(group, declaration);
}

static void add_in_order(Node *block, Nodes lets) {
    Group group = {.block = block};
    Declaration *declarations = NEW_ARRAY(Declaration, lets.count);
    FOR_EACH (Node *, let, lets) {
        group.current = &declarations[let_index];
        group.current->let = let;
        note_binders(let_binder(let), &group);
    }
    FOR_EACH (Node *, let, lets) {
        group.current = &declarations[let_index];
        note_uses(let_value(let), &group);
    }
    for (int i = 0; i < lets.count; i++)
        if (!declarations[i].visit)
            visit(&group, &declarations[i]);
}

// ---- Scopes ----

static void resolve_plain_let(BenduResolver *bendu, Node *let) {
    const Node *outer = bendu->letting;
    bendu->letting = let_binder(let);
    let->kids.items[1] = resolve_node(&bendu->general, let_value(let));
    bendu->letting = outer;
    declare_pattern(&bendu->general, let_binder(let));
}

void resolve_let_group(BenduResolver *bendu, Node *block, Node *group) {
    FOR_EACH (Node *, let, group->kids)
        collect_type_parameters(kids_from(let, 2));
    bool is_alone = group->kids.count == 1;
    if (is_alone && !declares_function(kid(group, 0))) {
        resolve_plain_let(bendu, kid(group, 0));
        ast_add(block, kid(group, 0));
        return;
    }
    group->kind = NODE_LET_REC;
    resolve_node(&bendu->general, group);
    if (is_alone)
        ast_add(block, group);
    else
        add_in_order(block, group->kids);
}
