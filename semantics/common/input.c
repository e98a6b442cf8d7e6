// Decodes each character of the input once, and keeps it, since a program may read it again.
#include "semantics/common/input.h"

#include "base/source/text.h"
#include "semantics/common/heap.h"

#include <string.h>

enum { LONGEST_ENCODING = 4, FIRST_CAPACITY = 256 };

static size_t promised_length(int first_byte) {
    return first_byte >= 0xF0 ? 4 : first_byte >= 0xE0 ? 3 : first_byte >= 0xC0 ? 2 : 1;
}

static int32_t decode_next(Run *run) {
    int first = run_input_at(run, run->input_position);
    if (first == EOF)
        return EOF;
    char bytes[LONGEST_ENCODING] = {(char)first};
    size_t length = 1;
    while (length < promised_length(first)) {
        int byte = run_input_at(run, run->input_position + length);
        if ((byte & 0xC0) != 0x80)
            break;
        bytes[length++] = (char)byte;
    }
    int32_t character;
    run->input_position += (size_t)text_next_character(bytes, length, &character);
    return character < 0 ? REPLACEMENT_CHARACTER : character;
}

static void keep(Characters *read, int32_t character) {
    if (read->count == read->capacity) {
        read->capacity = read->capacity ? 2 * read->capacity : FIRST_CAPACITY;
        int32_t *items = heap_take_bytes(read->capacity * sizeof *items);
        if (read->count)
            memcpy(items, read->items, read->count * sizeof *items);
        read->items = items;
    }
    read->items[read->count++] = character;
}

int32_t input_character(Interpreter *interpreter, int64_t position) {
    if (position < 0)
        return EOF;
    Characters *read = &interpreter->input;
    while (read->count <= (size_t)position) {
        int32_t character = decode_next(interpreter->run);
        if (character == EOF)
            return EOF;
        keep(read, character);
    }
    return read->items[position];
}
