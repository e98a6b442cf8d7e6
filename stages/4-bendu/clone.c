// Renews a tree's variables in one walk, and copies it in a second.
#include "stages/4-bendu/clone.h"

typedef struct Cloner {
    Map *renaming;
    Span site;
} Cloner;

static void renew_binders(Node *node, void *renaming) {
    if (node->kind == NODE_BINDER) {
        Variable *old = node->variable, *fresh = variable_new(old->name, old->span);
        fresh->kind = old->kind;
        fresh->type = old->type;
        fresh->is_assigned = old->is_assigned;
        map_put(renaming, old, fresh);
    }
    ast_visit_kids(node, renew_binders, renaming);
}

static Node *copy(Node *node, void *context) {
    const Cloner *cloner = context;
    Node *result = ast_copy(node, span_is_in_library(node->span) ? cloner->site : node->span);
    Variable *replacement = node->variable ? map_get(cloner->renaming, node->variable) : NULL;
    if (replacement)
        result->variable = replacement;
    return ast_rewrite_kids(result, copy, context);
}

Node *clone_tree(Node *tree, Map *renaming, Span site) {
    renew_binders(tree, renaming);
    return copy(tree, &(Cloner){renaming, site});
}
