// Shapes. Passes compare them by address, so loading finds each in the tables of base/tree/shape.h.
#include "driver/recording/contents.h"

#include <string.h>

static const Shape *const BUILT_IN[] = {&NIL_SHAPE,      &CONS_SHAPE, &TUPLE_SHAPE,
                                        &ACCESSOR_SHAPE, &UNIT_SHAPE, &CELL_SHAPE};

// No source is long enough to declare more.
enum { MOST_FIELDS = MAX_SOURCE_BYTES };

static const Shape *stream_built_in_shape(Stream *stream, const Shape *shape) {
    int index = 0;
    while (index < COUNT_OF(BUILT_IN) && BUILT_IN[index] != shape)
        index++;
    index = stream_choice(stream, index, COUNT_OF(BUILT_IN));
    return stream->is_loading ? BUILT_IN[index] : shape;
}

static const Shape *stream_data_shape(Stream *stream, const Shape *shape) {
    int number = stream_choice(stream, shape->number, data_shapes()->count);
    return stream->is_loading ? data_shapes()->items[number] : shape;
}

// `record_shape` joins the labels with commas to make its key, so none may hold one or be empty.
static const Shape *stream_record_shape(Stream *stream, Shape *shape) {
    STREAM_ENUM(stream, shape->field_count, MOST_FIELDS);
    stream_names(stream, &shape->labels, shape->field_count);
    for (int i = 0; i < shape->field_count; i++)
        stream_require(stream, *shape->labels[i] && !strchr(shape->labels[i], ','));
    return stream->is_loading ? record_shape(shape->labels, shape->field_count) : shape;
}

void stream_optional_shape(Stream *stream, const Shape **place) {
    Shape *shape = stream_open(stream, SORT_SHAPE, (void *)place, sizeof *shape);
    if (!shape)
        return;
    STREAM_ENUM(stream, shape->kind, SHAPE_DATA + 1);
    stream_close_as(stream, (void *)place,
                    shape->kind == SHAPE_DATA     ? stream_data_shape(stream, shape)
                    : shape->kind == SHAPE_RECORD ? stream_record_shape(stream, shape)
                                                  : stream_built_in_shape(stream, shape));
}

// A type's constructors are numbered in a row, so its siblings are a stretch of the table.
static void stream_siblings(Stream *stream, Shape *shape, const Shapes *table) {
    int before = shape->sibling_count ? shape->number - shape->siblings[0]->number : 0;
    int first = shape->number - stream_choice(stream, before, shape->number + 1);
    STREAM_ENUM(stream, shape->sibling_count, table->count - first + 1);
    STREAM_SET(stream, shape->siblings, table->items + first);
}

// Code generation names every shape in the table, whether or not the tree still uses it.
void stream_data_shapes(Stream *stream) {
    if (stream->is_loading)
        data_shapes_forget();
    int first = NONNULL_SHAPE.number + 1;
    int end = first + stream_count(stream, data_shapes()->count - first);
    for (int i = first; i < end; i++) {
        Shape shape = stream->is_loading ? (Shape){0} : *data_shapes()->items[i];
        stream_name(stream, &shape.name);
        STREAM_ENUM(stream, shape.field_count, MOST_FIELDS);
        if (stream->is_loading)
            data_shape_new(shape.name, shape.field_count);
    }
    // The next program will reuse the table itself.
    Shapes table = {0};
    FOR_EACH (const Shape *, shape, *data_shapes())
        PUSH(table, shape);
    for (int i = first; i < end; i++)
        stream_siblings(stream, (Shape *)table.items[i], &table);
}
