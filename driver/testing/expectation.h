// What a test's NAME.err says should happen:
//
//     status 65
//     pass resolve
//     at 3:7
//     says is not declared
#pragma once

#include "driver/languages.h"
#include "driver/words.h"

// An optimisation must take at least this much off the program's cost.
typedef struct Saving {
    const Pass *pass;
    int amount;
} Saving;

typedef struct Expectation {
    bool has_status;
    int status;
    const Pass *pass; // that should reject the program, or NULL
    Words places;     // one for each error, as `place_text` writes them; or none, to accept any
    Words sayings;
    int stack_megabytes; // a smaller stack, for a test that is meant to fill it; or 0
    VECTOR(Saving) savings;
} Expectation;

// Gives NULL, or what is wrong with the file. A missing status is left for the caller to judge.
Diagnostic *expectation_parse(const Source *file, const Language *language,
                              Expectation *expectation);

Buffer expectation_text(const Expectation *expectation);
