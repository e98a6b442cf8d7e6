// The runtime's comparing and printing of compound values.
#include "tests/unit/runtime_support.h"

static Value list_ending_in(int length, int64_t last) {
    Value list = cons(integer_value(last), VALUE_NIL);
    while (--length)
        list = cons(integer_value(0), list);
    return list;
}

static Value nested(int depth) {
    Value value = VALUE_NIL;
    while (depth--)
        value = pair(value, VALUE_TRUE);
    return value;
}

WITH_HEAP(compare_large_values) {
    Value a = list_ending_in(100000, -1), b = list_ending_in(100000, 1);
    CU_ASSERT(rt_less(a, b) && !rt_less_equal(b, a) && !rt_equal(a, b));
    CU_ASSERT(rt_equal(a, list_ending_in(100000, -1)));
    CU_ASSERT(rt_less(list_ending_in(2, 0), list_ending_in(3, -5)));
    CU_ASSERT(rt_equal(nested(100000), nested(100000)));
}

TEST(long_and_deep_values_are_compared_in_order) {
    CU_ASSERT_PTR_NULL(run_as_guest(compare_large_values, 64, false)->error);
}

WITH_HEAP(print_values) {
    Value empties = cons(VALUE_NIL, cons(VALUE_NIL, VALUE_NIL));
    rt_print(pair(empties, empties), text_address("((_)(\"))"));
    Value text = cons(character_value('\''), cons(character_value(0x1F600), VALUE_NIL));
    text = cons(character_value('"'), cons(character_value('\n'), text));
    rt_print(pair(text, character_value('\'')), text_address("_"));
    rt_print(pair(integer_value(-3), VALUE_FALSE), text_address("((("));
}

TEST(values_are_printed_as_their_descriptors_say) {
    ASSERT_TEXT(buffer_text(run_as_guest(print_values, 1, false)->capture),
                "([[], []], [\"\", \"\"])\n(\"\\\"\\n'\xF0\x9F\x98\x80\", '\\'')\n(-3, false)\n");
}

static Value circle(Value item) {
    Value last = cons(item, VALUE_NIL);
    object_at(last).fields[1] = cons(item, cons(item, last));
    return cons(item, last);
}

WITH_HEAP(compare_circles) {
    rt_equal(circle(VALUE_TRUE), circle(VALUE_TRUE));
}

WITH_HEAP(print_a_circular_list) {
    rt_print(circle(VALUE_TRUE), text_address("_"));
}

WITH_HEAP(print_a_circular_string) {
    rt_print(circle(character_value('a')), text_address("_"));
}

TEST(a_value_that_contains_itself_faults) {
    ASSERT_FAULT(compare_circles, "contains itself");
    ASSERT_FAULT(print_a_circular_list, "contains itself");
    ASSERT_FAULT(print_a_circular_string, "contains itself");
}
