// The tokens of GNU assembly. Nothing here is an error: the parser rejects what it cannot use.
#include "target/assembler/lexer.h"

#include "base/source/characters.h"
#include "base/source/text.h"

#include <ctype.h>
#include <string.h>

// The length of the character at the cursor, or 0 if it cannot be part of a name or a number.
static int word_character_length(const Lexer *lexer) {
    unsigned char byte = *lexer->cursor;
    if (byte < 0x80)
        return isalnum(byte) || byte == '_' || byte == '.' || byte == '$';
    int32_t character;
    int length =
        text_next_character(lexer->cursor, (size_t)(lexer->end - lexer->cursor), &character);
    return character < 0 || is_lookalike(character) ? 0 : length;
}

// The byte after the comment that opens at `at`, or NULL if it is never closed.
static const char *block_comment_end(const char *at, const char *end) {
    for (at += 2; at + 1 < end; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return NULL;
}

static const char *skip_blanks(const char *at, const char *end) {
    while (at < end) {
        if (*at != '\n' && isspace((unsigned char)*at)) {
            at++;
        } else if (*at == '#' || (at[0] == '/' && at[1] == '/')) {
            while (at < end && *at != '\n')
                at++;
        } else if (at[0] == '/' && at[1] == '*' && block_comment_end(at, end)) {
            at = block_comment_end(at, end);
        } else {
            break;
        }
    }
    return at;
}

static bool is_two_byte_operator(const char *at) {
    static const char OPERATORS[][3] = {"<<", ">>", "<=", ">=", "==", "!=", "<>", "&&", "||"};
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        if (at[0] == OPERATORS[i][0] && at[1] == OPERATORS[i][1])
            return true;
    return false;
}

static TokenKind scan_string(Lexer *lexer) {
    bool is_text = true;
    for (bool is_escaped = false; lexer->cursor < lexer->end && *lexer->cursor != '\n';) {
        int32_t character;
        lexer->cursor +=
            text_next_character(lexer->cursor, (size_t)(lexer->end - lexer->cursor), &character);
        if (character == '"' && !is_escaped)
            return is_text ? TOKEN_STRING : TOKEN_NOT_UTF8;
        is_text &= character >= 0;
        is_escaped = character == '\\' && !is_escaped;
    }
    return TOKEN_UNCLOSED;
}

// GNU syntax lets the closing quote be left out.
static TokenKind scan_character(Lexer *lexer) {
    const char *at = lexer->cursor;
    if (at == lexer->end || *at == '\n' || (*at == '\\' && (at + 1 == lexer->end || at[1] == '\n')))
        return TOKEN_PUNCTUATION;
    lexer_unescape(&at);
    at += at < lexer->end && *at == '\'';
    lexer->cursor = at < lexer->end ? at : lexer->end;
    return TOKEN_CHARACTER;
}

static TokenKind scan(Lexer *lexer) {
    if (lexer->cursor >= lexer->end)
        return TOKEN_END_OF_TEXT;
    const char *start = lexer->cursor;
    for (int length; lexer->cursor < lexer->end && (length = word_character_length(lexer));)
        lexer->cursor += length;
    if (lexer->cursor > start)
        return isdigit((unsigned char)*start) ? TOKEN_NUMBER : TOKEN_NAME;
    lexer->cursor++;
    if (start[0] == '/' && start[1] == '*') {
        lexer->cursor = lexer->end;
        return TOKEN_UNCLOSED;
    }
    switch (*start) {
    case '\n':
    case ';': return TOKEN_END_OF_STATEMENT;
    case '"': return scan_string(lexer);
    case '\'': return scan_character(lexer);
    default:
        lexer->cursor += lexer->cursor < lexer->end && is_two_byte_operator(start);
        return TOKEN_PUNCTUATION;
    }
}

Token lexer_advance(Lexer *lexer) {
    Token passed = lexer->token;
    lexer->previous_end = lexer->cursor;
    const char *start = lexer->cursor = skip_blanks(lexer->cursor, lexer->end);
    TokenKind kind = scan(lexer);
    int length = (int)(lexer->cursor - start);
    Name name = kind == TOKEN_NAME ? intern_bytes(start, (size_t)length) : NULL;
    lexer->token = (Token){kind, start, length, name};
    return passed;
}

Lexer lexer_open(const char *start, const char *end) {
    Lexer lexer = {.cursor = start, .end = end};
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer) {
    Lexer ahead = *lexer;
    lexer_advance(&ahead);
    return ahead.token;
}

bool token_spells(Token token, const char *text) {
    return token.text[0] == text[0] && (size_t)token.length == strlen(text) &&
           memcmp(token.text, text, (size_t)token.length) == 0;
}

bool lexer_accept(Lexer *lexer, const char *punctuation) {
    if (!token_spells(lexer->token, punctuation))
        return false;
    lexer_advance(lexer);
    return true;
}

bool lexer_at_end(const Lexer *lexer) {
    return lexer->token.kind == TOKEN_END_OF_TEXT || lexer->token.kind == TOKEN_END_OF_STATEMENT;
}

void lexer_skip_statement(Lexer *lexer) {
    while (!lexer_at_end(lexer))
        lexer_advance(lexer);
}

bool lexer_find_next_statement(Lexer *lexer) {
    lexer_skip_statement(lexer);
    lexer_advance(lexer);
    while (!lexer_at_end(lexer) && token_spells(lexer_peek(lexer), ":")) {
        lexer_advance(lexer);
        lexer_advance(lexer);
    }
    return lexer->token.kind != TOKEN_END_OF_TEXT;
}

static int unescape_digits(const char **cursor, int base, int most_digits) {
    static const char DIGITS[] = "0123456789abcdef";
    int value = -1;
    for (int count = 0; count < most_digits; count++, ++*cursor) {
        const char *digit = memchr(DIGITS, tolower((unsigned char)**cursor), (size_t)base);
        if (!digit)
            break;
        value = ((value < 0 ? 0 : value) * base + (int)(digit - DIGITS)) & 0xFF;
    }
    return value;
}

int lexer_unescape(const char **cursor) {
    static const char LETTERS[] = "abefnrtv\\\"'?", MEANINGS[] = "\a\b\033\f\n\r\t\v\\\"'?";
    unsigned char byte = *(*cursor)++;
    if (byte != '\\')
        return byte;
    if (**cursor >= '0' && **cursor <= '7')
        return unescape_digits(cursor, 8, 3);
    byte = *(*cursor)++;
    if (byte == 'x' || byte == 'X')
        return unescape_digits(cursor, 16, INT32_MAX);
    const char *letter = memchr(LETTERS, byte, sizeof LETTERS - 1);
    return letter ? MEANINGS[letter - LETTERS] : -1;
}
