// Types and their constructors. Only the end of a chain of links is recorded.
#include "base/exact/concrete.h"
#include "driver/languages.h"
#include "driver/recording/contents.h"

typedef VECTOR(const TypeConstructor *) Constructors;

// Those that are constants in C. Each stage's come after those of the stages before, so that their
// numbers do not depend on how many stages are built.
static Constructors built_in_constructors(void) {
    static const TypeConstructor *const SHARED[] = {&INTEGER_TYPE,  &BOOLEAN_TYPE, &CHARACTER_TYPE,
                                                    &FLOAT_TYPE,    &UNIT_TYPE,    &TEXT_TYPE,
                                                    &ARRAY_TYPE,    &LIST_TYPE,    &TUPLE_TYPE,
                                                    &FUNCTION_TYPE, &RECORD_TYPE,  &NO_MORE_FIELDS};
    static Constructors all;
    if (all.count > 0)
        return all;
    for (int i = 0; i < COUNT_OF(SHARED); i++)
        PUSH(all, SHARED[i]);
    for (int i = 0; i < LANGUAGE_COUNT; i++) {
        const TypeNotation *notation = LANGUAGES[i].type_notation;
        for (int j = 0; notation && notation->constructors && notation->constructors[j]; j++)
            PUSH(all, notation->constructors[j]);
    }
    return all;
}

static int built_in_number(const TypeConstructor *constructor) {
    Constructors all = built_in_constructors();
    FOR_EACH (const TypeConstructor *, candidate, all)
        if (candidate == constructor)
            return candidate_index;
    return -1;
}

static void stream_traits(Stream *stream, Traits *traits) {
    STREAM_ENUM(stream, *traits, INT_MAX);
}

typedef enum Origin { BUILT_IN, EXACT, DECLARED, ORIGIN_COUNT } Origin;

static Origin origin_of(const TypeConstructor *constructor) {
    if (built_in_number(constructor) >= 0)
        return BUILT_IN;
    return is_exact_constructor(constructor) ? EXACT : DECLARED;
}

static void stream_optional_constructor(Stream *stream, const TypeConstructor **place) {
    TypeConstructor *constructor =
        stream_open(stream, SORT_TYPE_CONSTRUCTOR, (void *)place, sizeof *constructor);
    if (!constructor)
        return;
    const TypeConstructor *found = constructor;
    Origin origin = stream->is_loading ? BUILT_IN : origin_of(constructor);
    STREAM_ENUM(stream, origin, ORIGIN_COUNT);
    if (origin == BUILT_IN) {
        Constructors all = built_in_constructors();
        found = all.items[stream_choice(stream, built_in_number(constructor), all.count)];
    } else if (origin == EXACT) {
        stream_exact_constructor(stream, &found);
    } else {
        stream_name(stream, &constructor->name);
        stream_traits(stream, &constructor->traits);
    }
    stream_close_as(stream, (void *)place, found);
}

// The only type that a constructor makes, or NULL if it may make several.
static Type *sole_type(const TypeConstructor *constructor) {
    Type *types[] = {type_integer(), type_boolean(),     type_character(),     type_float(),
                     type_unit(),    type_text_string(), type_no_more_fields()};
    for (int i = 0; i < COUNT_OF(types); i++)
        if (types[i]->constructor == constructor)
            return types[i];
    return sole_exact_type(constructor);
}

static void stream_label_list(Stream *stream, const LabelList **place) {
    LabelList *list = stream_open(stream, SORT_LABEL_LIST, (void *)place, sizeof *list);
    if (!list)
        return;
    stream_name(stream, &list->label);
    stream_label_list(stream, &list->next);
    stream_close(stream);
}

// Gives the type itself, unless it is one that is only ever made once.
static Type *stream_type_fields(Stream *stream, Type *type) {
    stream_optional_constructor(stream, &type->constructor);
    if (type_is_variable(type)) {
        stream_optional_name(stream, &type->name);
        stream_label_list(stream, &type->absent);
        stream_bool(stream, &type->is_rigid);
    } else {
        Type *sole = sole_type(type->constructor);
        if (sole)
            return sole;
        stream_types(stream, &type->parts);
        if (type->constructor == &FUNCTION_TYPE || type->constructor == &RECORD_TYPE)
            stream_require(stream, type->parts.count > 0);
        if (type->constructor == &RECORD_TYPE)
            stream_names(stream, &type->labels, type->parts.count - 1);
        else if (stream_choice(stream, is_interned_concrete(type), 2))
            return intern_concrete(type->constructor, type->parts);
    }
    stream_traits(stream, &type->traits);
    stream_int(stream, &type->level, CONCRETE_LEVEL, GENERIC_LEVEL);
    return type;
}

void stream_optional_type(Stream *stream, Type **place) {
    Type *found = *place ? type_find(*place) : NULL;
    Type *type = stream_open(stream, SORT_TYPE, (void *)&found, sizeof *type);
    if (type)
        stream_close_as(stream, (void *)&found, stream_type_fields(stream, type));
    STREAM_SET(stream, *place, found);
}

void stream_type(Stream *stream, Type **place) {
    stream_optional_type(stream, place);
    stream_require(stream, *place != NULL);
}

void stream_types(Stream *stream, Types *types) {
    STREAM_VECTOR(stream, Type *, *types, stream_type);
}
