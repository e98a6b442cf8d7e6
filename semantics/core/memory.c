// Raw objects: their bytes, and what their pointer maps say of them.
#include "semantics/core/memory.h"

#include "semantics/common/heap.h"

static Storage *storage_of_size(const PointerMap *map, int64_t size) {
    size_t words = ((size_t)size + STORAGE_WORD - 1) / STORAGE_WORD;
    Storage *storage = heap_take(sizeof(Storage) + words * sizeof(Value));
    storage->map = map;
    storage->size = size;
    return storage;
}

Storage *storage_new(const PointerMap *map, int64_t length) {
    if (length < 0)
        return storage_of_size(map, CONTENTS_OFFSET + map->size);
    Storage *vector = storage_of_size(map, VECTOR_ITEMS_OFFSET + length * map->size);
    vector->is_vector = true;
    storage_write(vector, VECTOR_LENGTH_OFFSET, STORAGE_WORD, (uint64_t)length);
    return vector;
}

static int64_t start_of_contents(const Storage *storage) {
    return storage->is_vector ? VECTOR_ITEMS_OFFSET : CONTENTS_OFFSET;
}

Storage *storage_of_constant(const Constant *constant) {
    Storage *storage = storage_new(constant->map, constant->length);
    int64_t start = start_of_contents(storage);
    for (int64_t i = 0; constant->bytes && start + i < storage->size; i++)
        storage_write(storage, start + i, 1, constant->bytes[i]);
    return storage;
}

Storage *storage_for_transfer(int64_t bytes) {
    return storage_of_size(NULL, CONTENTS_OFFSET + bytes);
}

static uint64_t mask_of(int bytes) {
    return UINT64_MAX >> 8 * (STORAGE_WORD - bytes);
}

uint64_t storage_read(const Storage *storage, int64_t offset, int bytes) {
    uint64_t word = (uint64_t)storage->words[offset / STORAGE_WORD].integer;
    return word >> 8 * (offset % STORAGE_WORD) & mask_of(bytes);
}

void storage_write(Storage *storage, int64_t offset, int bytes, uint64_t bits) {
    Value *word = &storage->words[offset / STORAGE_WORD];
    uint64_t changed = (storage_read(storage, offset, bytes) ^ bits) & mask_of(bytes);
    if (changed)
        *word = word_value((uint64_t)word->integer ^ changed << 8 * (offset % STORAGE_WORD));
}

static bool guards_hold(const Storage *storage, const MapRow *row, int64_t start) {
    FOR_EACH (Guard, guard, row->guards) {
        int64_t offset = start + guard.offset;
        if (offset < 0 || offset + guard.bytes > storage->size ||
            (storage_read(storage, offset, guard.bytes) & guard.mask) != guard.value)
            return false;
    }
    return true;
}

// The map describes the value that begins at `start`.
static bool map_shows(const Storage *storage, const PointerMap *map, int64_t start,
                      int64_t offset) {
    for (int i = 0; i < map->rows.count; i++) {
        const MapRow *row = &map->rows.items[i];
        int64_t stride = row->part ? row->part->size : STORAGE_WORD;
        int64_t along = offset - start - row->offset;
        if (along < 0 || along >= row->count * stride || !guards_hold(storage, row, start))
            continue;
        if (row->part ? map_shows(storage, row->part, offset - along % stride, offset)
                      : along % stride == 0)
            return true;
    }
    return false;
}

bool storage_shows_reference(const Storage *storage, int64_t offset) {
    if (!storage->map)
        return true;
    int64_t along = offset - start_of_contents(storage);
    return along >= 0 &&
           map_shows(storage, storage->map, offset - along % storage->map->size, offset);
}
