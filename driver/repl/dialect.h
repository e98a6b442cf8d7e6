// What the REPL must know about one language. Each is defined in the file of that name.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

// One thing that the user typed or loaded.
typedef struct Entry {
    const Source *source;
    Nodes items;                    // its declarations and statements, as they were parsed
    Node *expression;               // what it ends with, if that has a value to show
    Input input;                    // what it reads, kept for when it is run again
    VECTOR(const Source *) imports; // the files that it was the first to import
} Entry;

typedef VECTOR(Entry *) Entries;

typedef struct Dialect {
    // The text around an expression that makes it a program. NULL if it is one already.
    const char *before_expression, *after_expression;

    // What an entry of one line may leave off its end, or NULL.
    const char *terminator;

    // Whether a word follows the last of several `|` arms, so that there is no doubt which it is.
    bool closes_arms;

    // The items of a parsed tree. NULL if they are its children.
    Nodes (*items_of)(Node *tree);

    // The expression to show, if an entry ends with this item; otherwise NULL.
    Node *(*expression_in)(Node *item, bool is_wrapped);

    // Whether items that parse must still wait for more. May be NULL.
    bool (*needs_more)(Nodes items);

    // Adds an entry to the program. An earlier one adds only what can affect those after it.
    void (*add_entry)(Node *program, const Entry *entry, bool is_latest);

    // A declaration that gives an expression code of its own. NULL if it has that anyway.
    Node *(*as_function)(Node *expression);

    // The type of the expression that ends a checked program. NULL if there are no static types;
    // then `describe` says what sort of thing an expression, or a definition's value, is.
    Type *(*type_of_value)(const Node *program);
    const char *(*describe)(const Node *value);

    // Whether a definition with this value could have class constraints. May be NULL.
    bool (*may_have_constraints)(const Node *value);

    // Runs a checked program, showing the output of the latest entry alone. Adds that entry's
    // value to `value`, if it has one that is worth showing. Gives false if it stopped early.
    bool (*run)(Node *program, Entries entries, Run *run, Buffer *value);
} Dialect;

extern const Dialect BELLA_DIALECT, V_DIALECT, MINNIE_DIALECT, BENDU_DIALECT, BITC_DIALECT;

// `let it = value`, as a parser would leave it.
static inline Node *let_it_be(Node *value) {
    Node *binder = ast_named(NODE_BINDER, value->span, intern("it"), (Nodes){0});
    return NODE(NODE_LET, value->span, binder, value);
}
