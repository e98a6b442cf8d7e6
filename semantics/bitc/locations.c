// The forms of BitC that find locations, set them and lend them.
#include "base/tree/data_children.h"
#include "semantics/bitc/rules.h"
#include "semantics/common/heap.h"

static Datum found(Location location, Location *where) {
    *where = location;
    return *location.place;
}

static bool is_sequence(Datum value) {
    return value.sort == DATUM_VECTOR || value.sort == DATUM_STRING ||
           value.sort == DATUM_ARRAY_REF || (value.sort == DATUM_AGGREGATE && !value.parts->leg);
}

static Datum locate_target(Evaluation *evaluation, const Node *deref, Datum reference,
                           Location *where) {
    if (reference.sort != DATUM_BOXED)
        bitc_misfit(evaluation, deref, "a reference");
    return found((Location){reference.target, reference.target, 0}, where);
}

static Datum locate_item(Evaluation *evaluation, const Node *node, Surroundings around,
                         Datum sequence, Location *where) {
    Datum index = bitc_value_of(evaluation, index_operand(node), around);
    if (is_abrupt(index))
        return index;
    if (!is_sequence(sequence) || index.sort != DATUM_UNSIGNED)
        bitc_misfit(evaluation, node, "a sequence and an index");
    if ((uint64_t)index.integer >= (uint64_t)sequence.parts->count) {
        by_rule(evaluation->run, "Index-Outside");
        return bitc_throw_named(evaluation, node, "IndexBoundsError");
    }
    return found((Location){&sequence.parts->items[index.integer], sequence.parts, 0}, where);
}

// A length and a test of a tag are only values.
static Datum locate_member(Evaluation *evaluation, const Node *member, Datum owner,
                           Location *where) {
    if (is_sequence(owner)) {
        by_rule(evaluation->run, "Length");
        return (Datum){DATUM_UNSIGNED, 64, .integer = owner.parts->count};
    }
    Parts *fields = bitc_fields(evaluation, member, owner);
    const Leg *tested = member->leg ? NULL : find_leg(fields->leg->definition, member->name);
    if (tested) {
        by_rule(evaluation->run, "Tag");
        return bool_datum(fields->leg == tested);
    }
    int slot = find_slot(fields->leg, member->name);
    if (slot < 0)
        bitc_misfit(evaluation, member, "a value with this field");
    return found(slot_location(fields, slot), where);
}

Datum bitc_locate(Evaluation *evaluation, const Node *node, Surroundings around, Location *where) {
    if (node->kind == NODE_NAME)
        return found(bitc_variable(evaluation, node, around), where);
    Datum operand = bitc_contents_of(evaluation, kid(node, 0), around, where);
    *where = (Location){0};
    if (is_abrupt(operand))
        return operand;
    switch (node->kind) {
    case NODE_DEREF: return locate_target(evaluation, node, operand, where);
    case NODE_INDEX: return locate_item(evaluation, node, around, operand, where);
    default: return locate_member(evaluation, node, operand, where);
    }
}

Datum bitc_read(Evaluation *evaluation, const Node *node, Surroundings around) {
    return datum_copy(bitc_locate(evaluation, node, around, &(Location){0}));
}

Datum bitc_set(Evaluation *evaluation, const Node *set, Surroundings around) {
    Location target;
    Datum old = bitc_contents_of(evaluation, assign_target(set), around, &target);
    if (is_abrupt(old))
        return old;
    if (!target.place)
        bitc_misfit(evaluation, set, "a location");
    Datum value = bitc_value_of(evaluation, assign_value(set), around);
    if (is_abrupt(value))
        return value;
    datum_store(target, value);
    return UNIT_DATUM;
}

Datum bitc_alias(Evaluation *evaluation, const Node *alias, Surroundings around) {
    Location *lent = heap_take(sizeof(Location));
    Datum value = bitc_contents_of(evaluation, sole_operand(alias), around, lent);
    if (is_abrupt(value))
        return value;
    if (!lent->place)
        lent->owner = lent->place = boxed_datum(value).target;
    return (Datum){DATUM_ALIAS, .alias = lent};
}

Datum bitc_array_ref(Evaluation *evaluation, const Node *array_ref, Surroundings around) {
    Datum array = bitc_contents_of(evaluation, sole_operand(array_ref), around, &(Location){0});
    if (is_abrupt(array))
        return array;
    if (!is_sequence(array))
        bitc_misfit(evaluation, array_ref, "an array");
    return (Datum){DATUM_ARRAY_REF, .parts = array.parts};
}
