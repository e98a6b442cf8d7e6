// Name resolution for types: declarations of data types, and the names in written types.
#include "stages/4-bendu/resolve/resolve.h"

#include <string.h>

typedef struct BuiltInType {
    const char *name;
    int parameter_count;
} BuiltInType;

static const BuiltInType BUILT_IN[] = {
    {"Int", 0}, {"Float", 0}, {"Char", 0}, {"String", 0}, {"Bool", 0}, {"Unit", 0}, {"Array", 1},
};

// A data type's parameters come before its constructors.
static int parameter_count(const Node *data_type) {
    int count = 0;
    while (kid(data_type, count)->kind == NODE_TYPE_VARIABLE)
        count++;
    return count;
}

// ---- Written types ----

static const BuiltInType *find_built_in(Name name) {
    for (int i = 0; i < COUNT_OF(BUILT_IN); i++)
        if (strcmp(BUILT_IN[i].name, name) == 0)
            return &BUILT_IN[i];
    return NULL;
}

static void report_unknown_type(const BenduResolver *bendu, const Node *type) {
    Diagnostic *error = error_at(type->span, "the type `%s` is not declared", type->name);
    Suggestion suggestion = {.word = type->name};
    for (int i = 0; i < COUNT_OF(BUILT_IN); i++)
        suggestion_consider(&suggestion, BUILT_IN[i].name);
    Name declared = scope_suggest(&bendu->types, type->name);
    if (declared)
        suggestion_consider(&suggestion, declared);
    if (suggestion.best)
        add_hint(error, "did you mean `%s`?", suggestion.best);
    else
        add_hint(error, "declare it first, or join types that use each other with `and`");
}

static void resolve_unqualified(const BenduResolver *bendu, Node *type) {
    type->variable = scope_find(&bendu->types, type->name);
    if (type->variable)
        return;
    const BuiltInType *built_in = find_built_in(type->name);
    if (built_in)
        check_count(type, type->name, built_in->parameter_count, "type argument");
    else if (!explain_not_imported(bendu, TYPES, type))
        report_unknown_type(bendu, type);
}

void resolve_type_name(BenduResolver *bendu, Node *type) {
    if (type->qualifier)
        resolve_qualified(bendu, TYPES, type);
    else
        resolve_unqualified(bendu, type);
    if (type->variable)
        check_count(type, type->name, parameter_count(map_get(bendu->data_types, type->variable)),
                    "type argument");
}

// Outside a data type's declaration, a type variable needs no introduction.
void check_type_variable(const BenduResolver *bendu, const Node *variable) {
    if (bendu->type_parameters && !map_get(bendu->type_parameters, variable->name))
        add_hint(error_at(variable->span, "the type variable `%s` is not a parameter of this type",
                          variable->name),
                 "list it in brackets after the type's name, as in `type Box[%s] = ...`",
                 variable->name);
}

Map collect_type_parameters(Nodes nodes) {
    Map parameters = {0};
    FOR_EACH (Node *, node, nodes) {
        if (node->kind != NODE_TYPE_VARIABLE)
            continue;
        const Node *earlier = map_get(&parameters, node->name);
        if (earlier)
            add_note(error_at(node->span, "`%s` is declared twice in one scope", node->name),
                     earlier->span, "it is first declared here");
        map_put(&parameters, node->name, node);
    }
    return parameters;
}

// ---- Declarations ----

static void resolve_constructors(BenduResolver *bendu, const Node *data_type) {
    Map parameters = collect_type_parameters(data_type->kids);
    Nodes constructors = kids_from(data_type, parameter_count(data_type));
    const Shape **siblings = NEW_ARRAY(const Shape *, constructors.count);
    bendu->type_parameters = &parameters;
    FOR_EACH (Node *, constructor, constructors) {
        Shape *shape = data_shape_new(constructor->name, constructor->kids.count);
        shape->siblings = siblings;
        shape->sibling_count = constructors.count;
        siblings[constructor_index] = shape;
        declare_name(bendu, VALUES, constructor, data_type)->shape = shape;
        resolve_node(&bendu->general, constructor);
    }
    bendu->type_parameters = NULL;
}

// All the names come first, so that the types can use each other.
void resolve_data_types(BenduResolver *bendu, Node *group) {
    FOR_EACH (Node *, data_type, group->kids)
        map_put(bendu->data_types, declare_name(bendu, TYPES, data_type, data_type), data_type);
    FOR_EACH (Node *, data_type, group->kids)
        resolve_constructors(bendu, data_type);
}
