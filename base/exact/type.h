// Types whose values have an exact representation: sized numbers, arrays, structs and unions.
//
// A type that a program declares `:boxed` is a reference to its contents, so it is BOXED_TYPE
// applied to a defined type. Every defined type is therefore a value, and only `boxed`, `vector`,
// `string` and functions are references.
//
// During inference, what a reference leads to is a CELL_TYPE, which pairs it with its mutability.
// No later pass needs that. They all work on concrete types (base/exact/concrete.h), which have no
// cells.
#pragma once

#include "base/source/source.h"
#include "base/tree/type.h"

#include <stdint.h>

typedef enum TypeForm {
    IS_VARIABLE,
    IS_UNIT,
    IS_BOOL,
    IS_CHAR,
    IS_SIGNED,
    IS_UNSIGNED,
    IS_FLOATING,
    IS_STRING,     // represented as a vector of characters
    IS_FUNCTION,   // parameter..., result
    IS_BOXED,      // contents
    IS_VECTOR,     // item
    IS_ARRAY,      // item, length
    IS_LENGTH,     // a number, standing where a type does
    IS_ARRAY_REF,  // item; only a parameter or a local variable has this type
    IS_BY_REF,     // contents; only among the parameters of a function's type
    IS_DEFINED,    // argument...
    IS_CELL,       // mutability, contents
    IS_MUTABILITY, // mutable or immutable
} TypeForm;

typedef struct ExactConstructor {
    TypeConstructor constructor; // first, so that a type leads to the whole
    TypeForm form;
    int64_t size; // the bits of a number, or the value of a length
} ExactConstructor;

extern const TypeConstructor *const BOXED_TYPE,
    *const VECTOR_TYPE, *const FIXED_ARRAY_TYPE, *const ARRAY_REF_TYPE, *const BY_REF_TYPE,
                                                                            *const CELL_TYPE;

// Unit, bool, char and functions are the shared types of base/tree/type.h.
TypeForm form_of(Type *type);

// int32, word, double, bool, string and so on; NULL for any other name.
Type *primary_type(const char *name);

Type *length_type(int64_t length);
int64_t array_length(Type *array);

// Of an integer or floating type.
int number_bits(Type *type);

static inline bool is_integer_type(Type *type) {
    return form_of(type) == IS_SIGNED || form_of(type) == IS_UNSIGNED;
}

// Whether inference has found a CELL_TYPE to be mutable.
bool is_mutable_cell(Type *cell);

// Whether its values are pointers that the collector follows.
bool is_reference_type(Type *type);

// ---- Types that programs define ----

typedef struct Definition Definition;

// A field of a struct, or of one leg of a union.
typedef struct Slot {
    Name name; // NULL for padding and for reserved bits
    Span span;
    Type *type; // in terms of the definition's parameters; see `slot_type` in base/exact/concrete.h
    Type *mutability;
    int bits;      // of a bitfield; otherwise 0
    bool is_fixed; // by `where` or `reserved`, so it is not an argument of the constructor
    int64_t fixed_value;
} Slot;

static inline bool takes_argument(const Slot *slot) {
    return slot->name && !slot->is_fixed;
}

// What one constructor makes. A struct has just one.
typedef struct Leg {
    Name name;
    const Definition *definition;
    int number; // counts from 0
    VECTOR(Slot) slots;
} Leg;

typedef enum DefinitionKind {
    DEFINES_STRUCT,
    DEFINES_UNION,
    DEFINES_REPR,       // a union whose legs are told apart by their fixed slots
    DEFINES_EXCEPTIONS, // a union that gains a leg with each `exception`
    DEFINES_OBJECT,     // a struct of a table of methods and an instance
} DefinitionKind;

struct Definition {
    ExactConstructor constructor;
    DefinitionKind kind;
    Span span;
    bool is_boxed;
    bool is_nullable;                // the prelude's `nullable`: its first leg is the word 0
    VECTOR(const Source *) insiders; // if it is opaque, the only files that may see its fields

    // Set by inference.
    Types parameters;   // generic variables
    Types cells;        // each of them with its mutability
    bool *is_copied;    // for each: it is only stored in line, so a copy may differ in mutability
    VECTOR(Leg *) legs; // none if it is only declared
    Slot tag;           // from `(declare (tag-type T))`; otherwise its type is NULL
};

Definition *definition_new(const char *name, DefinitionKind kind, Span span);

// The definition that has this constructor, or NULL. The constructor need not be an exact one.
Definition *definition_with(const TypeConstructor *constructor);

// NULL unless the type's form is IS_DEFINED.
const Definition *definition_of(Type *type);

// Whether a file may not use a definition's fields or constructors.
bool is_opaque_in(const Definition *definition, const Source *source);

// The index of the slot with this name, or -1.
int find_slot(const Leg *leg, Name name);

// The leg with this name, or NULL. A struct's one leg does not count.
const Leg *find_leg(const Definition *definition, Name name);
