// The desugaring of arrays and records. Operands are evaluated from left to right, whatever order
// the core form wants them in.
#include "stages/4-bendu/desugar/sugar.h"

#include "base/support/map.h"
#include "base/tree/data_children.h"
#include "target/abi.h"

#include <string.h>

static Node *whole_copy(Node *array, Span span) {
    return PRIMITIVE(PRIMITIVE_ARRAY_SLICE, span, array, ast_integer(span, 0),
                     ast_integer(span, LARGEST_SMALL_INTEGER));
}

// [a, ...b, c]  =>  push(extend([a], b), c)
Node *desugar_array(Node *array) {
    Node *result = ast_leaf(NODE_ARRAY, array->span), *block = ast_leaf(NODE_BLOCK, array->span);
    FOR_EACH (Node *, item, array->kids) {
        if (item->kind == NODE_SPREAD)
            result = ast_share(block, result, "array");
        if (result->kind == NODE_ARRAY)
            ast_add(result, item);
        else if (item->kind == NODE_SPREAD)
            ast_add(block, PRIMITIVE(PRIMITIVE_ARRAY_EXTEND, item->span,
                                     ast_copy(result, item->span), sole_operand(item)));
        else
            ast_add(block, PRIMITIVE(PRIMITIVE_ARRAY_PUSH, item->span, ast_copy(result, item->span),
                                     item));
    }
    return ast_end_block(block, result);
}

// Slices clamp, so the furthest possible index does for an end that is left out.
static Nodes slice_operands(Node *slice) {
    if (slice_from(slice)->kind == NODE_WILDCARD)
        slice->kids.items[1] = ast_integer(slice->span, 0);
    if (slice_to(slice)->kind == NODE_WILDCARD)
        slice->kids.items[2] = ast_integer(slice->span, LARGEST_SMALL_INTEGER);
    return slice->kids;
}

Node *desugar_slice(Node *slice) {
    return ast_primitive(PRIMITIVE_ARRAY_SLICE, slice->span, slice_operands(slice));
}

Node *desugar_array_assignment(Node *target, Node *value) {
    bool is_slice = target->kind == NODE_SLICE;
    Nodes operands = is_slice ? slice_operands(target) : target->kids;
    PUSH(operands, value);
    return ast_primitive(is_slice ? PRIMITIVE_ARRAY_REPLACE : PRIMITIVE_ARRAY_SET, target->span,
                         operands);
}

// x >> a  =>  let item = x; push-front(a copy of a, item)
Node *desugar_array_operator(Node *binary) {
    const char *symbol = binary->name;
    if (!strchr("<>", symbol[0]) || (symbol[1] != symbol[0] && symbol[1] != '!'))
        return NULL;
    Span span = binary->span;
    bool is_append = symbol[0] == '<';
    Node *block = ast_leaf(NODE_BLOCK, span);
    Node *left = ast_share(block, first_operand(binary), "left");
    Node *right = ast_share(block, second_operand(binary), "right");
    Node *array = is_append ? left : right, *item = is_append ? right : left;
    return ast_end_block(block,
                         PRIMITIVE(is_append ? PRIMITIVE_ARRAY_PUSH : PRIMITIVE_ARRAY_PUSH_FRONT,
                                   span, symbol[1] == '!' ? array : whole_copy(array, span), item));
}

// A record of these entries. Of two with the same label, the later one counts.
static Node *plain_record(Node *block, Nodes entries, Span span) {
    Map values = {0};
    VECTOR(Name) labels = {0};
    FOR_EACH (Node *, entry, entries) {
        if (!map_get(&values, entry->name))
            PUSH(labels, entry->name);
        map_put(&values, entry->name, ast_share(block, entry_value(entry), entry->name));
    }
    sort_names(labels.items, labels.count);
    Node *record = ast_construct(record_shape(labels.items, labels.count), span, (Nodes){0});
    FOR_EACH (Name, label, labels)
        ast_add(record, map_get(&values, label));
    return record;
}

// {a: 1, ...r, b: 2}  =>  merge(merge({a: 1}, r), {b: 2})
Node *desugar_record(Node *record) {
    Span span = record->span;
    Node *block = ast_leaf(NODE_BLOCK, span), *result = NULL;
    Nodes pieces = {0}, entries = {0};
    FOR_EACH (Node *, item, record->kids) {
        if (item->kind == NODE_ENTRY) {
            PUSH(entries, item);
            continue;
        }
        if (entries.count)
            PUSH(pieces, plain_record(block, entries, span));
        entries = (Nodes){0};
        PUSH(pieces, share_typed(block, sole_operand(item), "record"));
    }
    if (entries.count || pieces.count == 0)
        PUSH(pieces, plain_record(block, entries, span));
    FOR_EACH (Node *, piece, pieces)
        result = result ? PRIMITIVE(PRIMITIVE_MERGE, span, result, piece) : piece;
    return ast_end_block(block, result);
}

// {r | a: 1} is {...r, a: 1}, since the types have checked that r has such a field.
Node *desugar_update(Node *update) {
    update->kids.items[0] =
        NODE(NODE_SPREAD, accessed_object(update)->span, accessed_object(update));
    return desugar_record(update);
}
