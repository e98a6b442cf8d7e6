// Runs test programs against their reference files, several at a time, each in its own worker.
#pragma once

#include "driver/testing/report.h"

// In a worker: judges one test, or blesses it.
Verdict run_test(const char *path, const Options *options);

// Prints the failures, but not the totals.
Report run_tests(Words paths, const Options *options);
