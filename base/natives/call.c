// One call of a native: the services that it may ask for, and the checks on what it gives back.
#include "base/natives/native.h"
#include "base/natives/tables.h"
#include "base/source/text.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

// A program may call natives without end, so their memory cannot come from the arena.
typedef struct Block {
    struct Block *previous;
    max_align_t contents[];
} Block;

// A native cannot call back into the program, so there is one call at a time.
static struct {
    Run *run;
    Span span;
    Block *blocks;
} call;

static void *allocate(size_t size) {
    Block *block = size <= call.run->limits.heap_bytes ? malloc(sizeof(Block) + size) : NULL;
    if (!block)
        run_reach_limit(call.run, call.span, ENDED_BY_HEAP_LIMIT);
    block->previous = call.blocks;
    call.blocks = block;
    return block->contents;
}

static void free_blocks(Block *block) {
    while (block) {
        Block *previous = block->previous;
        free(block);
        block = previous;
    }
}

static int read_byte(void) {
    return run_read_byte(call.run);
}

static int peek_byte(void) {
    return run_input_at(call.run, call.run->input_position);
}

static void write_bytes(const char *bytes, size_t length) {
    run_write(call.run, bytes, length);
}

PRINTF_LIKE(1) static void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(format, arguments);
    va_end(arguments);
    run_error(call.run, call.span, "%s", message);
}

static void exit_program(int status) {
    run_exit(call.run, status);
}

static const ForeignHost HOST = {allocate, read_byte, peek_byte, write_bytes, fail, exit_program};

const char *foreign_c_string(const ForeignHost *host, ForeignString string) {
    char *copy = host->allocate(string.length + 1);
    if (string.length > 0)
        memcpy(copy, string.bytes, string.length);
    copy[string.length] = '\0';
    return copy;
}

// Copies a string, putting U+FFFD for each byte that is not UTF-8, and gives the copy's length.
// With no destination, it only measures.
static size_t copy_as_utf8(char *destination, ForeignString string) {
    static const char REPLACEMENT[] = "\xEF\xBF\xBD";
    size_t length = 0;
    for (size_t i = 0; i < string.length;) {
        int32_t character;
        const char *next = string.bytes + i;
        size_t read = (size_t)text_next_character(next, string.length - i, &character);
        size_t written = character < 0 ? strlen(REPLACEMENT) : read;
        if (destination)
            memcpy(destination + length, character < 0 ? REPLACEMENT : next, written);
        i += read;
        length += written;
    }
    return length;
}

static ForeignValue checked_string(const Foreign *native, ForeignString string) {
    if (!string.bytes && string.length > 0)
        fail("the native `%s` gave a string that has a length but no bytes", native->name);
    char *copy = allocate(copy_as_utf8(NULL, string));
    return foreign_string(copy, copy_as_utf8(copy, string));
}

static ForeignValue checked_result(const Foreign *native, ForeignValue result) {
    switch (native->result) {
    case FOREIGN_BOOL: return foreign_integer(result.integer != 0);
    case FOREIGN_INT: return foreign_integer((int64_t)((uint64_t)result.integer << 1) / 2);
    case FOREIGN_FLOAT: return result;
    case FOREIGN_CHAR:
        if (result.integer < 0 || result.integer > INT32_MAX ||
            !utf8proc_codepoint_valid((int32_t)result.integer))
            fail("the result is not a character");
        return result;
    case FOREIGN_STRING: return checked_string(native, result.string);
    default: return foreign_integer(0);
    }
}

ForeignValue foreign_call(const Foreign *native, const ForeignValue *arguments, Run *run,
                          Span span) {
    free_blocks(call.blocks);
    call.blocks = NULL;
    call.run = run;
    call.span = span;
    return checked_result(native, native->function(&HOST, arguments));
}
