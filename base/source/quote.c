// Writes a backslash before a quote, and an escape for each control character.
#include "base/source/quote.h"

#include "base/source/text.h"

#include <string.h>

static void add_escaped(Buffer *out, int32_t character, char quote) {
    static const char SPECIAL[] = "\b\n\r\t\\", LETTERS[] = "bnrt\\";
    const char *special = character > 0 && character < 0x80 ? strchr(SPECIAL, character) : NULL;
    if (special || character == quote)
        buffer_printf(out, "\\%c", special ? LETTERS[special - SPECIAL] : quote);
    else if (character < ' ' || (character >= 0x7F && character < 0xA0))
        buffer_printf(out, "\\u{%X}",
                      (unsigned)(character < 0 ? REPLACEMENT_CHARACTER : character));
    else
        buffer_add_code_point(out, character);
}

const char *quote_character(int32_t character) {
    Buffer out = {0};
    add_escaped(&out, character, '\'');
    return arena_format("'%s'", buffer_text(&out));
}

const char *quote_bytes(const char *text, size_t length) {
    Buffer out = {0};
    for (size_t i = 0; i < length;) {
        int32_t character;
        i += (size_t)text_next_character(text + i, length - i, &character);
        add_escaped(&out, character, '"');
    }
    return arena_format("\"%s\"", buffer_text(&out));
}

const char *quote_text(const char *text) {
    return quote_bytes(text, strlen(text));
}
