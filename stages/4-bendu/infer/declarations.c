// The types of lets and of data types, and the meaning of the types that a program writes.
//
// A type variable in an annotation stands for whatever type inference finds, from its first mention
// to the end of that declaration. A type parameter, as in `let same[a](x: a) = x`, is a promise
// that any type will do. The inferrer's `type_names` hold both.
#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"
#include "stages/4-bendu/infer/infer.h"

// ---- Written types ----

static Type *written_variable(Inferrer *inferrer, Name name) {
    if (!scope_find(&inferrer->type_names, name))
        scope_bind(&inferrer->type_names, name, new_variable(inferrer));
    return scope_find(&inferrer->type_names, name);
}

// Name resolution has checked the name, and the number of its arguments.
static Type *named_type(const Node *name, Types arguments) {
    if (name->variable)
        return type_new(name->variable->type->constructor, arguments.items, arguments.count);
    Type *simple[] = {type_integer(),     type_float(),   type_character(),
                      type_text_string(), type_boolean(), type_unit()};
    for (int i = 0; i < COUNT_OF(simple); i++)
        if (type_is(simple[i], name->name))
            return simple[i];
    return TYPE(&ARRAY_TYPE, arguments.items[0]);
}

// {x: Int, r}
static Type *open_record(Inferrer *inferrer, const Node *written) {
    Node entries = *written;
    const Node *rest = POP(entries.kids);
    Type *row = new_row(inferrer);
    require_type(inferrer, rest, rest->type, by_rule(row, NULL));
    return record_of_entries(&entries, row);
}

Type *bendu_written_type(Inferrer *inferrer, Node *node, Types parts) {
    switch (node->kind) {
    case NODE_TYPE_VARIABLE: return written_variable(inferrer, node->name);
    case NODE_TYPE_NAME: return named_type(node, parts);
    case NODE_TYPE_LIST: return TYPE(&ARRAY_TYPE, parts.items[0]);
    case NODE_TYPE_TUPLE: return parts.count ? NULL : type_unit();
    case NODE_TYPE_RECORD:
        return parts.count && last_kid(node)->kind == NODE_TYPE_VARIABLE
                   ? open_record(inferrer, node)
                   : NULL;
    default: return NULL;
    }
}

// ---- Data types ----

// Node[a, Tree[a]]  =>  Node : [a] (a, Tree[a]) -> Tree[a]
static void declare_constructor(Inferrer *inferrer, const Node *constructor, Type *result) {
    Types parts = {0};
    FOR_EACH (Node *, field, constructor->kids)
        PUSH(parts, written_type(inferrer, field));
    PUSH(parts, result);
    constructor->variable->type = type_new(&FUNCTION_TYPE, parts.items, parts.count);
}

static void declare_constructors(Inferrer *inferrer, const Node *data_type) {
    scope_open(&inferrer->type_names);
    inferrer->level++;
    Types parameters = {0};
    while (kid(data_type, parameters.count)->kind == NODE_TYPE_VARIABLE) {
        Type *parameter = new_variable(inferrer);
        scope_bind(&inferrer->type_names, kid(data_type, parameters.count)->name, parameter);
        PUSH(parameters, parameter);
    }
    Type *result = named_type(data_type, parameters);
    Nodes constructors = kids_from(data_type, parameters.count);
    FOR_EACH (Node *, constructor, constructors)
        declare_constructor(inferrer, constructor, result);
    inferrer->level--;
    FOR_EACH (Node *, constructor, constructors)
        generalise(constructor->variable->type, inferrer->level);
    scope_close(&inferrer->type_names);
}

// Each declaration makes a new type, whatever it is called. All of them come before any
// constructor, so that they can use each other.
void declare_data_types(Inferrer *inferrer, Node *group) {
    FOR_EACH (Node *, data_type, group->kids) {
        TypeConstructor *constructor = NEW(TypeConstructor);
        constructor->name = data_type->name;
        data_type->variable->type = type_new(constructor, NULL, 0);
    }
    FOR_EACH (Node *, data_type, group->kids)
        declare_constructors(inferrer, data_type);
}

// ---- The value restriction ----

static bool is_value(const Node *node);

static bool are_values(Nodes nodes) {
    FOR_EACH (Node *, node, nodes)
        if (!is_value(node))
            return false;
    return true;
}

