// Hands out memory from chunks that double in size.
#include "base/support/arena.h"

#include "base/status.h"
#include "base/support/fence.h"
#include "base/support/pages.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SMALLEST_CHUNK = 1 << 20, LARGEST_CHUNK = 32 << 20, ALIGNMENT = 8 };

// Chunks are chained only so that leak checkers can see that they are still in use.
typedef struct Chunk {
    struct Chunk *previous;
    char bytes[];
} Chunk;

static Chunk *newest_chunk;
static char *next_byte;
static size_t bytes_used, bytes_left, chunk_size = SMALLEST_CHUNK;

void *allocate_or_exit(size_t size) {
    void *memory = calloc(1, size ? size : 1);
    if (!memory) {
        fputs("ladder: error: out of memory\n", stderr);
        exit(STATUS_LIMIT);
    }
    prefer_huge_pages(memory, size);
    return memory;
}

static char *new_chunk(size_t size) {
    Chunk *chunk = allocate_or_exit(sizeof(Chunk) + size);
    chunk->previous = newest_chunk;
    newest_chunk = chunk;
    return chunk->bytes;
}

void *arena_allocate_record(size_t size) {
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    bytes_used += size;
    if (size > chunk_size / 4)
        return new_chunk(size);
    if (size >= bytes_left) {
        next_byte = new_chunk(chunk_size);
        bytes_left = chunk_size;
        if (chunk_size < LARGEST_CHUNK)
            chunk_size *= 2;
    }
    void *memory = next_byte;
    next_byte += size;
    bytes_left -= size;
    return memory;
}

void *arena_allocate_array(ptrdiff_t count, size_t item_size, size_t least_fence_width) {
    size_t size = array_size(count, item_size);
    if (!fences_are_wanted)
        return arena_allocate_record(size);
    size_t width = item_size > least_fence_width ? item_size : least_fence_width;
    return fence_in(arena_allocate_record(fenced_size(size, width)), size, width);
}

void *arena_allocate(size_t size) {
    return arena_allocate_array((ptrdiff_t)size, 1, 0);
}

size_t arena_bytes_used(void) {
    return bytes_used;
}

void *arena_copy(const void *bytes, size_t size) {
    void *copy = arena_allocate(size + 1);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_vformat(const char *format, va_list arguments) {
    char brief[256]; // most texts fit, and so are formatted only once
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(brief, sizeof brief, format, again) + 1;
    va_end(again);
    if (size <= sizeof brief)
        return arena_copy(brief, size - 1);
    char *text = arena_allocate(size);
    vsnprintf(text, size, format, arguments);
    return text;
}

char *arena_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(format, arguments);
    va_end(arguments);
    return text;
}
