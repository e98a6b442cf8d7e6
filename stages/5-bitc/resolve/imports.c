// The three forms of import, `use`, and `provide`. Each gives a module more names for things that
// an interface declares, and leaves nothing in the tree.
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

static Module *interface_of(const Resolver *resolver, const Node *node) {
    return map_get(&resolver->interfaces, intern(node->text));
}

static bool is_exported(const Module *interface, Name name, Span span) {
    if (scope_find(&interface->exported.values, name) ||
        scope_find(&interface->exported.types, name))
        return true;
    Diagnostic *error =
        error_at(span, "the interface `%s` has no `%s`", interface->node->name, name);
    Name similar = scope_suggest(&interface->exported.values, name);
    if (similar)
        add_hint(error, "did you mean `%s`?", similar);
    return false;
}

static Map meanings_in(const Scopes *scopes) {
    Map meanings = {0};
    FOR_EACH (Binding *, binding, scopes->bindings)
        map_put(&meanings, binding->meaning, binding);
    return meanings;
}

static void expose(Resolver *resolver, const Module *interface, Name name, const Node *local) {
    Variable *variable = scope_find(&interface->exported.values, name);
    TypeName *type = scope_find(&interface->exported.types, name);
    Map values = meanings_in(&resolver->module->visible.values),
        types = meanings_in(&resolver->module->visible.types);
    const Binding *alias = variable ? map_get(&values, variable) : map_get(&types, type);
    if (alias && alias->name != local->name && !local->span.source->is_entry)
        error_at(local->span, "`%s` is already known here as `%s`", name, alias->name);
    if (variable)
        bind_value(resolver, local->name, variable, local->span);
    if (type)
        bind_type(resolver, local->name, type, local->span);
}

// Whatever has a name here already keeps it. The library never takes a name from the program.
static void expose_the_rest(Resolver *resolver, const Module *interface, Span span) {
    const Names *visible = &resolver->module->visible;
    Map values = meanings_in(&visible->values), types = meanings_in(&visible->types);
    bool is_library = interface->node->span.source->is_library;
    bool hides_private = is_library && !span.source->is_library;
    FOR_EACH (const Binding *, binding, interface->exported.values.bindings)
        if (!map_get(&values, binding->meaning) &&
            !(hides_private && strncmp(binding->name, "__", 2) == 0) &&
            !(is_library && scope_find(&visible->values, binding->name)))
            bind_value(resolver, binding->name, binding->meaning, span);
    FOR_EACH (const Binding *, binding, interface->exported.types.bindings)
        if (!map_get(&types, binding->meaning) &&
            !(is_library && scope_find(&visible->types, binding->name)))
            bind_type(resolver, binding->name, binding->meaning, span);
}

void resolve_import(Resolver *resolver, const Node *import) {
    Module *interface = interface_of(resolver, import);
    const Module *earlier =
        import->name ? map_get(&resolver->module->interfaces, import->name) : NULL;
    if (earlier && earlier != interface && !import->span.source->is_entry)
        error_at(import->span, "`%s` already names the interface `%s`", import->name,
                 earlier->node->name);
    if (import->name)
        map_put(&resolver->module->interfaces, import->name, interface);
    else if (import->kids.count == 0)
        expose_the_rest(resolver, interface, import->span);
    FOR_EACH (const Node *, item, import->kids)
        if (is_exported(interface, item->name, item->span))
            expose(resolver, interface, item->name, item->kids.count ? kid(item, 0) : item);
}

void resolve_alias(Resolver *resolver, const Node *alias) {
    Name whole = alias->qualifier ? intern(arena_format("%s.%s", alias->qualifier, alias->name))
                                  : alias->name;
    Name local = alias->kids.count ? kid(alias, 0)->name : last_part(whole);
    Variable *variable = find_value(resolver, whole);
    TypeName *type = find_type(resolver, whole);
    if (!variable && !type)
        error_at(alias->span, "`%s` is not declared", whole);
    if (variable) {
        bind_value(resolver, local, variable, alias->span);
        scope_bind(&resolver->module->exported.values, local, variable);
    }
    if (type) {
        bind_type(resolver, local, type, alias->span);
        scope_bind(&resolver->module->exported.types, local, type);
    }
}

void resolve_provide(Resolver *resolver, const Node *provide) {
    Module *module = resolver->module, *interface = interface_of(resolver, provide);
    if (module->node->truth)
        error_at(provide->span, "only a module can provide; this is an interface");
    map_put(&module->is_providing, interface, interface);
    FOR_EACH (const Binding *, binding, interface->exported.types.bindings) {
        Definition *definition = ((TypeName *)binding->meaning)->definition;
        if (definition && definition->insiders.count)
            PUSH(definition->insiders, provide->span.source);
    }
    FOR_EACH (const Node *, item, provide->kids) {
        if (strchr(item->name, '.') || !is_exported(interface, item->name, item->span))
            continue;
        Variable *variable = scope_find(&interface->exported.values, item->name);
        TypeName *type = scope_find(&interface->exported.types, item->name);
        if (type)
            scope_bind(&module->provided.types, item->name, type);
        else if (map_get(&resolver->undefined, variable))
            scope_bind(&module->provided.values, item->name, variable);
        else if (!may_redeclare(item->span, variable->span))
            error_at(item->span, "`%s` has its definition already", item->name);
    }
}
