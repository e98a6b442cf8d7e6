// Reading source files, and turning offsets into lines and columns and back.
#include "tests/unit/unit.h"

#include "base/source/source.h"
#include "base/support/buffer.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *position_of(const Source *source, int offset) {
    Position position = span_position((Span){source, offset, offset});
    return arena_format("%d:%d", position.line, position.column);
}

// Reads a file that starts with `text` and is `size` bytes long.
static Source *read_saved(const char *text, size_t size) {
    char path[] = "/tmp/ladder-source-XXXXXX";
    int file = mkstemp(path);
    CU_ASSERT_EQUAL(write(file, text, strlen(text)), (ssize_t)strlen(text));
    CU_ASSERT_EQUAL(ftruncate(file, (off_t)size), 0);
    Source *source = source_read(arena_copy(path, strlen(path)));
    int error = errno;
    close(file);
    unlink(path);
    errno = error;
    return source;
}

TEST(lines_and_columns_count_from_one) {
    Source *source = source_from_text("test", "ab\n\ncd\n");
    ASSERT_TEXT(position_of(source, 0), "1:1");
    ASSERT_TEXT(position_of(source, 2), "1:3");
    ASSERT_TEXT(position_of(source, 3), "2:1");
    ASSERT_TEXT(position_of(source, 5), "3:2");
    ASSERT_TEXT(position_of(source, 7), "4:1");
}

TEST(an_empty_source_has_one_position) {
    ASSERT_TEXT(position_of(source_from_text("test", ""), 0), "1:1");
}

TEST(columns_count_characters_all_along_a_long_line) {
    Buffer text = {0};
    buffer_add(&text, "π\n");
    for (int i = 0; i < 100; i++)
        buffer_add(&text, "長");
    Source *source = source_from_text("test", buffer_text(&text));
    for (int column = 1; column <= 101; column++) {
        ASSERT_TEXT(position_of(source, 3 * column), arena_format("2:%d", column));
        CU_ASSERT_EQUAL(source_span_at(source, (Position){2, column}).start, 3 * column);
    }
}

TEST(a_position_outside_the_text_moves_to_the_nearest_place) {
    Source *source = source_from_text("test", "ab\ncd");
    CU_ASSERT_EQUAL(source_span_at(source, (Position){0, 0}).start, 0);
    CU_ASSERT_EQUAL(source_span_at(source, (Position){1, 99}).start, 2);
    CU_ASSERT_EQUAL(source_span_at(source, (Position){99, 99}).start, 5);
}

TEST(a_line_leaves_out_its_line_end) {
    Source *source = source_from_text("test", "ab\ncd");
    ASSERT_TEXT(span_text(source_line(source, 1)), "ab");
    ASSERT_TEXT(span_text(source_line(source, 2)), "cd");
}

TEST(joined_spans_cover_what_lies_between) {
    Source *source = source_from_text("test", "(a + b)");
    ASSERT_TEXT(span_text(span_join((Span){source, 1, 2}, (Span){source, 5, 6})), "a + b");
}

TEST(a_file_is_decoded_as_it_is_read) {
    const char *saved = "\xEF\xBB\xBF"
                        "e\u0301\r\n";
    Source *source = read_saved(saved, strlen(saved));
    ASSERT_TEXT(source ? source->text : NULL, "\u00E9\n");
}

TEST(a_file_that_is_too_large_is_refused) {
    CU_ASSERT_PTR_NULL(read_saved("", MAX_SOURCE_BYTES + 1));
    CU_ASSERT_EQUAL(errno, EFBIG);
}

TEST(an_unreadable_path_says_why) {
    CU_ASSERT_PTR_NULL(source_read("no/such/file.bella"));
    CU_ASSERT_EQUAL(errno, ENOENT);
    CU_ASSERT_PTR_NULL(source_read("."));
    CU_ASSERT_EQUAL(errno, EISDIR);
}
