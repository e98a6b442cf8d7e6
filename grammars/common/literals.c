// Integers, characters and strings, from their text.
#include "grammars/common/literals.h"

#include "base/source/text.h"
#include "grammars/common/syntax.h"

#include <gmp.h>
#include <string.h>

#define LARGEST_SMALL_INTEGER (((long)1 << 62) - 1)

enum { NOT_A_CHARACTER = -1 };

Node *integer_literal(Span span, const char *digits, int base) {
    mpz_t value;
    mpz_init_set_str(value, digits, base);
    Node *node;
    if (mpz_cmp_si(value, LARGEST_SMALL_INTEGER) <= 0 &&
        mpz_cmp_si(value, -LARGEST_SMALL_INTEGER - 1) >= 0) {
        node = ast_integer(span, mpz_get_si(value));
    } else {
        node = ast_leaf(NODE_BIG_INTEGER, span);
        node->text = mpz_get_str(NEW_ARRAY(char, mpz_sizeinbase(value, 10) + 2), 10, value);
    }
    mpz_clear(value);
    return node;
}

Node *negative_literal(Span span, const Node *integer) {
    if (integer->kind == NODE_INTEGER)
        return ast_integer(span, -integer->integer);
    return integer_literal(span, arena_format("-%s", integer->text), 10);
}

static int32_t escaped_character(int32_t letter) {
    switch (letter) {
    case 'b': return '\b';
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case '\\':
    case '\'':
    case '"': return letter;
    default: return NOT_A_CHARACTER;
    }
}

// Takes one character or escape off the front of `rest`. Gives NULL after recording an error.
static Node *take_character(Span *rest) {
    const char *text = rest->source->text;
    Span span = *rest;
    bool is_escape = text[span.start] == '\\';
    int start = span.start + is_escape;
    int32_t character;
    rest->start = span.end =
        start + text_next_character(text + start, (size_t)(rest->end - start), &character);
    if (character <= 0) {
        report_stray_character((Span){span.source, start, span.end});
        return NULL;
    }
    Node *node = ast_leaf(NODE_CHARACTER, span);
    node->integer = is_escape ? escaped_character(character) : character;
    if (node->integer != NOT_A_CHARACTER)
        return node;
    add_hint(error_at(span, "this is not an escape"),
             "the escapes are \\b \\n \\r \\t \\' \\\" and, for a backslash, \\\\");
    return NULL;
}

Node *string_literal(Span span) {
    Node *list = ast_leaf(NODE_LIST, span);
    Buffer text = {0};
    for (Span rest = {span.source, span.start + 1, span.end - 1}; rest.start < rest.end;) {
        Node *character = take_character(&rest);
        if (!character)
            return NULL;
        ast_add(list, character);
        buffer_add_code_point(&text, (int32_t)character->integer);
    }
    list->text = buffer_text(&text);
    return list;
}

Node *character_literal(Span span) {
    Node *list = string_literal(span);
    if (list && list->kids.count == 1)
        return ast_copy(kid(list, 0), span);
    if (list)
        add_hint(error_at(span, "single quotes hold exactly one character"),
                 "a string goes in double quotes");
    return NULL;
}
