// Runs the CUnit suites: all of them, or those whose file name contains the one argument.
#include "tests/unit/unit.h"

#include "base/support/deep_stack.h"

#include <string.h>

typedef struct UnitTest {
    const char *file, *name;
    void (*run)(void);
} UnitTest;

static VECTOR(UnitTest) tests;

void unit_register(const char *file, const char *name, void (*test)(void)) {
    PUSH(tests, (UnitTest){file, name, test});
}

void unit_assert_text(const char *actual, const char *expected, int whole, const char *file,
                      int line) {
    bool holds = actual && (whole ? strcmp(actual, expected) == 0 : !!strstr(actual, expected));
    const char *claim = arena_format("\"%s\" %s \"%s\"", actual ? actual : "(null)",
                                     whole ? "is" : "contains", expected);
    CU_assertImplementation(holds, (unsigned)line, claim, file, "", CU_FALSE);
}

static int run_suites(void *filter) {
    if (CU_initialize_registry() != CUE_SUCCESS)
        return 1;
    FOR_EACH (UnitTest, test, tests) {
        if (filter && !strstr(test.file, filter))
            continue;
        CU_pSuite suite = CU_get_suite(test.file);
        CU_add_test(suite ? suite : CU_add_suite(test.file, NULL, NULL), test.name, test.run);
    }
    CU_basic_set_mode(CU_BRM_NORMAL);
    CU_basic_run_tests();
    bool passed = CU_get_number_of_failures() == 0 && CU_get_number_of_tests_run() > 0;
    CU_cleanup_registry();
    return !passed;
}

int main(int argument_count, char **arguments) {
    return with_deep_stack(DEFAULT_LIMITS, run_suites, argument_count > 1 ? arguments[1] : NULL);
}
