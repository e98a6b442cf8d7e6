// `ladder test --rubric FILE`.
#pragma once

#include "driver/options.h"

// Gives the exit status.
int test_assignment(const Options *options);
