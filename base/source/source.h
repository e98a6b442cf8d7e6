// Source files, and places in them.
#pragma once

#include "base/support/vector.h"

#include <stdbool.h>

enum { MAX_SOURCE_BYTES = 16 << 20 };

typedef struct Source {
    const char *path;
    const char *text; // UTF-8 with LF line ends, followed by a NUL
    int length;
    bool is_library; // built into Ladder, so a user cannot open it
    bool is_entry;   // given to the REPL, so it may declare again a name from another source
    VECTOR(int) line_starts;
    VECTOR(int) characters_before; // at every 64th byte; finds a column quickly in a long line
} Source;

// The bytes from `start` up to `end`. A zeroed span is no place at all.
typedef struct Span {
    const Source *source;
    int start, end;
} Span;

typedef VECTOR(Span) Spans;

// Both count from 1, and the column counts characters.
typedef struct Position {
    int line, column;
} Position;

// Reads and decodes a file. Gives NULL, with errno set, if it cannot be read; errno is EFBIG if
// it holds more than MAX_SOURCE_BYTES.
Source *source_read(const char *path);

// A source for text that is already decoded. The text is not copied.
Source *source_from_text(const char *path, const char *text);

// The same for text that may hold NULs. One more must follow it.
Source *source_from_bytes(const char *path, const char *text, size_t length);

// A whole line, without its line end.
Span source_line(const Source *source, int line);

// The character at a position, or the nearest one if the position is outside the text.
Span source_span_at(const Source *source, Position position);

// A zeroed span is in neither.
static inline bool span_is_in_library(Span span) {
    return span.source && span.source->is_library;
}

static inline bool span_is_in_users_code(Span span) {
    return span.source && !span.source->is_library;
}

// Whether a declaration at `place` takes over from an earlier one, rather than clashing with it.
static inline bool may_redeclare(Span place, Span earlier) {
    return place.source->is_entry && place.source != earlier.source;
}

int span_line(Span span);
Position span_position(Span span);
Span span_join(Span first, Span last);
const char *span_text(Span span);
