// The types of projections, updates and record literals.
//
// A record's type is its known fields and a rest, and a known field hides any of the same label in
// the rest. That is just what a field after a spread does, so it needs nothing of the spread
// record. A field before a spread would have to give way to the rest, which no type can say, so
// there the rest must not have that label.
//
//     fn(r) = {...r, n: 1}   :   [a: Record] (a) -> {n: Int} <: a
//     fn(r) = {n: 1, ...r}   :   [a: Record without n] (a) -> {n: Int} <: a
#include "base/tree/data_children.h"
#include "stages/4-bendu/infer/infer.h"

#include <stdlib.h>
#include <string.h>

Type *new_row(const Inferrer *inferrer) {
    return type_variable(inferrer->level, RECORD_LIKE);
}

// The type of a field that a record, already inferred, must have.
static Type *required_field(Inferrer *inferrer, const Node *record, Name label, const char *rule) {
    Type *type = type_find(record->type);
    Type *known = type->constructor == &RECORD_TYPE ? type_of_field(type, label) : NULL;
    if (known)
        return known;
    Field field = {label, new_variable(inferrer)};
    require_type(inferrer, record, type,
                 by_rule(type_record(&field, 1, new_variable(inferrer)), rule));
    return field.type;
}

Type *infer_projection(Inferrer *inferrer, Node *projection) {
    infer(inferrer, accessed_object(projection), ANYTHING);
    return required_field(inferrer, accessed_object(projection), projection->name,
                          "`.` takes a field from a record that has it");
}

Type *infer_update(Inferrer *inferrer, Node *update) {
    Node *record = accessed_object(update);
    infer(inferrer, record, ANYTHING);
    Nodes entries = kids_from(update, 1);
    FOR_EACH (Node *, entry, entries) {
        entry->type = required_field(
            inferrer, record, entry->name,
            "an update only replaces fields; `{...record, label: value}` can add one");
        infer(inferrer, entry_value(entry),
              by_rule(
                  entry->type,
                  "an update keeps each field's type; `{...record, label: value}` can change it"));
    }
    return record->type;
}

// ---- Literals ----

// A literal's type, as it is gathered from the last item to the first.
typedef struct Gathered {
    VECTOR(Field) fields;
    Map labels; // those of `fields`
    Type *rest;
    const Node *open_spread; // the one that `rest` comes from, if that is a variable
} Gathered;

static void gather_field(Inferrer *inferrer, Gathered *gathered, Field field) {
    if (map_get(&gathered->labels, field.label))
        return;
    map_put(&gathered->labels, field.label, field.type);
    PUSH(gathered->fields, field);
    if (!gathered->open_spread)
        return;
    LabelList *absent = NEW(LabelList);
    absent->label = field.label;
    Type *without = new_row(inferrer);
    without->absent = absent;
    require_type(inferrer, gathered->open_spread, gathered->rest, by_rule(without, NULL));
}

static void report_two_open_spreads(Inferrer *inferrer, const Node *first, const Node *second) {
    if (!claim_error(inferrer))
        return;
    Diagnostic *error = error_at(
        second->span,
        "cannot tell which fields this spread overrides, since its fields are not all known");
    add_note(error, first->span, "nor are those of this record");
    add_hint(
        error,
        "give one of them a type annotation that lists all its fields, such as `{x: Int, y: Int}`");
}

static void gather_spread(Inferrer *inferrer, Gathered *gathered, const Node *spread) {
    Type *rest = type_find(spread->type);
    if (rest->constructor == &RECORD_TYPE) {
        for (int i = 0, count = type_gather_fields(rest); i < count; i++)
            gather_field(inferrer, gathered, type_field(rest, i));
        rest = type_last_part(rest);
    }
    if (!type_is_variable(rest) || rest == type_find(gathered->rest))
        return;
    if (gathered->open_spread)
        report_two_open_spreads(inferrer, spread, gathered->open_spread);
    gathered->open_spread = spread;
    gathered->rest = rest;
}

static int by_label(const void *left, const void *right) {
    return strcmp(((const Field *)left)->label, ((const Field *)right)->label);
}

static Type *type_of_literal(Inferrer *inferrer, const Node *record) {
    Gathered gathered = {.rest = type_no_more_fields()};
    for (int i = record->kids.count - 1; i >= 0; i--) {
        const Node *item = kid(record, i);
        if (item->kind == NODE_SPREAD)
            gather_spread(inferrer, &gathered, item);
        else
            gather_field(inferrer, &gathered, (Field){item->name, item->type});
    }
    if (gathered.fields.count)
        qsort(gathered.fields.items, (size_t)gathered.fields.count, sizeof(Field), by_label);
    return type_record(gathered.fields.items, gathered.fields.count, gathered.rest);
}

// All the items are inferred first, so that in `{...r, x: r.x}` it is known that r has an x. What
// is expected of a field is handed down only to an entry that nothing can override.
Type *infer_record_literal(Inferrer *inferrer, Node *record, Expected expected) {
    Map final_entries = {0};
    for (int i = record->kids.count - 1; i >= 0 && kid(record, i)->kind == NODE_ENTRY; i--)
        if (!map_get(&final_entries, kid(record, i)->name))
            map_put(&final_entries, kid(record, i)->name, kid(record, i));
    FOR_EACH (Node *, item, record->kids) {
        Expected part = ANYTHING;
        if (item->kind == NODE_SPREAD)
            part = by_rule(new_row(inferrer), NULL);
        else if (map_get(&final_entries, item->name) == item)
            part = expected_field(expected, item->name);
        item->type = infer(inferrer, kid(item, 0), part);
    }
    return type_of_literal(inferrer, record);
}
