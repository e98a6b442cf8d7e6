// The shape of a compound value: which constructor made it, and what its fields are called.
#pragma once

#include "base/support/name.h"
#include "base/support/vector.h"

typedef enum ShapeKind {
    SHAPE_NIL,
    SHAPE_CONS, // head, tail
    SHAPE_TUPLE,
    SHAPE_RECORD,
    SHAPE_ACCESSOR, // getter(record), setter(record, value)
    SHAPE_UNIT,
    SHAPE_CELL, // the value of a variable that closures share
    SHAPE_DATA, // made by a constructor with a name of its own
} ShapeKind;

typedef struct Shape {
    ShapeKind kind;
    const char *name;
    int field_count;    // of a record or of data; for any other shape, count the node's children
    const Name *labels; // of a record, in strcmp order, which is the order of its fields
    int number;         // of data: its index in data_shapes()
    const struct Shape *const *siblings; // of declared data: all its type's constructors
    int sibling_count;
} Shape;

extern const Shape NIL_SHAPE, CONS_SHAPE, TUPLE_SHAPE, ACCESSOR_SHAPE;

extern const Shape NULL_SHAPE, NONNULL_SHAPE, UNIT_SHAPE, CELL_SHAPE;

typedef VECTOR(const Shape *) Shapes;

// Every shape of data that there is, by number.
Shapes *data_shapes(void);

// Drops those of the last program, so that a program's numbers never depend on what came before.
void data_shapes_forget(void);

// A new constructor, with the next number. The caller sets its siblings.
Shape *data_shape_new(const char *name, int field_count);

// Records with the same labels share one shape. The labels must be sorted.
const Shape *record_shape(const Name *labels, int count);

// The number of the field with this label, or -1.
int shape_field(const Shape *shape, Name label);
