// What a student sees of an assignment: a row for each part, the points, and what to do next.
#pragma once

#include "driver/course/score.h"

typedef struct Row {
    Attempt attempt;
    Score score;
    const Pass *waits_for; // another part whose code this one calls, if that is not ready
} Row;

typedef VECTOR(Row) Rows;

// Whether the part passes every trial.
bool is_correct(const Row *row);

// Whether it also does enough, by its measure, to count as written.
bool is_done(const Row *row);

// `together` is the run of all the passes as one compiler, or NULL if there was none.
void print_scorecard(const Rubric *rubric, Rows rows, const Report *together,
                     const Options *options);
