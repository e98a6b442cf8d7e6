// Makes an assignment's trials from this build's passes, which must be the solutions.
#pragma once

#include "driver/course/rubric.h"

// Writes a file of recordings for each part. Gives 0, or an exit status after
// saying what is wrong.
int record_trials(const Rubric *rubric, Words paths, const Options *options);