// Whether it plainly makes nothing mutable. If `[]` were polymorphic, one use could put an Int into
// it and another take out a String.
static bool is_value(const Node *node) {
    switch (node->kind) {
    case NODE_NAME:
    case NODE_STRING:
    case NODE_FUNCTION: return true;
    case NODE_ANNOTATED: return is_value(annotated_node(node));
    case NODE_CONSTRUCT:
    case NODE_RECORD:
    case NODE_ENTRY:
    case NODE_SPREAD: return are_values(node->kids);
    case NODE_CALL:
        return call_callee(node)->kind == NODE_NAME && call_callee(node)->variable->shape &&
               are_values(node->kids);
    default: return ast_is_literal(node);
    }
}

static bool declares_mutable(const Node *pattern) {
    FOR_EACH (Node *, part, pattern->kids)
        if (declares_mutable(part))
            return true;
    return pattern->kind == NODE_BINDER && pattern->variable->is_assigned;
}

// ---- Type parameters ----

// A rigid parameter puts an error at the very place that breaks the promise. Functions that call
// each other must be free to find that their parameters are the same, so theirs are checked later.
static void make_type_parameters(const Inferrer *inferrer, const Node *let, bool is_rigid) {
    Nodes parameters = kids_from(let, 2);
    FOR_EACH (Node *, parameter, parameters) {
        parameter->type = type_variable(inferrer->level + 1, NO_TRAITS);
        parameter->type->name = parameter->name;
        parameter->type->is_rigid = is_rigid;
    }
}

Type *infer_with_type_parameters(Inferrer *inferrer, Node *let, Expected expected) {
    scope_open(&inferrer->type_names);
    Nodes parameters = kids_from(let, 2);
    FOR_EACH (Node *, parameter, parameters)
        scope_bind(&inferrer->type_names, parameter->name, parameter->type);
    Type *type = infer(inferrer, let_value(let), expected);
    scope_close(&inferrer->type_names);
    return type;
}

// Why a type parameter has not kept its promise, or NULL. `seen` has the earlier ones' types.
static const char *broken_promise(const Inferrer *inferrer, Type *type, const Map *seen) {
    if (!type_is_variable(type)) {
        TypeWriter writer = {.notation = inferrer->notation, .most_parts = MOST_PARTS_IN_MESSAGE};
        return arena_format("it has to be `%s`", type_text(&writer, type));
    }
    const Node *same = map_get(seen, type);
    if (same)
        return arena_format("it has to be the same as `%s`", same->name);
    return type->level <= inferrer->level ? "it is tied to the type of something declared outside"
                                          : NULL;
}

static void check_type_parameters(const Inferrer *inferrer, const Node *let, bool is_polymorphic) {
    Map seen = {0};
    Nodes parameters = kids_from(let, 2);
    FOR_EACH (Node *, parameter, parameters) {
        Type *type = type_find(parameter->type);
        const char *reason =
            is_polymorphic
                ? broken_promise(inferrer, type, &seen)
                : "only an immutable name for a function or a constant can be polymorphic";
        if (reason)
            error_at(parameter->span, "the type parameter `%s` cannot stand for every type: %s",
                     parameter->name, reason);
        map_put(&seen, type, parameter);
    }
}

// Afterwards they are ordinary variables, and later passes find a LET with just two children.
static void remove_type_parameters(Node *let) {
    while (let->kids.count > 2) {
        Type *parameter = POP(let->kids)->type;
        parameter->is_rigid = false;
        parameter->name = NULL;
    }
}

void infer_lets(Inferrer *inferrer, Node *declaration) {
    Nodes lets = lets_of(declaration);
    bool is_polymorphic = true;
    FOR_EACH (Node *, let, lets) {
        is_polymorphic &= is_value(let_value(let)) && !declares_mutable(let_binder(let));
        make_type_parameters(inferrer, let, lets.count == 1);
    }
    int earlier_errors = error_count();
    scope_open(&inferrer->type_names);
    infer_declaration(inferrer, declaration, is_polymorphic);
    scope_close(&inferrer->type_names);
    FOR_EACH (Node *, let, lets) {
        if (error_count() == earlier_errors && !inferrer->has_failed)
            check_type_parameters(inferrer, let, is_polymorphic);
        remove_type_parameters(let);
    }
}
