// Splits assembly into tokens, one at a time. Copying a lexer saves its place.
#pragma once

#include "base/source/source.h"
#include "base/support/name.h"

#include <stdint.h>

typedef enum TokenKind {
    TOKEN_END_OF_TEXT,
    TOKEN_END_OF_STATEMENT, // a line end or `;`
    TOKEN_NAME,
    TOKEN_NUMBER, // any word that starts with a digit, so `1b` too
    TOKEN_CHARACTER,
    TOKEN_STRING,
    TOKEN_PUNCTUATION,
    TOKEN_UNCLOSED, // a string or a comment that never ends
    TOKEN_NOT_UTF8, // a string with a stray byte in it
} TokenKind;

typedef struct Token {
    TokenKind kind;
    const char *text;
    int length;
    Name name; // of a TOKEN_NAME, else NULL
} Token;

typedef struct Lexer {
    Token token;              // the next to be parsed
    const char *previous_end; // of the token before it
    const char *cursor, *end;
} Lexer;

// The text must lie within a C string, since the lexer looks one byte past `end`.
Lexer lexer_open(const char *start, const char *end);

// Moves on, and gives the token that it passed.
Token lexer_advance(Lexer *lexer);
Token lexer_peek(const Lexer *lexer);

// Passes this punctuation if it is next.
bool lexer_accept(Lexer *lexer, const char *punctuation);

bool lexer_at_end(const Lexer *lexer);
void lexer_skip_statement(Lexer *lexer);

// Moves to the first word of the next statement, past any labels. Gives false if there is none.
bool lexer_find_next_statement(Lexer *lexer);

// Reads one byte of a string or a character, which may be an escape. Gives -1 for a bad escape.
int lexer_unescape(const char **cursor);

bool token_spells(Token token, const char *text);
