// Writes well-typed programs from a table of templates. A language is such a table.
//
// A type is a string in prefix notation: "Li" is a list of integers, and "FiPbc" is a function from
// an integer to a pair of a Boolean and a character.
//
//     i b c f s t u   integer, Boolean, character, float, string, tree, unit
//     L M             list or array of, maybe or option of
//     P R F           pair, record with fields p and q, function
//     G               function of two parameters
//     A B K N V, H    a language's own, of one part and of two; any other letter has none
//     x y z, e, o     in a template: any type; any without a function; any that has an order
//     d               not a type: a declaration or statement, whose variables stay in scope
//
// A template is text with holes.
//
//     $(T)     an expression of type T          $1 to $9   a name of this template's own
//     $?(T)    a variable of type T             $~1        the same, but it may shadow another
//     $=(T)    one that can be assigned to      $+1(T)     from here on, holes may use that name
//     $:(T)    T, as the language writes it     $!1(T)     and may assign to it
//     ${a,b}   one of these texts               $[  $]     a scope for such names
//     $^       the mark of an export, if any    $$         a dollar sign
//
// Holes never see a name until the template says so. That is how programs come to an end: a loop
// or a recursive function keeps its counter, or its own name, to itself.
#pragma once

#include "base/support/name.h"
#include "base/support/vector.h"
#include "driver/generators/generators.h"

// A basic template makes a value out of smaller ones, or none. Every type needs one, for the bottom
// of an expression.
enum { BASIC = 0, ONCE = 1 };

typedef struct Template {
    const char *type;
    int weight;  // how often it is chosen, beside the others that fit
    int repeats; // how many times its holes may run, or else ONCE or BASIC
    const char *text;
} Template;

typedef struct Dialect {
    const Template *templates;
    int template_count;
    const char *simple_types;                    // repeated letters are chosen more often
    const char *compound_types;                  // likewise
    const char *orderable_types;                 // simple ones
    const char *(*type_text)(const char **type); // reads one type; needed only for $:
} Dialect;

typedef struct Local {
    Name name, type;
    bool is_assignable;
    long cost; // roughly how many steps a use of it may take, if it is or holds a function
} Local;

typedef struct Author {
    const Dialect *dialect;
    Random *random;
    Buffer *out;
    const char *export_mark;
    VECTOR(Local) scope;
    int names_made;
    long cost; // of the current declaration, so far
} Author;

// Adds declarations and statements, each on its own lines.
void write_declarations(Author *author, int count);

// Adds an expression, which can use whatever the declarations have left in scope.
void write_expression(Author *author, Name type);

// type_patterns.c

typedef struct TypeBindings {
    Name of[26]; // by letter
} TypeBindings;

// Whether the type fits the pattern, which ends at a `)` or a NUL. If so, extends the bindings.
bool type_fits(const Dialect *dialect, const char *pattern, const char *type,
               TypeBindings *bindings);

// The pattern as a type. A variable that is not yet bound becomes a random type.
Name type_instance(Author *author, const char *pattern, TypeBindings *bindings);

bool type_has_function(const char *type);
