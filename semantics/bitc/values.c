// Makes, copies and stores BitC's values.
#include "semantics/bitc/values.h"

#include "base/source/text.h"
#include "semantics/common/heap.h"

enum { CHARACTER_BITS = 32 };

// More than any heap holds, yet few enough that their size in bytes does not wrap.
static const uint64_t TOO_MANY_PARTS = UINT64_C(1) << 56;

Datum datum_of_type(Type *concrete) {
    switch (form_of(concrete)) {
    case IS_UNIT: return UNIT_DATUM;
    case IS_BOOL: return (Datum){.sort = DATUM_BOOL, .width = 1};
    case IS_CHAR: return (Datum){.sort = DATUM_CHAR, .width = CHARACTER_BITS};
    case IS_SIGNED: return (Datum){.sort = DATUM_SIGNED, .width = number_bits(concrete)};
    case IS_UNSIGNED: return (Datum){.sort = DATUM_UNSIGNED, .width = number_bits(concrete)};
    case IS_FLOATING: return (Datum){.sort = DATUM_FLOATING, .width = number_bits(concrete)};
    case IS_STRING: return (Datum){.sort = DATUM_STRING};
    case IS_FUNCTION: return (Datum){.sort = DATUM_FUNCTION};
    case IS_BOXED: return (Datum){.sort = DATUM_BOXED};
    case IS_VECTOR: return (Datum){.sort = DATUM_VECTOR};
    case IS_ARRAY_REF: return (Datum){.sort = DATUM_ARRAY_REF};
    default: return (Datum){.sort = DATUM_AGGREGATE};
    }
}

Parts *parts_new(const Leg *leg, uint64_t count) {
    count = count < TOO_MANY_PARTS ? count : TOO_MANY_PARTS;
    Parts *parts = heap_take(sizeof(Parts) + sizeof(Datum) * count);
    parts->leg = leg;
    parts->count = (int64_t)count;
    return parts;
}

// A field that several legs of a repr have is one location, whichever leg the value is of. So a
// repr has a part for each slot of each leg, and a name stands for the first that has it. With no
// name, this gives the number of parts.
static int repr_position(const Definition *repr, Name name) {
    int position = 0;
    FOR_EACH (const Leg *, leg, repr->legs) {
        if (name && find_slot(leg, name) >= 0)
            return position + find_slot(leg, name);
        position += leg->slots.count;
    }
    return position;
}

static bool is_repr(const Leg *leg) {
    return leg && leg->definition->kind == DEFINES_REPR;
}

Parts *parts_for_leg(const Leg *leg) {
    int count = is_repr(leg) ? repr_position(leg->definition, NULL) : leg->slots.count;
    return parts_new(leg, (uint64_t)count);
}

Location slot_location(Parts *parts, int slot) {
    const Leg *leg = parts->leg;
    const Slot *field = &leg->slots.items[slot];
    int position = is_repr(leg) ? repr_position(leg->definition, field->name) : slot;
    return (Location){&parts->items[position], parts, field->bits};
}

Datum boxed_datum(Datum contents) {
    Datum *target = heap_take(sizeof(Datum));
    *target = contents;
    return (Datum){DATUM_BOXED, .target = target};
}

Datum string_datum(const Buffer *utf8) {
    Parts *parts = parts_new(NULL, utf8->length);
    parts->count = 0;
    for (size_t at = 0; at < utf8->length;) {
        int32_t code;
        at += (size_t)text_next_character(utf8->bytes + at, utf8->length - at, &code);
        parts->items[parts->count++] =
            (Datum){DATUM_CHAR, CHARACTER_BITS, .integer = code < 0 ? REPLACEMENT_CHARACTER : code};
    }
    return (Datum){DATUM_STRING, .parts = parts};
}

Parts *parts_copy(const Parts *parts) {
    Parts *copy = parts_new(parts->leg, (uint64_t)parts->count);
    for (int64_t i = 0; i < parts->count; i++)
        copy->items[i] = datum_copy(parts->items[i]);
    return copy;
}

// The legs of a union share no locations, since a case has a copy of its own.
static bool share_locations(Datum old, Datum new) {
    return old.sort == DATUM_AGGREGATE && new.sort == DATUM_AGGREGATE &&
           (old.parts->leg == new.parts->leg || is_repr(old.parts->leg));
}

void datum_store(Location location, Datum value) {
    if (location.bits)
        value.integer = low_bits_as(value.sort, location.bits, (uint64_t)value.integer);
    if (!share_locations(*location.place, value)) {
        *location.place = value;
        return;
    }
    Parts *parts = location.place->parts;
    parts->leg = value.parts->leg;
    for (int64_t i = 0; i < parts->count; i++)
        datum_store((Location){.place = &parts->items[i]}, value.parts->items[i]);
}
