// Checks definitions against their declared types.
//
// A declared type is read in two ways. For the uses of the name its variables are generic, so each
// use has a copy, even a recursive one. For the definition they are rigid: each is a new type that
// is equal only to itself, so the definition passes only if it would work for any type at all.
#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"
#include "stages/3-minnie/infer/infer.h"

typedef enum Reading { AS_GENERIC, AS_RIGID } Reading;

static Type *rigid_variable(Name name) {
    TypeConstructor *constructor = NEW(TypeConstructor);
    *constructor = (TypeConstructor){name, NO_TRAITS};
    return type_new(constructor, NULL, 0);
}

static bool is_rigid(const Type *type) {
    return type->constructor && type->name;
}

// Any name that is not yet a type's is a variable.
static void bind_variables(Inferrer *inferrer, const Node *written, Reading reading) {
    if (written->kind == NODE_TYPE_NAME && !scope_find(&inferrer->type_names, written->name)) {
        Type *variable = reading == AS_RIGID ? rigid_variable(written->name)
                                             : type_variable(inferrer->level + 1, NO_TRAITS);
        variable->name = written->name;
        scope_bind(&inferrer->type_names, written->name, variable);
    }
    FOR_EACH (Node *, part, written->kids)
        bind_variables(inferrer, part, reading);
}

static Type *read_declared(Inferrer *inferrer, Node *written, Reading reading) {
    scope_open(&inferrer->type_names);
    bind_variables(inferrer, written, reading);
    written->type = written_type(inferrer, written);
    scope_close(&inferrer->type_names);
    generalise(written->type, inferrer->level);
    return written->type;
}

static bool is_as_general(Inferrer *inferrer, Node *general, Node *special) {
    Type *generic = read_declared(inferrer, general, AS_GENERIC);
    Clash clash;
    return unify(new_instance(inferrer, generic, general->span),
                 read_declared(inferrer, special, AS_RIGID), &clash);
}

// Two types differ only in their variables' names if each is as general as the other.
static void check_forward_declaration(Inferrer *inferrer, Name name, Node *forward, Node *own) {
    if (is_as_general(inferrer, forward, own) && is_as_general(inferrer, own, forward))
        return;
    TypeWriter writer = {.notation = inferrer->notation, .most_parts = MOST_PARTS_IN_MESSAGE};
    Diagnostic *error =
        error_at(own->span, "`%s` is defined with type `%s`, but it was declared with another",
                 name, type_text(&writer, own->type));
    add_note(error, forward->span, "it was declared with type `%s`",
             type_text(&writer, forward->type));
    add_hint(error, "the two types may differ only in the names of their variables");
}

void declare_definitions(Inferrer *inferrer, Node *group) {
    FOR_EACH (Node *, let, group->kids) {
        Node *binder = let_binder(let), *written = annotated_type(let_value(let));
        if (binder->kids.count)
            check_forward_declaration(inferrer, binder->variable->name, POP(binder->kids), written);
        binder->type = binder->variable->type = read_declared(inferrer, written, AS_GENERIC);
    }
}

void check_definition(Inferrer *inferrer, Node *let) {
    Node *annotated = let_value(let), *written = annotated_type(annotated);
    annotated->type = read_declared(inferrer, written, AS_RIGID);
    const char *subject = arena_format("by its declaration, `%s`", variable_of(let)->name);
    infer(inferrer, annotated_node(annotated), like_node(written, subject));
}

void advise_on_rigid_variable(Diagnostic *error, Clash clash) {
    if (clash.kind != CLASH_DIFFERENT)
        return;
    if (is_rigid(clash.actual) && is_rigid(clash.expected))
        add_hint(error, "the declared type lets `%s` and `%s` be different types",
                 clash.actual->name, clash.expected->name);
    else if (is_rigid(clash.actual) || is_rigid(clash.expected))
        add_hint(error, "`%s` is a type variable, so the definition must work whatever type it is",
                 (is_rigid(clash.actual) ? clash.actual : clash.expected)->name);
}
