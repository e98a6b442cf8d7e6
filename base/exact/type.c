// The constructors of exact types, and what can be asked of them.
#include "base/exact/type.h"

#include "base/support/map.h"

#include <inttypes.h>
#include <string.h>

#define BUILT_IN(name, form) &(const ExactConstructor){{name, NO_TRAITS}, form, 0}.constructor

const TypeConstructor *const BOXED_TYPE = BUILT_IN("boxed", IS_BOXED);
const TypeConstructor *const VECTOR_TYPE = BUILT_IN("vector", IS_VECTOR);
const TypeConstructor *const FIXED_ARRAY_TYPE = BUILT_IN("array", IS_ARRAY);
const TypeConstructor *const ARRAY_REF_TYPE = BUILT_IN("ArrayRef", IS_ARRAY_REF);
const TypeConstructor *const BY_REF_TYPE = BUILT_IN("ByRef", IS_BY_REF);
const TypeConstructor *const CELL_TYPE = BUILT_IN("cell", IS_CELL);

static const ExactConstructor PRIMARY[] = {
    {{"int8", NO_TRAITS}, IS_SIGNED, 8},      {{"int16", NO_TRAITS}, IS_SIGNED, 16},
    {{"int32", NO_TRAITS}, IS_SIGNED, 32},    {{"int64", NO_TRAITS}, IS_SIGNED, 64},
    {{"uint8", NO_TRAITS}, IS_UNSIGNED, 8},   {{"uint16", NO_TRAITS}, IS_UNSIGNED, 16},
    {{"uint32", NO_TRAITS}, IS_UNSIGNED, 32}, {{"uint64", NO_TRAITS}, IS_UNSIGNED, 64},
    {{"word", NO_TRAITS}, IS_UNSIGNED, 64},   {{"float", NO_TRAITS}, IS_FLOATING, 32},
    {{"double", NO_TRAITS}, IS_FLOATING, 64}, {{"quad", NO_TRAITS}, IS_FLOATING, 128},
    {{"string", NO_TRAITS}, IS_STRING, 0},
};

static const ExactConstructor *exact(Type *type) {
    return (const ExactConstructor *)type_find(type)->constructor;
}

TypeForm form_of(Type *type) {
    const TypeConstructor *constructor = type_find(type)->constructor;
    if (!constructor)
        return IS_VARIABLE;
    if (constructor == &UNIT_TYPE)
        return IS_UNIT;
    if (constructor == &BOOLEAN_TYPE)
        return IS_BOOL;
    if (constructor == &CHARACTER_TYPE)
        return IS_CHAR;
    return constructor == &FUNCTION_TYPE ? IS_FUNCTION : exact(type)->form;
}

Type *primary_type(const char *name) {
    static Type types[COUNT_OF(PRIMARY)];
    for (int i = 0; i < COUNT_OF(PRIMARY); i++) {
        if (strcmp(PRIMARY[i].constructor.name, name) == 0) {
            types[i].constructor = &PRIMARY[i].constructor;
            return &types[i];
        }
    }
    if (strcmp(name, "bool") == 0)
        return type_boolean();
    if (strcmp(name, "char") == 0)
        return type_character();
    return strcmp(name, "unit") == 0 ? type_unit() : NULL;
}

Type *length_type(int64_t length) {
    static Map types;
    Name name = intern(arena_format("%" PRId64, length));
    if (!map_get(&types, name)) {
        ExactConstructor *number = NEW(ExactConstructor);
        *number = (ExactConstructor){{name, NO_TRAITS}, IS_LENGTH, length};
        map_put(&types, name, type_new(&number->constructor, NULL, 0));
    }
    return map_get(&types, name);
}

int64_t array_length(Type *array) {
    return exact(type_part(type_find(array), 1))->size;
}

int number_bits(Type *type) {
    return (int)exact(type)->size;
}

bool is_mutable_cell(Type *cell) {
    const TypeConstructor *mark = type_part(cell, 0)->constructor;
    return mark && strcmp(mark->name, "mutable") == 0;
}

bool is_reference_type(Type *type) {
    TypeForm form = form_of(type);
    return form == IS_BOXED || form == IS_VECTOR || form == IS_STRING || form == IS_FUNCTION;
}

static Map definitions; // by their constructors

Definition *definition_new(const char *name, DefinitionKind kind, Span span) {
    Definition *definition = NEW(Definition);
    *definition = (Definition){
        .constructor = {{intern(name), NO_TRAITS}, IS_DEFINED, 0}, .kind = kind, .span = span};
    map_put(&definitions, &definition->constructor.constructor, definition);
    return definition;
}

Definition *definition_with(const TypeConstructor *constructor) {
    return map_get(&definitions, constructor);
}

const Definition *definition_of(Type *type) {
    return form_of(type) == IS_DEFINED ? (const Definition *)exact(type) : NULL;
}

bool is_opaque_in(const Definition *definition, const Source *source) {
    FOR_EACH (const Source *, insider, definition->insiders)
        if (insider == source)
            return false;
    return definition->insiders.count > 0;
}

int find_slot(const Leg *leg, Name name) {
    for (int i = 0; i < leg->slots.count; i++)
        if (leg->slots.items[i].name == name)
            return i;
    return -1;
}

const Leg *find_leg(const Definition *definition, Name name) {
    if (definition->kind == DEFINES_STRUCT || definition->kind == DEFINES_OBJECT)
        return NULL;
    FOR_EACH (const Leg *, leg, definition->legs)
        if (leg->name == name)
            return leg;
    return NULL;
}
