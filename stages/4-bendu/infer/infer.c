// Type inference: Bendu's own rules. Stage 2 has the general ones.
//
// Takes a resolved tree. Guarantees that every expression, pattern and variable has a type, so that
// no operation will meet a value of the wrong kind, and that each `@e` has become a string.
//
//     let area(r) = r.w * r.h   =>   area : [a: Numeric, b] ({h: a, w: a} <: b) -> a
#include "stages/4-bendu/infer/infer.h"

#include "base/tree/children.h"
#include "stages/4-bendu/notation.h"
#include "stages/4-bendu/passes.h"

// A declaration is an item like any other, with the type Unit.
static Type *infer_items(Inferrer *inferrer, Node *block, Expected expected) {
    Type *type = type_unit();
    FOR_EACH (Node *, item, block->kids)
        type = infer(inferrer, item, item == last_kid(block) ? expected : ANYTHING);
    return type;
}

static void infer_each(Inferrer *inferrer, const Node *node) {
    FOR_EACH (Node *, part, node->kids)
        infer(inferrer, part, ANYTHING);
}

static Type *infer_assignment(Inferrer *inferrer, Node *assignment) {
    Node *target = assign_target(assignment);
    infer(inferrer, target, ANYTHING);
    infer(inferrer, assign_value(assignment), like_node(target, "the left side of `:=`"));
    return target->type;
}

static Type *infer_while(Inferrer *inferrer, Node *loop) {
    infer(inferrer, while_test(loop), by_rule(type_boolean(), "a condition must be True or False"));
    infer(inferrer, while_body(loop), ANYTHING);
    return type_unit();
}

// A constructor's pattern is typed like a call of it. Name resolution has counted its fields.
static Type *infer_constructor_pattern(Inferrer *inferrer, Node *pattern, Expected expected) {
    Type *constructor = new_instance(inferrer, pattern->variable->type, pattern->span);
    if (type_is_variable(constructor)) // it was too large
        return constructor;
    require_type(inferrer, pattern, type_last_part(constructor), expected);
    FOR_EACH (Node *, field, pattern->kids)
        infer(inferrer, field,
              by_rule(type_part(constructor, field_index),
                      "a pattern inside a constructor must have the type of that field"));
    return type_last_part(constructor);
}

static Type *infer_data(Inferrer *inferrer, Node *construct, Expected expected) {
    switch (construct->shape->kind) {
    case SHAPE_UNIT: return type_unit();
    case SHAPE_DATA: return infer_constructor_pattern(inferrer, construct, expected);
    default: return infer_construct(inferrer, construct, expected);
    }
}

static Type *infer_both(Inferrer *inferrer, Node *both, Expected expected) {
    infer(inferrer, kid(both, 0), expected);
    return infer(inferrer, kid(both, 1), like_node(kid(both, 0), "the pattern before `@`"));
}

static Type *own_rule(Inferrer *inferrer, Node *node, Expected expected) {
    switch (node->kind) {
    case NODE_FLOAT: return type_float();
    case NODE_STRING: return type_text_string();
    case NODE_CONSTRUCT: return infer_data(inferrer, node, expected);
    case NODE_BOTH: return infer_both(inferrer, node, expected);
    case NODE_ARRAY: return infer_array(inferrer, node, expected);
    case NODE_INDEX:
    case NODE_SLICE: return infer_subscript(inferrer, node);
    case NODE_RECORD:
        if (inferrer->is_in_pattern)
            return node->is_open && node->kids.count == 0 ? new_row(inferrer) : NULL;
        return infer_record_literal(inferrer, node, expected);
    case NODE_GET_LABEL: return infer_projection(inferrer, node);
    case NODE_UPDATE: return infer_update(inferrer, node);
    case NODE_UNARY:
        return infer(inferrer, sole_operand(node),
                     by_rule(type_boolean(), "`!` takes True or False"));
    case NODE_BINARY: return infer_binary(inferrer, node);
    case NODE_NATIVE: return infer_native(inferrer, node);
    case NODE_ASSIGN: return infer_assignment(inferrer, node);
    case NODE_WHILE: return infer_while(inferrer, node);
    case NODE_OUTPUT: infer_each(inferrer, node); return type_unit();
    case NODE_ABORT: infer_each(inferrer, node); return new_variable(inferrer);
    case NODE_TYPE_OF: infer_each(inferrer, node); return type_text_string();
    case NODE_BLOCK: return infer_items(inferrer, node, expected);
    case NODE_LET:
    case NODE_LET_REC: infer_lets(inferrer, node); return type_unit();
    case NODE_DATA_TYPES: declare_data_types(inferrer, node); return type_unit();
    default: return NULL;
    }
}

