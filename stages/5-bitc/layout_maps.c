// Pointer maps, which tell the collector where a value's references are.
//
//     (union shape (dot) (label size:int32 text:string))   =>   a word at 8, if byte 0 is 1
//     (array shape 1000)                                   =>   1000 of those from 0
#include "base/source/diagnostic.h"
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/notation.h"

static const char *type_name(Type *type) {
    TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
    return type_text(&writer, type);
}

static Guard guard_for(Mark mark) {
    int64_t shift = mark.bits.offset % (mark.bits.unit_bytes * (int64_t)BITS_IN_BYTE);
    return (Guard){.offset = (mark.bits.offset - shift) / BITS_IN_BYTE,
                   .bytes = mark.bits.unit_bytes,
                   .mask = UINT64_MAX >> (BITS_IN_WORD - mark.bits.width) << shift,
                   .value = mark.value << shift};
}

// Describes `count` values from `offset` on. References that lie side by side share a row, if it is
// not one of those before `first_row`.
static void add_row(Translator *translator, PointerMap *map, int first_row, MapRow row,
                    Type *type) {
    if (!layout_of(type)->has_references || row.count == 0)
        return;
    row.part = is_reference_type(type) ? NULL : pointer_map(translator, type);
    MapRow *last = map->rows.count > first_row ? &LAST(map->rows) : NULL;
    if (last && !last->part && !row.part &&
        last->offset + last->count * BYTES_IN_WORD == row.offset)
        last->count += row.count;
    else
        PUSH(map->rows, row);
}

// Adds a row for each field of this leg that holds references. If the type has other legs, whose
// fields share those bytes, each row is guarded by all of this leg's marks.
static void map_leg(Translator *translator, PointerMap *map, Type *type, const Leg *leg) {
    // exercise
    const LegLayout *placed = &layout_of(type)->legs[leg->number];
    MapRow row = {.count = 1};
    for (int i = 0; i < placed->marks.count && leg->definition->legs.count > 1; i++)
        PUSH(row.guards, guard_for(placed->marks.items[i]));
    int first_row = map->rows.count;
    FOR_EACH (Slot, slot, leg->slots) {
        row.offset = placed->slots[slot_index].offset / BITS_IN_BYTE;
        add_row(translator, map, first_row, row, slot_type(type, &slot));
    }
}

const PointerMap *pointer_map(Translator *translator, Type *type) {
    PointerMap *map = map_get(&translator->maps, type);
    if (map)
        return map;
    map = NEW(PointerMap);
    *map = (PointerMap){.name = type_name(type), .size = layout_of(type)->size};
    if (form_of(type) == IS_DEFINED) {
        FOR_EACH (const Leg *, leg, definition_of(type)->legs)
            map_leg(translator, map, type, leg);
    } else if (form_of(type) == IS_ARRAY) {
        add_row(translator, map, 0, (MapRow){.count = array_length(type)}, type_part(type, 0));
    } else {
        add_row(translator, map, 0, (MapRow){.count = 1}, type);
    }
    map_put(&translator->maps, type, map);
    return map;
}

int64_t extend_map(Translator *translator, PointerMap *map, Type *type) {
    int64_t offset = map->size;
    add_row(translator, map, 0, (MapRow){.offset = offset, .count = 1}, type);
    map->size += whole_words(layout_of(type)->size);
    return offset;
}

static bool check_size_of(Type *type, Span span) {
    TypeForm form = form_of(type);
    if (form == IS_BOXED || form == IS_VECTOR || form == IS_ARRAY_REF || form == IS_BY_REF)
        type = type_part(type, 0);
    if (layout_of(type)->size <= LARGEST_TYPE_BYTES)
        return true;
    error_at(span, "a value of type `%s` would take more than %d MB", type_name(type),
             LARGEST_TYPE_BYTES >> 20)
        ->hint = "a vector can be longer than an array";
    return false;
}

// Inference checks the types that are written, but instantiation can make larger ones.
bool check_sizes(Node *node) {
    if (node->kind == NODE_DATA_TYPE)
        return true;
    FOR_EACH (Node *, part, node->kids)
        if (!check_sizes(part))
            return false;
    Type *type = node->kind == NODE_SIZE_OF ? node->type_arguments->items[0] : node->type;
    return !type || check_size_of(type, node->span);
}
