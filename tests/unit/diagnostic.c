// Recording diagnostics, and how they look.
#include "tests/unit/unit.h"

#include "base/source/diagnostic.h"
#include "base/support/buffer.h"

#include <stdlib.h>
#include <string.h>

// Where `part` first occurs in a new source, with no diagnostics left from other tests.
static Span place(const char *text, const char *part) {
    diagnostics_take();
    int start = (int)(strstr(text, part) - text);
    return (Span){source_from_text("test.bella", text), start, start + (int)strlen(part)};
}

static const char *printed(void) {
    char *bytes = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&bytes, &length);
    diagnostics_print(stream, diagnostics_take());
    fclose(stream);
    const char *text = arena_copy(bytes, length);
    free(bytes);
    return text;
}

TEST(only_errors_are_counted_and_taking_starts_afresh) {
    Span span = place("x", "x");
    warning_at(span, "first");
    error_at(span, "second");
    CU_ASSERT_EQUAL(error_count(), 1);
    CU_ASSERT_EQUAL(diagnostics_take().count, 2);
    CU_ASSERT_EQUAL(error_count(), 0);
}

TEST(an_error_shows_its_place_its_notes_and_its_hint) {
    Span span = place("let width = 1;\nprint widht;\n", "widht");
    Diagnostic *error = error_at(span, "`%s` is not declared", span_text(span));
    add_hint(error, "did you mean `width`?");
    add_note(error, (Span){span.source, 4, 9}, "declared here");
    ASSERT_TEXT(printed(), "test.bella:2:7: error: `widht` is not declared\n"
                           "    2 | print widht;\n"
                           "      |       ^~~~~\n"
                           "test.bella:1:5: note: declared here\n"
                           "    1 | let width = 1;\n"
                           "      |     ^~~~~\n"
                           "hint: did you mean `width`?\n");
}

TEST(the_caret_allows_for_tabs_and_wide_characters) {
    error_at(place("\t長 x", "x"), "here");
    ASSERT_TEXT(printed(), "test.bella:1:4: error: here\n"
                           "    1 | \t長 x\n"
                           "      | \t   ^\n");
}

TEST(a_span_over_several_lines_shows_the_first) {
    error_at(place("a (b\nc)", "(b\nc)"), "here");
    ASSERT_CONTAINS(printed(), "    1 | a (b\n      |   ^~\n");
}

TEST(an_error_with_no_place_names_the_command) {
    diagnostics_take();
    error_at((Span){0}, "no file");
    ASSERT_TEXT(printed(), "ladder: error: no file\n");
}

TEST(a_long_line_is_cut_around_the_caret) {
    error_at(place(arena_format("%5000s%5000s", "x", "y"), "x"), "here");
    const char *text = printed();
    ASSERT_CONTAINS(text, "test.bella:1:5000:");
    ASSERT_CONTAINS(text, "| ... ");
    CU_ASSERT(strlen(text) < 500);
}

TEST(source_text_cannot_drive_the_terminal) {
    Span span = place("\x1B[2J", "\x1B");
    error_at(span, "unexpected %s", span_text(span));
    CU_ASSERT_PTR_NULL(strchr(printed(), '\x1B'));
}

TEST(a_crowd_of_warnings_is_cut_short_and_hides_no_error) {
    Span span = place("x", "x");
    for (int i = 0; i < 25; i++)
        warning_at(span, "minor");
    error_at(span, "major");
    const char *text = printed();
    ASSERT_CONTAINS(text, "error: major");
    ASSERT_CONTAINS(text, "... and 5 more\n");
}

TEST(a_long_run_of_stray_bytes_is_cut_like_any_other_text) {
    Buffer text = {0}, expected = {0};
    buffer_add(&text, "first\n");
    for (int i = 0; i < 150; i++)
        buffer_add_char(&text, '\x91');
    error_at(place(buffer_text(&text), "\x91"), "stray");

    buffer_add(&expected, "test.bella:2:1: error: stray\n    2 | ");
    for (int i = 0; i < 100; i++)
        buffer_add_code_point(&expected, 0xFFFD);
    buffer_add(&expected, "...\n      | ^\n");
    ASSERT_TEXT(printed(), buffer_text(&expected));
}