// ---- Hints ----

static const char *trait_hint(Traits traits) {
    if ((traits & NUMERIC) == NUMERIC)
        return "`-`, `*`, `/` and `**` take Int, Float or Char";
    return traits & ADDABLE ? "`+` takes Int, Float, Char or String"
                            : "only a record has fields to spread";
}

static bool are_int_and_float(Type *first, Type *second) {
    return type_is(first, "Int") && type_is(second, "Float");
}

static void advise_on_difference(Diagnostic *error, Type *actual, Type *expected) {
    if (actual->is_rigid || expected->is_rigid)
        add_hint(error, "`%s` is a type parameter, so this must work whatever type it is",
                 (actual->is_rigid ? actual : expected)->name);
    else if (are_int_and_float(actual, expected) || are_int_and_float(expected, actual))
        add_hint(error, "Int and Float do not mix; a Float is written with a point, as in `2.0`");
    else if (actual->constructor != expected->constructor &&
             actual->constructor->name == expected->constructor->name)
        add_hint(error, "these are two different types that are both called `%s`",
                 actual->constructor->name);
    else if (actual->constructor == &FUNCTION_TYPE && actual->parts.count == 1 &&
             expected->constructor != &FUNCTION_TYPE)
        add_hint(error, "a function or a constructor with no parameters is called with `()`");
}

static void advise(Diagnostic *error, Type *actual, Expected expected, Clash clash) {
    (void)actual, (void)expected;
    if (clash.kind == CLASH_TRAIT)
        error->hint = trait_hint(clash.traits);
    else if (clash.kind == CLASH_DIFFERENT)
        advise_on_difference(error, clash.actual, clash.expected);
    else if (clash.kind == CLASH_ABSENT_LABEL)
        add_hint(error,
                 "it is spread after a field `%s`; to let it override that field, annotate the "
                 "spread record with a type that lists `%s`",
                 clash.label, clash.label);
}

// ---- The program ----

// This comes last, since a later use can still decide a type.
static void reflect_types(Node *node, void *context) {
    if (node->kind != NODE_TYPE_OF) {
        ast_visit_kids(node, reflect_types, context);
        return;
    }
    Buffer *text = NEW(Buffer);
    buffer_add(text, reflected_type(sole_operand(node)->type));
    node->kind = NODE_STRING;
    node->kids = (Nodes){0};
    node->string = text;
}

// Each item starts afresh, so that all their errors are found together.
static void infer_top_level_item(Node *item, void *context) {
    Inferrer *inferrer = context;
    inferrer->has_failed = false;
    scope_open(&inferrer->type_names);
    infer(inferrer, item, ANYTHING);
    scope_close(&inferrer->type_names);
}

void bendu_infer(Program *program) {
    Inferrer inferrer = {.notation = &BENDU_TYPE_NOTATION,
                         .own_rule = own_rule,
                         .own_written_type = bendu_written_type,
                         .own_value_rule = infer_with_type_parameters,
                         .advise = advise};
    start_inferring(&inferrer);
    ast_visit_kids(program->tree, infer_top_level_item, &inferrer);
    program->tree->type = last_kid(program->tree)->type;
    if (error_count() == 0)
        reflect_types(program->tree, NULL);
}
