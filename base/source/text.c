// Decodes, composes and steps through UTF-8.
#include "base/source/text.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { MOST_ACCENTS = 30 };

bool read_file(const char *path, size_t limit, Buffer *contents) {
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    char piece[1 << 14];
    size_t length;
    while (contents->length <= limit && (length = fread(piece, 1, sizeof piece, file)) > 0)
        buffer_add_bytes(contents, piece, length);
    int error = ferror(file) ? errno : 0;
    fclose(file);
    errno = error;
    return error == 0;
}

static int32_t utf16_unit(const char *bytes, bool big_endian) {
    int32_t first = (unsigned char)bytes[0], second = (unsigned char)bytes[1];
    return big_endian ? first << 8 | second : second << 8 | first;
}

static Buffer from_utf16(const char *bytes, size_t length, bool big_endian) {
    Buffer text = {0};
    for (size_t i = 0; i + 1 < length; i += 2) {
        int32_t unit = utf16_unit(bytes + i, big_endian);
        int32_t next = i + 3 < length ? utf16_unit(bytes + i + 2, big_endian) : 0;
        if ((unit & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF));
            i += 2;
        }
        // Half a surrogate pair comes out as invalid UTF-8, which a scanner reports in its place.
        buffer_add_code_point(&text, unit);
    }
    if (length % 2)
        buffer_add_char(&text, '\xFF');
    return text;
}

static bool starts_with(const char *bytes, size_t length, const char *mark) {
    return length >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

Buffer text_decode(const char *bytes, size_t length) {
    bool big_endian = starts_with(bytes, length, "\xFE\xFF");
    if (big_endian || starts_with(bytes, length, "\xFF\xFE")) {
        Buffer utf8 = from_utf16(bytes, length, big_endian);
        bytes = utf8.bytes;
        length = utf8.length;
    }
    Buffer text = {0};
    size_t start = starts_with(bytes, length, "\xEF\xBB\xBF") ? 3 : 0;
    while (start < length) {
        const char *carriage_return = memchr(bytes + start, '\r', length - start);
        size_t end = carriage_return ? (size_t)(carriage_return - bytes) : length;
        buffer_add_bytes(&text, bytes + start, end - start);
        if (carriage_return && (end + 1 == length || bytes[end + 1] != '\n'))
            buffer_add_char(&text, '\n');
        start = end + 1;
    }
    return text;
}

int text_next_character(const char *text, size_t length, int32_t *code_point) {
    if ((unsigned char)*text < 0x80) {
        *code_point = (unsigned char)*text;
        return 1;
    }
    utf8proc_ssize_t size =
        utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, code_point);
    return size > 0 ? (int)size : 1;
}

int text_start_of_character(const char *text, int offset) {
    int start = offset;
    while (start > 0 && offset - start < 3 && (text[start] & 0xC0) == 0x80)
        start--;
    int32_t character;
    return start + text_next_character(text + start, 4, &character) > offset ? start : offset;
}

static void add_composed(Buffer *out, const char *text, size_t length) {
    utf8proc_uint8_t *composed = NULL;
    utf8proc_ssize_t size = utf8proc_map((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length,
                                         &composed, UTF8PROC_STABLE | UTF8PROC_COMPOSE);
    if (size >= 0)
        buffer_add_bytes(out, composed, (size_t)size);
    else
        buffer_add_bytes(out, text, length);
    free(composed);
}

// A piece is composed on its own. It is one stray byte, which would spoil the text around it, or
// else ends with its line. Sorting accents takes quadratic time, so a long pile also ends it.
static size_t piece_length(const char *text, size_t length, bool *is_ascii) {
    size_t end = 0;
    *is_ascii = true;
    for (int accents = 0; end < length && accents < MOST_ACCENTS;) {
        int32_t character;
        int size = text_next_character(text + end, length - end, &character);
        if (character < 0 || character == '\n')
            return end ? end : 1;
        *is_ascii &= character < 0x80;
        bool is_accent = character >= 0x80 && utf8proc_category(character) == UTF8PROC_CATEGORY_MN;
        accents = is_accent ? accents + 1 : 0;
        end += (size_t)size;
    }
    return end;
}

Buffer text_compose(Buffer text) {
    Buffer result = {0};
    for (size_t start = 0, length; start < text.length; start += length) {
        bool is_ascii;
        length = piece_length(text.bytes + start, text.length - start, &is_ascii);
        if (is_ascii)
            buffer_add_bytes(&result, text.bytes + start, length);
        else
            add_composed(&result, text.bytes + start, length);
    }
    return result;
}

int text_count_characters(const char *text, size_t length) {
    int count = 0;
    int32_t character;
    for (size_t i = 0; i < length; count++)
        i += (size_t)text_next_character(text + i, length - i, &character);
    return count;
}

void text_add_printable(Buffer *out, const char *text, size_t length) {
    for (size_t i = 0; i < length;) {
        int32_t character;
        i += (size_t)text_next_character(text + i, length - i, &character);
        bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
        buffer_add_code_point(out,
                              is_control && character != '\t' ? REPLACEMENT_CHARACTER : character);
    }
}
