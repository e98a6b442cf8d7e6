// The forms of BitC that make values.
#include "base/exact/concrete.h"
#include "base/exact/layout.h"
#include "base/tree/children.h"
#include "semantics/bitc/rules.h"
#include "semantics/common/heap.h"

#include <limits.h>

Datum bitc_literal(Evaluation *evaluation, const Node *literal, Surroundings around) {
    switch (literal->kind) {
    case NODE_BOOLEAN: return bool_datum(literal->truth);
    case NODE_CHARACTER:
    case NODE_INTEGER: return integer_like(bitc_model(literal, around), (uint64_t)literal->integer);
    case NODE_FLOAT: return floating_like(bitc_model(literal, around), literal->number);
    case NODE_STRING: {
        Datum *string = bitc_constant(evaluation, literal);
        if (string->sort == DATUM_UNDEFINED)
            *string = string_datum(literal->string);
        return *string;
    }
    default: return UNIT_DATUM;
    }
}

static bool only_forwards(const Node *function) {
    const Node *body = function_body(function);
    if (body->kind != NODE_PRIMITIVE || body->kids.count != function->kids.count - 1)
        return false;
    FOR_EACH (const Node *, operand, body->kids)
        if (operand->kind != NODE_NAME || operand->variable->is_alias ||
            operand->variable != kid(function, operand_index)->variable)
            return false;
    return true;
}

Datum bitc_procedure(const Node *function, Surroundings around) {
    Procedure *procedure = heap_take(sizeof(Procedure));
    *procedure = (Procedure){function, around, only_forwards(function)};
    return (Datum){DATUM_FUNCTION, .procedure = procedure};
}

// A value of the leg, with only its fixed fields set.
static Datum blank(const Leg *leg) {
    Parts *parts = parts_for_leg(leg);
    for (int i = 0; i < leg->slots.count; i++) {
        const Slot *slot = &leg->slots.items[i];
        if (slot->name && slot->is_fixed)
            datum_store(slot_location(parts, i),
                        integer_like(datum_of_type(slot->type), (uint64_t)slot->fixed_value));
    }
    return (Datum){DATUM_AGGREGATE, .parts = parts};
}

Datum bitc_boxed_leg(Evaluation *evaluation, const Leg *leg) {
    Datum *only = bitc_constant(evaluation, leg);
    if (only->sort == DATUM_UNDEFINED)
        *only = boxed_datum(blank(leg));
    return *only;
}

Datum bitc_make(Evaluation *evaluation, const Node *make, Surroundings around) {
    const Leg *leg = make->leg;
    bool is_boxed = bitc_model(make, around).sort == DATUM_BOXED;
    if (is_boxed && make->kids.count == 0)
        return bitc_boxed_leg(evaluation, leg);
    Datum made = blank(leg);
    for (int i = 0, given = 0; i < leg->slots.count; i++) {
        if (!takes_argument(&leg->slots.items[i]))
            continue;
        Datum argument = bitc_value_of(evaluation, kid(make, given++), around);
        if (is_abrupt(argument))
            return argument;
        datum_store(slot_location(made.parts, i), argument);
    }
    return is_boxed ? boxed_datum(made) : made;
}

Datum bitc_sequence(Evaluation *evaluation, const Node *array, Surroundings around) {
    Datum sequence = bitc_model(array, around);
    sequence.parts = parts_new(NULL, (uint64_t)array->kids.count);
    FOR_EACH (const Node *, item, array->kids) {
        Datum value = bitc_value_of(evaluation, item, around);
        if (is_abrupt(value))
            return value;
        sequence.parts->items[item_index] = value;
    }
    return sequence;
}

Datum bitc_size(const Node *size_of, Surroundings around) {
    int64_t bytes = layout_of(bitc_concrete(size_of->type_arguments->items[0], around))->size;
    int64_t size = size_of->name == intern("bitsizeof") ? bytes * CHAR_BIT : bytes;
    return integer_like(bitc_model(size_of, around), (uint64_t)size);
}

Parts *bitc_fields(Evaluation *evaluation, const Node *at, Datum value) {
    if (value.sort == DATUM_BOXED)
        value = *value.target;
    if (value.sort != DATUM_AGGREGATE || !value.parts->leg)
        bitc_misfit(evaluation, at, "a struct or a union");
    return value.parts;
}
