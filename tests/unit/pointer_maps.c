// The collector on objects with pointer maps, in the heap and on the frame stack.
#include "target/runtime/heap/maps.h"
#include "tests/unit/runtime_support.h"

// The guest's data goes on with the top of the frame stack, the table of maps, and the maps.
enum { TOP = TEXT, MAPS = TOP + WORD_SIZE, FIRST_MAP = MAPS + 16 * WORD_SIZE };
enum { NUMBER, LINK, MAYBE, MAYBES };

static Address add_map(const uint64_t *words, size_t size) {
    static Address next;
    uint64_t *table = guest_words(MAPS, 16);
    Address map = table[0] ? next : FIRST_MAP;
    memcpy(guest_bytes(map, size), words, size);
    table[0]++;
    table[table[0]] = map;
    next = map + size;
    return map;
}

#define ADD_MAP(...) add_map((uint64_t[]){__VA_ARGS__}, sizeof((uint64_t[]){__VA_ARGS__}))

// A link is a number and a reference. A maybe's second word is a reference if its low bit is set.
static void open_maps(void) {
    ADD_MAP(NUMBER, 0, 4, 0);
    ADD_MAP(LINK, 0, 16, 1, /* row */ 8, 1, 0, 0);
    Address maybe = ADD_MAP(MAYBE, 0, 16, 1, /* row */ 8, 1, 0, 1, /* guard */ 0, 1, 1, 1);
    ADD_MAP(MAYBES, 0, 40, 1, /* row */ 8, 2, maybe, 0);
    rt_open_maps(MAPS);
}

static Value *fields_of(Value object) {
    return object_at(object).fields;
}

static Value new_number(uint64_t number) {
    Value object = rt_new_object(NUMBER);
    fields_of(object)[0] = number;
    return object;
}

WITH_HEAP(link_two_objects) {
    open_maps();
    Value hidden = new_number(1), kept = new_number(2);
    *global(0) = rt_new_object(LINK);
    memcpy(fields_of(*global(0)), (Value[]){hidden, kept}, 16);
    rt_collect();
    const Value *link = fields_of(*global(0));
    CU_ASSERT(link[0] == hidden && link[1] != kept);
    CU_ASSERT_EQUAL(fields_of(link[1])[0], 2);
}

TEST(only_the_words_in_a_map_are_followed) {
    const Run *run = run_as_guest(link_two_objects, 1, false);
    CU_ASSERT_PTR_NULL(run->error);
    CU_ASSERT_EQUAL(run->statistics.bytes_copied, 24 + 16);
}

WITH_HEAP(nest_unions_in_a_vector) {
    open_maps();
    Value n = new_number(7);
    *global(0) = rt_new_vector(MAYBES, 2);
    memcpy(fields_of(*global(0)) + 1, (Value[]){n, 3, n, 2, n, /* second */ n, 0, n, 1, n}, 80);
    rt_collect();
    const Value *vector = fields_of(*global(0));
    for (uint64_t i = 0; i <= 10; i++) {
        bool is_reference = i == 3 || i == 10;
        CU_ASSERT_EQUAL(is_mapped_reference(vector - 1, i), is_reference);
        CU_ASSERT_EQUAL(vector[i] == vector[3], is_reference);
    }
    CU_ASSERT(vector[0] == 2 && vector[1] == n && vector[5] == n && vector[8] == n);
    CU_ASSERT_EQUAL(fields_of(vector[3])[0], 7);
}

TEST(guards_choose_the_leg_of_each_union) {
    CU_ASSERT_PTR_NULL(run_as_guest(nest_unions_in_a_vector, 1, false)->error);
}

WITH_HEAP(reuse_a_spoiled_space) {
    open_maps();
    for (int i = 0; i < 4; i++) {
        Value *vector = fields_of(rt_new_vector(NUMBER, 3));
        CU_ASSERT(vector[0] == 3 && vector[1] == 0 && vector[2] == 0);
    }
}

TEST(a_new_vector_is_full_of_zeros) {
    const Run *run = run_as_guest(reuse_a_spoiled_space, 1, true);
    CU_ASSERT_PTR_NULL(run->error);
    CU_ASSERT_EQUAL(run->statistics.bytes_allocated, 4 * 32);
}

WITH_HEAP(drop_large_vectors) {
    open_maps();
    for (int i = 0; i < 8; i++)
        rt_new_vector(NUMBER, 100000);
}

WITH_HEAP(ask_for_too_many_items) {
    open_maps();
    rt_new_vector(LINK, 100000);
}

WITH_HEAP(ask_for_a_size_that_wraps) {
    open_maps();
    rt_new_vector(LINK, UINT64_C(1) << 60);
}

TEST(a_vector_fills_the_heap_only_if_it_cannot_fit) {
    CU_ASSERT_PTR_NULL(run_as_guest(drop_large_vectors, 1, false)->error);
    CU_ASSERT_EQUAL(run_as_guest(ask_for_too_many_items, 1, false)->ending, ENDED_BY_HEAP_LIMIT);
    CU_ASSERT_EQUAL(run_as_guest(ask_for_a_size_that_wraps, 1, false)->ending, ENDED_BY_HEAP_LIMIT);
}

