// Arrays that grow. The items are in a tuple, which is replaced by one twice as long when it is
// full, so adding an item at the end takes constant time on average.
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LEAST_ROOM = 4, MOST_ROOM = UINT32_MAX >> HEADER_SIZE_SHIFT };

_Static_assert(VALUE_FALSE == 0, "spare room is made false by clearing its bytes");

// The items from `start` up to, but not including, `end`.
typedef struct Range {
    uint64_t start, end;
} Range;

static Object items_of(Value array) {
    return array_items(object_of_kind(array, OBJECT_ARRAY));
}

static uint64_t clamp(Value index, uint64_t least, uint64_t most) {
    int64_t wanted = checked_small_integer(index);
    return wanted < (int64_t)least ? least : wanted > (int64_t)most ? most : (uint64_t)wanted;
}

static Range range_in(Object items, Value from, Value to) {
    uint64_t start = clamp(from, 0, items.field_count);
    return (Range){start, clamp(to, start, items.field_count)};
}

// A tuple of this size: the items, and then false.
static Value new_tuple(const Value *items, uint64_t count, uint64_t size) {
    Value *fields;
    Value tuple = heap_allocate_unfilled(OBJECT_TUPLE, size, 0, &fields);
    if (count > 0)
        memmove(fields, items, count * sizeof(Value));
    memset(fields + count, 0, (size - count) * sizeof(Value));
    return tuple;
}

static Value new_array(const Value *items, uint64_t count, uint64_t length) {
    Value fields[] = {integer_value((int64_t)length), new_tuple(items, count, length)};
    return heap_collect_if_due(heap_allocate(OBJECT_ARRAY, 2, 0, fields));
}

// Gives where the items are, once there is room for this many.
static inline Value *make_room(Object array, Object items, uint64_t length) {
    if (length <= items.detail)
        return items.fields;
    uint64_t room = 2 * items.field_count;
    room = room < LEAST_ROOM ? LEAST_ROOM : room > MOST_ROOM ? MOST_ROOM : room;
    Value tuple = new_tuple(items.fields, items.field_count, room < length ? length : room);
    array.fields[ARRAY_ITEMS_FIELD] = tuple;
    return object_at(tuple).fields;
}

// Replaces a range. The new items may be the whole array: the rest then moves to beyond them.
static void splice(Value array, Range range, const Value *new_items, uint64_t count) {
    Object object = object_of_kind(array, OBJECT_ARRAY), old = array_items(object);
    uint64_t rest = old.field_count - range.end, length = range.start + count + rest;
    Value *items = make_room(object, old, length);
    memmove(items + range.start + count, items + range.end, rest * sizeof(Value));
    memmove(items + range.start, new_items, count * sizeof(Value));
    if (length < old.field_count)
        memset(items + length, 0, (old.field_count - length) * sizeof(Value));
    object.fields[ARRAY_LENGTH_FIELD] = integer_value((int64_t)length);
}

Value rt_new_array(Value length) {
    if (checked_small_integer(length) < 0)
        guest_fault("the runtime was asked for an array of negative length", length);
    return new_array(NULL, 0, (uint64_t)small_integer_of(length));
}

Value rt_slice(Value array, Value from, Value to) {
    Object items = items_of(array);
    Range range = range_in(items, from, to);
    return new_array(items.fields + range.start, range.end - range.start, range.end - range.start);
}

Value rt_replace_slice(Value array, Value from, Value to, Value replacement) {
    Object items = items_of(replacement);
    splice(array, range_in(items_of(array), from, to), items.fields, items.field_count);
    return heap_collect_if_due(replacement);
}

Value rt_push(Value array, Value item) {
    Object object = object_of_kind(array, OBJECT_ARRAY), old = array_items(object);
    Value *items = make_room(object, old, old.field_count + 1);
    items[old.field_count] = item;
    object.fields[ARRAY_LENGTH_FIELD] = integer_value((int64_t)old.field_count + 1);
    return items == old.fields ? array : heap_collect_if_due(array);
}

Value rt_push_front(Value array, Value item) {
    splice(array, (Range){0, 0}, &item, 1);
    return heap_collect_if_due(array);
}

Value rt_extend(Value array, Value more) {
    uint64_t end = items_of(array).field_count;
    Object items = items_of(more);
    splice(array, (Range){end, end}, items.fields, items.field_count);
    return heap_collect_if_due(array);
}

void rt_bad_index(Value index, Value length) {
    char message[100];
    snprintf(message, sizeof message,
             "index %" PRId64 " is out of range for an array of length %" PRId64,
             small_integer_of(index), small_integer_of(length));
    guest_fail(message);
}
