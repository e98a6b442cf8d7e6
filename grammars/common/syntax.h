// What all the scanners and parsers share: their state, and the wording of their errors.
#pragma once

#include "base/source/characters.h"
#include "base/source/diagnostic.h"
#include "base/tree/ast.h"
#include "base/tree/nesting.h"

typedef struct Reader {
    const Source *source;
    int offset;           // how far the scanner has got
    Span token, previous; // the last two tokens that it found
    int errors_before;    // how many errors were recorded when reading began
    Span unended;         // a token that may lack a `;` after it, should one turn out to be missing
    Node *tree;
} Reader;

Reader reader_start(const Source *source);

// The tree, or NULL if there was an error or the tree is too deep.
Node *reader_finish(Reader *reader);

// Whether there have been so many errors that reading on would not help.
bool reader_has_given_up(const Reader *reader);

// A few words that stand for many tokens in an error: "an expression" for `(`, a name, and so on.
typedef struct Phrase {
    const char *words;
    const char *witness; // the phrase applies when this token is expected
    const char *tokens;  // the tokens that it stands for, each followed by a tab
} Phrase;

// Tokens go by their names in the grammar. One with a space in it describes a class of tokens.
typedef struct SyntaxError {
    const Reader *reader;
    const char *found;
    Span span, previous;
    VECTOR(const char *) expected;
} SyntaxError;

// Whether a token's name is in a list like Phrase.tokens.
bool token_is_among(const char *token, const char *tokens);

bool syntax_expects(const SyntaxError *error, const char *token);

// "expected `;` or an operator, but found `print`". The last phrase is zeroed.
Diagnostic *report_syntax_error(const SyntaxError *error, const Phrase *phrases);
