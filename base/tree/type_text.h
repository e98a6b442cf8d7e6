// Types as text. Each language has its own notation; this names the variables, and cuts short a
// type that is too long to read.
#pragma once

#include "base/support/buffer.h"
#include "base/support/map.h"
#include "base/tree/type.h"

typedef struct TypeWriter TypeWriter;

typedef struct TypeNotation {
    // Writes a type that is not a variable, calling `type_write` for its parts. `priority` says
    // how tightly the place binds, by the notation's own scale; it is 0 for a whole type.
    void (*write)(TypeWriter *writer, Type *type, int priority);

    // Puts in front of a type's text whatever must be said about its variables. May be NULL.
    const char *(*qualify)(TypeWriter *writer, const char *text);

    // If not NULL, a variable that inference has yet to decide is this and a number, so that it
    // cannot be taken for one that the program wrote.
    const char *unknown_prefix;

    // What the name of a generic variable starts with. May be NULL.
    const char *generic_prefix;

    // The built-in constructors that only this language has, ending with NULL. May be NULL.
    const TypeConstructor *const *constructors;
} TypeNotation;

// Types that are written by one writer agree on the names of their variables.
struct TypeWriter {
    const TypeNotation *notation;
    int most_parts; // of one type; the rest are shown as an ellipsis
    Map names;      // variable -> its name

    // Of the type that is being written:
    Buffer out;
    int parts_written;
    Types variables; // in order of appearance
};

enum { MOST_PARTS_IN_MESSAGE = 60, MOST_PARTS_IN_LISTING = 2000 };

// A whole type, qualified: `Equatable a => a -> Bool`.
const char *type_text(TypeWriter *writer, Type *type);

// For notations.
void type_write(TypeWriter *writer, Type *type, int priority);
const char *type_variable_name(TypeWriter *writer, Type *variable);

// Writes the first `count` parts of a type, each after its label if it has one.
void type_write_parts(TypeWriter *writer, Type *type, int count, const char *separator,
                      int priority);
