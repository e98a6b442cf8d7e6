// Finds what a name means: first among the locals, then in the module, then in the prelude.
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

// The definition spells some of the prelude's names in more than one way.
static const char *const SPELLINGS[][2] = {
    {"=", "=="},
    {"bit_and", "bit-and"},
    {"bit_or", "bit-or"},
    {"bit_xor", "bit-xor"},
    {"bit_not", "bit-not"},
    {"EqualityComparison", "Eq"},
    {"Eql", "Eq"},
    {"copy-compat", "CopyCompat"},
    {"top-copy-compat", "CopyCompat"},
    {"ref-types", "RefTypes"},
};

static Name usual_spelling(Name name) {
    for (int i = 0; i < COUNT_OF(SPELLINGS); i++)
        if (strcmp(name, SPELLINGS[i][0]) == 0)
            return intern(SPELLINGS[i][1]);
    return name;
}

Name last_part(Name name) {
    return strrchr(name, '.') ? intern(strrchr(name, '.') + 1) : name;
}

static Name before_last_part(Name name) {
    return strrchr(name, '.') ? intern_bytes(name, (size_t)(strrchr(name, '.') - name)) : NULL;
}

static const Module *qualifier_of(const Resolver *resolver, Name name) {
    Name prefix = before_last_part(name);
    return prefix ? map_get(&resolver->module->interfaces, prefix) : NULL;
}

bool is_qualified(const Resolver *resolver, Name name) {
    return qualifier_of(resolver, name);
}

// A name that starts with __ is the library's own.
static void *find_exported(const Resolver *resolver, const Scopes *scopes, Name name) {
    bool is_private =
        strncmp(name, "__", 2) == 0 && !resolver->module->node->span.source->is_library;
    return is_private ? NULL : scope_find(scopes, name);
}

TypeName *find_type(const Resolver *resolver, Name name) {
    const Module *interface = qualifier_of(resolver, name);
    if (interface)
        return find_exported(resolver, &interface->exported.types, last_part(name));
    TypeName *type = scope_find(&resolver->module->visible.types, name);
    return type ? type
                : find_exported(resolver, &resolver->prelude->exported.types, usual_spelling(name));
}

Variable *find_value(const Resolver *resolver, Name name) {
    Variable *variable = scope_find(&resolver->locals, name);
    if (variable || (variable = scope_find(&resolver->module->visible.values, name)))
        return variable;
    const Module *interface = qualifier_of(resolver, name);
    if (interface)
        return find_exported(resolver, &interface->exported.values, last_part(name));
    const TypeName *owner =
        before_last_part(name) ? find_type(resolver, before_last_part(name)) : NULL;
    if (owner)
        return map_get(&owner->members, last_part(name));
    return find_exported(resolver, &resolver->prelude->exported.values, usual_spelling(name));
}

static void report_unknown(const Resolver *resolver, const Node *use) {
    const Module *interface = qualifier_of(resolver, use->name);
    Diagnostic *error = interface ? error_at(use->span, "the interface `%s` has no `%s`",
                                             interface->node->name, last_part(use->name))
                                  : error_at(use->span, "`%s` is not declared", use->name);
    const Scopes *places[] = {&resolver->locals, &resolver->module->visible.values,
                              &resolver->prelude->exported.values};
    Name similar =
        interface ? scope_suggest(&interface->exported.values, last_part(use->name)) : NULL;
    for (int i = 0; i < COUNT_OF(places) && !interface && !similar; i++)
        similar = scope_suggest(places[i], use->name);
    if (similar)
        add_hint(error, "did you mean `%s`?", similar);
    else if (!interface)
        add_hint(error, "a name must be defined, proclaimed or imported before it is used");
}

static void check_opacity(const Resolver *resolver, const Node *use) {
    const Definition *definition = map_get(&resolver->constructed, use->variable);
    if (definition && is_opaque_in(definition, use->span.source))
        error_at(use->span, "`%s` is opaque here, so its constructors cannot be used",
                 definition->constructor.constructor.name);
}

Node *resolve_use(Resolver *resolver, Node *name) {
    name->variable = find_value(resolver, name->name);
    if (name->variable) {
        check_opacity(resolver, name);
        return name;
    }
    name->variable = variable_new(name->name, name->span);
    if (!resolver->theorem) {
        report_unknown(resolver, name);
        return name;
    }
    FOR_EACH (const Node *, parameter, resolver->theorem->kids)
        if (parameter->variable->name == name->name)
            return ast_use(parameter->variable, name->span);
    ast_add(resolver->theorem, ast_binder(name->variable));
    return name;
}

Node *prelude_use(const Resolver *resolver, const char *name, Span span) {
    Variable *variable = scope_find(&resolver->prelude->exported.values, intern(name));
    return variable ? ast_use(variable, span) : NULL;
}

// A program may have its own idea of a name that it imported from the library.
static void check_free(Name name, Span earlier, Span span) {
    if (may_redeclare(span, earlier) || (earlier.source->is_library && !span.source->is_library))
        return;
    Diagnostic *error = error_at(span, "`%s` is already defined", name);
    add_note(error, earlier, "its first definition is here");
}

void bind_value(Resolver *resolver, Name name, Variable *variable, Span span) {
    const Variable *earlier = scope_find(&resolver->module->visible.values, name);
    if (earlier && earlier != variable)
        check_free(name, earlier->span, span);
    scope_bind(&resolver->module->visible.values, name, variable);
}

void bind_type(Resolver *resolver, Name name, TypeName *type, Span span) {
    const TypeName *earlier = scope_find(&resolver->module->visible.types, name);
    if (earlier && earlier != type)
        check_free(name, earlier->declaration->span, span);
    scope_bind(&resolver->module->visible.types, name, type);
}

Variable *declare_value(Resolver *resolver, Name name, Span span) {
    Variable *variable = variable_new(name, span);
    variable->is_top_level = true;
    bind_value(resolver, name, variable, span);
    scope_bind(&resolver->module->exported.values, name, variable);
    return variable;
}
