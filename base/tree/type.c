// Making types, and finding what they have turned out to be.
#include "base/tree/type.h"

#include <string.h>

const TypeConstructor INTEGER_TYPE = {"Int", ORDERABLE | NUMERIC};
const TypeConstructor BOOLEAN_TYPE = {"Bool", EQUATABLE};
const TypeConstructor CHARACTER_TYPE = {"Char", ORDERABLE | NUMERIC};
const TypeConstructor FLOAT_TYPE = {"Float", ORDERABLE | NUMERIC};
const TypeConstructor UNIT_TYPE = {"Unit", EQUATABLE};
const TypeConstructor TEXT_TYPE = {"String", ORDERABLE | ADDABLE};
const TypeConstructor ARRAY_TYPE = {"Array", ORDERABLE};
const TypeConstructor LIST_TYPE = {"list", ORDERABLE};
const TypeConstructor TUPLE_TYPE = {"tuple", EQUATABLE};
const TypeConstructor FUNCTION_TYPE = {"function", NO_TRAITS};
const TypeConstructor RECORD_TYPE = {"record", EQUATABLE | RECORD_LIKE};
const TypeConstructor NO_MORE_FIELDS = {"{}", EQUATABLE | RECORD_LIKE};

static size_t bytes_used, walks_begun;

static void *allocate(size_t size, int count) {
    bytes_used += size * (size_t)count;
    return arena_allocate(size * (size_t)count);
}

size_t type_bytes_used(void) {
    return bytes_used;
}

static Types new_parts(int count) {
    return (Types){allocate(sizeof(Type *), count), count, count};
}

Type *type_new(const TypeConstructor *constructor, Type *const *parts, int count) {
    Type *type = allocate(sizeof(Type), 1);
    *type = (Type){.constructor = constructor, .parts = new_parts(count)};
    for (int i = 0; i < count; i++)
        type->parts.items[i] = parts[i];
    type_update_level(type);
    return type;
}

Type *type_variable(int level, Traits traits) {
    Type *type = allocate(sizeof(Type), 1);
    *type = (Type){.level = level, .traits = traits};
    return type;
}

Type *type_integer(void) {
    static Type type = {.constructor = &INTEGER_TYPE};
    return &type;
}

Type *type_boolean(void) {
    static Type type = {.constructor = &BOOLEAN_TYPE};
    return &type;
}

Type *type_character(void) {
    static Type type = {.constructor = &CHARACTER_TYPE};
    return &type;
}

Type *type_float(void) {
    static Type type = {.constructor = &FLOAT_TYPE};
    return &type;
}

Type *type_unit(void) {
    static Type type = {.constructor = &UNIT_TYPE};
    return &type;
}

Type *type_text_string(void) {
    static Type type = {.constructor = &TEXT_TYPE};
    return &type;
}

Type *type_no_more_fields(void) {
    static Type type = {.constructor = &NO_MORE_FIELDS};
    return &type;
}

Type *type_string(void) {
    return TYPE(&LIST_TYPE, type_character());
}

// Every other link on the way is made to skip one, which keeps chains short.
Type *type_find(Type *type) {
    for (; type->link; type = type->link)
        if (type->link->link)
            type->link = type->link->link;
    return type;
}

bool type_is_string(Type *type) {
    type = type_find(type);
    return type->constructor == &LIST_TYPE && type_part(type, 0)->constructor == &CHARACTER_TYPE;
}

bool type_is(Type *type, const char *name) {
    static const TypeConstructor *const NAMED[] = {&INTEGER_TYPE, &BOOLEAN_TYPE, &CHARACTER_TYPE,
                                                   &FLOAT_TYPE,   &UNIT_TYPE,    &TEXT_TYPE,
                                                   &ARRAY_TYPE};
    for (int i = 0; type && i < COUNT_OF(NAMED); i++)
        if (type_find(type)->constructor == NAMED[i])
            return strcmp(NAMED[i]->name, name) == 0;
    return false;
}

void type_update_level(Type *type) {
    type->level = CONCRETE_LEVEL;
    for (int i = 0; i < type->parts.count; i++)
        if (type_part(type, i)->level > type->level)
            type->level = type_part(type, i)->level;
}

const char *trait_name(Traits traits) {
    if (traits & ADDABLE)
        return (traits & NUMERIC) == NUMERIC ? "Numeric" : "Addable";
    if (traits & RECORD_LIKE)
        return "a record";
    return (traits & ORDERABLE) == ORDERABLE ? "Orderable" : "Equatable";
}

size_t type_begin_walk(void) {
    return ++walks_begun;
}

bool type_first_visit(Type *type, size_t walk) {
    bool is_first = type->last_walk != walk;
    type->last_walk = walk;
    return is_first;
}

Type *type_record(const Field *fields, int count, Type *rest) {
    if (count == 0)
        return rest;
    Type *record = allocate(sizeof(Type), 1);
    Name *labels = allocate(sizeof(Name), count);
    *record = (Type){.constructor = &RECORD_TYPE, .parts = new_parts(count + 1), .labels = labels};
    for (int i = 0; i < count; i++) {
        labels[i] = fields[i].label;
        record->parts.items[i] = fields[i].type;
    }
    LAST(record->parts) = rest;
    type_update_level(record);
    return record;
}

// Merges two sorted rows of fields. The arrays are new, since copies of a record share its labels.
static void absorb_rest(Type *record) {
    const Type *rest = type_last_part(record);
    int own_count = record->parts.count - 1, rest_count = rest->parts.count - 1;
    Name *labels = allocate(sizeof(Name), own_count + rest_count);
    Types parts = new_parts(own_count + rest_count + 1);
    int count = 0;
    for (int own = 0, gained = 0; own < own_count || gained < rest_count; count++) {
        int order = own == own_count       ? 1
                    : gained == rest_count ? -1
                                           : strcmp(record->labels[own], rest->labels[gained]);
        Field field = order <= 0 ? type_field(record, own) : type_field(rest, gained);
        labels[count] = field.label;
        parts.items[count] = field.type;
        own += order <= 0;
        gained += order >= 0;
    }
    parts.count = count + 1;
    LAST(parts) = LAST(rest->parts);
    record->labels = labels;
    record->parts = parts;
}

int type_gather_fields(Type *record) {
    while (type_last_part(record)->constructor == &RECORD_TYPE)
        absorb_rest(record);
    return record->parts.count - 1;
}

Type *type_of_field(Type *record, Name label) {
    for (int low = 0, high = type_gather_fields(record); low < high;) {
        int middle = low + (high - low) / 2, order = strcmp(label, record->labels[middle]);
        if (order == 0)
            return type_part(record, middle);
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

const Shape *closed_record_shape(Type *type) {
    type = type ? type_find(type) : NULL;
    if (type && type->constructor == &NO_MORE_FIELDS)
        return record_shape(NULL, 0);
    if (!type || type->constructor != &RECORD_TYPE)
        return NULL;
    int count = type_gather_fields(type);
    return type_is_variable(type_last_part(type)) ? NULL : record_shape(type->labels, count);
}
