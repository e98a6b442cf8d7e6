// Hash tables from pointers to pointers, in the arena. A zeroed map is empty. Keys are compared
// by address, which suits interned names, variables and nodes.
#pragma once

#include <stddef.h>

typedef struct MapEntry {
    const void *key;
    void *value;
} MapEntry;

typedef struct Map {
    MapEntry *entries;
    size_t count, capacity;
} Map;

// The key's value, or NULL if it has none.
void *map_get(const Map *map, const void *key);

// Gives the key, which is not NULL, a value in place of any it had.
void map_put(Map *map, const void *key, void *value);
