// The built-in shapes, and the tables of those that programs make.
#include "base/tree/shape.h"

#include "base/support/buffer.h"
#include "base/support/map.h"

#include <stdlib.h>

const Shape NIL_SHAPE = {.kind = SHAPE_NIL, .name = "nil"};
const Shape CONS_SHAPE = {.kind = SHAPE_CONS, .name = "cons"};
const Shape TUPLE_SHAPE = {.kind = SHAPE_TUPLE, .name = "tuple"};
const Shape ACCESSOR_SHAPE = {.kind = SHAPE_ACCESSOR, .name = "accessor"};

const Shape UNIT_SHAPE = {.kind = SHAPE_UNIT, .name = "unit"};
const Shape CELL_SHAPE = {.kind = SHAPE_CELL, .name = "cell"};
const Shape NULL_SHAPE = {SHAPE_DATA, "null", .field_count = 0, .number = 0};
const Shape NONNULL_SHAPE = {SHAPE_DATA, "nonnull", .field_count = 1, .number = 1};

Shapes *data_shapes(void) {
    static Shapes shapes;
    if (shapes.count == 0) {
        PUSH(shapes, &NULL_SHAPE);
        PUSH(shapes, &NONNULL_SHAPE);
    }
    return &shapes;
}

void data_shapes_forget(void) {
    data_shapes()->count = 0;
}

Shape *data_shape_new(const char *name, int field_count) {
    Shapes *shapes = data_shapes();
    Shape *shape = NEW(Shape);
    *shape = (Shape){SHAPE_DATA, name, field_count, .number = shapes->count};
    PUSH(*shapes, shape);
    return shape;
}

const Shape *record_shape(const Name *labels, int count) {
    static Map shapes; // by name, such as {x,y}
    Buffer text = {0};
    for (int i = 0; i < count; i++)
        buffer_printf(&text, "%s%s", i ? "," : "", labels[i]);
    Name name = intern(arena_format("{%s}", buffer_text(&text)));
    Shape *shape = map_get(&shapes, name);
    if (!shape) {
        shape = NEW(Shape);
        *shape = (Shape){SHAPE_RECORD, name, count,
                         .labels = arena_copy(labels, sizeof(Name) * (size_t)count)};
        map_put(&shapes, name, shape);
    }
    return shape;
}

int shape_field(const Shape *shape, Name label) {
    const Name *found =
        bsearch(&label, shape->labels, (size_t)shape->field_count, sizeof(Name), compare_names);
    return found ? (int)(found - shape->labels) : -1;
}
