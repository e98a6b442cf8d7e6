// How a diagnostic looks: its position and message, the source line, a caret, and a hint.
#include "base/source/diagnostic.h"
#include "base/source/text.h"
#include "base/support/colour.h"

#include <string.h>
#include <utf8proc.h>

enum { BYTES_AROUND_CARET = 100 };

static const struct {
    const char *word;
    Colour colour;
} SEVERITIES[] = {
    [SEVERITY_ERROR] = {"error", RED},
    [SEVERITY_WARNING] = {"warning", YELLOW},
    [SEVERITY_NOTE] = {"note", CYAN},
};

// Messages quote the user's text, which must not be able to drive the terminal.
static const char *printable(const char *text) {
    Buffer out = {0};
    for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
        text_add_printable(&out, text, (size_t)(end - text));
        buffer_add_char(&out, '\n');
    }
    text_add_printable(&out, text, strlen(text));
    return buffer_text(&out);
}

// Spaces up to the span, then ^~~~ beneath it. Tabs and wide characters keep their widths.
static const char *underline(Span shown, Span span) {
    Buffer out = {0};
    bool has_caret = false;
    for (int i = shown.start, size; i < shown.end && i < span.end; i += size) {
        int32_t character;
        size = text_next_character(shown.source->text + i, (size_t)(shown.end - i), &character);
        int width = character < 0xA0 ? 1 : utf8proc_charwidth(character);
        for (int cell = 0; cell < width; cell++) {
            if (i < span.start) {
                buffer_add(&out, character == '\t' ? "\t" : " ");
            } else {
                buffer_add(&out, has_caret ? "~" : "^");
                has_caret = true;
            }
        }
    }
    if (!has_caret)
        buffer_add_char(&out, '^');
    return buffer_text(&out);
}

static void print_excerpt(FILE *stream, Span span, Colour caret_colour) {
    int number = span_line(span);
    Span line = source_line(span.source, number), shown = line;
    const char *text = span.source->text;
    if (span.start - line.start > BYTES_AROUND_CARET)
        shown.start = text_start_of_character(text, span.start - BYTES_AROUND_CARET);
    if (line.end - span.start > BYTES_AROUND_CARET)
        shown.end = text_start_of_character(text, span.start + BYTES_AROUND_CARET);

    Buffer excerpt = {0};
    text_add_printable(&excerpt, text + shown.start, (size_t)(shown.end - shown.start));
    bool is_cut = shown.start > line.start;
    fprintf(stream, "%5d | %s%s%s\n", number, is_cut ? "..." : "", buffer_text(&excerpt),
            shown.end < line.end ? "..." : "");
    fprintf(stream, "%5s | %s%s%s%s\n", "", is_cut ? "   " : "", colour(stream, caret_colour),
            underline(shown, span), colour(stream, PLAIN));
}

static void print_message(FILE *stream, const Diagnostic *diagnostic) {
    Span span = diagnostic->span;
    const char *place = "ladder";
    if (span.source) {
        Position position = span_position(span);
        place = arena_format("%s:%d:%d", span.source->path, position.line, position.column);
    }
    Colour severity_colour = SEVERITIES[diagnostic->severity].colour;
    fprintf(stream, "%s%s: %s%s:%s %s\n", colour(stream, BOLD), printable(place),
            colour(stream, severity_colour), SEVERITIES[diagnostic->severity].word,
            colour(stream, PLAIN), printable(diagnostic->message));
    if (span.source && span.source->length > 0)
        print_excerpt(stream, span, severity_colour);
}

void diagnostic_print(FILE *stream, const Diagnostic *diagnostic) {
    for (const Diagnostic *part = diagnostic; part; part = part->note)
        print_message(stream, part);
    if (diagnostic->hint)
        fprintf(stream, "%shint:%s %s\n", colour(stream, GREEN), colour(stream, PLAIN),
                printable(diagnostic->hint));
}

void diagnostics_print(FILE *stream, Diagnostics diagnostics) {
    // Errors are shown even behind a crowd of warnings.
    int shown[] = {[SEVERITY_ERROR] = 0, [SEVERITY_WARNING] = 0, [SEVERITY_NOTE] = 0};
    int hidden = 0;
    FOR_EACH (Diagnostic *, diagnostic, diagnostics) {
        if (shown[diagnostic->severity]++ < MOST_ERRORS_SHOWN)
            diagnostic_print(stream, diagnostic);
        else
            hidden++;
    }
    if (hidden)
        fprintf(stream, "... and %d more\n", hidden);
}
