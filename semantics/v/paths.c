// The path traversal rules, a function for each.
#include "semantics/v/paths.h"

#include "semantics/v/rules.h"

static const Shape LABEL_PATH = {.kind = SHAPE_ACCESSOR, .name = "label"};
static const Shape STACKED_PATH = {.kind = SHAPE_ACCESSOR, .name = "stacked"};
static const Shape DISTORTED_PATH = {.kind = SHAPE_ACCESSOR, .name = "distorted"};
const Shape JOINED_PATH = {.kind = SHAPE_ACCESSOR, .name = "joined"};

Value label_path(const Node *label) {
    return object_of(&LABEL_PATH, 1, &(Value){SORT_LABEL, .label = label});
}

Value stacked_path(Value outer, Value inner) {
    return object_of(&STACKED_PATH, 2, (Value[]){outer, inner});
}

Value distorted_path(Value path, Value getter, Value setter) {
    return object_of(&DISTORTED_PATH, 3, (Value[]){path, getter, setter});
}

static Traversal traverse_label(Interpreter *interpreter, const Node *at, const Object *path,
                                Value record, const Value *update) {
    int index = expect_label(interpreter, at, record, path->fields[0].label->name);
    return (Traversal){record.object->fields[index],
                       update ? object_with(record.object, index, *update) : record};
}

// Takes out the inner record, traverses that, and puts it back.
static Traversal traverse_stacked(Interpreter *interpreter, const Node *at, const Object *path,
                                  Value record, const Value *update) {
    Value outer = path->fields[0], inner = path->fields[1];
    Value inner_record = traverse(interpreter, at, outer, record, NULL).old_value;
    Traversal inside = traverse(interpreter, at, inner, inner_record, update);
    if (update)
        record = traverse(interpreter, at, outer, record, &inside.record).record;
    return (Traversal){inside.old_value, record};
}

// Each path takes its own part of the update, and the record that the one before it left.
static Traversal traverse_joined(Interpreter *interpreter, const Node *at, const Object *path,
                                 Value record, const Value *update) {
    Value old_values = object_new(&TUPLE_SHAPE, path->count);
    for (int i = 0; i < path->count; i++) {
        const Value *part = update ? &update->object->fields[i] : NULL;
        Traversal step = traverse(interpreter, at, path->fields[i], record, part);
        old_values.object->fields[i] = step.old_value;
        record = step.record;
    }
    return (Traversal){old_values, record};
}

// The rule always gives the old value, so the getter runs, and may raise, even in a `set`.
static Traversal traverse_distorted(Interpreter *interpreter, const Node *at, const Object *path,
                                    Value record, const Value *update) {
    Value getter = path->fields[1], setter = path->fields[2];
    Value stored = update ? v_apply(interpreter, at, setter, *update) : NOTHING;
    Traversal plain = traverse(interpreter, at, path->fields[0], record, update ? &stored : NULL);
    return (Traversal){v_apply(interpreter, at, getter, plain.old_value), plain.record};
}

Traversal traverse(Interpreter *interpreter, const Node *at, Value path, Value record,
                   const Value *update) {
    take_step(interpreter, at);
    if (has_shape(path, &LABEL_PATH))
        return traverse_label(interpreter, at, path.object, record, update);
    if (has_shape(path, &STACKED_PATH))
        return traverse_stacked(interpreter, at, path.object, record, update);
    if (has_shape(path, &JOINED_PATH))
        return traverse_joined(interpreter, at, path.object, record, update);
    return traverse_distorted(interpreter, at, path.object, record, update);
}
