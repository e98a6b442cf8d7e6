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

// What came of a trial's input in another process.
typedef struct Output {
    Buffer program;    // as `program_save_output` wrote it
    Verdict breakdown; // or else, if this has a summary, why there is none
} Output;

// The same, given an output for each trial. It prints nothing.
Attempt attempt_outputs(const Part *part, Trials trials, const Output *outputs,
                        const Options *options);
