// Checks what `layout` promises about memory, where a mistake shows only much later: when
// `tail-calls` lets a call give up a frame, or when the collector follows a pointer map.
#include "base/exact/children.h"
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/verify/checks.h"

// Each leg is tried against every row, so a huge union has only this many of its legs tried.
enum { MOST_LEGS_TRIED = 64 };

typedef struct Checker {
    const Variable *owner;
    Map frames;          // the set of variables that hold their function's frame
    Map tail_labels;     // the set of labels whose value is their function's result
    Map maps;            // the set of those that have been checked
    bool is_frame_saved; // in the transfer area, for the next call
} Checker;

// Whether a guard is sure to fail on a value that has this mark.
static bool contradicts(Guard guard, Mark mark) {
    int64_t shift = mark.bits.offset - guard.offset * BITS_IN_BYTE;
    if (shift <= -BITS_IN_WORD || shift >= BITS_IN_WORD)
        return false;
    uint64_t mask = UINT64_MAX >> (BITS_IN_WORD - mark.bits.width);
    mask = shift < 0 ? mask >> -shift : mask << shift;
    uint64_t value = shift < 0 ? mark.value >> -shift : mark.value << shift;
    return (guard.value ^ value) & guard.mask & mask;
}

static bool may_apply(const MapRow *row, const LegLayout *leg) {
    FOR_EACH (Guard, guard, row->guards)
        FOR_EACH (Mark, mark, leg->marks)
            if (contradicts(guard, mark))
                return false;
    return true;
}

static int64_t item_size(const MapRow *row) {
    return row->part ? row->part->size : BYTES_IN_WORD;
}

// Whether every byte of the row is in a field of this leg that holds references.
static bool lies_on_references(const MapRow *row, Type *type, const Leg *leg) {
    const LegLayout *placed = &layout_of(type)->legs[leg->number];
    int64_t next = row->offset, end = row->offset + row->count * item_size(row);
    for (int i = 0; i < leg->slots.count && next < end; i++) {
        const Layout *field = layout_of(slot_type(type, &leg->slots.items[i]));
        int64_t start = placed->slots[i].offset / BITS_IN_BYTE;
        if (field->has_references && start <= next && next < start + field->size)
            next = start + field->size;
    }
    return next >= end;
}

// The legs of a union that is null or a reference all show the collector something harmless.
static const Leg *misled_leg(const MapRow *row, Type *type) {
    const Definition *definition = type ? definition_of(type) : NULL;
    if (!definition || is_null_or_reference(type))
        return NULL;
    for (int i = 0; i < definition->legs.count && i < MOST_LEGS_TRIED; i++)
        if (may_apply(row, &layout_of(type)->legs[i]) &&
            !lies_on_references(row, type, definition->legs.items[i]))
            return definition->legs.items[i];
    return NULL;
}

static void check_map(Checker *checker, const Node *user, const PointerMap *map) {
    if (!map || map_get(&checker->maps, map))
        return;
    map_put(&checker->maps, map, checker);
    FOR_EACH (MapRow, row, map->rows) {
        const Leg *leg = misled_leg(&row, type_described_by(map));
        if (row.offset < 0 || row.offset % BYTES_IN_WORD || row.count < 0 ||
            row.offset + row.count * item_size(&row) > map->size)
            breach_at(user, checker->owner,
                      "a layout's offsets are in bits, but a map's are in bytes",
                      "uses the map of `%s`, whose row at offset %lld is not on words of the value",
                      map->name, (long long)row.offset);
        else if (leg)
            breach_at(user, checker->owner,
                      "add rows only for fields that hold references, and guard each by all the "
                      "marks of its leg",
                      "uses the map of `%s`, which shows a reference at offset %lld where a `%s` "
                      "has none",
                      map->name, (long long)row.offset, leg->name);
        check_map(checker, user, row.part);
    }
}

static bool is_frame(const Checker *checker, const Node *node) {
    return node->kind == NODE_FRAME ||
           (node->kind == NODE_NAME && map_get(&checker->frames, node->variable));
}

static void check_call(Checker *checker, const Node *call, bool is_last) {
    bool lends_frame = checker->is_frame_saved;
    checker->is_frame_saved = false;
    FOR_EACH (const Node *, argument, kids_from(call, 1))
        lends_frame |= is_frame(checker, argument);
    if (lends_frame && is_last)
        breach_at(call, checker->owner,
                  "a tail call gives up the frame, so pass_argument must say when it lends from it",
                  "lends a place in the frame, but is in tail position");
}

static bool gives_value_of(const Node *node, int index) {
    if (node->kind == NODE_BLOCK || node->kind == NODE_LABELLED || node->kind == NODE_LEAVE)
        return index == node->kids.count - 1;
    return node->kind == NODE_IF && index > 0;
}

// `is_last` says that the node gives its function's result.
static void check(Checker *checker, const Node *node, bool is_last) {
    if (node->kind == NODE_LABELLED && is_last)
        map_put(&checker->tail_labels, variable_of(node), checker);
    if (node->kind == NODE_LEAVE)
        is_last = map_get(&checker->tail_labels, node->variable);
    const Variable *outer = checker->owner;
    checker->owner = owner_inside(node, outer);
    FOR_EACH (const Node *, part, node->kids)
        check(checker, part,
              node->kind == NODE_FUNCTION || (is_last && gives_value_of(node, part_index)));
    checker->owner = outer;

    // One register is kept for a closure, and a tail call can pass nothing on the stack.
    bool has_arguments = node->kind == NODE_CALL || node->kind == NODE_FUNCTION;
    if (has_arguments && node->kids.count - 1 > MOST_DIRECT_ARGUMENTS)
        breach_at(node, outer, "pass_scalar and receive_scalar send the rest by the transfer area",
                  "has more than %d arguments", MOST_DIRECT_ARGUMENTS);
    switch (node->kind) {
    case NODE_LET:
        if (is_frame(checker, let_value(node)))
            map_put(&checker->frames, variable_of(node), checker);
        break;
    case NODE_STORE: checker->is_frame_saved |= is_frame(checker, stored_value(node)); break;
    case NODE_CALL: check_call(checker, node, is_last); break;
    case NODE_NEW:
    case NODE_FRAME: check_map(checker, node, node->map); break;
    default: break;
    }
}

void check_storage(const Node *tree) {
    check(&(Checker){0}, tree, false);
}
