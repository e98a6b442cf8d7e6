// Printing doubles. Each expected text is what JavaScript's String(x) gives.
#include "tests/unit/unit.h"

#include "base/source/float_text.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#define ASSERT_PRINTS(value, expected) ASSERT_TEXT(float_text(value).text, expected)

TEST(whole_numbers_have_no_point) {
    ASSERT_PRINTS(7, "7");
    ASSERT_PRINTS(-1200, "-1200");
    ASSERT_PRINTS(0x1p53, "9007199254740992");
    ASSERT_PRINTS(0x1p64, "18446744073709552000");
}

TEST(fractions_have_the_fewest_digits_that_read_back) {
    ASSERT_PRINTS(0.1, "0.1");
    ASSERT_PRINTS(1.0 / 3, "0.3333333333333333");
    ASSERT_PRINTS(0.1 + 0.2, "0.30000000000000004");
    ASSERT_PRINTS(-12.5, "-12.5");
}

TEST(exponents_start_at_fixed_sizes) {
    ASSERT_PRINTS(1e20, "100000000000000000000");
    ASSERT_PRINTS(1e21, "1e+21");
    ASSERT_PRINTS(1.5e-6, "0.0000015");
    ASSERT_PRINTS(1.5e-7, "1.5e-7");
}

TEST(special_values_have_names) {
    ASSERT_PRINTS(NAN, "NaN");
    ASSERT_PRINTS(-NAN, "NaN");
    ASSERT_PRINTS(INFINITY, "Infinity");
    ASSERT_PRINTS(-INFINITY, "-Infinity");
    ASSERT_PRINTS(-0.0, "0");
}

TEST(the_ends_of_the_range_print_in_full) {
    ASSERT_PRINTS(-DBL_MAX, "-1.7976931348623157e+308");
    ASSERT_PRINTS(DBL_MIN, "2.2250738585072014e-308");
    ASSERT_PRINTS(0x1p-1074, "5e-324");
}

TEST(the_shortest_text_is_not_always_the_nearest) {
    ASSERT_PRINTS(0x1p-44, "5.684341886080802e-14");
    ASSERT_PRINTS(1e23, "1e+23");
}

TEST(every_power_of_two_and_its_neighbours_read_back) {
    int wrong = 0;
    for (int exponent = -1074; exponent <= 1023; exponent++) {
        double power = ldexp(1, exponent);
        double values[] = {nextafter(power, 0), power, nextafter(power, INFINITY)};
        for (int i = 0; i < 3; i++)
            wrong += strtod(float_text(values[i]).text, NULL) != values[i];
    }
    CU_ASSERT_EQUAL(wrong, 0);
}
