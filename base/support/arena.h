// Memory that lasts until the process ends. A compilation is short, so nothing is freed.
#pragma once

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

// An array has a fence (base/support/fence.h) of one item on each side. A file whose bounds are
// checked gives its own arrays wider ones, to catch an index that is further out.
#ifdef CHECKS_BOUNDS
#define FENCE_WIDTH 256
#else
#define FENCE_WIDTH 0
#endif

#define NEW(Type) ((Type *)arena_allocate_record(sizeof(Type)))
#define NEW_ARRAY(Type, count)                                                                     \
    ((Type *)arena_allocate_array((ptrdiff_t)(count), sizeof(Type), FENCE_WIDTH))

// Zeroed memory, aligned for a pointer or a double. Never NULL: running out ends the process.
void *arena_allocate(size_t size);
void *arena_allocate_array(ptrdiff_t count, size_t item_size, size_t least_fence_width);

// The same without fences, for what is never indexed.
void *arena_allocate_record(size_t size);

// How many bytes the arena has handed out, fences included.
size_t arena_bytes_used(void);

// Zeroed memory outside the arena, for the caller to free.
void *allocate_or_exit(size_t size);

// A copy of `size` bytes, followed by a NUL so that text stays a C string.
void *arena_copy(const void *bytes, size_t size);

char *arena_format(const char *format, ...) PRINTF_LIKE(1);
char *arena_vformat(const char *format, va_list arguments);
