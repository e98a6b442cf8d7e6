// BitC is read in two steps, as Lisp is. Flex and Bison turn text into data, and then the
// functions in this folder turn data into the tree.
#pragma once

#include "base/support/map.h"
#include "grammars/common/syntax.h"

typedef enum DatumKind {
    DATUM_WORD, // `name`
    DATUM_SIGN, // `name` is : or , or ->
    DATUM_TYPE_VARIABLE,
    DATUM_LITERAL, // `literal`
    DATUM_VERSION, // such as 0.11+
    DATUM_LIST,    // (item...)
    DATUM_BRACES,  // {item...}
    DATUM_MEMBER,  // operand.name
    DATUM_INDEX,   // operand[item...]
    DATUM_DEREF,   // operand^
    DATUM_MISTAKE, // stands for something that has been reported
} DatumKind;

typedef struct Datum Datum;
typedef VECTOR(const Datum *) Data;

struct Datum {
    DatumKind kind;
    Span span;
    Name name;
    Node *literal;
    const Datum *operand;
    Data items;
    int depth;
};

typedef struct BitcReader {
    Reader reader;    // first, so that it leads to the whole
    Spans open;       // the brackets that are not yet closed
    bool is_lost;     // the brackets cannot be trusted, so the data would mislead
    bool has_refused; // there is an error in this definition, and more would be its echoes
    int type_depth;

    // What the file has declared so far, for the few forms that can be read in two ways.
    Map plain_types; // those with no parameters
    Map constructors;
    bool has_bound_loop;
    bool has_theorems;
} BitcReader;

static inline BitcReader *bitc_reader(Reader *reader) {
    return (BitcReader *)reader;
}

static inline Datum *datum_new(DatumKind kind, Span span) {
    Datum *datum = NEW(Datum);
    *datum = (Datum){.kind = kind, .span = span};
    return datum;
}

static inline void report_block_syntax(Span span) {
    add_hint(error_at(span, "this is infix block syntax, and Ladder takes BitC's S-expression "
                            "syntax"),
             "put each form in parentheses, with its operator first: `(def (next n) (+ n 1))`");
}

static inline char closer_of(Span bracket) {
    switch (bracket.source->text[bracket.start]) {
    case '(': return ')';
    case '[': return ']';
    default: return '}';
    }
}
