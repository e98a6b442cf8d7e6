// Record fields in constant time.
//
// Takes a typed core tree. Guarantees that where a record's type lists all its labels, nothing
// searches for one at run time. A record with an open type may have any fields before the one that
// is wanted, so there the search stays.
//
//     with r : {x: Int, y: Int},   (get y r)             =>   (field 1 r)
//                                  (merge r ({x} 5))     =>   ({x,y} 5 (field 1 r))
#include "base/type.h"
#include "stages/4-bendu/passes.h"

#include <string.h>

static const Shape *shape_of(const Node *record) {
    return record->kind == NODE_CONSTRUCT ? record->shape : closed_record_shape(record->type);
}

// The operands of a merge are variables, or records made of variables and fields.
static Node *field_of(Node *record, int index, Span span) {
    return record->kind == NODE_CONSTRUCT ? kid(record, index)
                                          : ast_field(ast_copy(record, span), index, span);
}

// Both lists of labels are sorted, so this is the merge of a merge sort.
static Node *merge_known(Node *older, Node *newer, Span span) {
    const Shape *old_shape = shape_of(older), *new_shape = shape_of(newer);
    VECTOR(Name) labels = {0};
    Nodes fields = {0};
    int i = 0, j = 0;
    while (i < old_shape->field_count || j < new_shape->field_count) {
        // The order is negative if the older record has the next label, and zero if both have it.
        int order;
        if (i == old_shape->field_count)
            order = 1;
        else if (j == new_shape->field_count)
            order = -1;
        else
            order = strcmp(old_shape->labels[i], new_shape->labels[j]);

        if (order < 0) {
            PUSH(labels, old_shape->labels[i]);
            PUSH(fields, field_of(older, i, span));
            i++;
        } else {
            PUSH(labels, new_shape->labels[j]);
            PUSH(fields, field_of(newer, j, span));
            j++;
            if (order == 0)
                i++;
        }
    }
    return ast_construct(record_shape(labels.items, labels.count), span, fields);
}

static Node *locate(Node *node, void *context) {
    ast_rewrite_kids(node, locate, context);
    Node *result = node;
    if (node->kind == NODE_GET_LABEL) {
        const Shape *shape = shape_of(kid(node, 0));
        if (shape)
            result = ast_field(kid(node, 0), shape_field(shape, node->name), node->span);
    } else if (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_MERGE) {
        if (shape_of(kid(node, 0)) && shape_of(kid(node, 1)))
            result = merge_known(kid(node, 0), kid(node, 1), node->span);
    }
    result->type = node->type;
    return result;
}

void locate_fields(Program *program) {
    program->tree = locate(program->tree, NULL);
}
