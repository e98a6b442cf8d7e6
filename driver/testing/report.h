// What `ladder test` prints. Tests finish in any order; the report is always in the same one.
#pragma once

#include "driver/checking/verdict.h"

typedef struct Result {
    const char *path;
    bool is_finished;
    Verdict verdict;
} Result;

typedef struct Report {
    const Options *options;
    VECTOR(Result) results; // each folder's are together
    // These count the results that have been printed, which are the first so many.
    int finished, failed;
    int skipped;      // in an assignment, they reached a pass that is not written
    int folder_start; // the first result that no folder's line covers yet
    int folder_width; // in characters
    bool is_stopped;  // by --max-failures or by hangs, so no more tests should start
} Report;

Report report_start(Words paths, const Options *options);

// Prints each failure, and each folder's line, once all the results before it are in. Shows
// progress on a terminal. A result that comes after the place where the run stopped is dropped.
void report_add(Report *report, int index, Verdict verdict);

// Ends the list of failures, and counts them by pass.
void report_failures(const Report *report);

// One line; then with what lies behind it; and then with the commands that show it again.
void print_failure_in_brief(const Result *result);
void print_failure_and_evidence(const Result *result);
void print_failure_in_full(const Result *result, const Options *options);

void report_totals(const Report *report);
