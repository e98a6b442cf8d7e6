// Text or bytes built piece by piece, in the arena. A zeroed buffer is empty.
#pragma once

#include "base/support/arena.h"

#include <stdint.h>

typedef struct Buffer {
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_add(Buffer *buffer, const char *text);
void buffer_add_bytes(Buffer *buffer, const void *bytes, size_t length);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_add_code_point(Buffer *buffer, int32_t code_point);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);

// The contents as a C string, valid until the buffer next changes.
const char *buffer_text(const Buffer *buffer);
