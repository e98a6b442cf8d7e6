// Bendu's floats, strings and characters, from their text. Each gives NULL after an error.
#include "grammars/bendu/literals.h"

#include "base/source/text.h"
#include "grammars/common/literals.h"
#include "grammars/common/syntax.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Node *bendu_float_literal(Span span) {
    double number = strtod(span_text(span), NULL);
    if (!isinf(number))
        return ast_float(span, number);
    add_hint(error_at(span, "this number does not fit in a Float"), "the largest is about 1.8e308");
    return NULL;
}

// These three read the text at `place->start`, set `place->end`, and give a code point or -1.

static int32_t read_hex_escape(Span *place) {
    const char *digits = place->source->text + place->start + 2;
    int count = (int)strspn(digits, "0123456789abcdefABCDEF");
    place->end = place->start + 2 + count;
    if (count == 0 || digits[count] != ';') {
        add_hint(error_at(*place, "`\\x` needs hexadecimal digits and then `;`"),
                 "the letter A is `\\x41;`");
        return -1;
    }
    place->end++;
    unsigned long code = strtoul(digits, NULL, 16);
    if (code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF))
        return (int32_t)code;
    add_hint(error_at(*place, "this is not the code of a character"),
             "codes go up to 10FFFF, leaving out D800 to DFFF");
    return -1;
}

static int32_t read_escape(Span *place) {
    char letter = place->source->text[place->start + 1];
    place->end = place->start + 2;
    switch (letter) {
    case 'x': return read_hex_escape(place);
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case '\\':
    case '\'':
    case '"': return letter;
    default:
        place->end--;
        add_hint(error_at(*place, "this is not an escape"),
                 "the escapes are \\n \\r \\t \\' \\\" \\x41; and, for a backslash, \\\\");
        return -1;
    }
}

static int32_t read_character(Span *place) {
    const char *text = place->source->text + place->start;
    if (*text == '\\')
        return read_escape(place);
    int32_t character;
    size_t rest = (size_t)(place->source->length - place->start);
    place->end = place->start + text_next_character(text, rest, &character);
    if (character > 0)
        return character;
    report_stray_character(*place);
    return -1;
}

// The span includes the quotes.
Node *quoted_string(Span span) {
    Buffer *text = NEW(Buffer);
    buffer_add(text, "");
    for (Span place = {span.source, span.start + 1, 0}; place.start < span.end - 1;) {
        int32_t character = read_character(&place);
        if (character < 0)
            return NULL;
        buffer_add_code_point(text, character);
        place.start = place.end;
    }
    Node *node = ast_leaf(NODE_STRING, span);
    node->string = text;
    return node;
}

Node *quoted_character(Span span) {
    Span place = {span.source, span.start + 1, 0};
    int32_t character = read_character(&place);
    if (character < 0)
        return NULL;
    if (place.end == span.end - 1)
        return ast_character(span, character);
    add_hint(error_at(span, "single quotes hold exactly one character"),
             "a string goes in double quotes");
    return NULL;
}
