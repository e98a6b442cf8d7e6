// What one run of a program did, in a form that can be compared with another.
#pragma once

#include "base/run.h"

typedef struct Outcome {
    Buffer output;
    Ending ending;
    int status;
    Diagnostic *error; // NULL if it ended normally
    uint64_t steps;
    double seconds; // of processor time
    bool has_heap;
    uint64_t cost; // by the subject's measure
} Outcome;

bool reached_limit(const Outcome *outcome);

// The same output and the same ending. The wording of an error may differ.
bool outcomes_agree(const Outcome *expected, const Outcome *actual);

// Whether a run reached a limit before it had done anything wrong.
bool was_cut_short(const Outcome *expected, const Outcome *actual);

// Finishes the sentence "the program ...".
const char *describe_ending(const Outcome *outcome);

// Diagnostics as the user would see them, without colour.
const char *diagnostics_text(Diagnostics diagnostics);
const char *error_text(const Outcome *outcome);

// `3:7`, or `lib/x.v:3:7` for a place outside the program's own file; NULL for no place.
const char *place_text(Span span, const Source *program);
