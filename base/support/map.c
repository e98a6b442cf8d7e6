// A hash table with linear probing, which is never more than half full.
#include "base/support/map.h"

#include "base/support/arena.h"

#include <stdint.h>

// Open addressing: the entry that holds the key, or the free one where it belongs.
static MapEntry *find(const Map *map, const void *key) {
    size_t mask = map->capacity - 1;
    size_t index = (size_t)(((uint64_t)(uintptr_t)key * 0x9E3779B97F4A7C15U) >> 32) & mask;
    while (map->entries[index].key && map->entries[index].key != key)
        index = (index + 1) & mask;
    return &map->entries[index];
}

static void grow(Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? old.capacity * 2 : 8;
    map->entries = NEW_ARRAY(MapEntry, map->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].key)
            *find(map, old.entries[i].key) = old.entries[i];
}

void *map_get(const Map *map, const void *key) {
    return map->capacity ? find(map, key)->value : NULL;
}

void map_put(Map *map, const void *key, void *value) {
    if (map->count * 2 >= map->capacity)
        grow(map);
    MapEntry *entry = find(map, key);
    map->count += !entry->key;
    *entry = (MapEntry){key, value};
}
