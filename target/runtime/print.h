// One printer for every language's values. A table says how the language writes them.
#pragma once

#include "target/runtime/guest.h"

typedef struct Brackets {
    const char *open, *separator, *close;
} Brackets;

typedef struct Notation {
    const char *false_text, *true_text, *unit_text, *function_text, *accessor_text;
    Brackets list, tuple, record; // an array is written as a list is
    Brackets data;                // after the constructor's name
    bool brackets_empty_data;     // even if it has no fields
    const char *after_label;
    char character_quote, string_quote;

    // Between quotes, each of these characters is written as a backslash and its letter. So is the
    // quote itself.
    const char *escaped, *escape_letters;

    bool writes_text_bare; // a character or a string has no quotes, unless it is inside something
} Notation;

extern const Notation V_NOTATION, MINNIE_NOTATION, BENDU_NOTATION;

typedef void Writer(const char *bytes, size_t length);

// The descriptor says which empty lists are strings: see docs/values.md.
void print_value(Writer *writer, const Notation *notation, Value value, const char *descriptor);
