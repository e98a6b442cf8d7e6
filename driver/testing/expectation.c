// Reads and writes NAME.err.
#include "driver/testing/expectation.h"

#include "driver/compilation.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static Diagnostic *mistake(Span span, const char *message, const char *hint) {
    Diagnostic *error = diagnostic_new(SEVERITY_ERROR, span, message);
    error->hint = hint;
    return error;
}

// Gives -1 unless the text is all digits, and few enough for an int.
static int whole_number(const char *text) {
    size_t digits = strspn(text, "0123456789");
    return digits > 0 && digits < 10 && !text[digits] ? (int)strtol(text, NULL, 10) : -1;
}

static Diagnostic *read_status(Span value, Expectation *expectation) {
    if (expectation->has_status)
        return mistake(value, "the status is given twice", NULL);
    expectation->has_status = true;
    expectation->status = whole_number(span_text(value));
    if (expectation->status < 0 || expectation->status > 255)
        return mistake(value, "a status is a number from 0 to 255", NULL);
    return NULL;
}

// [FILE:]LINE:COLUMN
static Diagnostic *read_place(Span value, Expectation *expectation) {
    const char *text = span_text(value), *last_colon = strrchr(text, ':');
    if (last_colon) {
        const char *rest = arena_copy(text, (size_t)(last_colon - text));
        const char *colon = strrchr(rest, ':'), *digits = colon ? colon + 1 : rest;
        int line = whole_number(digits), column = whole_number(last_colon + 1);
        if (line > 0 && column > 0) {
            PUSH(expectation->places,
                 arena_format("%.*s%d:%d", (int)(digits - rest), rest, line, column));
            return NULL;
        }
    }
    return mistake(value, "expected a line and a column", "write `at 3:7`, or `at lib/x.v:3:7`");
}

static Diagnostic *read_pass(Span value, const Language *language, Expectation *expectation) {
    if (expectation->pass)
        return mistake(value, "the pass is given twice", NULL);
    if (is_assembly(language))
        return mistake(value, "assembly goes through no passes", "leave this line out");
    const char *name = span_text(value);
    Words names = {0};
    const Pipeline *pipeline = language->pipeline;
    for (const Pass *pass = pipeline->passes; pass <= reference_pass(pipeline); pass++) {
        if (strcmp(pass->name, name) == 0)
            expectation->pass = pass;
        PUSH(names, pass->name);
    }
    if (expectation->pass)
        return NULL;
    return mistake(value, arena_format("`%s` is not a pass that rejects programs", name),
                   arena_format("those are: %s", join_words(names, ", ")));
}

static Diagnostic *read_stack(Span value, Expectation *expectation) {
    expectation->stack_megabytes = whole_number(span_text(value));
    return expectation->stack_megabytes > 0 && expectation->stack_megabytes <= 256
               ? NULL
               : mistake(value, "expected a number of megabytes, from 1 to 256", NULL);
}

static Diagnostic *read_saving(Span value, const Language *language, Expectation *expectation) {
    Words words = split_words(span_text(value));
    if (words.count != 2 || whole_number(words.items[1]) <= 0)
        return mistake(value, "expected a pass and an amount", "write `saves fold 12`");
    Saving saving = {find_pass(language->pipeline, words.items[0]), whole_number(words.items[1])};
    if (!saving.pass || !saving.pass->is_optimisation)
        return mistake(value, arena_format("`%s` is not an optimisation", words.items[0]), NULL);
    PUSH(expectation->savings, saving);
    return NULL;
}

static bool is_space_at(Span span, int offset) {
    return isspace((unsigned char)span.source->text[offset]);
}

static Span trim(Span span) {
    while (span.start < span.end && is_space_at(span, span.start))
        span.start++;
    while (span.start < span.end && is_space_at(span, span.end - 1))
        span.end--;
    return span;
}

static Diagnostic *read_line(Span line, const Language *language, Expectation *expectation) {
    Span first = {line.source, line.start, line.start};
    while (first.end < line.end && !is_space_at(line, first.end))
        first.end++;
    const char *word = span_text(first);
    Span value = trim((Span){line.source, first.end, line.end});
    if (strcmp(word, "status") == 0)
        return read_status(value, expectation);
    if (strcmp(word, "at") == 0)
        return read_place(value, expectation);
    if (strcmp(word, "pass") == 0)
        return read_pass(value, language, expectation);
    if (strcmp(word, "max-stack") == 0)
        return read_stack(value, expectation);
    if (strcmp(word, "saves") == 0)
        return read_saving(value, language, expectation);
    if (strcmp(word, "says") != 0)
        return mistake(first, "expected `status`, `at`, `pass`, `says`, `saves` or `max-stack`",
                       NULL);
    if (value.start == value.end)
        return mistake(value, "expected the text that a message should contain", NULL);
    PUSH(expectation->sayings, span_text(value));
    return NULL;
}

Diagnostic *expectation_parse(const Source *file, const Language *language,
                              Expectation *expectation) {
    for (int number = 1; number <= file->line_starts.count; number++) {
        Span line = trim(source_line(file, number));
        Diagnostic *error = line.start < line.end ? read_line(line, language, expectation) : NULL;
        if (error)
            return error;
    }
    return NULL;
}

Buffer expectation_text(const Expectation *expectation) {
    Buffer text = {0};
    buffer_printf(&text, "status %d\n", expectation->status);
    if (expectation->pass)
        buffer_printf(&text, "pass %s\n", expectation->pass->name);
    FOR_EACH (const char *, place, expectation->places)
        buffer_printf(&text, "at %s\n", place);
    FOR_EACH (const char *, saying, expectation->sayings)
        buffer_printf(&text, "says %s\n", saying);
    if (expectation->stack_megabytes)
        buffer_printf(&text, "max-stack %d\n", expectation->stack_megabytes);
    FOR_EACH (Saving, saving, expectation->savings)
        buffer_printf(&text, "saves %s %d\n", saving.pass->name, saving.amount);
    return text;
}
