// Name resolution.
//
// Takes a block of modules. Guarantees one block of declarations (base/exact/node_kinds.h), in
// which each name has its variable, definition or class, and patterns are plain lets. If the
// program has a main, a call of it comes last.
//
//     import geometry as g  (def (g.area s) (* s.side s.side))
//     =>  (let-rec (let area (function (s) (call * (member side s) (member side s)))))
#include "stages/5-bitc/resolve/resolve.h"

#include "base/exact/children.h"
#include "stages/5-bitc/passes.h"

#include <string.h>

static Primitive intrinsic_named(Name name) {
#define X(identifier, printed, arity) PRIMITIVE_##identifier,
    static const Primitive INTRINSICS[] = {VALUE_PRIMITIVES(X) TYPED_PRIMITIVES(X)
                                               SYSTEM_PRIMITIVES(X) PRIMITIVE_NEGATE,
                                           PRIMITIVE_SQRT};
#undef X
    for (int i = 0; i < COUNT_OF(INTRINSICS) && strncmp(name, "__", 2) == 0; i++)
        if (strcmp(name + 2, PRIMITIVE_INFO[INTRINSICS[i]].name) == 0)
            return INTRINSICS[i];
    return NO_PRIMITIVE;
}

static void resolve_proclaim(Resolver *resolver, Node *node) {
    Node *binder = proclaimed_binder(node);
    resolve_type(resolver, proclaimed_type(node));
    Variable *variable = binder->variable = declare_value(resolver, binder->name, binder->span);
    if (node->truth && node->span.source->is_library)
        variable->primitive = intrinsic_named(binder->name);
    if (!node->truth)
        map_put(&resolver->undefined, variable, resolver->module);
    if (!mentions_borrowing(node))
        map_put(&resolver->copiers, variable, node);
}

// A struct's methods go with its interface, so they need not be provided one by one.
static bool may_define(const Resolver *resolver, const Variable *variable) {
    const Module *module = resolver->module, *owner = map_get(&resolver->undefined, variable);
    return owner == module || scope_find(&module->provided.values, variable->name) == variable ||
           (strchr(variable->name, '.') && map_get(&module->is_providing, owner));
}

// A definition completes a proclamation if there is one, and otherwise declares a new name.
static void define(Resolver *resolver, Node *binder) {
    const Module *module = resolver->module;
    bool has_dot = strchr(binder->name, '.');
    Variable *variable = has_dot ? find_value(resolver, binder->name)
                                 : scope_find(&module->visible.values, binder->name);
    variable = variable ? variable : scope_find(&module->provided.values, binder->name);
    const Module *owner = variable ? map_get(&resolver->undefined, variable) : NULL;
    if (!owner && (!has_dot || (variable && may_redeclare(binder->span, variable->span)))) {
        binder->variable = declare_value(resolver, binder->name, binder->span);
        return;
    }
    if (!owner)
        error_at(binder->span,
                 variable ? "`%s` is already defined"
                          : "`%s` is not proclaimed by an interface or a struct",
                 binder->name);
    else if (!may_define(resolver, variable))
        add_hint(error_at(binder->span, "this module does not provide `%s`", binder->name),
                 "add `provide %s %s`", owner->node->name, variable->name);
    binder->variable = variable ? variable : variable_new(binder->name, binder->span);
    map_put(&resolver->undefined, binder->variable, NULL);
    if (!has_dot)
        bind_value(resolver, binder->name, variable, binder->span);
}

static void resolve_let(Resolver *resolver, Node *let) {
    Nodes binders = {0};
    expand_pattern(resolver, resolver->program, let_binder(let),
                   resolve_expression(let_value(let), resolver), &binders);
    FOR_EACH (Node *, binder, binders)
        define(resolver, binder);
    if (let_binder(let)->kind == NODE_BINDER)
        note_function(resolver, variable_of(let), let_value(let));
}

static void resolve_let_rec(Resolver *resolver, Node *group) {
    Node *let = kid(group, 0), *binder = without_annotation(let_binder(let));
    if (let_binder(let)->kind == NODE_ANNOTATED)
        resolve_type(resolver, kid(kid(let, 0), 1));
    bool is_proclaimed = find_value(resolver, binder->name);
    define(resolver, binder);
    if (!is_proclaimed)
        note_function(resolver, binder->variable, let_value(let));
    let->kids.items[1] = resolve_expression(let_value(let), resolver);
}

static void resolve_theorem(Resolver *resolver, Node *theorem) {
    Node *claim = resolver->theorem = ast_leaf(NODE_FUNCTION, theorem->span);
    Node *body = resolve_expression(kid(theorem, 0), resolver);
    theorem->kids.items[0] = ast_add(claim, body);
    resolver->theorem = NULL;
    if (theorem->name)
        map_put(&resolver->theorems, theorem->name, theorem);
}

static void resolve_item(Resolver *resolver, Node *item) {
    Node *node = item;
    while (item->kind == NODE_FORALL && (node = last_kid(item))->kind == NODE_FORALL) {
        item->kids.count--;
        FOR_EACH (Node *, part, node->kids)
            ast_add(item, part);
    }
    for (int i = 0; node != item && i < item->kids.count - 1; i++)
        resolve_type(resolver, kid(item, i));
    switch (node->kind) {
    case NODE_IMPORT: resolve_import(resolver, node); return;
    case NODE_EXPOSE: resolve_alias(resolver, node); return;
    case NODE_PROVIDE: resolve_provide(resolver, node); return;
    case NODE_THEORY: resolve_theory(resolver, node); return;
    case NODE_DATA_TYPE: resolve_data_type(resolver, node, item); return;
    case NODE_CLASS: resolve_class(resolver, node); break;
    case NODE_INSTANCE: resolve_instance(resolver, node); break;
    case NODE_PROCLAIM: resolve_proclaim(resolver, node); break;
    case NODE_THEOREM: resolve_theorem(resolver, node); break;
    case NODE_LET_REC: resolve_let_rec(resolver, node); break;
    case NODE_LET:
        resolve_let(resolver, node);
        if (node == item)
            return;
        LAST(item->kids) = POP(resolver->program->kids);
        break;
    default: item = resolve_expression(node, resolver);
    }
    ast_add(resolver->program, item);
}

static void resolve_module(Resolver *resolver, const Node *node) {
    Module *module = resolver->module = NEW(Module);
    module->node = node;
    if (!resolver->prelude)
        resolver->prelude = module;
    FOR_EACH (Node *, item, node->kids)
        resolve_item(resolver, item);
    if (node->truth)
        map_put(&resolver->interfaces, node->name, module);
    FOR_EACH (const Node *, item, node->kids) {
        for (int i = 0; item->kind == NODE_PROVIDE && i < item->kids.count; i++) {
            const Variable *variable = scope_find(&module->provided.values, kid(item, i)->name);
            if (variable && map_get(&resolver->undefined, variable) && error_count() == 0)
                error_at(kid(item, i)->span, "`%s` is provided, but this module does not define it",
                         variable->name);
        }
    }
}

void bitc_resolve(Program *program) {
    Span span = program->tree->span;
    Resolver resolver = {.exceptions = definition_new("exception", DEFINES_EXCEPTIONS, span),
                         .program = ast_leaf(NODE_BLOCK, span)};
    resolver.exceptions->is_boxed = true;
    FOR_EACH (const Node *, module, program->tree->kids)
        resolve_module(&resolver, module);
    add_entry_point(&resolver, program->source);
    program->tree = resolver.program;
}
