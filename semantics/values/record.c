// Merges records. Their labels are sorted, so each job is one walk along both.
#include "semantics/values/record.h"

#include "base/support/map.h"

#include <string.h>

static const Shape *merge_labels(const Shape *left, const Shape *right) {
    VECTOR(Name) labels = {0};
    for (int i = 0, j = 0; i < left->field_count || j < right->field_count;) {
        int order = i == left->field_count    ? 1
                    : j == right->field_count ? -1
                                              : strcmp(left->labels[i], right->labels[j]);
        PUSH(labels, order < 0 ? left->labels[i] : right->labels[j]);
        i += order <= 0;
        j += order >= 0;
    }
    return record_shape(labels.items, labels.count);
}

// Finding a shape from its labels is slow, so it is done once for each pair.
const Shape *merged_shape(const Shape *left, const Shape *right) {
    static Map by_left;
    Map *by_right = map_get(&by_left, left);
    if (!by_right)
        map_put(&by_left, left, by_right = NEW(Map));
    const Shape *shape = map_get(by_right, right);
    if (!shape)
        map_put(by_right, right, (void *)(shape = merge_labels(left, right)));
    return shape;
}

void copy_fields(Object *record, const Object *from) {
    for (int i = 0, copied = 0; copied < from->count; i++)
        if (record->shape->labels[i] == from->shape->labels[copied])
            record->fields[i] = from->fields[copied++];
}

Value merge_records(const Object *older, const Object *newer) {
    const Shape *shape = merged_shape(older->shape, newer->shape);
    Value record = object_new(shape, shape->field_count);
    copy_fields(record.object, older);
    copy_fields(record.object, newer);
    return record;
}
