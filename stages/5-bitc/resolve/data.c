// The declarations of structs, unions, reprs, objects and exceptions.
#include "base/tree/data_children.h"
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

static bool has_constructors(const Node *data_type) {
    return data_type->kids.count && last_kid(data_type)->kind == NODE_CONSTRUCTOR;
}

static void check_distinct(Nodes nodes, NodeKind kind, const char *what) {
    Map seen = {0};
    FOR_EACH (Node *, node, nodes) {
        if (node->kind != kind || !node->name)
            continue;
        if (map_get(&seen, node->name))
            error_at(node->span, "there is already a %s `%s`", what, node->name);
        map_put(&seen, node->name, node);
    }
}

int count_type_parameters(const Node *declaration) {
    int count = 0;
    FOR_EACH (const Node *, part, declaration->kids)
        count += part->kind == NODE_TYPE_VARIABLE;
    check_distinct(declaration->kids, NODE_TYPE_VARIABLE, "parameter");
    return count;
}

// The declaration that this one is to complete, if this module has the right to.
static TypeName *earlier_declaration(const Resolver *resolver, const Node *node) {
    const Module *module = resolver->module;
    TypeName *type = strchr(node->name, '.') ? find_type(resolver, node->name)
                                             : scope_find(&module->visible.types, node->name);
    type = type ? type : scope_find(&module->provided.types, node->name);
    if (!type || !type->definition ||
        (has_constructors(type->declaration) && has_constructors(node)))
        return NULL;
    return type->module == module || map_get(&module->is_providing, type->module) ? type : NULL;
}

static void complete(Resolver *resolver, TypeName *type, Node *node, int arity) {
    if (type->arity != arity || type->definition->kind != node->definition->kind ||
        type->definition->is_boxed != node->definition->is_boxed)
        add_note(
            error_at(node->span, "this does not agree with the declaration of `%s`", node->name),
            type->declaration->span, "it was declared here");
    if (type->module != resolver->module)
        PUSH(type->definition->insiders, node->span.source);
    if (has_constructors(node))
        type->declaration = node;
    node->definition = type->definition;
}

static TypeName *declare_type(Resolver *resolver, Node *node) {
    int arity = count_type_parameters(node);
    if (arity && node->definition->kind == DEFINES_REPR)
        error_at(node->span, "a repr cannot have type parameters");
    TypeName *type = earlier_declaration(resolver, node);
    if (type) {
        complete(resolver, type, node, arity);
    } else if (strchr(node->name, '.')) {
        error_at(node->span, "`%s` is not a declared type that this module provides", node->name);
        return NEW(TypeName);
    } else {
        type = NEW(TypeName);
        *type = (TypeName){node->definition, NULL, node, resolver->module, arity, {0}};
        scope_bind(&resolver->module->exported.types, node->name, type);
    }
    bind_type(resolver, node->name, type, node->span);
    if (node->marks.is_opaque)
        PUSH(node->definition->insiders, node->span.source);
    node->definition->is_nullable =
        resolver->module == resolver->prelude && strcmp(node->name, "nullable") == 0;
    node->definition->is_boxed &= node->definition->kind != DEFINES_OBJECT;
    return type;
}

// An object's method is also a function: (def (O.m o:O x) (o.m x)).
static Node *object_method(const Node *object, Variable *variable, const Node *entry) {
    Span span = entry->span;
    Node *self_type = ast_named(NODE_TYPE_NAME, span, object->name, (Nodes){0});
    FOR_EACH (Node *, parameter, parameters_of(object))
        ast_add(self_type, copy_written(parameter, NULL));
    self_type->definition = object->definition;
    Variable *self = variable_new("self", span);
    Node *function =
        NODE(NODE_FUNCTION, span, NODE(NODE_ANNOTATED, span, ast_binder(self), self_type));
    Node *call = NODE(NODE_CALL, span,
                      ast_named(NODE_MEMBER, span, entry->name, NODES(ast_use(self, span))));
    FOR_EACH (Node *, type, parameters_of(entry_value(entry))) {
        Variable *parameter = variable_new("x", span);
        ast_add(function,
                NODE(NODE_ANNOTATED, span, ast_binder(parameter), copy_written(type, NULL)));
        ast_add(call, ast_use(parameter, span));
    }
    return ast_let(variable, ast_add(function, call));
}

static void resolve_entry(Resolver *resolver, const Node *node, TypeName *type, Node *entry) {
    Node *written = entry_value(entry);
    resolve_type(resolver, written);
    if (written->kind != NODE_METHOD)
        return;
    DefinitionKind kind = node->definition->kind;
    if (!entry->name || (kind != DEFINES_STRUCT && kind != DEFINES_OBJECT)) {
        error_at(written->span, "only a field of a struct or an object can be a method");
        return;
    }
    written->variable =
        variable_new(arena_format("%s.%s", last_part(node->name), entry->name), entry->span);
    written->variable->is_top_level = true;
    map_put(&type->members, entry->name, written->variable);
    if (kind == DEFINES_OBJECT)
        ast_add(resolver->program, object_method(node, written->variable, entry));
    else
        map_put(&resolver->undefined, written->variable, resolver->module);
}

// All exceptions are legs of one union, so two of the same name are told apart by a prime.
static void name_exception(Resolver *resolver, Node *constructor) {
    while (map_get(&resolver->exception_names, constructor->name))
        constructor->name = intern(arena_format("%s'", constructor->name));
    map_put(&resolver->exception_names, constructor->name, constructor);
}

void resolve_data_type(Resolver *resolver, Node *node, Node *item) {
    DefinitionKind kind = node->definition->kind;
    if (kind == DEFINES_EXCEPTIONS)
        node->definition = resolver->exceptions;
    TypeName *type = kind == DEFINES_EXCEPTIONS ? NEW(TypeName) : declare_type(resolver, node);
    if (kind == DEFINES_EXCEPTIONS || type->declaration == node)
        ast_add(resolver->program, item);
    FOR_EACH (Node *, part, node->kids) {
        if (part->kind == NODE_TAG_TYPE)
            resolve_type(resolver, kid(part, 0));
        if (part->kind != NODE_CONSTRUCTOR)
            continue;
        check_distinct(part->kids, NODE_ENTRY, "field");
        FOR_EACH (Node *, entry, part->kids)
            resolve_entry(resolver, node, type, entry);
        bool is_whole = kind == DEFINES_STRUCT || kind == DEFINES_OBJECT;
        part->name = is_whole ? node->name : part->name;
        part->variable = declare_value(resolver, part->name, part->span);
        map_put(&resolver->constructed, part->variable, node->definition);
        map_put(&resolver->copiers, part->variable, part);
        if (kind == DEFINES_EXCEPTIONS)
            name_exception(resolver, part);
        else if (!is_whole)
            map_put(&type->members, part->name, part->variable);
    }
}
