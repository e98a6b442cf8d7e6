// Arrays, which can be changed and can grow at either end.
#pragma once

#include "semantics/common/interpreter.h"

struct Array {
    Value *storage; // the items start at `first`, with spare room on both sides
    int64_t first, count, capacity;
    bool is_being_printed;      // these two find an array that contains itself
    const Array *compared_with; // in the innermost comparison that is still going on
};

// From one index up to another, which is left out. Either may lie outside the array.
typedef struct Slice {
    int64_t from, to;
} Slice;

// An empty array, with room for this many items.
Value array_new(int64_t capacity);

// The items, which may move when the array grows.
static inline Value *array_items(const Array *array) {
    return array->storage + array->first;
}

// Where an item is kept. It is an error if there is no such item.
Value *array_place(Interpreter *interpreter, const Node *at, const Array *array, int64_t index);

// A new array of the items in a slice.
Value array_copy(const Array *array, Slice slice);

// Puts the items of an array, which may be this one, in place of a slice.
void array_replace(Array *array, Slice slice, const Array *items);

void array_push(Array *array, Value item);
void array_push_front(Array *array, Value item);
void array_extend(Array *array, const Array *items);
