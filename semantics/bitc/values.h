// BitC's values, and the locations that hold them.
//
// An aggregate (an array, a struct or a union) owns its parts: no other value shares them, so to
// be in two places it must be copied. A reference shares what it leads to.
#pragma once

#include "base/tree/ast.h"

typedef enum DatumSort {
    DATUM_UNDEFINED,
    DATUM_UNIT,
    DATUM_BOOL,
    DATUM_CHAR,
    DATUM_SIGNED,
    DATUM_UNSIGNED,
    DATUM_FLOATING,
    DATUM_AGGREGATE,
    DATUM_BOXED,
    DATUM_VECTOR,
    DATUM_STRING,
    DATUM_ARRAY_REF,
    DATUM_FUNCTION,

    // What a variable may hold in place of a value.
    DATUM_ALIAS,
    DATUM_DECLARATION,

    // What an expression may give in place of a value. The evaluation keeps the details.
    DATUM_CALLING,
    DATUM_LEAVING,
    DATUM_THROWING,
} DatumSort;

typedef struct Datum {
    DatumSort sort;
    int width; // of a number or a character, in bits
    union {
        int64_t integer; // extended to 64 bits, as its sort says
        double number;
        struct Parts *parts; // of an aggregate, a vector, a string or an ArrayRef
        struct Datum *target;
        const struct Procedure *procedure;
        const struct Location *alias;
        struct Declaration *declaration;
    };
} Datum;

typedef struct Parts {
    const Leg *leg; // NULL for a sequence
    int64_t count;
    Datum items[];
} Parts;

typedef struct Location {
    Datum *place;
    const void *owner; // the heap object that the place is in, for the collector's sake
    int bits;          // of a bitfield; otherwise 0
} Location;

#define UNIT_DATUM ((Datum){.sort = DATUM_UNIT})

static inline Datum bool_datum(bool truth) {
    return (Datum){DATUM_BOOL, .integer = truth};
}

// The low bits of an integer, extended as a value of this sort is.
static inline int64_t low_bits_as(DatumSort sort, int width, uint64_t bits) {
    int spare = 64 - width;
    return sort == DATUM_SIGNED ? (int64_t)(bits << spare) >> spare
                                : (int64_t)(bits << spare >> spare);
}

// A value of the same type as the model, wrapped or rounded to fit.
static inline Datum integer_like(Datum model, uint64_t bits) {
    model.integer = low_bits_as(model.sort, model.width, bits);
    return model;
}

static inline Datum floating_like(Datum model, double number) {
    model.number = model.width == 32 ? (double)(float)number : number;
    return model;
}

// The zero of a scalar type. For any other type, only the sort is of use.
Datum datum_of_type(Type *concrete);

// Parts that are all undefined.
Parts *parts_new(const Leg *leg, uint64_t count);

Parts *parts_for_leg(const Leg *leg);

// Where a slot of its leg is kept.
Location slot_location(Parts *parts, int slot);

// A reference to a new location, which holds this value.
Datum boxed_datum(Datum contents);

Datum string_datum(const Buffer *utf8);

Parts *parts_copy(const Parts *parts);

static inline Datum datum_copy(Datum value) {
    if (value.sort == DATUM_AGGREGATE)
        value.parts = parts_copy(value.parts);
    return value;
}

// Puts a value, which nothing else owns, in a location. The locations inside that one stay the
// same locations.
void datum_store(Location location, Datum value);

// The value as BitC would write it: (cons 1 nil), (vector 'a' 'b'), (dup 2.5). After so many
// parts, the rest are written as …
const char *datum_text(Datum value, int most_parts);
