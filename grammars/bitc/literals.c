// BitC's numbers, characters and strings, from their text. Each function that makes a node gives
// NULL after recording an error.
#include "grammars/bitc/literals.h"

#include "base/source/text.h"
#include "grammars/common/literals.h"
#include "grammars/common/syntax.h"

#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NOT_A_CHARACTER = -1, LAST_CODE_POINT = 0x10FFFF };

typedef enum Digits { DIGITS_FIT, DIGITS_OVERFLOW, DIGITS_WRONG } Digits;

static Digits read_in_base(const char *text, int base, uint64_t *value) {
    const char *digits =
        base == 16 ? "0123456789abcdefABCDEF" : arena_copy("0123456789", (size_t)base);
    if (!*text || text[strspn(text, digits)])
        return DIGITS_WRONG;
    errno = 0;
    *value = strtoull(text, NULL, base);
    return errno ? DIGITS_OVERFLOW : DIGITS_FIT;
}

// 255, 0xff, 0o377, 0377 or 0b11111111.
static Digits read_digits(const char *text, uint64_t *value) {
    if (text[0] != '0')
        return read_in_base(text, 10, value);
    switch (text[1]) {
    case 'x':
    case 'X': return read_in_base(text + 2, 16, value);
    case 'o':
    case 'O': return read_in_base(text + 2, 8, value);
    case 'b':
    case 'B': return read_in_base(text + 2, 2, value);
    default: return read_in_base(text, 8, value);
    }
}

Node *whole_literal(Span span) {
    const char *text = span_text(span);
    bool is_negative = text[0] == '-';
    uint64_t size = 0;
    Digits digits = read_digits(text + is_negative, &size);
    if (digits == DIGITS_WRONG) {
        error_at(span, "this is not a number")->hint =
            strpbrk(text, "eE") && !strpbrk(text, "xX")
                ? FLOAT_HINT
                : "digits are hexadecimal after 0x, octal after 0o or 0, and binary after 0b";
        return NULL;
    }
    if (digits == DIGITS_OVERFLOW || (is_negative && size > (uint64_t)INT64_MAX + 1)) {
        add_hint(error_at(span, "this number does not fit in any integer type"),
                 "the widest are int64 and uint64");
        return NULL;
    }
    if (is_negative || size <= INT64_MAX)
        return ast_integer(span, (int64_t)(is_negative ? -size : size));
    Node *node = ast_leaf(NODE_BIG_INTEGER, span);
    node->text = arena_format("%" PRIu64, size);
    return node;
}

Node *bitc_float_literal(Span span) {
    double number = strtod(span_text(span), NULL);
    if (!isinf(number))
        return ast_float(span, number);
    add_hint(error_at(span, "this number does not fit in a double"),
             "the largest is about 1.8e308");
    return NULL;
}

static const struct {
    const char *name, *letter;
    char character;
} ESCAPES[] = {
    {"space", "s", ' '},       {"linefeed", "n", '\n'},  {"return", "r", '\r'},
    {"tab", "t", '\t'},        {"backspace", "b", '\b'}, {"formfeed", "f", '\f'},
    {"backslash", "\\", '\\'}, {"squote", "'", '\''},    {"dquote", "\"", '"'},
};

// The character that `text` names or numbers. It is the inside of the escape at `span`.
static int32_t escaped_character(Span span, const char *text) {
    for (int i = 0; i < COUNT_OF(ESCAPES); i++)
        if (strcmp(text, ESCAPES[i].name) == 0 || strcmp(text, ESCAPES[i].letter) == 0)
            return ESCAPES[i].character;
    uint64_t code = 0;
    Digits digits =
        strncmp(text, "U+", 2) == 0 ? read_in_base(text + 2, 16, &code) : read_digits(text, &code);
    if (digits == DIGITS_WRONG)
        add_hint(error_at(span, "this is not an escape"),
                 "write '\\n', '\\linefeed' or '\\U+A'; in a string, \\n, \\{linefeed} or \\{U+A}");
    else if (digits == DIGITS_OVERFLOW || code > LAST_CODE_POINT)
        add_hint(error_at(span, "this is not a Unicode code point"), "the last is U+10FFFF");
    else
        return (int32_t)code;
    return NOT_A_CHARACTER;
}

int32_t take_code_point(Span *rest) {
    int32_t character;
    rest->start += text_next_character(rest->source->text + rest->start,
                                       (size_t)(rest->end - rest->start), &character);
    return character;
}

static int32_t take_plain_character(Span *rest) {
    Span place = *rest;
    int32_t character = take_code_point(rest);
    if (character == NOT_A_CHARACTER)
        report_stray_character(place);
    return character;
}

Node *character_in_quotes(Span span) {
    Span inside = {span.source, span.start + 1, span.end - 1};
    const char *text = span_text(inside);
    int32_t character =
        text[0] == '\\' ? escaped_character(span, text + 1) : take_plain_character(&inside);
    if (character == NOT_A_CHARACTER)
        return NULL;
    if (text[0] == '\\' || inside.start == inside.end)
        return ast_character(span, character);
    report_stray_character(inside);
    return NULL;
}

// Takes \n or \{linefeed} off the front of a string.
static int32_t take_escape(Span *rest) {
    const char *text = rest->source->text;
    Span escape = *rest;
    rest->start++;
    const char *closer = take_code_point(rest) == '{'
                             ? memchr(text + rest->start, '}', (size_t)(rest->end - rest->start))
                             : NULL;
    escape.end = rest->start = closer ? (int)(closer - text) + 1 : rest->start;
    Span inside = closer ? (Span){escape.source, escape.start + 2, escape.end - 1}
                         : (Span){escape.source, escape.start + 1, escape.end};
    bool is_bare_digit = !closer && strchr("0123456789", text[inside.start]);
    int32_t character = escaped_character(escape, is_bare_digit ? "" : span_text(inside));
    if (character < 0xD800 || character > 0xDFFF)
        return character;
    error_at(escape, "a string cannot hold a surrogate code point");
    return NOT_A_CHARACTER;
}

Node *string_in_quotes(Span span) {
    Buffer *text = NEW(Buffer);
    for (Span rest = {span.source, span.start + 1, span.end - 1}; rest.start < rest.end;) {
        bool is_escape = span.source->text[rest.start] == '\\';
        int32_t character = is_escape ? take_escape(&rest) : take_plain_character(&rest);
        if (character == NOT_A_CHARACTER)
            return NULL;
        buffer_add_code_point(text, character);
    }
    Node *node = ast_leaf(NODE_STRING, span);
    node->string = text;
    return node;
}
