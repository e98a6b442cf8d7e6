// Runs a part's trials, and prints the failures as they are found.
#pragma once

#include "driver/course/trial.h"
#include "driver/testing/report.h"

typedef struct Attempt {
    const Part *part;
    Trials trials;
    Result *results; // one for each trial; those that were never tried are not finished
} Attempt;

// The attempt of a part that has to wait: none of its trials is tried.
Attempt attempt_start(const Part *part, Trials trials);

// Stops after a few hangs, or at --max-failures.
Attempt attempt_part(const Rubric *rubric, const Part *part, Trials trials, const Options *options);
