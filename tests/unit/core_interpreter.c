// The core interpreter is what catches a wrong pass, so a value of the wrong sort must be a fault.
#include "semantics/core/core.h"
#include "tests/unit/unit.h"

static const Span NOWHERE;

static Ending ending_of(Node *tree) {
    Run run = {.limits = DEFAULT_LIMITS, .capture = NEW(Buffer)};
    core_evaluate(tree, &run);
    return run.ending;
}

static Node *one(void) {
    return ast_integer(NOWHERE, 1);
}

static Node *identity(void) {
    Variable *x = variable_new("x", NOWHERE);
    return NODE(NODE_FUNCTION, NOWHERE, ast_binder(x), ast_use(x, NOWHERE));
}

TEST(a_call_must_give_as_many_arguments_as_there_are_parameters) {
    CU_ASSERT_EQUAL(ending_of(NODE(NODE_CALL, NOWHERE, identity(), one())), ENDED_NORMALLY);
    CU_ASSERT_EQUAL(ending_of(NODE(NODE_CALL, NOWHERE, identity(), one(), one())), ENDED_BY_FAULT);
}

TEST(a_variable_must_be_in_scope) {
    CU_ASSERT_EQUAL(ending_of(ast_use(variable_new("x", NOWHERE), NOWHERE)), ENDED_BY_FAULT);
}

TEST(a_field_must_exist) {
    Node *pair = ast_construct(&TUPLE_SHAPE, NOWHERE, NODES(one(), one()));
    CU_ASSERT_EQUAL(ending_of(ast_field(pair, 1, NOWHERE)), ENDED_NORMALLY);
    CU_ASSERT_EQUAL(ending_of(ast_field(pair, 2, NOWHERE)), ENDED_BY_FAULT);
    CU_ASSERT_EQUAL(ending_of(ast_field(one(), 0, NOWHERE)), ENDED_BY_FAULT);
}

TEST(operands_must_be_of_the_right_sort) {
    CU_ASSERT_EQUAL(ending_of(PRIMITIVE(PRIMITIVE_ADD, NOWHERE, one(), identity())),
                    ENDED_BY_FAULT);
}
