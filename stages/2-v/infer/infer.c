// Type inference: V's own rules. The general ones start in inferrer.c.
//
// Takes a resolved tree. Guarantees that every expression, pattern and variable has its most
// general type, so that no operation will meet a value of the wrong kind, and that the final
// `print` has the descriptor of what it prints.
//
//     let same p = get #x p = get #y p;   =>   same : Equatable a => {x: a, y: a, ...} -> Bool
#include "base/tree/data_children.h"
#include "stages/2-v/infer/descriptor.h"
#include "stages/2-v/infer/inferrer.h"
#include "stages/2-v/notation.h"
#include "stages/2-v/passes.h"

static Type *accessor(Type *record, Type *part) {
    return TYPE(&ACCESSOR_TYPE, record, part);
}

static Type *primitive_type(Primitive primitive) {
    Type *r = type_variable(GENERIC_LEVEL, NO_TRAITS);
    Type *a = type_variable(GENERIC_LEVEL, NO_TRAITS);
    Type *b = type_variable(GENERIC_LEVEL, NO_TRAITS);
    switch (primitive) {
    case PRIMITIVE_GET: return arrow(accessor(r, a), arrow(r, a));
    case PRIMITIVE_SET: return arrow(accessor(r, a), arrow(a, arrow(r, r)));
    case PRIMITIVE_STACK: return arrow(accessor(r, a), arrow(accessor(a, b), accessor(r, b)));
    case PRIMITIVE_DISTORT:
        return arrow(accessor(r, a), arrow(arrow(a, b), arrow(arrow(b, a), accessor(r, b))));
    default: return value_primitive_type(primitive);
    }
}

// #x : {x: a, ...} # a
static Type *infer_label(Inferrer *inferrer, const Node *label) {
    Field field = {label->name, new_variable(inferrer)};
    return accessor(type_record(&field, 1, new_variable(inferrer)), field.type);
}

// #(r # a, r # b) : r # (a, b)
static Type *infer_joined(Inferrer *inferrer, Node *joined) {
    Type *record = new_variable(inferrer);
    Types parts = {0};
    FOR_EACH (Node *, item, joined->kids) {
        PUSH(parts, new_variable(inferrer));
        infer(inferrer, item,
              by_rule(accessor(record, LAST(parts)), "`#(...)` joins accessors of one record"));
    }
    return accessor(record, type_new(&TUPLE_TYPE, parts.items, parts.count));
}

static Type *infer_range(Inferrer *inferrer, Node *range) {
    FOR_EACH (Node *, bound, range->kids)
        infer(inferrer, bound, by_rule(type_integer(), "a range is made of integers"));
    return TYPE(&LIST_TYPE, type_integer());
}

// [body for pattern in list]
static Type *infer_comprehension(Inferrer *inferrer, Node *node, Expected expected) {
    Node *list = comprehension_list(node), *pattern = comprehension_pattern(node),
         *body = comprehension_body(node);
    Type *item = new_variable(inferrer);
    infer(inferrer, list,
          by_rule(TYPE(&LIST_TYPE, item), "a comprehension takes its items from a list"));
    infer_pattern(inferrer, pattern, (Expected){item, BECAUSE_OF_NODE, list, "the list"});
    return TYPE(&LIST_TYPE, infer(inferrer, body, expected_part(expected, &LIST_TYPE, 1, 0)));
}

static Type *infer_print(Inferrer *inferrer, Node *print) {
    Type *type = infer(inferrer, sole_operand(print), ANYTHING);
    print->text = type_descriptor(type, print->span);
    return type;
}

static Type *own_rule(Inferrer *inferrer, Node *node, Expected expected) {
    switch (node->kind) {
    case NODE_LABEL: return infer_label(inferrer, node);
    case NODE_JOINED: return infer_joined(inferrer, node);
    case NODE_RANGE: return infer_range(inferrer, node);
    case NODE_COMPREHENSION: return infer_comprehension(inferrer, node, expected);
    case NODE_PRINT: return infer_print(inferrer, node);
    default: return NULL;
    }
}

void v_infer(Program *program) {
    Inferrer inferrer = {
        .notation = &V_TYPE_NOTATION, .own_rule = own_rule, .primitive_type = primitive_type};
    scope_bind(&inferrer.type_names, intern("Int"), type_integer());
    scope_bind(&inferrer.type_names, intern("Bool"), type_boolean());
    scope_bind(&inferrer.type_names, intern("Char"), type_character());
    scope_bind(&inferrer.type_names, intern("String"), type_string());
    start_inferring(&inferrer);
    infer(&inferrer, program->tree, ANYTHING);
}
