// Record fields in constant time.
//
// Takes a typed core tree. Guarantees that where a record's type lists all its labels, nothing
// searches for one at run time. A record with an open type may have any fields before the one that
// is wanted, so there the search stays.
//
//     with r : {x: Int, y: Int},   (get #y r)            =>   (field 1 r)
//                                  (merge r ({x} 5))     =>   ({x y} 5 (field 1 r))
#include "base/tree/data_children.h"
#include "base/tree/type.h"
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
    // exercise
    const Shape *a = shape_of(older), *b = shape_of(newer);
    VECTOR(Name) labels = {0};
    Nodes fields = {0};
    for (int i = 0, j = 0; i < a->field_count || j < b->field_count;) {
        int order = i == a->field_count   ? 1
                    : j == b->field_count ? -1
                                          : strcmp(a->labels[i], b->labels[j]);
        PUSH(labels, order < 0 ? a->labels[i] : b->labels[j]);
        PUSH(fields, order < 0 ? field_of(older, i, span) : field_of(newer, j, span));
        i += order <= 0;
        j += order >= 0;
    }
    return ast_construct(record_shape(labels.items, labels.count), span, fields);
}

static Node *locate(Node *node, void *context) {
    // exercise
    ast_rewrite_kids(node, locate, context);
    Node *result = node;
    if (node->kind == NODE_GET_LABEL && shape_of(accessed_object(node)))
        result = ast_field(accessed_object(node),
                           shape_field(shape_of(accessed_object(node)), node->name), node->span);
    if (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_MERGE &&
        shape_of(first_operand(node)) && shape_of(second_operand(node)))
        result = merge_known(first_operand(node), second_operand(node), node->span);
    result->type = node->type;
    return result;
}

void locate_fields(Program *program) {
    program->tree = locate(program->tree, NULL);
}
