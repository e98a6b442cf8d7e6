// Bendu's arrays, records and assignment.
#include "base/support/map.h"
#include "base/tree/data_children.h"
#include "semantics/bendu/rules.h"
#include "semantics/values/array.h"
#include "semantics/values/record.h"
#include "semantics/values/sketch.h"

// [e, ...a]
Value bendu_array(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value made = array_new(node->kids.count);
    FOR_EACH (const Node *, item, node->kids) {
        Value value = bendu_value_of(interpreter, item, environment);
        if (item->kind == NODE_SPREAD)
            array_extend(made.array, value.array);
        else
            array_push(made.array, value);
    }
    return made;
}

// a!i
Value bendu_index(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Array *array = bendu_value_of(interpreter, accessed_object(node), environment).array;
    int64_t index = bendu_value_of(interpreter, index_operand(node), environment).integer;
    return *array_place(interpreter, node, array, index);
}

// An end that is left out is as far as the array goes.
static Slice ends_of(Interpreter *interpreter, const Node *node, Environment *environment) {
    Slice slice = {0, INT64_MAX};
    if (slice_from(node)->kind != NODE_WILDCARD)
        slice.from = bendu_value_of(interpreter, slice_from(node), environment).integer;
    if (slice_to(node)->kind != NODE_WILDCARD)
        slice.to = bendu_value_of(interpreter, slice_to(node), environment).integer;
    return slice;
}

// a!i:j
Value bendu_slice(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Array *array = bendu_value_of(interpreter, accessed_object(node), environment).array;
    return array_copy(array, ends_of(interpreter, node, environment));
}

// x := e, a!i := e and a!i:j := e. An index is checked last, since e may change the array.
Value bendu_assign(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *target = assign_target(node), *source = assign_value(node);
    if (target->kind == NODE_NAME) {
        Value value = bendu_value_of(interpreter, source, environment);
        note_value(interpreter, target->variable, value);
        return *look_up(interpreter, environment, target) = value;
    }
    Array *array = bendu_value_of(interpreter, accessed_object(target), environment).array;
    if (target->kind == NODE_INDEX) {
        int64_t index = bendu_value_of(interpreter, index_operand(target), environment).integer;
        Value item = bendu_value_of(interpreter, source, environment);
        return *array_place(interpreter, target, array, index) = item;
    }
    Slice slice = ends_of(interpreter, target, environment);
    Value items = bendu_value_of(interpreter, source, environment);
    array_replace(array, slice, items.array);
    return items;
}

static const Shape *shape_of_entries(const Node *record) {
    VECTOR(Name) labels = {0};
    Map seen = {0};
    FOR_EACH (Node *, part, record->kids) {
        if (part->kind != NODE_ENTRY || map_get(&seen, part->name))
            continue;
        map_put(&seen, part->name, part);
        PUSH(labels, part->name);
    }
    sort_names(labels.items, labels.count);
    return record_shape(labels.items, labels.count);
}

// The labels that a record expression spells out, and those of each record that it copies.
static const Shape *shape_of_record(const Node *record, const Value *parts) {
    static Map written; // finding a shape is slow, so it is done once for each expression
    const Shape *shape = map_get(&written, record);
    if (!shape)
        map_put(&written, record, (void *)(shape = shape_of_entries(record)));
    FOR_EACH (const Node *, part, record->kids)
        if (part->kind != NODE_ENTRY)
            shape = merged_shape(shape, parts[part_index].object->shape);
    return shape;
}

// {l: e, ...r} and {r | l: e}. Each part overrides those before it.
Value bendu_record(Interpreter *interpreter, const Node *node, Environment *environment) {
    Object *parts = object_new(&TUPLE_SHAPE, node->kids.count).object;
    FOR_EACH (const Node *, part, node->kids)
        parts->fields[part_index] = bendu_value_of(interpreter, part, environment);
    const Shape *shape = shape_of_record(node, parts->fields);
    Value record = object_new(shape, shape->field_count);
    FOR_EACH (const Node *, part, node->kids) {
        if (part->kind == NODE_ENTRY)
            record.object->fields[shape_field(shape, part->name)] = parts->fields[part_index];
        else
            copy_fields(record.object, parts->fields[part_index].object);
    }
    return record;
}

// r.l
Value bendu_get_label(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value record = bendu_value_of(interpreter, accessed_object(node), environment);
    return record.object->fields[expect_label(interpreter, node, record, node->name)];
}
