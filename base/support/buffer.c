// A buffer doubles when it is full, and always ends with a NUL.
#include "base/support/buffer.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

// Makes room for `extra` more bytes and the NUL that always follows them.
static void reserve(Buffer *buffer, size_t extra) {
    if (buffer->length + extra < buffer->capacity)
        return;
    buffer->capacity = 2 * buffer->capacity + extra + 32;
    char *larger = arena_allocate(buffer->capacity);
    if (buffer->length)
        memcpy(larger, buffer->bytes, buffer->length);
    buffer->bytes = larger;
}

void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t length) {
    reserve(buffer, length);
    if (length)
        memcpy(buffer->bytes + buffer->length, bytes, length);
    buffer->length += length;
    buffer->bytes[buffer->length] = '\0';
}

void buffer_add(Buffer *buffer, const char *text) {
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char byte) {
    buffer_add_bytes(buffer, &byte, 1);
}

void buffer_add_code_point(Buffer *buffer, int32_t code_point) {
    utf8proc_uint8_t bytes[4];
    buffer_add_bytes(buffer, bytes, (size_t)utf8proc_encode_char(code_point, bytes));
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    for (size_t needed = 16;;) {
        reserve(buffer, needed);
        size_t room = buffer->capacity - buffer->length;
        va_list arguments;
        va_start(arguments, format);
        needed = (size_t)vsnprintf(buffer->bytes + buffer->length, room, format, arguments);
        va_end(arguments);
        if (needed < room) {
            buffer->length += needed;
            return;
        }
    }
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->length ? buffer->bytes : "";
}
