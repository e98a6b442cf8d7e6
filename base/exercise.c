// What happens when a student's compiler reaches a function that is not written.
#include "base/exercise.h"

#include "base/status.h"

#include <stdio.h>
#include <stdlib.h>

static CodePlace reached;

CodePlace exercise_reached(void) {
    return reached;
}

void not_started(const char *file, int line, const char *function) {
    reached = (CodePlace){file, function, line};
    fprintf(stderr, "%s:%d: error: `%s` is not written yet\n", file, line, function);
    exit(STATUS_NOT_STARTED);
}
