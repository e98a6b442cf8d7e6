// The types of lists, tuples and records, whether they are expressions or patterns.
#include "base/tree/data_children.h"
#include "stages/2-v/infer/inferrer.h"

static Type *infer_tuple(Inferrer *inferrer, Node *tuple, Expected expected) {
    int count = tuple->kids.count;
    Type **fields = NEW_ARRAY(Type *, count);
    for (int i = 0; i < count; i++)
        fields[i] = infer(inferrer, kid(tuple, i), expected_part(expected, &TUPLE_TYPE, count, i));
    return type_new(&TUPLE_TYPE, fields, count);
}

static Type *infer_cons(Inferrer *inferrer, Node *cons, Expected expected) {
    Type *item = infer(inferrer, kid(cons, 0), expected_part(expected, &LIST_TYPE, 1, 0));
    Expected tail = like_node(kid(cons, 0), "the first item");
    tail.type = TYPE(&LIST_TYPE, item);
    infer(inferrer, kid(cons, 1), tail);
    return tail.type;
}

Type *infer_construct(Inferrer *inferrer, Node *construct, Expected expected) {
    switch (construct->shape->kind) {
    case SHAPE_NIL: return TYPE(&LIST_TYPE, new_variable(inferrer));
    case SHAPE_CONS: return infer_cons(inferrer, construct, expected);
    case SHAPE_TUPLE: return infer_tuple(inferrer, construct, expected);
    default: ast_unexpected(construct, "inferring types");
    }
}

// A string is right or wrong as a whole, so nothing is handed down to its characters.
Type *infer_list(Inferrer *inferrer, Node *list, Expected expected) {
    Expected next =
        list->text ? by_rule(type_character(), NULL) : expected_part(expected, &LIST_TYPE, 1, 0);
    FOR_EACH (Node *, item, list->kids) {
        infer(inferrer, item, next);
        next = expected_after(next, item, "an earlier item");
    }
    return TYPE(&LIST_TYPE, next.type ? next.type : new_variable(inferrer));
}

Expected expected_field(Expected whole, Name label) {
    Type *record = whole.type ? type_find(whole.type) : NULL;
    whole.type =
        record && record->constructor == &RECORD_TYPE ? type_of_field(record, label) : NULL;
    return whole;
}

Type *record_of_entries(const Node *record, Type *rest) {
    VECTOR(Field) fields = {0};
    FOR_EACH (Node *, entry, record->kids)
        PUSH(fields, (Field){entry->name, entry->type});
    return type_record(fields.items, fields.count, rest);
}

Type *infer_record(Inferrer *inferrer, Node *record, Expected expected) {
    FOR_EACH (Node *, entry, record->kids)
        entry->type = infer(inferrer, entry_value(entry), expected_field(expected, entry->name));
    return record_of_entries(record,
                             record->is_open ? new_variable(inferrer) : type_no_more_fields());
}
