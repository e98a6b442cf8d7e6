// Records that are made from other records.
#pragma once

#include "semantics/values/object.h"

// The shape of a record that has the labels of both.
const Shape *merged_shape(const Shape *left, const Shape *right);

// Gives a record that is still being made each field of another, whose labels it must have.
void copy_fields(Object *record, const Object *from);

// The fields of both records. Where both have a label, the newer one's field counts.
Value merge_records(const Object *older, const Object *newer);
