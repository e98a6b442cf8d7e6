// A trial tests one part alone, on one program. The part's pass is given the reference's program
// as it was just before that pass, and is judged by what it leaves. No other pass runs.
#pragma once

#include "driver/checking/subject.h"
#include "driver/course/hidden_input.h"
#include "driver/course/rubric.h"

typedef struct Trial {
    const char *path;   // of the test program
    Buffer program;     // the pass's input, as `program_save` wrote it; empty if it is not recorded
    Buffer input;       // the test program's own
    HiddenInput hidden; // from the pass

    // What the pass must do. Each text is empty where it does not apply.
    const char *errors;  // the places at which it must reject the program
    const char *listing; // what `result_listing` must give
    bool is_run;         // its output must do as `outcome` says; a very long run is left out
    Outcome outcome;     // of the reference's output, in the same interpreter
    const char *error_place;

    bool is_evidence; // a pass that does nothing fails this trial

    // By the part's measure: the cost of the pass's input, and that of the reference's output.
    uint64_t idle_cost, reference_cost;
} Trial;

typedef VECTOR(Trial) Trials;

// The rest is for use inside a worker.

// The recorded program, ready for the part's pass. Gives false if the recording is damaged.
bool trial_load(const Trial *trial, const Part *part, Compilation *compilation);

// A subject with the limits that trials run under, and as yet no program.
Subject trial_subject(const Part *part, const Options *options);

// Runs the part's pass, and judges what it leaves. An agreement has the `cost` of the output.
Verdict trial_judge(const Trial *trial, const Part *part, const Options *options);

// The same for what the pass left in another process, as `program_save_output` wrote it.
Verdict trial_judge_output(const Trial *trial, const Part *part, Buffer output,
                           const Options *options);

// What no interpreter can judge of the program that a pass has just left: the tree, if it cannot
// be run yet, or else the types that were inferred. It is empty for any other pass.
const char *result_listing(const Compilation *compilation);

// Where the passes so far have reported errors, in order.
const char *error_places(const Compilation *compilation);
