// One run of a program, by any interpreter or by the machine: its limits, its input and output,
// and how it ended. Two runs agree when they print the same text and end the same way.
#pragma once

#include "base/measure.h"
#include "base/source/diagnostic.h"
#include "base/support/buffer.h"

#include <setjmp.h>

typedef struct Limits {
    uint64_t steps;      // instructions, or rules applied
    size_t stack_bytes;  // of the machine's stack; interpreters take a multiple of it
    size_t heap_bytes;   // likewise
    size_t output_bytes; // of captured output
} Limits;

#define MEGABYTE ((size_t)1 << 20)
#define DEFAULT_LIMITS ((Limits){UINT64_MAX, 256 * MEGABYTE, 1024 * MEGABYTE, 64 * MEGABYTE})

// A program's input. It is read only when asked for, and kept, so that each run sees all of it.
typedef struct Input {
    int descriptor; // where more comes from, or -1 when there is no more
    bool is_shared; // someone else reads what follows, so take no more than is asked for
    Buffer bytes;
} Input;

typedef enum Ending {
    ENDED_NORMALLY,
    ENDED_BY_ERROR, // the program did something that its language calls an error
    ENDED_BY_FAULT, // the code is broken: a wild address, a register read before it is written
    ENDED_BY_STEP_LIMIT,
    ENDED_BY_STACK_LIMIT,
    ENDED_BY_HEAP_LIMIT,
    ENDED_BY_OUTPUT_LIMIT, // captured output grew too long, or standard output refused more
} Ending;

typedef struct Statistics {
    uint64_t steps, loads, stores, calls;
    uint64_t thunks_made, thunks_forced;
    uint64_t cost; // by the run's measure
    bool has_heap; // the program opened the collected heap, which the rest describe
    uint64_t bytes_allocated, collections, bytes_copied;
} Statistics;

typedef struct Derivation Derivation; // semantics/common/derivation.h

typedef struct Run {
    // Set before the run.
    Limits limits;
    Input *input;    // NULL for none
    Buffer *capture; // collects the output; NULL sends it to standard output
    bool is_muted;   // the output is thrown away
    bool check_abi;
    bool gc_stress;         // collect at every allocation
    bool wants_statistics;  // steps are always counted; the rest may slow the machine
    Derivation *derivation; // where a reference interpreter records its rules; NULL for nowhere
    const Measure *measure; // what an interpreter counts in `statistics.cost`; NULL for nothing

    // Set by the run.
    Ending ending;
    int status;        // what `ladder run` exits with
    Diagnostic *error; // why it ended, unless it ended normally
    Statistics statistics;
    bool is_within_line; // what it sent to standard output does not end with a newline

    size_t input_position;
    jmp_buf escape;
    const char *protected_frame; // where `run_protected` stands on the C stack, while it does
} Run;

// Calls `body(context)`, and returns when it does or when it calls one of the four below.
void run_protected(Run *run, void (*body)(void *context), void *context);

_Noreturn void run_exit(Run *run, int status);
_Noreturn void run_error(Run *run, Span span, const char *format, ...) PRINTF_LIKE(3);
_Noreturn void run_fault(Run *run, Span span, const char *format, ...) PRINTF_LIKE(3);
_Noreturn void run_reach_limit(Run *run, Span span, Ending limit);

// Shows an error that arose in the library at the user's call, if there is one, with a note.
void run_blame_call(Run *run, Span call);

void run_write(Run *run, const char *bytes, size_t length);

// To standard error, unless the run's output is captured or thrown away.
void run_write_error(const Run *run, const char *bytes, size_t length);

// The input's byte at an offset, or EOF.
int run_input_at(Run *run, size_t offset);

// The input's next byte, or EOF.
int run_read_byte(Run *run);

// Counts one step of an interpreter.
static inline void run_step(Run *run, const Span *span) {
    if (run->statistics.steps++ == run->limits.steps)
        run_reach_limit(run, *span, ENDED_BY_STEP_LIMIT);
}
