// Fields that are found by label, for code that does not know what other labels a record has.
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <string.h>

// Equal labels have equal addresses.
static uint64_t field_index(Object record, Address label) {
    const Address *labels = record_labels(record);
    for (uint64_t i = 0; i < record.field_count - 1; i++)
        if (labels[i] == label)
            return i;
    guest_fault("a record lacks the label that was asked for", label);
}

Value rt_get_label(Value record, Address label) {
    Object object = object_of_kind(record, OBJECT_RECORD);
    return object.fields[field_index(object, label)];
}

Value rt_set_label(Value record, Value value, Address label) {
    Object old = object_of_kind(record, OBJECT_RECORD);
    uint64_t index = field_index(old, label);
    Value copy = heap_allocate(OBJECT_RECORD, old.field_count, old.detail, old.fields);
    object_at(copy).fields[index] = value;
    return heap_collect_if_due(copy);
}

// A record's labels and values, from some field on.
typedef struct Fields {
    const Address *labels;
    const Value *values;
    uint64_t count;
} Fields;

static Fields fields_of(Object record) {
    return (Fields){record_labels(record), record.fields, record.field_count - 1};
}

static void drop_first(Fields *fields) {
    *fields = (Fields){fields->labels + 1, fields->values + 1, fields->count - 1};
}

// Both are sorted, so one pass finds them all. If there is a `copy` of the values, it is updated.
static bool finds_every_label(Fields fields, Fields changes, Value *copy) {
    for (uint64_t i = 0; i < fields.count && changes.count > 0; i++) {
        if (fields.labels[i] != changes.labels[0])
            continue;
        if (copy)
            copy[i] = changes.values[0];
        drop_first(&changes);
    }
    return changes.count == 0;
}

// Takes the field that comes first out of the two. If both have its label, the second's wins.
static Fields take_least(Fields *first, Fields *second) {
    int order = first->count == 0 ? 1
                : second->count == 0
                    ? -1
                    : strcmp(guest_text(*first->labels), guest_text(*second->labels));
    Fields least = order < 0 ? *first : *second;
    if (order <= 0)
        drop_first(first);
    if (order >= 0)
        drop_first(second);
    return least;
}

static uint64_t merged_count(Fields first, Fields second) {
    uint64_t count = 0;
    for (; first.count + second.count > 0; count++)
        take_least(&first, &second);
    return count;
}

static Value merge_with_new_labels(Fields first, Fields second) {
    uint64_t count = merged_count(first, second);
    Value *labels, *values;
    Value record = heap_allocate_unfilled(OBJECT_RECORD, count + 1, 0, &values);
    values[count] = heap_allocate_unfilled(OBJECT_TUPLE, count, 0, &labels);
    for (uint64_t i = 0; i < count && first.count + second.count > 0; i++) {
        Fields least = take_least(&first, &second);
        labels[i] = least.labels[0];
        values[i] = least.values[0];
    }
    return record;
}

Value rt_merge(Value first, Value second) {
    Object old = object_of_kind(first, OBJECT_RECORD);
    Fields fields = fields_of(old), changes = fields_of(object_of_kind(second, OBJECT_RECORD));
    if (!finds_every_label(fields, changes, NULL))
        return heap_collect_if_due(merge_with_new_labels(fields, changes));
    Value copy = heap_allocate(OBJECT_RECORD, old.field_count, old.detail, old.fields);
    finds_every_label(fields, changes, object_at(copy).fields);
    return heap_collect_if_due(copy);
}
