// The general rules of name resolution.
#include "stages/2-v/resolve/resolver.h"

#include "base/source/diagnostic.h"
#include "base/tree/children.h"

#include <stdlib.h>
#include <string.h>

Variable *declare_builtin(Resolver *resolver, const char *name, Primitive primitive) {
    Variable *variable = variable_new(name, (Span){0});
    variable->primitive = primitive;
    scope_bind(&resolver->scopes, variable->name, variable);
    return variable;
}

static bool is_private(const Variable *variable) {
    const Source *source = variable->span.source;
    return (!source || source->is_library) && strncmp(variable->name, "__", 2) == 0;
}

Variable *find_variable(const Resolver *resolver, const Node *name) {
    Variable *variable = scope_find(&resolver->scopes, name->name);
    return variable && is_private(variable) && !name->span.source->is_library ? NULL : variable;
}

static void resolve_name(Resolver *resolver, Node *name) {
    name->variable = find_variable(resolver, name);
    if (name->variable)
        return;
    Diagnostic *error = error_at(name->span, "`%s` is not declared", name->name);
    Name similar = scope_suggest(&resolver->scopes, name->name);
    if (similar && !is_private(scope_find(&resolver->scopes, similar)))
        add_hint(error, "did you mean `%s`?", similar);
    else
        add_hint(error, "a name must be declared before it is used");
}

static int compare_entries(const void *a, const void *b) {
    const Node *first = *(Node *const *)a, *second = *(Node *const *)b;
    int order = strcmp(first->name, second->name);
    return order ? order : first->span.start - second->span.start;
}

static void sort_entries(Node *record) {
    int count = record->kids.count;
    if (count && last_kid(record)->kind != NODE_ENTRY)
        count--; // what stands for the rest of the record stays last
    if (count > 1)
        qsort(record->kids.items, (size_t)count, sizeof(Node *), compare_entries);
    for (int i = 1; i < count; i++) {
        const Node *earlier = kid(record, i - 1), *entry = kid(record, i);
        if (entry->name == earlier->name)
            add_note(
                error_at(entry->span, "the label `%s` occurs twice in this record", entry->name),
                earlier->span, "it first occurs here");
    }
}

// Variables are numbered in order, so those from `first_id` on belong to the same pattern.
static void declare(Resolver *resolver, Node *binder, int first_id) {
    const Variable *earlier = scope_find(&resolver->scopes, binder->name);
    if (earlier && earlier->id >= first_id)
        add_note(error_at(binder->span, "`%s` occurs twice in this pattern", binder->name),
                 earlier->span, "it first occurs here");
    Variable *variable = binder->variable = variable_new(binder->name, binder->span);
    variable->is_top_level = resolver->scopes.depth == TOP_LEVEL_DEPTH;
    scope_bind(&resolver->scopes, variable->name, variable);
    if (variable->is_top_level && binder->span.source->is_library)
        map_put(&resolver->library, variable->name, variable);
}

static void declare_binders(Resolver *resolver, Node *pattern, int first_id) {
    if (resolver->own_pattern_rule && resolver->own_pattern_rule(resolver, pattern))
        return;
    if (pattern->kind == NODE_BINDER)
        declare(resolver, pattern, first_id);
    FOR_EACH (Node *, part, pattern->kids)
        declare_binders(resolver, part, first_id);
    if (pattern->kind == NODE_RECORD || pattern->kind == NODE_TYPE_RECORD)
        sort_entries(pattern);
}

void declare_pattern(Resolver *resolver, Node *pattern) {
    declare_binders(resolver, pattern, variable_count());
}

static void resolve_kids_from(Resolver *resolver, Node *node, int first) {
    for (int i = first; i < node->kids.count; i++)
        node->kids.items[i] = resolve_node(resolver, kid(node, i));
}

void resolve_scope(Resolver *resolver, Node *node, int first, int pattern_count) {
    scope_open(&resolver->scopes);
    int first_id = variable_count();
    for (int i = first; i < first + pattern_count; i++)
        declare_binders(resolver, kid(node, i), first_id);
    resolve_kids_from(resolver, node, first + pattern_count);
    scope_close(&resolver->scopes);
}

Node *resolve_node(Resolver *resolver, Node *node) {
    Node *own = resolver->own_rule(resolver, node);
    if (own)
        return own;
    switch (node->kind) {
    case NODE_NAME: resolve_name(resolver, node); break;
    case NODE_BLOCK: resolve_scope(resolver, node, 0, 0); break;
    case NODE_FUNCTION: resolve_scope(resolver, node, 0, parameters_of(node).count); break;
    case NODE_ARM: resolve_scope(resolver, node, 0, 1); break;
    case NODE_LET: // the value comes first, so it cannot see the new names
        resolve_kids_from(resolver, node, 1);
        declare_pattern(resolver, kid(node, 0));
        break;
    case NODE_LET_REC:
        FOR_EACH (Node *, let, node->kids)
            declare_pattern(resolver, let_binder(let));
        FOR_EACH (Node *, let, node->kids)
            resolve_kids_from(resolver, let, 1);
        break;
    case NODE_RECORD:
    case NODE_TYPE_RECORD:
        resolve_kids_from(resolver, node, 0);
        sort_entries(node);
        break;
    default: resolve_kids_from(resolver, node, 0); break;
    }
    return node;
}
