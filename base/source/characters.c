// Names the characters that word processors put in, and says what to type instead.
#include "base/source/characters.h"

#include "base/source/text.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

typedef struct Lookalike {
    int32_t character;
    const char *name, *remedy;
} Lookalike;

static const Lookalike LOOKALIKES[] = {
    {0x00A0, "a no-break space", "type an ordinary space instead"},
    {0x00B4, "an acute accent", "type `'` instead"},
    {0x00D7, "a multiplication sign", "type `*` instead"},
    {0x00F7, "a division sign", "type `/` instead"},
    {0x037E, "a Greek question mark", "type `;` instead"},
    {0x2009, "a thin space", "type an ordinary space instead"},
    {0x200B, "a zero-width space", "delete it"},
    {0x2010, "a typographic hyphen", "type `-` instead"},
    {0x2011, "a no-break hyphen", "type `-` instead"},
    {0x2013, "an en dash", "type `-` instead"},
    {0x2014, "an em dash", "type `-` instead"},
    {0x2018, "a curly quote", "type `'` instead"},
    {0x2019, "a curly quote", "type `'` instead"},
    {0x201C, "a curly quote", "type `\"` instead"},
    {0x201D, "a curly quote", "type `\"` instead"},
    {0x2026, "an ellipsis", "type the dots one by one"},
    {0x202F, "a narrow no-break space", "type an ordinary space instead"},
    {0x2192, "an arrow", "type `->` instead"},
    {0x21D2, "a double arrow", "type `=>` instead"},
    {0x2212, "a Unicode minus sign", "type `-` instead"},
    {0x2260, "a not-equal sign", "type `!=` instead"},
    {0x2264, "a less-or-equal sign", "type `<=` instead"},
    {0x2265, "a greater-or-equal sign", "type `>=` instead"},
    {0x3000, "a wide space", "type an ordinary space instead"},
    {0xFEFF, "a byte-order mark", "delete it"},
};

static const Lookalike *find_lookalike(int32_t character) {
    for (int i = 0; i < COUNT_OF(LOOKALIKES); i++)
        if (LOOKALIKES[i].character == character)
            return &LOOKALIKES[i];
    return NULL;
}

bool is_lookalike(int32_t character) {
    return find_lookalike(character) != NULL;
}

// In UTF-16, every ASCII character has a zero byte beside it.
static bool looks_like_utf16(const Source *source) {
    int zeros = 0, pairs = 0;
    for (int i = 0; i < source->length; i++) {
        zeros += source->text[i] == '\0';
        pairs += source->text[i] == '\0' && source->text[i + 1] == '\0';
    }
    return zeros > source->length / 4 && pairs <= 1 + zeros / 10;
}

bool check_is_text(const Source *source) {
    int offset = (int)strlen(source->text);
    if (offset == source->length)
        return true;
    if (looks_like_utf16(source))
        add_hint(
            error_at((Span){source, 0, 0}, "this file seems to be UTF-16 with no byte-order mark"),
            "save the file as UTF-8");
    else
        add_hint(error_at((Span){source, offset, offset + 1},
                          "this is not a text file: it holds a NUL byte"),
                 "save the program as plain text, in UTF-8");
    return false;
}

// Makes the span cover just its first character, and gives that.
static int32_t first_character(Span *span) {
    int32_t character;
    size_t rest = (size_t)(span->source->length - span->start);
    span->end =
        span->start + text_next_character(span->source->text + span->start, rest, &character);
    return character;
}

Span find_curly_quote(Span start) {
    int end = source_line(start.source, span_line(start)).end;
    for (Span place = start; place.start < end; place.start = place.end) {
        int32_t character = first_character(&place);
        if (character == 0x2018 || character == 0x2019 || character == 0x201C ||
            character == 0x201D)
            return place;
    }
    return (Span){0};
}

Diagnostic *stray_character_error(Span span) {
    int32_t character = first_character(&span);
    const Lookalike *lookalike = find_lookalike(character);
    const char *text = span_text(span), *message, *hint = NULL;
    if (lookalike) {
        message =
            arena_format("%s (U+%04X) cannot be used here", lookalike->name, (unsigned)character);
        hint = lookalike->remedy;
    } else if (character <= 0) {
        message = arena_format("the byte 0x%02X is not UTF-8 text", (unsigned char)*text);
        hint = "save the file as UTF-8";
    } else if (character < 0x7F && isgraph(character)) {
        message = arena_format("the character `%s` cannot be used here", text);
    } else {
        message = arena_format("the character `%s` (U+%04X) cannot be used here", text,
                               (unsigned)character);
    }
    Diagnostic *error = diagnostic_new(SEVERITY_ERROR, span, message);
    error->hint = hint;
    return error;
}

void report_stray_character(Span span) {
    const Diagnostic *error = stray_character_error(span);
    error_at(error->span, "%s", error->message)->hint = error->hint;
}

static bool is_name_character(int32_t character) {
    if (character < 0x80)
        return character >= 0 && (isalnum(character) || character == '_');
    utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

int count_name_bytes(const char *text, int length) {
    int count = 0;
    while (count < length) {
        int32_t character;
        int size = text_next_character(text + count, (size_t)(length - count), &character);
        if (!is_name_character(character))
            break;
        count += size;
    }
    return count;
}
