// The types of operators, arrays and natives.
//
// An overloaded operator asks for a trait, not for a type. So `let twice(x) = x + x` stays
// polymorphic, and each use of it checks that its argument can be added.
#include "base/tree/operators.h"
#include "base/natives/native.h"
#include "base/tree/data_children.h"
#include "stages/4-bendu/infer/infer.h"

#include <string.h>

// Infers something that must be an array, and gives the type of its items.
static Type *infer_items_of(Inferrer *inferrer, Node *array, const char *rule) {
    Type *item = new_variable(inferrer);
    infer(inferrer, array, by_rule(TYPE(&ARRAY_TYPE, item), rule));
    return item;
}

static Expected as_array(Inferrer *inferrer, Expected item) {
    if (!item.type)
        return by_rule(TYPE(&ARRAY_TYPE, new_variable(inferrer)),
                       "only an array can be spread into an array");
    item.type = TYPE(&ARRAY_TYPE, item.type);
    return item;
}

Type *infer_array(Inferrer *inferrer, Node *array, Expected expected) {
    Expected next = expected_part(expected, &ARRAY_TYPE, 1, 0);
    FOR_EACH (Node *, item, array->kids) {
        if (item->kind != NODE_SPREAD) {
            infer(inferrer, item, next);
            next = expected_after(next, item, "an earlier item");
            continue;
        }
        Expected whole = as_array(inferrer, next);
        item->type = infer(inferrer, sole_operand(item), whole);
        if (!next.type)
            next = (Expected){type_part(type_find(whole.type), 0), BECAUSE_OF_NODE, item,
                              "an earlier spread"};
    }
    return TYPE(&ARRAY_TYPE, next.type ? next.type : new_variable(inferrer));
}

// `grid!i!j` is read as (grid!i)!j. In `names!order!0` that cannot be meant, since an array is no
// index, so it is regrouped as names!(order!0).
static void regroup_indexes(Node *outer) {
    Node *inner = accessed_object(outer);
    if (outer->kind != NODE_INDEX || inner->kind != NODE_INDEX ||
        index_operand(inner)->kind != NODE_NAME ||
        !type_is(index_operand(inner)->variable->type, "Array"))
        return;
    Span span = span_join(index_operand(inner)->span, outer->span);
    outer->kids = NODES(accessed_object(inner),
                        NODE(NODE_INDEX, span, index_operand(inner), index_operand(outer)));
}

Type *infer_subscript(Inferrer *inferrer, Node *subscript) {
    regroup_indexes(subscript);
    Type *item =
        infer_items_of(inferrer, accessed_object(subscript), "`!` takes items from an array");
    for (int i = 1; i < subscript->kids.count; i++)
        infer(inferrer, kid(subscript, i), by_rule(type_integer(), "an index must be an Int"));
    return subscript->kind == NODE_SLICE ? TYPE(&ARRAY_TYPE, item) : item;
}

// array << item, array <! item
static Type *infer_append(Inferrer *inferrer, Node *array, Node *item) {
    Type *type = infer_items_of(inferrer, array, "`<<` and `<!` take an array on their left");
    infer(inferrer, item, (Expected){type, BECAUSE_OF_NODE, array, "the array"});
    return TYPE(&ARRAY_TYPE, type);
}

// item >> array, item >! array
static Type *infer_prepend(Inferrer *inferrer, Node *item, Node *array) {
    Type *type = TYPE(&ARRAY_TYPE, infer(inferrer, item, ANYTHING));
    infer(inferrer, array, (Expected){type, BECAUSE_OF_NODE, item, "the new item"});
    return type;
}

static bool is_either(const Node *binary, const char *symbol, const char *other) {
    return strcmp(binary->name, symbol) == 0 || strcmp(binary->name, other) == 0;
}

Type *infer_binary(Inferrer *inferrer, Node *binary) {
    Node *left = first_operand(binary), *right = second_operand(binary);
    if (is_either(binary, "<<", "<!"))
        return infer_append(inferrer, left, right);
    if (is_either(binary, ">>", ">!"))
        return infer_prepend(inferrer, left, right);
    OperatorKind kind = operator_kind(binary);
    if (kind == OPERATOR_REMAINDER) {
        infer(inferrer, left, by_rule(type_integer(), "`%` takes Int only"));
        return infer(inferrer, right, by_rule(type_integer(), "`%` takes Int only"));
    }
    bool is_comparison = operator_compares(binary);
    Traits traits = is_comparison ? NO_TRAITS : kind == OPERATOR_PLUS ? ADDABLE : NUMERIC;
    infer(inferrer, left, by_rule(type_variable(inferrer->level, traits), NULL));
    infer(inferrer, right, like_node(left, "the other operand"));
    return is_comparison ? type_boolean() : left->type;
}

static Type *foreign_type(const Inferrer *inferrer, ForeignType type) {
    switch (type) {
    case FOREIGN_BOOL: return type_boolean();
    case FOREIGN_INT: return type_integer();
    case FOREIGN_FLOAT: return type_float();
    case FOREIGN_CHAR: return type_character();
    case FOREIGN_STRING: return type_text_string();
    case FOREIGN_ARRAY: return TYPE(&ARRAY_TYPE, new_variable(inferrer));
    default: return type_unit();
    }
}

Type *infer_native(Inferrer *inferrer, Node *call) {
    const Foreign *native = foreign_named(call->text);
    FOR_EACH (Node *, argument, call->kids)
        infer(inferrer, argument,
              by_rule(foreign_type(inferrer, native->parameters[argument_index]),
                      "a native's C code fixes the types of its parameters"));
    return foreign_type(inferrer, native->result);
}
