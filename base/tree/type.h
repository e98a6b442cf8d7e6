// Types, as inference sees them.
//
// A type is a variable, or a constructor applied to parts. Inference learns that two types are the
// same by linking one to the other (union-find), so call `type_find` before looking inside one.
//
// Parts are shared, and a type of 30 nodes can be a billion words long when it is written out. A
// walk over a type must therefore visit each node once, or give up after a while.
#pragma once

#include "base/support/name.h"
#include "base/support/vector.h"
#include "base/tree/shape.h"

#include <limits.h>
#include <stdbool.h>

typedef struct Type Type;
typedef VECTOR(Type *) Types;

// What can be done with a type's values. A set of traits has a bit for each.
typedef unsigned Traits;
enum {
    NO_TRAITS = 0,
    EQUATABLE = 1,
    ORDERABLE = 2 | EQUATABLE,
    ADDABLE = 4,
    NUMERIC = 8 | ADDABLE,
    RECORD_LIKE = 16, // unlike the others, this asks nothing of a record's fields
};

typedef struct TypeConstructor {
    const char *name;
    Traits traits; // a type made with it has these, provided that all its parts do
} TypeConstructor;

extern const TypeConstructor INTEGER_TYPE, BOOLEAN_TYPE, CHARACTER_TYPE, FLOAT_TYPE, UNIT_TYPE,
    TEXT_TYPE,     // a string that is not a list
    ARRAY_TYPE,    // item
    LIST_TYPE,     // item
    TUPLE_TYPE,    // field...
    FUNCTION_TYPE, // parameter..., result
    RECORD_TYPE,   // field..., rest; the rest is a variable, another record, or NO_MORE_FIELDS
    NO_MORE_FIELDS;

// A variable's level counts the lets around the outermost place that can see it. A generic
// variable is one that each use of a polymorphic name replaces with a new one.
enum { CONCRETE_LEVEL = 0, OUTERMOST_LEVEL = 1, GENERIC_LEVEL = INT_MAX };

typedef struct LabelList {
    Name label;
    const struct LabelList *next;
} LabelList;

struct Type {
    Type *link;                         // a type that this has turned out to be, or NULL
    const TypeConstructor *constructor; // NULL for a variable
    Types parts;
    const Name *labels;      // of a record's fields, in strcmp order
    Name name;               // that the program gave to a variable, or NULL
    const LabelList *absent; // labels that a variable must not turn out to have
    bool is_rigid;           // a variable that may gain traits, but is never linked to another type
    int level;               // no variable inside has a higher one
    Traits traits;           // that a variable must have, or that another type is known to have
    size_t last_walk;        // see `type_first_visit`
    Type *copy;              // for a walk that copies
};

// TYPE(&TUPLE_TYPE, a, b) makes a type with those parts.
#define TYPE(constructor, ...)                                                                     \
    type_new(constructor, (Type *[]){__VA_ARGS__}, COUNT_OF(((Type *[]){__VA_ARGS__})))

Type *type_new(const TypeConstructor *constructor, Type *const *parts, int count);
Type *type_variable(int level, Traits traits);
Type *type_integer(void);
Type *type_boolean(void);
Type *type_character(void);
Type *type_float(void);
Type *type_unit(void);
Type *type_text_string(void);
Type *type_string(void); // a list of characters
Type *type_no_more_fields(void);

// The end of a type's chain of links.
Type *type_find(Type *type);

static inline Type *type_part(const Type *type, int index) {
    return type_find(type->parts.items[index]);
}

// A function's result, or the rest of a record.
static inline Type *type_last_part(const Type *type) {
    return type_part(type, type->parts.count - 1);
}

static inline bool type_is_variable(const Type *type) {
    return !type->constructor;
}

bool type_is_string(Type *type);

// Whether it is made by the built-in constructor with this name. The type may be NULL.
bool type_is(Type *type, const char *name);

// Brings a constructed type's level into line with those of its parts.
void type_update_level(Type *type);

// The name of the strongest trait in a set that is not empty.
const char *trait_name(Traits traits);

// Each walk takes a number, and asks at each node whether it is there for the first time.
size_t type_begin_walk(void);
bool type_first_visit(Type *type, size_t walk);

// How much memory all the types so far have taken.
size_t type_bytes_used(void);

// ---- Records ----

typedef struct Field {
    Name label;
    Type *type;
} Field;

// The fields must be sorted. With no fields, a record is just its rest. A field hides any of the
// same label that the rest has or gains.
Type *type_record(const Field *fields, int count, Type *rest);

// Moves into a record all the fields that its rest has gained, and gives their total.
int type_gather_fields(Type *record);

// The type of a record's field, or NULL.
Type *type_of_field(Type *record, Name label);

// The shape of all a type's values, if it is a record that can gain no fields; otherwise NULL. The
// type may be NULL.
const Shape *closed_record_shape(Type *type);

static inline Field type_field(const Type *record, int index) {
    return (Field){record->labels[index], record->parts.items[index]};
}
