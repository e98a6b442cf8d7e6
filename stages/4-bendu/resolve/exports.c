// Names between modules: what a file declares and exports, and what an import brings in.
#include "stages/4-bendu/resolve/resolve.h"

static Scopes *scopes_of(BenduResolver *bendu, Namespace space) {
    return space == TYPES ? &bendu->types : &bendu->general.scopes;
}

static bool is_at_top_level(const BenduResolver *bendu) {
    return bendu->general.scopes.depth == TOP_LEVEL_DEPTH;
}

// ---- Declaring ----

static void report_twice(const BenduResolver *bendu, Namespace space, Name name, Span place,
                         const Variable *earlier) {
    Diagnostic *error = error_at(place, "`%s` is declared twice in one scope", name);
    const Node *import = is_at_top_level(bendu) ? map_get(&bendu->imported_at[space], name) : NULL;
    if (import) {
        add_note(error, import->span, "it is first imported here");
        add_hint(error, "use `as` or `exposing` to choose the names that an import brings in");
    } else {
        add_note(error, earlier->span, "it is first declared here");
    }
}

// A library name that the program did not ask for by name must not stop it from using its own.
static bool gives_way(const BenduResolver *bendu, Namespace space, Name name,
                      const Variable *earlier) {
    const Node *import = map_get(&bendu->imported_at[space], name);
    return import && import->kind == NODE_IMPORT && earlier->span.source->is_library;
}

// One thing may be imported under one name any number of times.
static bool bind_once(BenduResolver *bendu, Namespace space, Name name, Variable *variable,
                      Span place) {
    Scopes *scopes = scopes_of(bendu, space);
    const Variable *earlier = scope_find_here(scopes, name);
    if (earlier == variable)
        return false;
    if (earlier && !may_redeclare(place, earlier->span) &&
        (variable->span.source->is_library || !gives_way(bendu, space, name, earlier)))
        report_twice(bendu, space, name, place, earlier);
    scope_bind(scopes, name, variable);
    return true;
}

static bool is_exported(const Node *node, const Node *data_type) {
    if (node->kind == NODE_CONSTRUCTOR)
        return data_type->marks.is_exported && !data_type->marks.is_opaque;
    return node->marks.is_exported;
}

Variable *declare_name(BenduResolver *bendu, Namespace space, Node *node, const Node *data_type) {
    Variable *variable = node->variable = variable_new(node->name, node->span);
    variable->is_assigned = node->marks.is_mutable;
    variable->is_top_level = is_at_top_level(bendu) || data_type;
    bind_once(bendu, space, node->name, variable, node->span);
    if (is_at_top_level(bendu)) {
        Member *member = NEW(Member);
        *member = (Member){space, variable, is_exported(node, data_type), data_type};
        PUSH(bendu->module->members, member);
        map_put(&bendu->module->by_name[space], node->name, member);
    } else if (node->marks.is_exported) {
        warning_at(node->span, "`%s` is not exported, because it is not at the top level",
                   node->name);
    }
    return variable;
}

// ---- Looking in a module ----

static const Member *find_member(const Module *module, Namespace space, Name name) {
    return map_get(&module->by_name[space], name);
}

static const Member *find_export(const Module *module, Namespace space, Name name) {
    const Member *member = find_member(module, space, name);
    return member && member->is_exported ? member : NULL;
}

static void report_hidden(const Module *module, const Member *member, Span place) {
    Name name = member->variable->name;
    const Node *type = member->data_type;
    Diagnostic *error;
    if (type && type->marks.is_opaque) {
        error = error_at(place, "`%s` is a constructor of the opaque type `%s`", name, type->name);
        add_hint(error, "only `%s` can use it; call the functions that it exports",
                 module->source->path);
    } else {
        error = error_at(place, "`%s` is not exported by `%s`", name, module->source->path);
        if (!module->source->is_library)
            add_hint(error, "to export it, declare it with `%s*`", type ? type->name : name);
    }
    add_note(error, member->variable->span, "it is declared here");
}

