// What a part has earned by its trials.
#pragma once

#include "driver/course/attempt.h"

typedef struct Tally {
    int passed, total;
} Tally;

typedef struct Score {
    Tally tests, evidence;
    Tally *skills; // one for each of the part's
    int failed;    // the rest of those not passed reached unwritten code, or were not tried
    const Result *first_failure, *first_unwritten;

    int measured;  // how many trials the measure is taken on
    double credit; // from 0, for doing nothing, to 1, for doing as well as the reference
    int weakest;   // the trial that passes and is furthest from its target, or -1

    double points; // in whole hundredths
} Score;

Score score_of(const Attempt *attempt);
