// Reads the table of pointer maps, and refuses any that could lead the collector out of an object.
#include "target/runtime/heap/map_table.h"

#include "target/runtime/heap/maps.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <stdlib.h>

enum { LARGEST_VALUE = 1 << 29, DEEPEST_MAP = 1 << 12, MOST_ENTRIES = 1 << 22 };

static struct {
    CheckedMap *maps;
    uint64_t count, weight;
} table;

// Room for entries that the guest says are there. Maps may overlap, so the total needs a bound.
static void *new_entries(uint64_t count, size_t size) {
    if (count > MOST_ENTRIES - table.weight)
        guest_fault("the pointer maps have an impossible number of entries", count);
    table.weight += count;
    void *entries = calloc(count + 1, size);
    if (!entries)
        guest_heap_is_full();
    return entries;
}

static const uint64_t *take_words(Address *next, uint64_t count) {
    const uint64_t *words = guest_words(*next, count);
    *next += count * sizeof(Value);
    return words;
}

static CheckedGuard read_guard(const CheckedMap *map, Address *next) {
    const uint64_t *words = take_words(next, GUARD_WORDS);
    CheckedGuard guard = {words[GUARD_OFFSET], words[GUARD_SIZE], words[GUARD_MASK],
                          words[GUARD_VALUE]};
    if (guard.size > sizeof(Value) || guard.offset > map->size ||
        guard.size > map->size - guard.offset)
        guest_fault("a pointer map has a guard that is not within its value", map->address);
    return guard;
}

// A part comes earlier in the table, so no map contains itself.
static const CheckedMap *read_part(CheckedMap *map, Address address) {
    uint64_t number = guest_words(address, MAP_WORDS)[MAP_NUMBER];
    if (number >= (uint64_t)(map - table.maps) || table.maps[number].address != address)
        guest_fault("a pointer map has a part that is not an earlier map", map->address);
    const CheckedMap *part = &table.maps[number];
    if (part->depth >= DEEPEST_MAP)
        guest_fault("the pointer maps are nested too deeply", map->address);
    if (part->depth >= map->depth)
        map->depth = part->depth + 1;
    return part;
}

static void read_row(CheckedMap *map, CheckedRow *row, Address *next) {
    const uint64_t *words = take_words(next, MAP_ROW_WORDS);
    row->offset = words[MAP_ROW_OFFSET];
    row->count = words[MAP_ROW_PART_COUNT];
    row->part = words[MAP_ROW_PART] ? read_part(map, words[MAP_ROW_PART]) : NULL;
    if (row->part && row->part->row_count == 0)
        row->count = 0;
    uint64_t stride = row->part ? row->part->size : sizeof(Value);
    if (row->count > 0 && (row->offset % sizeof(Value) || row->offset > map->size ||
                           row->count > (map->size - row->offset) / stride))
        guest_fault("a pointer map has a row that is not within its value", map->address);
    row->guards = new_entries(words[MAP_ROW_GUARD_COUNT], sizeof(CheckedGuard));
    for (; row->guard_count < words[MAP_ROW_GUARD_COUNT]; row->guard_count++)
        row->guards[row->guard_count] = read_guard(map, next);
}

static void read_map(CheckedMap *map, Address address) {
    Address next = address;
    const uint64_t *words = take_words(&next, MAP_WORDS);
    *map = (CheckedMap){.address = address, .name = words[MAP_NAME], .size = words[MAP_SIZE]};
    if (words[MAP_NUMBER] != (uint64_t)(map - table.maps))
        guest_fault("a pointer map's number is not its place in the table", address);
    bool is_whole_words = map->size > 0 && map->size % sizeof(Value) == 0;
    if (map->size > LARGEST_VALUE || (words[MAP_ROW_COUNT] > 0 && !is_whole_words))
        guest_fault("a pointer map has an impossible size", address);
    map->rows = new_entries(words[MAP_ROW_COUNT], sizeof(CheckedRow));
    while (map->row_count < words[MAP_ROW_COUNT])
        read_row(map, &map->rows[map->row_count++], &next);
}

void rt_open_maps(Address maps) {
    if (table.maps)
        guest_fault("rt_open_maps is called again, but there are maps", maps);
    uint64_t count = *take_words(&maps, 1);
    table.maps = new_entries(count, sizeof(CheckedMap));
    while (table.count < count)
        read_map(&table.maps[table.count++], *take_words(&maps, 1));
}

const CheckedMap *checked_map(uint64_t number) {
    return number < table.count ? &table.maps[number] : NULL;
}

uint64_t map_table_weight(void) {
    return table.weight;
}

void maps_close(void) {
    for (uint64_t i = 0; i < table.count; i++) {
        for (uint64_t j = 0; j < table.maps[i].row_count; j++)
            free(table.maps[i].rows[j].guards);
        free(table.maps[i].rows);
    }
    free(table.maps);
    table.maps = NULL;
    table.count = table.weight = 0;
}