static void report_unknown(const Module *module, Name name, Span place) {
    Diagnostic *error = error_at(place, "`%s` is not declared in `%s`", name, module->source->path);
    if (error_count() > MOST_ERRORS_SHOWN)
        return;
    Suggestion suggestion = {.word = name};
    FOR_EACH (const Member *, member, module->members)
        if (member->is_exported && member->variable->name != name)
            suggestion_consider(&suggestion, member->variable->name);
    if (suggestion.best)
        add_hint(error, "did you mean `%s`?", suggestion.best);
}

static void report_not_offered(const Module *module, Namespace space, const Node *use) {
    const Member *member = find_member(module, space, use->name);
    if (member)
        report_hidden(module, member, use->span);
    else
        report_unknown(module, use->name, use->span);
}

void resolve_qualified(BenduResolver *bendu, Namespace space, Node *use) {
    const Import *import = map_get(&bendu->qualifiers, use->qualifier);
    const Member *member = import ? find_export(import->module, space, use->name) : NULL;
    if (member)
        use->variable = member->variable;
    else if (import)
        report_not_offered(import->module, space, use);
    else
        add_hint(error_at(use->span, "no module is imported as `%s`", use->qualifier),
                 "name one with `import \"file.bendu\" as %s`", use->qualifier);
    use->qualifier = NULL;
}

static void report_not_exposed(const Import *import, const Node *use) {
    Diagnostic *error = error_at(use->span, "`%s` is not declared", use->name);
    if (import->node->name)
        add_hint(error, "did you mean `%s.%s`?", import->node->name, use->name);
    else
        add_hint(error, "`%s` exports it, but `exposing` does not bring it in under that name",
                 import->module->source->path);
}

bool explain_not_imported(const BenduResolver *bendu, Namespace space, const Node *use) {
    FOR_EACH (const Import *, import, bendu->imports) {
        if (find_export(import->module, space, use->name)) {
            report_not_exposed(import, use);
            return true;
        }
    }
    FOR_EACH (const Import *, import, bendu->imports) {
        if (find_member(import->module, space, use->name)) {
            report_not_offered(import->module, space, use);
            return true;
        }
    }
    return false;
}

// ---- Importing ----

static void bring_in(BenduResolver *bendu, Namespace space, Name name, Variable *variable,
                     const Node *place) {
    if (bind_once(bendu, space, name, variable, place->span))
        map_put(&bendu->imported_at[space], name, (void *)place);
}

static void bring_in_constructors(BenduResolver *bendu, const Node *data_type, const Node *place) {
    FOR_EACH (Node *, part, data_type->kids)
        if (part->kind == NODE_CONSTRUCTOR && is_exported(part, data_type))
            bring_in(bendu, VALUES, part->name, part->variable, place);
}

// A capitalised name may be a type, a constructor, or both.
static void expose(BenduResolver *bendu, const Module *module, const Node *exposed) {
    Name local = kid(exposed, 0)->name;
    const Member *type = find_export(module, TYPES, exposed->name);
    const Member *value = find_export(module, VALUES, exposed->name);
    if (type) {
        bring_in(bendu, TYPES, local, type->variable, exposed);
        bring_in_constructors(bendu, type->data_type, exposed);
    }
    if (value)
        bring_in(bendu, VALUES, local, value->variable, exposed);
    if (!type && !value)
        report_not_offered(module, find_member(module, TYPES, exposed->name) ? TYPES : VALUES,
                           exposed);
}

static void add_qualifier(BenduResolver *bendu, Import *import) {
    Name name = import->node->name;
    const Import *earlier = map_get(&bendu->qualifiers, name);
    if (!earlier || may_redeclare(import->node->span, earlier->node->span))
        map_put(&bendu->qualifiers, name, import);
    else if (earlier->module != import->module)
        add_note(error_at(import->node->span, "`%s` is declared twice in one scope", name),
                 earlier->node->span, "it first names the module imported here");
}

void import_module(BenduResolver *bendu, const Node *node, const Module *module) {
    Import *import = NEW(Import);
    *import = (Import){node, module};
    PUSH(bendu->imports, import);
    if (node->name)
        add_qualifier(bendu, import);
    FOR_EACH (const Node *, exposed, node->kids)
        expose(bendu, module, exposed);
    if (node->name || node->kids.count)
        return;
    FOR_EACH (const Member *, member, module->members)
        if (member->is_exported)
            bring_in(bendu, member->space, member->variable->name, member->variable, node);
}
