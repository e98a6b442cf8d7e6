// The runtime's own copy of the pointer maps. It is checked once, and the guest cannot change it.
#pragma once

#include "target/abi.h"
#include "target/runtime/guest.h"

typedef struct CheckedMap CheckedMap;

typedef struct CheckedGuard {
    uint64_t offset, size, mask, value;
} CheckedGuard;

typedef struct CheckedRow {
    uint64_t offset, count;
    const CheckedMap *part; // NULL for references
    uint64_t guard_count;
    CheckedGuard *guards;
} CheckedRow;

// All its rows and guards lie within its size, and all the references are aligned.
struct CheckedMap {
    Address address, name;
    uint64_t size, row_count;
    CheckedRow *rows;
    uint64_t depth; // of the maps inside it
};

// The map with this number, or NULL.
const CheckedMap *checked_map(uint64_t number);

// How many rows and guards there are in all the maps.
uint64_t map_table_weight(void);
