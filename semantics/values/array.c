// An array that runs out of room takes twice as much, so growing it takes constant time on average.
#include "semantics/values/array.h"

#include "semantics/common/heap.h"

#include <inttypes.h>
#include <string.h>

static Value *new_storage(int64_t capacity) {
    return heap_take(sizeof(Value) * (size_t)capacity);
}

static void move_items(Value *to, const Value *from, int64_t count) {
    memmove(to, from, sizeof(Value) * (size_t)count);
}

Value array_new(int64_t capacity) {
    Array *array = heap_take(sizeof(Array));
    *array = (Array){new_storage(capacity), .capacity = capacity};
    return (Value){SORT_ARRAY, .array = array};
}

Value *array_place(Interpreter *interpreter, const Node *at, const Array *array, int64_t index) {
    if (index < 0 || index >= array->count)
        run_error(interpreter->run, at->span,
                  "index %" PRId64 " is out of range for an array of length %" PRId64, index,
                  array->count);
    return array_items(array) + index;
}

// Makes sure of room for this many more items at the front and at the back.
static void make_room(Array *array, int64_t wanted_before, int64_t wanted_after) {
    int64_t before = array->first, after = array->capacity - array->first - array->count;
    if (before >= wanted_before && after >= wanted_after)
        return;
    if (before < wanted_before)
        before = wanted_before + array->count;
    if (after < wanted_after)
        after = wanted_after + array->count;
    int64_t capacity = before + array->count + after;
    Value *storage = new_storage(capacity);
    move_items(storage + before, array_items(array), array->count);
    array->storage = storage;
    array->first = before;
    array->capacity = capacity;
}

static int64_t clamp(int64_t index, int64_t lowest, int64_t highest) {
    return index < lowest ? lowest : index > highest ? highest : index;
}

static Slice within(const Array *array, Slice slice) {
    int64_t from = clamp(slice.from, 0, array->count);
    return (Slice){from, clamp(slice.to, from, array->count)};
}

Value array_copy(const Array *array, Slice slice) {
    slice = within(array, slice);
    Value copy = array_new(slice.to - slice.from);
    copy.array->count = slice.to - slice.from;
    move_items(array_items(copy.array), array_items(array) + slice.from, copy.array->count);
    return copy;
}

void array_replace(Array *array, Slice slice, const Array *items) {
    if (items == array)
        items = array_copy(array, (Slice){0, array->count}).array;
    slice = within(array, slice);
    int64_t growth = items->count - (slice.to - slice.from);
    make_room(array, 0, growth);
    Value *start = array_items(array);
    move_items(start + slice.to + growth, start + slice.to, array->count - slice.to);
    move_items(start + slice.from, array_items(items), items->count);
    array->count += growth;
    if (growth < 0) // or the collector would keep what was dropped
        memset(start + array->count, 0, sizeof(Value) * (size_t)-growth);
}

void array_push(Array *array, Value item) {
    make_room(array, 0, 1);
    array_items(array)[array->count++] = item;
}

void array_push_front(Array *array, Value item) {
    make_room(array, 1, 0);
    array->storage[--array->first] = item;
    array->count++;
}

void array_extend(Array *array, const Array *items) {
    array_replace(array, (Slice){array->count, array->count}, items);
}
