// Raw memory, as the core tree sees it once types have been laid out.
#pragma once

#include "base/support/vector.h"

#include <stdint.h>

// What a load or a store moves. A load widens it to a word, a double or a reference.
typedef enum Access {
    ACCESS_INT8,
    ACCESS_UINT8,
    ACCESS_INT16,
    ACCESS_UINT16,
    ACCESS_INT32,
    ACCESS_UINT32,
    ACCESS_WORD,
    ACCESS_SINGLE,
    ACCESS_DOUBLE,
    ACCESS_REFERENCE,
} Access;

typedef struct PointerMap PointerMap;

// Holds if the `bytes` bytes at `offset`, under the mask, have this value.
typedef struct Guard {
    int64_t offset;
    int bytes;
    uint64_t mask, value;
} Guard;

// A row of `count` parts from `offset` on, each described by `part`. If that is NULL, each is a
// word that holds a reference, 0, or an odd number. The row is there only while all its guards
// hold, which is how the legs of a union share their bytes.
typedef struct MapRow {
    int64_t offset, count;
    const PointerMap *part;
    VECTOR(Guard) guards;
} MapRow;

// Where the references are in a value, for the collector. Offsets count from the value's start.
struct PointerMap {
    const char *name; // of the type, for readers of the assembly
    int64_t size;     // in bytes
    VECTOR(MapRow) rows;
};

// An object in static data that holds no references.
typedef struct Constant {
    const char *name;
    const PointerMap *map;
    int64_t length; // of a vector; -1 for any other object
    const uint8_t *bytes;
} Constant;

// A place is an object and an offset in it. The offset counts the object's header.
enum { CONTENTS_OFFSET = 8, VECTOR_LENGTH_OFFSET = 8, VECTOR_ITEMS_OFFSET = 16 };
