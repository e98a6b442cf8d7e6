// Puts a trace into words.
#pragma once

#include "driver/crashes/trace.h"

typedef struct Backtrace {
    CodePlace place;  // the frame that matters most; its file is NULL if none is known
    const char *text; // a few whole lines, or NULL
} Backtrace;

Backtrace backtrace_of(const Trace *trace);

// Such as " at stages/1-bella/fold.c:31, in `fold`", or "" if the place is not known.
const char *describe_place(CodePlace place);

// Such as "followed a NULL pointer".
const char *describe_crash(const Trace *trace, int signal_number);

// From now on, a crash of this thread is reported on standard error.
void report_crashes(const char *program_path);
