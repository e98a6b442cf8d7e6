// Reads source files, and converts between offsets and lines and columns.
#include "base/source/source.h"

#include "base/source/text.h"

#include <errno.h>
#include <string.h>

enum { STRIDE = 64 };

// A stray byte counts as a character, as it did in the code page that it came from.
static bool starts_character(const char *text, int offset) {
    return (text[offset] & 0xC0) != 0x80 || text_start_of_character(text, offset) == offset;
}

Source *source_from_bytes(const char *path, const char *text, size_t length) {
    Source *source = NEW(Source);
    *source = (Source){.path = path, .text = text, .length = (int)length};
    PUSH(source->line_starts, 0);
    for (int i = 0, characters = 0; i <= source->length; i++) {
        if (i % STRIDE == 0)
            PUSH(source->characters_before, characters);
        if (text[i] == '\n')
            PUSH(source->line_starts, i + 1);
        characters += starts_character(text, i);
    }
    return source;
}

Source *source_from_text(const char *path, const char *text) {
    return source_from_bytes(path, text, strlen(text));
}

Source *source_read(const char *path) {
    Buffer bytes = {0};
    if (!read_file(path, MAX_SOURCE_BYTES, &bytes))
        return NULL;
    if (bytes.length > MAX_SOURCE_BYTES) {
        errno = EFBIG;
        return NULL;
    }
    Buffer text = text_compose(text_decode(bytes.bytes, bytes.length));
    return source_from_bytes(path, buffer_text(&text), text.length);
}

Span source_line(const Source *source, int line) {
    int count = source->line_starts.count;
    line = line < 1 ? 1 : line > count ? count : line;
    int end = line < count ? source->line_starts.items[line] - 1 : source->length;
    return (Span){source, source->line_starts.items[line - 1], end};
}

Span source_span_at(const Source *source, Position position) {
    Span line = source_line(source, position.line);
    int offset = line.start;
    for (int column = 1; column < position.column && offset < line.end;)
        column += starts_character(source->text, ++offset);
    return (Span){source, offset, offset};
}

int span_line(Span span) {
    int low = 0, high = span.source->line_starts.count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (span.source->line_starts.items[middle] <= span.start)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}

static int characters_before(const Source *source, int offset) {
    int count = source->characters_before.items[offset / STRIDE];
    for (int i = offset - offset % STRIDE; i < offset; i++)
        count += starts_character(source->text, i);
    return count;
}

Position span_position(Span span) {
    int line = span_line(span);
    int line_start = span.source->line_starts.items[line - 1];
    return (Position){line, 1 + characters_before(span.source, span.start) -
                                characters_before(span.source, line_start)};
}

Span span_join(Span first, Span last) {
    return first.source == last.source ? (Span){first.source, first.start, last.end} : first;
}

const char *span_text(Span span) {
    return arena_copy(span.source->text + span.start, (size_t)(span.end - span.start));
}