// Writes two links on a new frame stack, and pushes this many bytes of them.
static Value *push_links(Value target, uint64_t bytes) {
    Address limit = rt_open_frame_stack(TOP), *top = guest_words(TOP, 1);
    CU_ASSERT_EQUAL(limit - *top, MEGABYTE);
    uint64_t header = make_header(OBJECT_MAPPED, 2, LINK);
    Value *frames = guest_words(*top, 6);
    memcpy(frames, (Value[]){header, target, target, header, target, target}, 48);
    *top += bytes;
    return frames;
}

WITH_HEAP(keep_an_object_in_a_frame) {
    open_maps();
    Value number = new_number(5);
    const Value *frames = push_links(number, 24);
    rt_collect();
    CU_ASSERT(frames[1] == number && frames[2] != number && frames[5] == number);
    CU_ASSERT_EQUAL(fields_of(frames[2])[0], 5);
}

TEST(frames_below_the_top_are_roots_and_are_not_counted) {
    const Run *run = run_as_guest(keep_an_object_in_a_frame, 1, false);
    CU_ASSERT_PTR_NULL(run->error);
    CU_ASSERT_EQUAL(run->statistics.bytes_allocated, 16);
}

// Defines a guest that does these things and then collects.
#define THEN_COLLECT(name, ...)                                                                    \
    WITH_HEAP(name) {                                                                              \
        __VA_ARGS__;                                                                               \
        rt_collect();                                                                              \
    }

THEN_COLLECT(push_half_a_frame, open_maps(), push_links(0, 16))
THEN_COLLECT(pop_too_much, open_maps(), push_links(0, -(uint64_t)24))
THEN_COLLECT(push_no_header, open_maps(), push_links(0, 48)[3] = 0)
THEN_COLLECT(name_no_map, open_maps(), *global(0) = heap_allocate(OBJECT_MAPPED, 0, 9, ""))
THEN_COLLECT(outgrow_a_header, open_maps(), *global(0) = heap_allocate(OBJECT_MAPPED, 0, LINK, ""))
THEN_COLLECT(overstate_a_length, open_maps(), *global(0) = rt_new_vector(LINK, 1),
             fields_of (*global(0))[0] = 2)

TEST(a_corrupt_frame_or_header_is_a_fault) {
    ASSERT_FAULT(push_half_a_frame, "corrupt header");
    ASSERT_FAULT(pop_too_much, "gone astray");
    ASSERT_FAULT(push_no_header, "corrupt header");
    ASSERT_FAULT(name_no_map, "fits no pointer map");
    ASSERT_FAULT(outgrow_a_header, "fits no pointer map");
    ASSERT_FAULT(overstate_a_length, "fits no pointer map");
}

THEN_COLLECT(contain_itself, ADD_MAP(0, 0, 8, 1, 0, 1, FIRST_MAP, 0), rt_open_maps(MAPS))
THEN_COLLECT(overrun_with_a_row, ADD_MAP(0, 0, 16, 1, 8, 2, 0, 0), rt_open_maps(MAPS))
THEN_COLLECT(overrun_with_a_guard, ADD_MAP(0, 0, 8, 1, 0, 1, 0, 1, 7, 2, 1, 1), rt_open_maps(MAPS))
THEN_COLLECT(claim_endless_rows, ADD_MAP(0, 0, 8, UINT64_MAX), rt_open_maps(MAPS))

// Each map has the one before it twice, in the same place.
WITH_HEAP(double_the_work_at_each_level) {
    Address part = ADD_MAP(0, 0, 8, 1, 0, 1, 0, 0);
    for (uint64_t i = 1; i <= 6; i++)
        part = ADD_MAP(i, 0, 8, 2, 0, 1, part, 0, 0, 1, part, 0);
    rt_open_maps(MAPS);
    *global(0) = rt_new_object(6);
    rt_collect();
}

TEST(a_corrupt_map_is_a_fault) {
    ASSERT_FAULT(contain_itself, "not an earlier map");
    ASSERT_FAULT(overrun_with_a_row, "a row that is not within");
    ASSERT_FAULT(overrun_with_a_guard, "a guard that is not within");
    ASSERT_FAULT(claim_endless_rows, "impossible number");
    ASSERT_FAULT(double_the_work_at_each_level, "overlap");
}

static void echo_and_exit(void *registers) {
    (void)registers;
    while (rt_peek_byte() != UINT64_MAX)
        rt_put_byte(1, rt_get_byte());
    CU_ASSERT_EQUAL(rt_get_byte(), UINT64_MAX);
    rt_put_byte(2, '!');
    rt_exit(259);
}

TEST(bytes_pass_through_unchanged) {
    Input input = {.descriptor = -1};
    buffer_add(&input.bytes, "a\xFFz");
    const Run *run = run_as_guest_reading(&input, echo_and_exit, 1, false);
    CU_ASSERT_STRING_EQUAL(buffer_text(run->capture), "a\xFFz");
    CU_ASSERT_EQUAL(run->status, 3);
}
