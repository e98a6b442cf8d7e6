// A short diff of two outputs. What follows the first wrong line is seldom news, so little of it
// is shown.
//
//     line 2 of the output differs (- expected, + actual):
//          1 | 10
//     -    2 | 7
//     +    2 | -7
#include "driver/checking/difference.h"

#include "base/source/text.h"

#include <string.h>

enum { LINES_BEFORE = 2, LINES_AFTER = 3, BYTES_SHOWN = 100 };

// The start of a line of an output.
typedef struct Cursor {
    Buffer text;
    size_t offset;
    int number;
} Cursor;

bool starts_with_bytes(Buffer whole, Buffer start) {
    return start.length <= whole.length &&
           memcmp(buffer_text(&whole), buffer_text(&start), start.length) == 0;
}

bool same_bytes(Buffer one, Buffer other) {
    return one.length == other.length && starts_with_bytes(one, other);
}

// With its line end; empty at the end of the output.
static Buffer line_at(Cursor cursor) {
    size_t left = cursor.text.length - cursor.offset;
    if (left == 0)
        return (Buffer){0};
    char *start = cursor.text.bytes + cursor.offset, *end = memchr(start, '\n', left);
    return (Buffer){.bytes = start, .length = end ? (size_t)(end + 1 - start) : left};
}

static Cursor next_line(Cursor cursor) {
    return (Cursor){cursor.text, cursor.offset + line_at(cursor).length, cursor.number + 1};
}

static size_t start_of_character(const char *text, size_t offset) {
    while (offset > 0 && (text[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

// Of a long line, only the part around the byte `focus` is shown.
static void add_line(Buffer *out, char mark, Cursor cursor, size_t focus) {
    Buffer line = line_at(cursor);
    buffer_printf(out, "%c %4d | ", mark, cursor.number);
    if (line.length == 0) {
        buffer_add(out, "(the output ends here)\n");
        return;
    }
    bool is_ended = line.bytes[line.length - 1] == '\n';
    size_t length = line.length - is_ended, start = 0, end = length;
    if (focus > BYTES_SHOWN / 2 && length > BYTES_SHOWN)
        start = start_of_character(line.bytes, focus - BYTES_SHOWN / 2);
    if (end - start > BYTES_SHOWN)
        end = start_of_character(line.bytes, start + BYTES_SHOWN);
    buffer_add(out, start > 0 ? "..." : "");
    text_add_printable(out, line.bytes + start, end > start ? end - start : 0);
    if (end < length)
        buffer_add(out, "...");
    else if (!is_ended)
        buffer_add(out, "  (no newline)");
    else if (length > 0 && (line.bytes[length - 1] == ' ' || line.bytes[length - 1] == '\t'))
        buffer_add(out, "  (ends in white space)");
    buffer_add_char(out, '\n');
}

// The lines of one side, until it is back in step with the other.
static void add_side(Buffer *out, char mark, Cursor side, Cursor other, size_t focus) {
    add_line(out, mark, side, focus);
    for (int shown = 0; shown < LINES_AFTER; shown++) {
        side = next_line(side), other = next_line(other);
        if (line_at(side).length == 0 || same_bytes(line_at(side), line_at(other)))
            return;
        add_line(out, mark, side, 0);
    }
}

static size_t shared_length(Buffer one, Buffer other) {
    size_t length = 0;
    while (length < one.length && length < other.length && one.bytes[length] == other.bytes[length])
        length++;
    return length;
}

const char *describe_difference(Buffer expected, Buffer actual) {
    if (same_bytes(expected, actual))
        return "";
    Cursor wanted = {expected, 0, 1}, got = {actual, 0, 1}, context = wanted;
    while (same_bytes(line_at(wanted), line_at(got))) {
        wanted = next_line(wanted), got = next_line(got);
        if (wanted.number - context.number > LINES_BEFORE)
            context = next_line(context);
    }
    Buffer out = {0};
    buffer_printf(&out, "line %d of the output differs (- expected, + actual):\n", got.number);
    for (; context.number < wanted.number; context = next_line(context))
        add_line(&out, ' ', context, 0);
    size_t focus = shared_length(line_at(wanted), line_at(got));
    add_side(&out, '-', wanted, got, focus);
    add_side(&out, '+', got, wanted, focus);
    return buffer_text(&out);
}
