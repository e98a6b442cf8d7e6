// Finds the first pass that changes what a program does.
#pragma once

#include "driver/checking/subject.h"

// Runs every pass and its checker, and compares the reference with the machine. It also compares
// the program after each pass, if the run is short, or the machine disagrees, or `every_pass` asks.
// The work is done in a worker, so a verdict comes back whatever the passes do.
Verdict check_program(const Subject *subject, const Configuration *configuration, bool every_pass);

const Configuration *configuration_with(bool optimises, bool gc_stress);

// The rest is for a job that is already in a worker and has run the reference.

typedef struct Comparison {
    const Subject *subject;
    const Outcome *reference;
    const Configuration *configuration;
    bool checks_place;         // a run-time error on the machine must be where the reference's is
    const Pass *last_checked;  // the checkers up to this pass have already seen the program
    const Pass *last_agreeing; // the program need not be run after this pass, or any before it
    const Outcome *on_machine; // what the machine did, if it has been tried
} Comparison;

// Each of these takes the compilation on from where it stands, which is no later than the
// reference's pass unless it is finished.

Verdict compare_every_pass(const Comparison *comparison, Compilation *compilation);

// Tries the machine first, and looks for the pass at fault only if it disagrees.
Verdict compare_machine_first(const Comparison *comparison, Compilation *compilation);

// Whether it would be slow to run the program again after every pass.
bool is_long_run(const Outcome *reference);

// Does one or the other in each configuration, until one disagrees. It uses up the reference's
// tree.
Verdict compare_configurations(const Subject *subject, Reference *reference, bool checks_place);

// Runs the reference first, and then the same.
Verdict examine(const Subject *subject);

// For a run that does not do as the reference did. The pass is NULL if only the machine was tried.
Verdict blame_for_outcome(const Comparison *comparison, const Pass *pass, const Outcome *actual);

// Which of the user's calls such an error is shown at depends on which frames tail calls have lost.
bool arose_in_library(const Diagnostic *error);

// Agreement, if the reference has accepted the program and run it to its end.
Verdict require_meaning(const Subject *subject, const Reference *reference);

// Blames whatever runs before the reference interpreter, or that interpreter itself.
Verdict blame_static_passes(const Subject *subject, const char *summary, const char *details);
