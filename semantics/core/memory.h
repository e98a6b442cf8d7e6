// The objects of a raw core program (base/exact/storage.h), and what its run keeps track of.
#pragma once

#include "base/support/map.h"
#include "semantics/common/interpreter.h"

enum { STORAGE_WORD = 8 }; // bytes

// Each word knows whether it holds a reference. Either way its `integer` gives its bits, which for
// a reference are a host address: a multiple of 8, and not 0.
struct Storage {
    const PointerMap *map; // NULL for the transfer object
    int64_t size;          // in bytes, with the header
    bool is_vector;
    bool is_gone; // a frame whose function is over
    Value words[];
};

typedef struct RawRun {
    Storage *frame; // of the running function, or NULL
    Storage *transfer;
    bool transfer_has_references;
    Map statics;     // Constant -> Storage
    Storage **roots; // the same objects, where Boehm's collector can see them
} RawRun;

static inline Value word_value(uint64_t bits) {
    return (Value){SORT_WORD, .integer = (int64_t)bits};
}

// Null is the reference to no storage.
static inline Value storage_value(Storage *storage) {
    return (Value){SORT_STORAGE, .storage = storage};
}

static inline bool is_reference(Value value) {
    return value.sort == SORT_STORAGE || value.sort == SORT_FUNCTION || value.sort == SORT_CLOSURE;
}

// Full of zeros, but for a vector's length. The length of any other object is -1.
Storage *storage_new(const PointerMap *map, int64_t length);
Storage *storage_of_constant(const Constant *constant);
Storage *storage_for_transfer(int64_t bytes);

// The bytes must be within one word of the object. Changing a reference's bits leaves only bits.
uint64_t storage_read(const Storage *storage, int64_t offset, int bytes);
void storage_write(Storage *storage, int64_t offset, int bytes, uint64_t bits);

// Whether a reference at this offset would be safe from the collector, as the object now stands.
bool storage_shows_reference(const Storage *storage, int64_t offset);
