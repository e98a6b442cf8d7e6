// The constructors of exact types, and the definitions of structs and unions.
#include "driver/recording/contents.h"

#include <ctype.h>
#include <stdlib.h>

enum { COMPOUND_COUNT = 6, WIDEST_BITFIELD = 64 };

static const TypeConstructor *compound(int number) {
    const TypeConstructor *all[COMPOUND_COUNT] = {BOXED_TYPE,     VECTOR_TYPE, FIXED_ARRAY_TYPE,
                                                  ARRAY_REF_TYPE, BY_REF_TYPE, CELL_TYPE};
    return all[number];
}

// COMPOUND_COUNT if it is none of them.
static int compound_number(const TypeConstructor *constructor) {
    int number = 0;
    while (number < COMPOUND_COUNT && compound(number) != constructor)
        number++;
    return number;
}

// A length's name is its digits.
static Type *sole_type_named(const char *name) {
    return isdigit((unsigned char)*name) ? length_type(strtoll(name, NULL, 10))
                                         : primary_type(name);
}

Type *sole_exact_type(const TypeConstructor *constructor) {
    Type *type = sole_type_named(constructor->name);
    return type && type->constructor == constructor ? type : NULL;
}

bool is_exact_constructor(const TypeConstructor *constructor) {
    return definition_with(constructor) || compound_number(constructor) < COMPOUND_COUNT ||
           sole_exact_type(constructor);
}

void stream_exact_constructor(Stream *stream, const TypeConstructor **place) {
    Definition *definition = definition_with(*place);
    stream_optional_definition(stream, &definition);
    if (definition) {
        *place = &definition->constructor.constructor;
        return;
    }
    int number = stream_choice(stream, compound_number(*place), COMPOUND_COUNT + 1);
    if (number < COMPOUND_COUNT) {
        *place = compound(number);
        return;
    }
    Name name = (*place)->name;
    stream_name(stream, &name);
    const Type *type = sole_type_named(name);
    stream_require(stream, type != NULL);
    *place = type ? type->constructor : NULL;
}

// A definition's types may mention the type that led to it, so they wait for
// `stream_definition_bodies`. That way a type is whole before anything refers back to it.
void stream_optional_definition(Stream *stream, Definition **place) {
    Definition *definition = stream_open(stream, SORT_DEFINITION, (void *)place, sizeof **place);
    if (!definition)
        return;
    Name *name = &definition->constructor.constructor.name;
    stream_name(stream, name);
    STREAM_ENUM(stream, definition->kind, DEFINES_OBJECT + 1);
    stream_span(stream, &definition->span);
    if (stream->is_loading)
        definition = definition_new(*name, definition->kind, definition->span);
    stream_bool(stream, &definition->is_boxed);
    stream_bool(stream, &definition->is_nullable);
    STREAM_VECTOR(stream, const Source *, definition->insiders, stream_source);
    stream_close_as(stream, (void *)place, definition);
}

static void stream_slot(Stream *stream, Slot *slot) {
    stream_optional_name(stream, &slot->name);
    stream_span(stream, &slot->span);
    stream_optional_type(stream, &slot->type);
    stream_optional_type(stream, &slot->mutability);
    STREAM_ENUM(stream, slot->bits, WIDEST_BITFIELD + 1);
    stream_bool(stream, &slot->is_fixed);
    stream_int64(stream, &slot->fixed_value);
}

void stream_optional_leg(Stream *stream, const Leg **place) {
    Leg *leg = stream_open(stream, SORT_LEG, (void *)place, sizeof *leg);
    if (!leg)
        return;
    stream_name(stream, &leg->name);
    stream_optional_definition(stream, (Definition **)&leg->definition);
    stream_require(stream, leg->definition != NULL);
    STREAM_ENUM(stream, leg->number, INT_MAX);
    STREAM_VECTOR(stream, Slot, leg->slots, stream_slot);
    FOR_EACH (Slot, slot, leg->slots)
        stream_require(stream, slot.type != NULL);
    stream_close(stream);
}

static void stream_own_leg(Stream *stream, Leg **place) {
    stream_optional_leg(stream, (const Leg **)place);
}

static void stream_definition_body(Stream *stream, Definition *definition) {
    stream_types(stream, &definition->parameters);
    stream_types(stream, &definition->cells);
    if (stream_choice(stream, definition->is_copied != NULL, 2)) {
        if (stream->is_loading)
            definition->is_copied = NEW_ARRAY(bool, definition->cells.count);
        for (int i = 0; i < definition->cells.count; i++)
            stream_bool(stream, &definition->is_copied[i]);
    }
    STREAM_VECTOR(stream, Leg *, definition->legs, stream_own_leg);
    FOR_EACH (const Leg *, leg, definition->legs)
        stream_require(stream, leg && leg->definition == definition && leg->number == leg_index);
    stream_slot(stream, &definition->tag);
}

// One body may bring in more definitions, which the loop then reaches too.
void stream_definition_bodies(Stream *stream) {
    FOR_EACH (const SharedObject *, object, stream->objects[SORT_DEFINITION])
        stream_definition_body(stream, object->address);
    FOR_EACH (const SharedObject *, object, stream->objects[SORT_LEG]) {
        const Leg *leg = object->address;
        stream_require(stream, leg->number < leg->definition->legs.count &&
                                   leg->definition->legs.items[leg->number] == leg);
    }
}
