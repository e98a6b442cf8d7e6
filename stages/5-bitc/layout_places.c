// Places: how a location becomes an object and an offset, and how that is read and written.
//
//     (member y (index points i))   =>   (load.int32 points (add (sll i 3) 20))
#include "base/tree/data_children.h"
#include "stages/5-bitc/layout.h"

Place contents_place(Node *object, Type *type) {
    return (Place){.object = object, .offset = CONTENTS_OFFSET, .type = type};
}

Place bits_place(Place whole, Bits bits, Type *type) {
    int64_t unit = bits.unit_bytes * (int64_t)BITS_IN_BYTE, shift = unit ? bits.offset % unit : 0;
    Place part = whole;
    part.offset += (bits.offset - shift) / BITS_IN_BYTE;
    part.type = type;
    if (bits.width < unit)
        part.field = (Bits){shift, bits.width, bits.unit_bytes};
    return part;
}

Place mark_place(Place whole, Mark mark) {
    if (is_null_or_reference(whole.type))
        return bits_place(whole, mark.bits, any_reference_type());
    const char *unit = arena_format("uint%d", mark.bits.unit_bytes * BITS_IN_BYTE);
    return bits_place(whole, mark.bits, primary_type(unit));
}

Node *place_offset(const Translator *translator, Place place) {
    if (!place.index)
        return raw_word(translator, place.offset);
    return raw_with(PRIMITIVE_RAW_ADD, use_atom(translator, place.index), place.offset);
}

static Node *reference_atom(Translator *translator, Node *reference) {
    return make_atom(translator, translate(translator, reference, VALUE_GOAL), KIND_REFERENCE,
                     "object");
}

// A vector's length is a load, not an atom, but it never changes.
Place find_items(Translator *translator, Node *sequence) {
    Type *type = sequence->type;
    if (sequence->kind == NODE_ARRAY_REF)
        return find_items(translator, sole_operand(sequence));
    if (form_of(type) == IS_ARRAY_REF)
        return variable_place(translator, sequence->variable);
    if (form_of(type) == IS_ARRAY) {
        Place items = find_place(translator, sequence);
        items.type = type_part(type, 0);
        items.length = raw_word(translator, array_length(type));
        return items;
    }
    Node *vector = reference_atom(translator, sequence);
    Place length = {vector, .offset = VECTOR_LENGTH_OFFSET, .type = primary_type("word")};
    return (Place){vector, .offset = VECTOR_ITEMS_OFFSET,
                   .type = form_of(type) == IS_STRING ? type_character() : type_part(type, 0),
                   .length = load_place(translator, length)};
}

static Place item_place(Translator *translator, Place items, Node *number) {
    Node *distance = raw_with(PRIMITIVE_RAW_MULTIPLY, translate(translator, number, VALUE_GOAL),
                              layout_of(items.type)->size);
    if (distance->kind == NODE_WORD && (uint64_t)distance->integer <= LARGEST_TYPE_BYTES) {
        items.offset += distance->integer;
        return items;
    }
    if (items.index)
        distance = raw_binary(PRIMITIVE_RAW_ADD, use_atom(translator, items.index), distance);
    items.index = make_atom(translator, distance, KIND_WORD, "offset");
    return items;
}

Place find_whole(Translator *translator, Node *operand) {
    if (form_of(operand->type) != IS_BOXED)
        return find_place(translator, operand);
    return contents_place(reference_atom(translator, operand), contents_of(operand->type));
}

// Adds the steps that find a location, without reading it, and gives its place. Whatever part of
// the offset is known now is kept out of the code.
Place find_place(Translator *translator, Node *location) {
    // exercise
    switch (location->kind) {
    case NODE_NAME: return variable_place(translator, location->variable);
    case NODE_DEREF: return find_whole(translator, sole_operand(location));
    case NODE_INDEX:
        return item_place(translator, find_items(translator, accessed_object(location)),
                          index_operand(location));
    case NODE_MEMBER: {
        Place whole = find_whole(translator, accessed_object(location));
        const Leg *leg = leg_with_field(location);
        Bits bits = layout_of(whole.type)->legs[leg->number].slots[find_slot(leg, location->name)];
        return bits_place(whole, bits, location->type);
    }
    default: ast_unexpected(location, "finding a place");
    }
}

