#include "stages/2-v/unify.h"
#include "stages/2-v/generalise.h"
#include "stages/2-v/infer/descriptor.h"
#include "stages/2-v/notation.h"
#include "tests/unit/unit.h"

#include <string.h>

static Clash clash;

static Type *variable(void) {
    return type_variable(OUTERMOST_LEVEL, NO_TRAITS);
}

static Type *function(Type *parameter, Type *result) {
    return TYPE(&FUNCTION_TYPE, parameter, result);
}

static Type *record(const char *label, Type *type, Type *rest) {
    return type_record(&(Field){intern(label), type}, 1, rest);
}

// A type with 2 to the power `times` leaves.
static Type *doubled(Type *type, int times) {
    while (times--)
        type = TYPE(&TUPLE_TYPE, type, type);
    return type;
}

static const char *text(Type *type) {
    TypeWriter writer = {.notation = &V_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
    return type_text(&writer, type);
}

TEST(each_side_decides_the_variables_of_the_other) {
    Type *a = variable(), *b = variable();
    CU_ASSERT(unify(function(a, TYPE(&LIST_TYPE, a)), function(type_integer(), b), &clash));
    ASSERT_TEXT(text(b), "[Int]");
}

TEST(a_clash_names_the_innermost_parts) {
    CU_ASSERT_FALSE(unify(type_string(), TYPE(&LIST_TYPE, type_integer()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_DIFFERENT);
    CU_ASSERT_PTR_EQUAL(clash.actual, type_character());
    CU_ASSERT_PTR_EQUAL(clash.expected, type_integer());
}

TEST(functions_must_have_as_many_parameters) {
    Type *a = variable();
    CU_ASSERT_FALSE(unify(TYPE(&FUNCTION_TYPE, a, a, a), function(a, variable()), &clash));
}

TEST(no_type_contains_itself) {
    Type *a = variable();
    CU_ASSERT_FALSE(unify(a, record("next", a, variable()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_INFINITE);
}

TEST(a_trait_passes_to_the_parts) {
    Type *list = TYPE(&LIST_TYPE, variable());
    CU_ASSERT(unify(list, type_variable(OUTERMOST_LEVEL, ORDERABLE), &clash));
    ASSERT_TEXT(text(list), "Orderable a => [a]");
    CU_ASSERT_FALSE(unify(list, TYPE(&LIST_TYPE, type_boolean()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_TRAIT);
}

TEST(open_records_gain_each_others_fields) {
    Type *first = record("y", type_integer(), variable());
    Type *second = record("x", type_boolean(), variable());
    CU_ASSERT(unify(first, second, &clash));
    ASSERT_TEXT(text(first), "{x: Bool, y: Int, ...}");
    ASSERT_TEXT(text(second), "{x: Bool, y: Int, ...}");
}

TEST(a_closed_record_gains_nothing) {
    Type *closed = record("x", type_integer(), type_no_more_fields());
    CU_ASSERT_FALSE(unify(closed, record("y", variable(), variable()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_MISSING_LABEL);
    ASSERT_TEXT(clash.label, "y");
}

TEST(records_with_one_rest_need_the_same_labels) {
    Type *rest = variable();
    CU_ASSERT_FALSE(unify(record("x", variable(), rest), record("y", variable(), rest), &clash));
}

TEST(a_trait_reaches_the_fields_that_a_record_gains_later) {
    Type *open = record("x", type_integer(), variable());
    CU_ASSERT(unify(open, type_variable(OUTERMOST_LEVEL, EQUATABLE), &clash));
    CU_ASSERT_FALSE(unify(open, record("f", function(variable(), variable()), variable()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_TRAIT);
}

TEST(a_variable_that_is_seen_from_outside_is_not_generalised) {
    Type *escapes = type_variable(2, NO_TRAITS), *stays = type_variable(2, NO_TRAITS);
    Type *scheme = function(escapes, stays);
    CU_ASSERT(unify(variable(), TYPE(&LIST_TYPE, escapes), &clash));
    generalise(scheme, OUTERMOST_LEVEL);
    Type *instance = instantiate(scheme, OUTERMOST_LEVEL);
    CU_ASSERT_PTR_EQUAL(type_part(instance, 0), escapes);
    CU_ASSERT_PTR_NOT_EQUAL(type_part(instance, 1), stays);
}

TEST(shared_parts_are_visited_once) {
    Type *scheme = doubled(type_variable(2, NO_TRAITS), 200);
    generalise(scheme, OUTERMOST_LEVEL);
    Type *instance = instantiate(scheme, OUTERMOST_LEVEL);
    CU_ASSERT(unify(instance, type_variable(OUTERMOST_LEVEL, EQUATABLE), &clash));
    CU_ASSERT(unify(instance, doubled(type_integer(), 200), &clash));
    ASSERT_TEXT(type_descriptor(instance, (Span){0}), "_");
    ASSERT_CONTAINS(text(instance), "…");
    CU_ASSERT(strlen(text(instance)) < 1000);
}

TEST(a_descriptor_says_where_the_strings_are) {
    Type *strings = TYPE(&LIST_TYPE, type_string());
    ASSERT_TEXT(type_descriptor(TYPE(&TUPLE_TYPE, type_integer(), strings), (Span){0}), "(_(\"))");
    ASSERT_TEXT(type_descriptor(function(strings, strings), (Span){0}), "_");
}

static Type *row(void) {
    return type_variable(OUTERMOST_LEVEL, RECORD_LIKE);
}

TEST(a_field_hides_one_that_the_rest_gains) {
    Type *rest = row(), *whole = record("x", type_integer(), rest);
    CU_ASSERT_PTR_NULL(closed_record_shape(whole));
    Type *y = record("y", type_boolean(), type_no_more_fields());
    CU_ASSERT(unify(rest, record("x", type_character(), y), &clash));
    ASSERT_TEXT(text(whole), "{x: Int, y: Bool}");
    ASSERT_TEXT(closed_record_shape(whole)->name, "{x,y}");
}

TEST(records_with_one_row_as_their_rest_can_be_equal) {
    Type *rest = row(), *other = row();
    CU_ASSERT(unify(record("x", type_integer(), rest), record("y", type_boolean(), rest), &clash));
    CU_ASSERT_EQUAL(type_gather_fields(type_find(rest)), 2);
    CU_ASSERT(unify(other, record("x", type_integer(), other), &clash));
    CU_ASSERT(type_is(type_of_field(type_find(other), intern("x")), "Int"));
}

TEST(an_absent_label_stays_absent_as_a_record_grows) {
    Type *without = row(), *rest = variable();
    without->absent = &(LabelList){intern("x"), NULL};
    CU_ASSERT(unify(without, record("y", type_integer(), rest), &clash));
    CU_ASSERT_FALSE(unify(rest, record("x", type_integer(), variable()), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_ABSENT_LABEL);
}

TEST(a_rigid_variable_gains_traits_but_no_type) {
    Type *a = variable(), *b = variable();
    a->is_rigid = b->is_rigid = true;
    CU_ASSERT_FALSE(unify(a, type_integer(), &clash));
    CU_ASSERT_FALSE(unify(a, b, &clash));
    CU_ASSERT(unify(type_variable(OUTERMOST_LEVEL, NUMERIC), a, &clash));
    CU_ASSERT_EQUAL(a->traits, NUMERIC);
}

TEST(a_record_cannot_be_added) {
    CU_ASSERT_FALSE(unify(row(), type_variable(OUTERMOST_LEVEL, ADDABLE), &clash));
    CU_ASSERT_EQUAL(clash.kind, CLASH_TRAIT);
}

TEST(a_declared_type_is_not_the_built_in_one_of_its_name) {
    CU_ASSERT(type_is(type_float(), "Float"));
    CU_ASSERT_FALSE(type_is(type_new(&(TypeConstructor){"Float", NO_TRAITS}, NULL, 0), "Float"));
    CU_ASSERT_FALSE(type_is(NULL, "Float"));
}
