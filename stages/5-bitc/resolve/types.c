// Names in types and constraints.
#include "base/tree/children.h"
#include "stages/5-bitc/resolve/resolve.h"

#include <string.h>

// -1 if the language has no such type of its own.
static int built_in_arity(Name name) {
    static const char *const UNARY[] = {"mutable", "const",    "boxed", "unboxed",
                                        "vector",  "ArrayRef", "ByRef"};
    for (int i = 0; i < COUNT_OF(UNARY); i++)
        if (strcmp(name, UNARY[i]) == 0)
            return 1;
    if (strcmp(name, "array") == 0 || strcmp(name, "bitfield") == 0)
        return 2;
    return primary_type(name) || strcmp(name, "exception") == 0 ? 0 : -1;
}

static void report_unknown(const Resolver *resolver, const Node *written, const char *what) {
    Diagnostic *error = error_at(written->span, "the %s `%s` is not declared", what, written->name);
    Suggestion suggestion = {.word = written->name};
    FOR_EACH (const Binding *, binding, resolver->module->visible.types.bindings)
        suggestion_consider(&suggestion, binding->name);
    FOR_EACH (const Binding *, binding, resolver->prelude->exported.types.bindings)
        suggestion_consider(&suggestion, binding->name);
    suggestion_consider(&suggestion, "int32");
    if (suggestion.best)
        add_hint(error, "did you mean `%s`?", suggestion.best);
}

static void resolve_type_name(Resolver *resolver, Node *written) {
    bool is_class = written->kind == NODE_CONSTRAINT;
    const TypeName *type = find_type(resolver, written->name);
    int arity = type ? type->arity : is_class ? -1 : built_in_arity(written->name);
    if (arity < 0)
        report_unknown(resolver, written, is_class ? "class" : "type");
    else if (type && is_class != !type->definition)
        error_at(written->span,
                 is_class ? "`%s` is a type, not a class" : "`%s` is a class, not a type",
                 written->name);
    else if (arity != written->kids.count)
        error_at(written->span, "`%s` takes %d argument%s, but is given %d", written->name, arity,
                 arity == 1 ? "" : "s", written->kids.count);
    else if (is_class)
        written->class = type->class;
    else
        written->definition = type                                      ? type->definition
                              : strcmp(written->name, "exception") == 0 ? resolver->exceptions
                                                                        : NULL;
}

static bool is_number(const Node *node) {
    return node->kind == NODE_INTEGER || node->kind == NODE_BIG_INTEGER;
}

void resolve_type(Resolver *resolver, Node *written) {
    if (written->kind == NODE_TYPE_NAME || written->kind == NODE_CONSTRAINT)
        resolve_type_name(resolver, written);
    FOR_EACH (Node *, part, written->kids) {
        bool wants_number =
            written->kind == NODE_TYPE_NAME && !written->definition && part_index == 1;
        if (is_number(part) && !wants_number)
            error_at(part->span, "expected a type, but found a number");
        else if (part->kind == NODE_METHOD)
            error_at(part->span, "only a field of a struct or an object can be a method");
        resolve_type(resolver, part);
    }
}

static Node *applied_type(const Resolver *resolver, Name name, Span span, Nodes arguments) {
    if (!name || scope_find(&resolver->locals, name) ||
        (!find_type(resolver, name) && built_in_arity(name) < 0))
        return NULL;
    Node *type = ast_named(NODE_TYPE_NAME, span, name, (Nodes){0});
    FOR_EACH (Node *, argument, arguments) {
        bool is_length = built_in_arity(name) == 2 && argument_index == 1 && is_number(argument);
        Node *part = is_length ? argument : as_type(resolver, argument);
        if (!part)
            return NULL;
        ast_add(type, part);
    }
    return type;
}

Node *as_type(const Resolver *resolver, const Node *node) {
    switch (node->kind) {
    case NODE_TYPE_NAME:
    case NODE_TYPE_VARIABLE:
    case NODE_TYPE_FUNCTION: return (Node *)node;
    case NODE_NAME:
    case NODE_MEMBER: return applied_type(resolver, dotted_name(node), node->span, (Nodes){0});
    case NODE_CALL:
        return applied_type(resolver, dotted_name(call_callee(node)), node->span,
                            kids_from(node, 1));
    case NODE_ARRAY: return applied_type(resolver, node->name, node->span, node->kids);
    case NODE_CONSTRUCT:
        return applied_type(resolver, intern(node->kids.count ? "pair" : "unit"), node->span,
                            node->kids);
    default: return NULL;
    }
}

bool mentions_borrowing(const Node *written) {
    FOR_EACH (const Node *, part, written->kids)
        if (mentions_borrowing(part))
            return true;
    return written->kind == NODE_TYPE_NAME &&
           (strcmp(written->name, "ByRef") == 0 || strcmp(written->name, "ArrayRef") == 0);
}
