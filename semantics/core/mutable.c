// Arrays, cells and boxed floats in the core tree: NODE_ARRAY and the MUTABLE_PRIMITIVES.
#include "semantics/core/rules.h"
#include "semantics/values/array.h"
#include "semantics/values/print.h"
#include "semantics/values/record.h"

// A primitive's node, and where its operands are to be evaluated.
typedef struct Operands {
    Interpreter *interpreter;
    const Node *node;
    Environment *environment;
} Operands;

static Value operand(const Operands *of, int index, Sort sort) {
    return core_expect(of->interpreter, kid(of->node, index), of->environment, sort);
}

// An operand of any type.
static Value item_operand(const Operands *of, int index) {
    const Node *node = kid(of->node, index);
    Value item = core_field_value(of->interpreter, node, of->environment);
    if (item.sort == SORT_NOTHING)
        run_fault(of->interpreter->run, node->span, "found nothing where a value is needed");
    return item;
}

static Object *object_operand(const Operands *of, int index, ShapeKind kind, const char *needed) {
    Object *object = operand(of, index, SORT_OBJECT).object;
    if (object->shape->kind != kind)
        run_fault(of->interpreter->run, kid(of->node, index)->span,
                  "found an object of shape %s where %s is needed", object->shape->name, needed);
    return object;
}

static Slice slice_operands(const Operands *of) {
    int64_t from = operand(of, 1, SORT_INTEGER).integer;
    return (Slice){from, operand(of, 2, SORT_INTEGER).integer};
}

Value core_array(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value array = array_new(node->kids.count);
    for (int i = 0; i < node->kids.count; i++)
        array_push(array.array, item_operand(&(Operands){interpreter, node, environment}, i));
    return array;
}

// The primitives whose first operand is an array.
static Value array_primitive(const Operands *of) {
    Value first = operand(of, 0, SORT_ARRAY);
    Array *array = first.array;
    switch (of->node->primitive) {
    case PRIMITIVE_ARRAY_LENGTH: return integer_value(array->count);
    case PRIMITIVE_ARRAY_GET:
        return *array_place(of->interpreter, of->node, array, operand(of, 1, SORT_INTEGER).integer);
    case PRIMITIVE_ARRAY_SET: {
        int64_t index = operand(of, 1, SORT_INTEGER).integer;
        Value item = item_operand(of, 2);
        return *array_place(of->interpreter, of->node, array, index) = item;
    }
    case PRIMITIVE_ARRAY_SLICE: return array_copy(array, slice_operands(of));
    case PRIMITIVE_ARRAY_REPLACE: {
        Slice slice = slice_operands(of);
        Value items = operand(of, 3, SORT_ARRAY);
        array_replace(array, slice, items.array);
        return items;
    }
    case PRIMITIVE_ARRAY_PUSH: array_push(array, item_operand(of, 1)); return first;
    case PRIMITIVE_ARRAY_PUSH_FRONT: array_push_front(array, item_operand(of, 1)); return first;
    case PRIMITIVE_ARRAY_EXTEND:
        array_extend(array, operand(of, 1, SORT_ARRAY).array);
        return first;
    default: abort_with(of->interpreter, of->node, array);
    }
}

Value core_mutable_primitive(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Operands *of = &(Operands){interpreter, node, environment};
    switch (node->primitive) {
    case PRIMITIVE_BOX: return boxed_float_value(operand(of, 0, SORT_FLOAT).number);
    case PRIMITIVE_UNBOX: return float_value(operand(of, 0, SORT_BOXED_FLOAT).number);
    case PRIMITIVE_SET_CELL: {
        Object *cell = object_operand(of, 0, SHAPE_CELL, "a cell");
        cell->fields[0] = item_operand(of, 1);
        return NOTHING;
    }
    case PRIMITIVE_MERGE: {
        const Object *older = object_operand(of, 0, SHAPE_RECORD, "a record");
        return merge_records(older, object_operand(of, 1, SHAPE_RECORD, "a record"));
    }
    case PRIMITIVE_DISPLAY: display(interpreter, node, item_operand(of, 0)); return NOTHING;
    default: return array_primitive(of);
    }
}
