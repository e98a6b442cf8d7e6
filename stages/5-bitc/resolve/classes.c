// Classes and instances. An instance comes out with a value for each method, in its class's order.
#include "base/exact/children.h"
#include "stages/5-bitc/resolve/resolve.h"

void resolve_class(Resolver *resolver, Node *node) {
    node->class = NEW(Class);
    *node->class = (Class){.name = node->name, .span = node->span};
    TypeName *type = NEW(TypeName);
    *type = (TypeName){NULL, node->class, node, resolver->module, count_type_parameters(node), {0}};
    if (type->arity == 0)
        error_at(node->span, "a class needs at least one type parameter");
    bind_type(resolver, node->name, type, node->span);
    scope_bind(&resolver->module->exported.types, node->name, type);
    FOR_EACH (Node *, method, node->kids) {
        if (method->kind != NODE_PROCLAIM)
            continue;
        Node *binder = proclaimed_binder(method);
        resolve_type(resolver, proclaimed_type(method));
        binder->variable = declare_value(resolver, binder->name, binder->span);
        map_put(&type->members, binder->name, binder->variable);
        if (!mentions_borrowing(method))
            map_put(&resolver->copiers, binder->variable, method);
    }
}

typedef VECTOR(Variable *) Methods;

static int position_of(const Resolver *resolver, Methods methods, const Node *entry) {
    FOR_EACH (const Variable *, method, methods)
        if (method->name == entry->name || method == find_value(resolver, entry->name))
            return method_index;
    return -1;
}

// The prelude's classes have more methods than the definition always gives them.
static Node *missing_method(Resolver *resolver, const TypeName *type, const Variable *method,
                            Span span) {
    const char *message =
        arena_format("this instance of `%s` has no method `%s`", type->class->name, method->name);
    if (type->module != resolver->prelude)
        error_at(span, "%s", message);
    Node *fallback = prelude_use(resolver, arena_format("__default-%s", method->name), span);
    return fallback ? fallback : ast_fail(span, message);
}

void resolve_instance(Resolver *resolver, Node *node) {
    Node *head = kid(node, 0);
    resolve_type(resolver, head);
    if (!head->class)
        return;
    const TypeName *type = find_type(resolver, head->name);
    if (type->declaration->marks.is_opaque && type->module != resolver->module)
        error_at(head->span, "`%s` is closed, so it can have no more instances", head->name);
    Methods methods = {0};
    FOR_EACH (const Node *, part, type->declaration->kids)
        if (part->kind == NODE_PROCLAIM)
            PUSH(methods, variable_of(part));

    Node **values = NEW_ARRAY(Node *, methods.count);
    FOR_EACH (Node *, entry, kids_from(node, 1)) {
        int position = entry->name ? position_of(resolver, methods, entry) : entry_index;
        if (position < 0)
            error_at(entry->span, "`%s` has no method `%s`", head->name, entry->name);
        else if (position >= methods.count)
            error_at(entry->span, "`%s` has only %d method%s", head->name, methods.count,
                     methods.count == 1 ? "" : "s");
        else if (values[position])
            error_at(entry->span, "this instance already has `%s`", methods.items[position]->name);
        else
            values[position] = resolve_expression(entry_value(entry), resolver);
    }
    node->kids = NODES(head);
    FOR_EACH (const Variable *, method, methods) {
        Node *value = values[method_index];
        value = value ? value : missing_method(resolver, type, method, head->span);
        Variable *function =
            variable_new(arena_format("%s.%s", type->class->name, method->name), value->span);
        function->is_top_level = true;
        ast_add(node, ast_let(function, value));
    }
}
