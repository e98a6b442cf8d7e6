// How long a test waits for the reference interpreter.
#pragma once

#include "driver/testing/test_case.h"

// As `reference_run`, but a run that should end and does not is soon stopped, at a limit.
void reference_run_test(Reference *reference, const TestCase *test);
