// Lays types out as a C compiler for RV64 would. Each leg of a union is a struct that starts with
// the tag, unless the tag can hide in the bits that a reference leaves free.
//
//     (struct s kind:uint8 size:(bitfield uint16 9) next:string)
//
//     byte  0      1     2          3 ... 7   8 ... 15
//           kind   pad   size, 9 bits   pad   next
#include "base/exact/layout.h"

enum { BYTE_BITS = 8, POINTER_BYTES = 8, POINTER_BITS = 64, FREE_POINTER_BITS = 3 };

static const int64_t TOO_LARGE = (int64_t)LARGEST_TYPE_BYTES + 1;

static int64_t round_up(int64_t amount, int64_t unit) {
    return (amount + unit - 1) / unit * unit;
}

static int64_t at_most(int64_t amount, int64_t limit) {
    return amount < limit ? amount : limit;
}

// Places a field at the first place that suits it, from the bit `*end` on. A bitfield follows its
// neighbour directly, unless it would then cross a boundary of its own type.
static Bits place(Layout *whole, int64_t *end, Type *type, int bits) {
    const Layout *part = layout_of(type);
    int64_t unit = part->alignment * BYTE_BITS, width = bits ? bits : part->size * BYTE_BITS;
    if (!bits || *end / unit != (*end + width - 1) / unit)
        *end = round_up(*end, unit);
    bool is_aggregate =
        form_of(type) == IS_DEFINED || form_of(type) == IS_ARRAY || part->size > POINTER_BYTES;
    Bits placed = {*end, width, is_aggregate ? 0 : (int)part->size};
    *end += width;

    if (part->alignment > whole->alignment)
        whole->alignment = part->alignment;
    if (round_up(*end, BYTE_BITS) / BYTE_BITS > whole->size)
        whole->size = round_up(*end, BYTE_BITS) / BYTE_BITS;
    whole->has_references |= part->has_references;
    return placed;
}

static uint64_t low_bits(int64_t value, int64_t width) {
    return width < POINTER_BITS ? (uint64_t)value & ((UINT64_C(1) << width) - 1) : (uint64_t)value;
}

static void place_slots(Layout *whole, int64_t end, Type *type, const Leg *leg) {
    LegLayout *placed = &whole->legs[leg->number];
    placed->slots = NEW_ARRAY(Bits, leg->slots.count);
    for (int i = 0; i < leg->slots.count; i++) {
        const Slot *slot = &leg->slots.items[i];
        Bits bits = placed->slots[i] = place(whole, &end, slot_type(type, slot), slot->bits);
        if (slot->is_fixed)
            PUSH(placed->marks, (Mark){bits, low_bits(slot->fixed_value, bits.width)});
    }
}

static bool starts_with_pointer(Type *type, const Leg *leg) {
    if (leg->slots.count == 0 || !takes_argument(&leg->slots.items[0]))
        return false;
    Type *first = slot_type(type, &leg->slots.items[0]);
    return is_reference_type(first) || (definition_of(first) && definition_of(first)->is_nullable);
}

// The one leg whose leading pointer the tag can share, or NULL. With a declared tag that takes a
// few bits; without one, it takes other legs that have no fields.
static const Leg *leg_that_hides_tag(Type *type) {
    const Definition *definition = definition_of(type);
    const Slot *tag = &definition->tag;
    if (definition->kind != DEFINES_UNION ||
        (tag->type && (tag->bits == 0 || tag->bits > FREE_POINTER_BITS)))
        return NULL;
    const Leg *found = NULL;
    FOR_EACH (const Leg *, leg, definition->legs) {
        if (starts_with_pointer(type, leg) && !found)
            found = leg;
        else if (starts_with_pointer(type, leg) || (leg->slots.count && !tag->type))
            return NULL;
    }
    return found;
}

// The type is NULL if no tag is needed.
static Slot tag_of(const Definition *definition) {
    int count = definition->legs.count;
    if (definition->kind == DEFINES_EXCEPTIONS)
        return (Slot){.type = primary_type("uint32")};
    if (definition->tag.type || definition->kind != DEFINES_UNION || count == 1)
        return definition->tag;
    return (Slot){.type = primary_type(count <= UINT8_MAX + 1 ? "uint8" : "uint32")};
}

static void lay_out_leg(Layout *whole, Type *type, const Leg *leg, const Leg *hider) {
    const Definition *definition = leg->definition;
    LegLayout *placed = &whole->legs[leg->number];
    Slot tag = tag_of(definition);
    int64_t end = 0;
    // The leg with the pointer has the tag 0, and the others are counted without it.
    uint64_t rank = (uint64_t)(leg->number - (hider && leg->number > hider->number));
    if (definition->is_nullable && leg == hider) {
        placed->is_fallback = true;
    } else if (leg == hider) {
        PUSH(placed->marks, (Mark){{0, definition->tag.type ? tag.bits : 1, 1}, 0});
    } else if (hider && !definition->tag.type) {
        Bits word = {0, POINTER_BITS, POINTER_BYTES};
        PUSH(placed->marks, (Mark){word, definition->is_nullable ? 0 : 2 * rank + 1});
    } else if (tag.type) {
        Bits bits = place(whole, &end, tag.type, tag.bits);
        PUSH(placed->marks, (Mark){bits, hider ? rank + 1 : rank});
    }
    place_slots(whole, end, type, leg);
}

static Layout lay_out_defined(Type *type) {
    const Definition *definition = definition_of(type);
    Layout whole = {.alignment = 1, .legs = NEW_ARRAY(LegLayout, definition->legs.count)};
    const Leg *hider = leg_that_hides_tag(type);
    FOR_EACH (const Leg *, leg, definition->legs)
        lay_out_leg(&whole, type, leg, hider);
    whole.size = at_most(round_up(whole.size, whole.alignment), TOO_LARGE);
    return whole;
}

static Layout lay_out(Type *type) {
    switch (form_of(type)) {
    case IS_UNIT:
    case IS_BOOL: return (Layout){.size = 1, .alignment = 1};
    case IS_CHAR: return (Layout){.size = 4, .alignment = 4};
    case IS_SIGNED:
    case IS_UNSIGNED:
    case IS_FLOATING:
        return (Layout){.size = number_bits(type) / BYTE_BITS,
                        .alignment = number_bits(type) / BYTE_BITS};
    case IS_ARRAY: {
        const Layout *item = layout_of(type_part(type, 0));
        return (Layout){at_most(item->size * at_most(array_length(type), TOO_LARGE), TOO_LARGE),
                        item->alignment, NULL, item->has_references};
    }
    case IS_DEFINED: return lay_out_defined(type);
    default: return (Layout){POINTER_BYTES, POINTER_BYTES, NULL, true};
    }
}

const Layout *layout_of(Type *type) {
    static Map layouts;
    Layout *layout = map_get(&layouts, type);
    if (!layout) {
        layout = NEW(Layout);
        *layout = lay_out(type);
        map_put(&layouts, type, layout);
    }
    return layout;
}
