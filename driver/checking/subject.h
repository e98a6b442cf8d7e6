// A program that is being checked, and the steps of checking it. Each step is announced, so these
// are for use inside a worker.
#pragma once

#include "driver/checking/outcome.h"
#include "driver/checking/worker.h"
#include "driver/compilation.h"

typedef struct Subject {
    const Language *language;
    const Source *source;
    Input *input; // NULL for none
    Limits limits;
    Allowance allowance;
    bool suits_time;        // each step gets the time that suits it, in place of the allowance's
    bool parts_have_passed; // each alone, so passes are compared only if the machine disagrees
    bool skips_abi;         // the machine does not check the calling convention
    const Pass *part;       // the only pass to check, or NULL for all
    const Measure *measure; // what an outcome's cost counts, or NULL
} Subject;

// A subject with the limits that the options ask for, and as yet no program.
Subject subject_start(const Options *options);

// What the next pass may use, going by the size of the sources that have been read so far.
Allowance pass_allowance(const Subject *subject, const Program *program);

// What the program means: how the static checks, and then the reference interpreter, take it.
// For assembly those are the assembler and the machine.
typedef struct Reference {
    Compilation compilation;
    Outcome outcome; // if it is rejected, just the status
} Reference;

// The first half, the static checks, and the second, which does nothing after a rejection.
Reference reference_prepare(const Subject *subject);
void reference_run(Reference *reference, const Subject *subject);

// Runs the pass's checker too. A broken guarantee ends the worker, with the pass at fault.
void subject_run_pass(const Subject *subject, Compilation *compilation, const Pass *pass,
                      const Configuration *configuration);

// The two halves of that: the pass, and its checker.
void subject_repeat_pass(const Subject *subject, Compilation *compilation, const Pass *pass,
                         const Configuration *configuration);
void subject_check_pass(const Subject *subject, const Compilation *compilation,
                        const Configuration *configuration);

// Runs the program as it stands, within a generous multiple of what the reference used. A
// breakdown is blamed on the suspect, which may be NULL.
Outcome subject_run(const Subject *subject, Compilation *compilation, const Outcome *reference,
                    const Pass *suspect, const Configuration *configuration);

// The same, and the outcome has its cost by the pass's measure.
Outcome measured_run(const Subject *subject, Compilation *compilation, const Outcome *reference,
                     const Pass *pass);

// What that cost counts. A pass with no measure of its own is judged by its interpreter's steps.
static inline const char *measure_name(const Pass *pass) {
    return pass->measure ? pass->measure->counts : "steps";
}
