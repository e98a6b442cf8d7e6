// Source files, with all their text, and places in them.
#include "driver/recording/contents.h"

static void stream_optional_source(Stream *stream, const Source **place) {
    Source *source = stream_open(stream, SORT_SOURCE, (void *)place, sizeof *source);
    if (!source)
        return;
    stream_name(stream, &source->path);
    stream_int(stream, &source->length, 0, INT_MAX - 1);
    const char *text = stream_bytes(stream, source->text, (size_t)source->length);
    if (stream->is_loading)
        *source = *source_from_bytes(source->path, text, (size_t)source->length);
    stream_bool(stream, &source->is_library);
    stream_bool(stream, &source->is_entry);
    stream_close(stream);
}

void stream_source(Stream *stream, const Source **place) {
    stream_optional_source(stream, place);
    stream_require(stream, *place != NULL);
}

// Most spans are near the one before, so the numbers are small, and the same wherever the code is.
void stream_span(Stream *stream, Span *span) {
    Span *last = &stream->last_span;
    if (stream_choice(stream, span->source != last->source, 2)) {
        *last = (Span){.source = span->source};
        stream_optional_source(stream, &last->source);
    }
    if (!last->source)
        return;
    // Joining two spans in the wrong order gives one that ends before it starts.
    int step = span->start - last->start;
    int length = span->end > span->start ? span->end - span->start : 0;
    stream_int(stream, &step, -last->start, last->source->length - last->start);
    last->start += step;
    stream_int(stream, &length, 0, last->source->length - last->start);
    last->end = last->start + length;
    STREAM_SET(stream, *span, *last);
}