static Access access_for(Type *type) {
    bool is_signed = form_of(type) == IS_SIGNED, is_float = form_of(type) == IS_FLOATING;
    if (is_reference_type(type))
        return ACCESS_REFERENCE;
    switch (layout_of(type)->size) {
    case 1: return is_signed ? ACCESS_INT8 : ACCESS_UINT8;
    case 2: return is_signed ? ACCESS_INT16 : ACCESS_UINT16;
    case 4: return is_float ? ACCESS_SINGLE : is_signed ? ACCESS_INT32 : ACCESS_UINT32;
    default: return is_float ? ACCESS_DOUBLE : ACCESS_WORD;
    }
}

static Node *at_place(const Translator *translator, NodeKind kind, Place place) {
    return NODE(kind, translator->span, use_atom(translator, place.object),
                place_offset(translator, place));
}

static Node *access_unit(const Translator *translator, NodeKind kind, Place place) {
    Node *node = at_place(translator, kind, place);
    node->access = access_for(place.type);
    return node;
}

// Gives the scalar at a place. A bitfield is shifted down out of its unit, and extended as its type
// says.
Node *load_place(const Translator *translator, Place place) {
    // exercise
    if (place.components.count)
        return use_component(translator, place);
    Node *unit = access_unit(translator, NODE_LOAD, place);
    if (!place.field.width)
        return unit;
    return raw_extend(raw_with(PRIMITIVE_RAW_SHIFT_RIGHT_UNSIGNED, unit, place.field.offset),
                      place.field.width, form_of(place.type) == IS_SIGNED);
}

// Adds the steps that evaluate a scalar and then write it. A bitfield takes the value's low bits,
// and its neighbours keep what they hold after that evaluation.
void store_place(Translator *translator, Place place, Node *value) {
    // exercise
    if (place.components.count) {
        add_step(translator,
                 NODE(NODE_ASSIGN, value->span, use_component(translator, place), value));
        return;
    }
    Bits field = place.field;
    if (field.width) {
        value = make_atom(translator, value, KIND_WORD, "value");
        uint64_t mask = ((UINT64_C(1) << field.width) - 1) << field.offset;
        Node *others =
            raw_with(PRIMITIVE_RAW_AND, access_unit(translator, NODE_LOAD, place), (int64_t)~mask);
        Node *own =
            raw_with(PRIMITIVE_RAW_SHIFT_LEFT, raw_extend(value, field.width, false), field.offset);
        value = raw_binary(PRIMITIVE_RAW_OR, others, own);
    }
    add_step(translator, ast_add(access_unit(translator, NODE_STORE, place), value));
}

Place hold_object(Translator *translator, Place place) {
    if (place.object)
        place.object = make_atom(translator, place.object, KIND_REFERENCE, "object");
    return place;
}

static void add_on_bytes(Translator *translator, Node *step, Type *type) {
    step->integer = layout_of(type)->size;
    if (step->integer > 0)
        add_step(translator, step);
}

void copy_place(Translator *translator, Place to, Place from) {
    if (to.components.count || from.components.count) {
        Components components = components_of_type(to.type);
        to = hold_object(translator, to);
        from = hold_object(translator, from);
        FOR_EACH (Component, component, components)
            store_place(translator, component_place(to, component),
                        load_place(translator, component_place(from, component)));
        return;
    }
    Node *copy = at_place(translator, NODE_COPY, to);
    ast_add(copy, use_atom(translator, from.object));
    add_on_bytes(translator, ast_add(copy, place_offset(translator, from)), to.type);
}

void clear_place(Translator *translator, Place place) {
    Components components =
        place.components.count ? components_of_type(place.type) : (Components){0};
    FOR_EACH (Component, component, components)
        store_place(translator, component_place(place, component),
                    raw_zero(translator, component.type));
    if (place.object)
        add_on_bytes(translator, at_place(translator, NODE_CLEAR, place), place.type);
}
