// Notes where a process was when it died. A trace is only addresses, so that a signal handler can
// take it quickly, however damaged the heap is.
#pragma once

#include "base/exercise.h"

#include <signal.h>
#include <stdbool.h>
#include <stdint.h>

enum { TRACE_CAPACITY = 512, SIGNAL_TO_STOP = SIGUSR1 };

// Its pointers are to constants, so a parent can read a trace that its child took.
typedef struct Trace {
    uintptr_t calls[TRACE_CAPACITY]; // an instruction in each active function, innermost first
    int count;
    int samples;         // how many traces of a spinning process have been merged into this one
    const char *cause;   // of a crash, in a student's words, or NULL
    bool has_overflowed; // its stack
    CodePlace exercise;  // the NOT_STARTED() that was reached, if one was
} Trace;

// If this thread crashes, fills in the trace and calls `last_words`, unless that is NULL. The
// process then dies of the signal as it would have.
void trace_crashes(Trace *trace, void (*last_words)(int signal_number));

// Also fills in that trace when the process calls `exit`, or dies of SIGPROF, SIGALRM or
// SIGNAL_TO_STOP.
void trace_other_endings(void);
