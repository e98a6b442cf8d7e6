// Making structs, unions, arrays and vectors, and telling the legs of a union apart.
//
// The operands of a constructor are quiet, so the collector never sees a union whose tag and fields
// disagree, and a new object is filled before anything else is allocated.
//
//     (make cons x rest)   =>   (let object (new list)) (store.uint8 object 8 1)
//                               (store.int32 object 12 x) (store.reference object 16 rest) object
#include "base/tree/data_children.h"
#include "stages/5-bitc/layout.h"

void put_value(Translator *translator, Place place, Node *value) {
    if (is_aggregate_type(place.type))
        add_step(translator, translate(translator, value, into(place)));
    else
        store_place(translator, place, translate(translator, value, VALUE_GOAL));
}

bool is_null_or_reference(Type *type) {
    for (int i = 0; i < definition_of(type)->legs.count; i++)
        if (layout_of(type)->legs[i].is_fallback)
            return true;
    return false;
}

static Node *mark_value(const Translator *translator, Place whole, Mark mark) {
    return mark.value ? raw_word(translator, (int64_t)mark.value)
                      : raw_zero(translator, mark_place(whole, mark).type);
}

// Adds the steps that write a MAKE at a place: its leg's marks, and then its arguments. A mark may
// lie in the low bits of a reference, so the order matters. `is_clear` says that the place is full
// of zeros.
static void build_leg(Translator *translator, Place place, const Node *make, bool is_clear) {
    // exercise
    const LegLayout *placed = &layout_of(place.type)->legs[make->leg->number];
    FOR_EACH (Mark, mark, placed->marks)
        if (mark.value != 0 || !is_clear)
            store_place(translator, mark_place(place, mark), mark_value(translator, place, mark));
    int next = 0;
    FOR_EACH (Slot, slot, make->leg->slots) {
        Place field = bits_place(place, placed->slots[slot_index], slot_type(place.type, &slot));
        if (takes_argument(&slot))
            put_value(translator, field, kid(make, next++));
    }
}

static void build_items(Translator *translator, Place first, Nodes items) {
    FOR_EACH (Node *, item, items) {
        put_value(translator, first, item);
        first.offset += layout_of(first.type)->size;
    }
}

// Writing a bitfield reads its unit, which should not hold what is left of some older value.
static bool has_bitfields(Type *type, const Leg *leg) {
    FOR_EACH (Mark, mark, layout_of(type)->legs[leg->number].marks)
        if (mark.bits.width < mark.bits.unit_bytes * (int64_t)BITS_IN_BYTE)
            return true;
    FOR_EACH (Slot, slot, leg->slots)
        if (slot.bits)
            return true;
    return false;
}

void build_aggregate(Translator *translator, Place place, Node *node) {
    if (is_place(node)) {
        copy_place(translator, place, find_place(translator, node));
        return;
    }
    place = hold_object(translator, place);
    if (node->kind == NODE_MAKE) {
        bool needs_clearing = has_bitfields(place.type, node->leg);
        if (needs_clearing)
            clear_place(translator, place);
        build_leg(translator, place, node, needs_clearing);
    } else if (node->kind == NODE_ARRAY) {
        place.type = type_part(place.type, 0);
        build_items(translator, place, node->kids);
    } else {
        // An undefined value is still copied, so it must have no stale references. Nothing can
        // read a quad's bits, so zeros will do for those too.
        if (node->kind == NODE_PRIMITIVE)
            add_step(translator, translate_primitive(translator, node));
        clear_place(translator, place);
    }
}

Node *new_object(Translator *translator, Type *contents, Node *length) {
    Node *node = ast_leaf(NODE_NEW, translator->span);
    node->map = pointer_map(translator, contents);
    return length ? ast_add(node, length) : node;
}

Node *translate_allocation(Translator *translator, Node *node) {
    Type *contents = type_part(node->type, 0);
    Node *length = node->kind == NODE_ARRAY ? raw_word(translator, node->kids.count) : NULL;
    Node *object =
        make_atom(translator, new_object(translator, contents, length), KIND_REFERENCE, "object");
    Place place = contents_place(object, contents);
    if (node->kind == NODE_ARRAY) {
        place.offset = VECTOR_ITEMS_OFFSET;
        build_items(translator, place, node->kids);
    } else if (node->kind == NODE_MAKE) {
        build_leg(translator, place, node, true);
    } else {
        put_value(translator, place, sole_operand(node));
    }
    return use_atom(translator, object);
}

// Gives a test of whether the union at a place is of this leg: it has all the leg's marks, or, for
// a fallback, it is of no other leg.
static Node *is_of_leg(Translator *translator, Place place, int number) {
    // exercise
    const LegLayout *legs = layout_of(place.type)->legs;
    Span span = translator->span;
    Node *test = ast_boolean(span, true);
    FOR_EACH (Mark, mark, legs[number].marks) {
        Node *bits = load_place(translator, mark_place(place, mark));
        test =
            raw_if(test, raw_binary(PRIMITIVE_RAW_EQUAL, bits, mark_value(translator, place, mark)),
                   ast_boolean(span, false));
    }
    for (int i = 0; legs[number].is_fallback && i < definition_of(place.type)->legs.count; i++)
        if (i != number)
            test = raw_if(test, raw_not(is_of_leg(translator, place, i)), ast_boolean(span, false));
    return test;
}

Node *translate_leg_test(Translator *translator, Node *member) {
    Place place = find_whole(translator, accessed_object(member));
    return is_of_leg(translator, place, find_leg(definition_of(place.type), member->name)->number);
}
