// In a student's starter code, NOT_STARTED() stands where a piece of the solution was taken out.
#pragma once

// Ends the process, with a status that tells the test runner that the pass is not written yet.
_Noreturn void not_started(const char *file, int line, const char *function);

// A place in the compiler's own source.
typedef struct CodePlace {
    const char *file, *function;
    int line;
} CodePlace;

// The NOT_STARTED() that is ending the process. If there is none, its file is NULL.
CodePlace exercise_reached(void);

#define NOT_STARTED() not_started(__FILE__, __LINE__, __func__)
