// `ladder test --part PASS`, without a rubric.
#pragma once

#include "driver/options.h"

// Drops the tests that never reach the pass. Gives 0, or a status after saying what is wrong.
int keep_tests_of_part(Words *paths, const Options *options);

// Whether the test gets as far as the pass that --part names. One whose files are not in order
// counts, so that it fails and says why.
bool reaches_part(const char *path, const Options *options);
