// Decoding text as editors save it, and making it safe to show.
#include "tests/unit/unit.h"

#include "base/source/text.h"

#include <string.h>

// These take string literals, which may hold NUL bytes.
#define DECODED(literal) text_of(text_decode(literal, sizeof(literal) - 1))
#define COMPOSED(literal) text_of(text_compose(text_decode(literal, sizeof(literal) - 1)))

static const char *text_of(Buffer buffer) {
    return buffer_text(&buffer);
}

static const char *printable(const char *text) {
    Buffer out = {0};
    text_add_printable(&out, text, strlen(text));
    return buffer_text(&out);
}

TEST(every_line_end_becomes_a_line_feed) {
    ASSERT_TEXT(DECODED("a\r\nb\rc\n\r\r\nd\r"), "a\nb\nc\n\n\nd\n");
}

TEST(a_byte_order_mark_is_dropped) {
    ASSERT_TEXT(DECODED("\xEF\xBB\xBFx"), "x");
    ASSERT_TEXT(DECODED("\xEF\xBB\xBF"), "");
    ASSERT_TEXT(DECODED("\xFF\xFE"), "");
}

TEST(utf16_is_read_in_either_byte_order) {
    ASSERT_TEXT(DECODED("\xFF\xFEx\0\xC0\x03\r\0\n\0"), "xπ\n");
    ASSERT_TEXT(DECODED("\xFE\xFF\0x\x03\xC0\0\r\0\n"), "xπ\n");
}

TEST(a_surrogate_pair_is_one_character) {
    ASSERT_TEXT(DECODED("\xFE\xFF\xD8\x35\xDC\x65"), "𝑥");
}

TEST(broken_utf16_leaves_a_stray_byte_to_be_reported) {
    ASSERT_CONTAINS(printable(DECODED("\xFE\xFF\xD8\x35\0x")), "\uFFFDx");
    ASSERT_TEXT(printable(DECODED("\xFE\xFF\0x\0")), "x\uFFFD");
}

TEST(an_accent_joins_its_letter) {
    ASSERT_TEXT(COMPOSED("e\u0301"), "\u00E9");
}

TEST(a_stray_byte_is_kept_and_spoils_no_other_line) {
    ASSERT_TEXT(COMPOSED("\xE9\ne\u0301\n"), "\xE9\n\u00E9\n");
}

TEST(a_character_is_read_with_its_length) {
    int32_t character = 0;
    CU_ASSERT_EQUAL(text_next_character("𝑥y", 5, &character), 4);
    CU_ASSERT_EQUAL(character, 0x1D465);
}

TEST(a_character_cut_short_is_a_stray_byte) {
    int32_t character = 0;
    CU_ASSERT_EQUAL(text_next_character("𝑥", 3, &character), 1);
    CU_ASSERT_EQUAL(character, -1);
}

TEST(characters_are_counted_rather_than_bytes) {
    const char *text = "aπ長𝑥\xFF";
    CU_ASSERT_EQUAL(text_count_characters(text, strlen(text)), 5);
}

TEST(control_characters_other_than_tab_are_replaced) {
    ASSERT_TEXT(printable("π\t\x1B[m\n\xC2\x9B"), "π\t\uFFFD[m\uFFFD\uFFFD");
}
