// The arena and what is built on it: vectors, buffers, maps and interned names.
#include "tests/unit/unit.h"

#include "base/support/buffer.h"
#include "base/support/map.h"
#include "base/support/name.h"
#include "base/support/vector.h"

#include <string.h>

enum { MANY = 5000 };

typedef VECTOR(int) Numbers;

static Numbers numbers_below(int limit) {
    Numbers numbers = {0};
    for (int i = 0; i < limit; i++)
        PUSH(numbers, i);
    return numbers;
}

TEST(arena_memory_is_zeroed_aligned_and_separate) {
    for (size_t size = 1; size < 10000000; size = size * 3 + 2) {
        char *bytes = arena_allocate(size);
        CU_ASSERT_EQUAL((uintptr_t)bytes % sizeof(double), 0);
        CU_ASSERT(bytes[0] == 0 && bytes[size - 1] == 0);
        memset(bytes, 1, size);
    }
}

TEST(an_arena_copy_is_a_c_string) {
    ASSERT_TEXT(arena_copy("ladder", 3), "lad");
}

TEST(formatted_text_may_be_long) {
    CU_ASSERT_EQUAL(strlen(arena_format("%*d", MANY, 1)), MANY);
}

TEST(a_vector_keeps_its_items_as_it_grows) {
    Numbers numbers = numbers_below(MANY);
    CU_ASSERT_EQUAL(LAST(numbers), MANY - 1);
    int wrong = 0;
    for (int i = MANY - 1; i >= 0; i--)
        wrong += POP(numbers) != i;
    CU_ASSERT_EQUAL(wrong, 0);
    CU_ASSERT_EQUAL(numbers.count, 0);
}

TEST(for_each_obeys_break_and_continue) {
    Numbers numbers = numbers_below(10);
    int sum = 0;
    FOR_EACH (int, number, numbers) {
        if (number == 2)
            continue;
        if (number == 5)
            break;
        sum += number;
    }
    CU_ASSERT_EQUAL(sum, 1 + 3 + 4);
}

TEST(for_each_reaches_items_added_on_the_way) {
    Numbers numbers = numbers_below(1);
    FOR_EACH (int, number, numbers)
        if (number < MANY)
            PUSH(numbers, number + 1);
    CU_ASSERT_EQUAL(LAST(numbers), MANY);
}

TEST(an_empty_buffer_is_empty_text) {
    ASSERT_TEXT(buffer_text(&(Buffer){0}), "");
}

TEST(a_buffer_joins_its_pieces) {
    Buffer buffer = {0};
    buffer_add(&buffer, "2");
    buffer_add_code_point(&buffer, 0x3C0);
    buffer_add_char(&buffer, ' ');
    buffer_add_bytes(&buffer, "is not", 3);
    buffer_printf(&buffer, "%.2f", 6.283);
    ASSERT_TEXT(buffer_text(&buffer), "2π is 6.28");
}

TEST(a_buffer_keeps_nul_bytes_as_it_grows) {
    Buffer buffer = {0};
    for (int i = 0; i < MANY; i++)
        buffer_add_bytes(&buffer, "a", 2);
    CU_ASSERT_EQUAL(buffer.length, (size_t)MANY * 2);
    ASSERT_TEXT(buffer.bytes + MANY, "a");
}

TEST(an_empty_map_has_no_keys) {
    CU_ASSERT_PTR_NULL(map_get(&(Map){0}, "key"));
}

TEST(a_second_put_replaces_the_first) {
    Map map = {0};
    int key = 0, first = 1, second = 2;
    map_put(&map, &key, &first);
    map_put(&map, &key, &second);
    CU_ASSERT_PTR_EQUAL(map_get(&map, &key), &second);
    CU_ASSERT_EQUAL(map.count, 1);
}

TEST(a_map_keeps_its_entries_as_it_grows) {
    Map map = {0};
    char *keys = NEW_ARRAY(char, MANY), *values = NEW_ARRAY(char, MANY);
    for (int i = 0; i < MANY; i += 2)
        map_put(&map, keys + i, values + i);
    int wrong = 0;
    for (int i = 0; i < MANY; i++)
        wrong += map_get(&map, keys + i) != (i % 2 ? NULL : values + i);
    CU_ASSERT_EQUAL(wrong, 0);
}

TEST(equal_text_is_one_name) {
    Name name = intern("rung");
    for (int i = 0; i < MANY; i++)
        intern(arena_format("rung%d", i));
    CU_ASSERT_PTR_EQUAL(intern_bytes("rungs", 4), name);
    CU_ASSERT_PTR_NOT_EQUAL(intern("run"), name);
}

static const char *suggested_for(const char *word) {
    static const char *const CANDIDATES[] = {"weight", "height", "width", "x"};
    Suggestion suggestion = {.word = word};
    for (int i = 0; i < COUNT_OF(CANDIDATES); i++)
        suggestion_consider(&suggestion, CANDIDATES[i]);
    return suggestion.best;
}

TEST(the_nearest_name_is_suggested) {
    ASSERT_TEXT(suggested_for("hieght"), "height");
    ASSERT_TEXT(suggested_for("with"), "width");
    ASSERT_TEXT(suggested_for("X"), "x");
}

TEST(a_distant_name_is_not_suggested) {
    CU_ASSERT_PTR_NULL(suggested_for("depth"));
    CU_ASSERT_PTR_NULL(suggested_for("y"));
}
