// Natives on strings and characters. The String ones count characters, which means walking the
// UTF-8 from its start. The Bytes ones take offsets, so that the library can go through a string
// in linear time.
#include "base/natives/tables.h"
#include "base/source/text.h"

#include <inttypes.h>
#include <string.h>
#include <utf8proc.h>

static bool starts_character(char byte) {
    return (byte & 0xC0) != 0x80;
}

static int64_t length_of(ForeignString string) {
    int64_t count = 0;
    for (size_t i = 0; i < string.length; i++)
        count += starts_character(string.bytes[i]);
    return count;
}

// The offset `count` characters on from another, or the string's end if that comes first.
static size_t skip(ForeignString string, size_t offset, int64_t count) {
    for (; count > 0 && offset < string.length; count--)
        do
            offset++;
        while (offset < string.length && !starts_character(string.bytes[offset]));
    return offset;
}

static size_t clamp_offset(ForeignString string, int64_t offset) {
    return offset < 0 ? 0 : (size_t)offset > string.length ? string.length : (size_t)offset;
}

static ForeignValue between(ForeignString string, size_t start, size_t end) {
    return start < end ? foreign_string(string.bytes + start, end - start) : foreign_string("", 0);
}

static ForeignValue character_at(ForeignString string, size_t offset) {
    int32_t character;
    text_next_character(string.bytes + offset, string.length - offset, &character);
    return foreign_integer(character);
}

DEFINE_NATIVE(string_length) {
    return foreign_integer(length_of(arguments[0].string));
}

DEFINE_NATIVE(string_at) {
    ForeignString string = arguments[0].string;
    int64_t position = arguments[1].integer;
    size_t offset = skip(string, 0, position);
    if (position < 0 || offset == string.length)
        host->fail("index %" PRId64 " is out of range for a string of length %" PRId64, position,
                   length_of(string));
    return character_at(string, offset);
}

DEFINE_NATIVE(string_substring) {
    ForeignString string = arguments[0].string;
    int64_t start = arguments[1].integer, count = arguments[2].integer;
    size_t offset = skip(string, 0, start);
    return between(string, offset, skip(string, offset, start < 0 ? start + count : count));
}

DEFINE_NATIVE(bytes_length) {
    return foreign_integer((int64_t)arguments[0].string.length);
}

DEFINE_NATIVE(bytes_next) {
    ForeignString string = arguments[0].string;
    return foreign_integer((int64_t)skip(string, clamp_offset(string, arguments[1].integer), 1));
}

DEFINE_NATIVE(bytes_decode) {
    ForeignString string = arguments[0].string;
    int64_t offset = arguments[1].integer;
    if (offset < 0 || (size_t)offset >= string.length || !starts_character(string.bytes[offset]))
        host->fail("no character starts at byte %" PRId64 " of the string", offset);
    return character_at(string, (size_t)offset);
}

DEFINE_NATIVE(bytes_slice) {
    ForeignString string = arguments[0].string;
    return between(string, clamp_offset(string, arguments[1].integer),
                   clamp_offset(string, arguments[2].integer));
}

DEFINE_NATIVE(bytes_find) {
    ForeignString string = arguments[0].string, part = arguments[1].string;
    size_t offset = clamp_offset(string, arguments[2].integer);
    for (; part.length <= string.length - offset; offset++)
        if (part.length == 0 || memcmp(string.bytes + offset, part.bytes, part.length) == 0)
            return foreign_integer((int64_t)offset);
    return foreign_integer(-1);
}

// A Char is held as its code point, so only the type changes. The caller checks the result.
DEFINE_NATIVE(same_code_point) {
    return arguments[0];
}

DEFINE_NATIVE(char_to_upper) {
    return foreign_integer(utf8proc_toupper((int32_t)arguments[0].integer));
}

DEFINE_NATIVE(char_to_lower) {
    return foreign_integer(utf8proc_tolower((int32_t)arguments[0].integer));
}

DEFINE_NATIVE(char_category) {
    const char *category = utf8proc_category_string((int32_t)arguments[0].integer);
    return foreign_string(category, strlen(category));
}

const Foreign STRING_NATIVES[] = {
    {"String.length", string_length, FOREIGN_INT, {FOREIGN_STRING}},
    {"String.at", string_at, FOREIGN_CHAR, {FOREIGN_STRING, FOREIGN_INT}},
    {"String.substring",
     string_substring,
     FOREIGN_STRING,
     {FOREIGN_STRING, FOREIGN_INT, FOREIGN_INT}},
    {"Bytes.length", bytes_length, FOREIGN_INT, {FOREIGN_STRING}},
    {"Bytes.next", bytes_next, FOREIGN_INT, {FOREIGN_STRING, FOREIGN_INT}},
    {"Bytes.decode", bytes_decode, FOREIGN_CHAR, {FOREIGN_STRING, FOREIGN_INT}},
    {"Bytes.slice", bytes_slice, FOREIGN_STRING, {FOREIGN_STRING, FOREIGN_INT, FOREIGN_INT}},
    {"Bytes.find", bytes_find, FOREIGN_INT, {FOREIGN_STRING, FOREIGN_STRING, FOREIGN_INT}},
    {"Char.toCode", same_code_point, FOREIGN_INT, {FOREIGN_CHAR}},
    {"Char.fromCode", same_code_point, FOREIGN_CHAR, {FOREIGN_INT}},
    {"Char.toUpper", char_to_upper, FOREIGN_CHAR, {FOREIGN_CHAR}},
    {"Char.toLower", char_to_lower, FOREIGN_CHAR, {FOREIGN_CHAR}},
    {"Char.category", char_category, FOREIGN_STRING, {FOREIGN_CHAR}},
    {0},
};
