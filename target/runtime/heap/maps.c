// Finds the references in an object by its pointer map. Nothing else about the object says which
// of its words they are: an integer may have just the bits of an address.
#include "target/runtime/heap/maps.h"

#include "target/runtime/heap/map_table.h"
#include "target/runtime/objects.h"

#include <string.h>

enum { WORK_BETWEEN_REPORTS = 1 << 20 };

typedef struct Scan {
    RootVisitor *visit;
    uint64_t work, most_work;
} Scan;

static bool is_there(const CheckedRow *row, const Value *value) {
    for (uint64_t i = 0; i < row->guard_count; i++) {
        const CheckedGuard *guard = &row->guards[i];
        uint64_t bits = 0;
        memcpy(&bits, (const char *)value + guard->offset, guard->size);
        if ((bits & guard->mask) != guard->value)
            return false;
    }
    return row->count > 0;
}

// Rows that overlap could make a small object take for ever.
static void count_work(Scan *scan, const CheckedMap *map, uint64_t amount) {
    uint64_t before = scan->work;
    scan->work += amount;
    if (scan->work > scan->most_work)
        guest_fault("the rows of a pointer map overlap", map->address);
    if (before / WORK_BETWEEN_REPORTS != scan->work / WORK_BETWEEN_REPORTS)
        guest_report_work(scan->work);
}

// Scans `count` values that lie end to end. With no map, each is a reference.
static void scan_values(Scan *scan, const CheckedMap *map, Value *value, uint64_t count) {
    if (!map) {
        for (uint64_t i = 0; i < count; i++)
            scan->visit(&value[i]);
        return;
    }
    for (; count > 0; count--, value += map->size / sizeof(Value)) {
        for (const CheckedRow *row = map->rows; row < map->rows + map->row_count; row++) {
            uint64_t parts = is_there(row, value) ? row->count : 0;
            count_work(scan, map, 1 + row->guard_count + parts);
            if (parts > 0)
                scan_values(scan, row->part, value + row->offset / sizeof(Value), parts);
        }
    }
}

// Where the values are in an object.
typedef struct Contents {
    const CheckedMap *map; // NULL if the header is corrupt
    uint64_t first_word, count;
} Contents;

static Contents contents_of(const Value *object) {
    const CheckedMap *map = checked_map(object[0] >> HEADER_DETAIL_SHIFT);
    uint64_t words = header_object_words(object[0]);
    bool is_vector = header_kind(object[0]) == OBJECT_VECTOR;
    if (!map || (is_vector && (words < 2 || object[1] > UINT32_MAX)))
        return (Contents){0};
    Contents contents = is_vector ? (Contents){map, 2, object[1]} : (Contents){map, 1, 1};
    bool fits = contents.first_word + words_for(contents.count * map->size) == words;
    return fits ? contents : (Contents){0};
}

void visit_mapped_object(Value *object, RootVisitor *visit) {
    Contents contents = contents_of(object);
    if (!contents.map)
        guest_fault("the collector found a header that fits no pointer map", object[0]);
    if (contents.map->row_count == 0)
        return;
    // With sound maps, a word is inside each of them at most once.
    Scan scan = {visit, .most_work = 2 * header_field_count(object[0]) * map_table_weight()};
    scan_values(&scan, contents.map, object + contents.first_word, contents.count);
}

// The row of a value that one of its words is in, or NULL.
static const CheckedRow *row_with(const CheckedMap *map, const Value *value, uint64_t offset) {
    for (const CheckedRow *row = map->rows; row < map->rows + map->row_count; row++) {
        uint64_t size = row->count * (row->part ? row->part->size : sizeof(Value));
        if (offset - row->offset < size && is_there(row, value))
            return row;
    }
    return NULL;
}

bool is_mapped_reference(const Value *object, uint64_t field) {
    Contents contents = contents_of(object);
    if (!contents.map || contents.map->row_count == 0 || 1 + field < contents.first_word ||
        field >= header_field_count(object[0]))
        return false;
    const Value *word = object + 1 + field;
    uint64_t offset = (1 + field - contents.first_word) * sizeof(Value);
    for (const CheckedMap *map = contents.map; map;) {
        offset %= map->size;
        const CheckedRow *row = row_with(map, word - offset / sizeof(Value), offset);
        if (!row)
            return false;
        offset -= row->offset;
        map = row->part;
    }
    return true;
}

uint64_t map_value_size(uint64_t number) {
    const CheckedMap *map = checked_map(number);
    if (!map)
        guest_fault("no pointer map has this number", number);
    return map->size;
}

Address map_name(uint64_t number) {
    const CheckedMap *map = checked_map(number);
    return map ? map->name : 0;
}
