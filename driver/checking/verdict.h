// What checking a program found, and who is at fault.
#pragma once

#include "driver/languages.h"
#include "driver/options.h"

// One way of compiling and running a program.
typedef struct Configuration {
    const char *options; // those that ask for it on the command line, each after a space
    bool optimises, gc_stress;
} Configuration;

// The first is the default.
extern const Configuration CONFIGURATIONS[];
extern const int CONFIGURATION_COUNT;

typedef enum Finding {
    FOUND_AGREEMENT,
    FOUND_DISAGREEMENT,
    FOUND_BREAKDOWN, // a crash, a call of `exit`, or too much time or memory
    FOUND_REJECTION, // the static checks refuse the program, so there is nothing to compare
    FOUND_NOTHING,   // the reference reached a limit, so the check is inconclusive
} Finding;

// The subcommand that shows the same fault again.
typedef enum Witness { SEEN_BY_CHECK, SEEN_BY_EVAL, SEEN_BY_RUN, SEEN_BY_TEST } Witness;

// A verdict passes from a worker to its parent. Its four texts are copied; its other pointers
// must be to what was there before the worker began.
typedef struct Verdict {
    Finding finding;
    const Pass *pass;    // at fault, or NULL
    const char *culprit; // what is at fault, if it is not one pass
    const Configuration *configuration;
    Witness witness;
    bool has_heap;       // in an agreement: the program opened a heap on the machine
    uint64_t cost;       // in an agreement about a part: what its measure counted
    bool has_timed_out;  // in a breakdown
    bool is_not_started; // likewise: the pass is still an exercise
    const char *summary; // one line
    const char *details; // whole lines, or NULL
    const char *log;     // what the compiler itself printed, or NULL
    // In a breakdown: the C file that the summary names, such as "stages/1-bella/fold.c", or NULL.
    const char *crash_file;
} Verdict;

// The pass's name, or the culprit.
const char *verdict_blames(const Verdict *verdict);

// Prints one labelled line of a report.
void print_field(FILE *stream, const char *label, const char *text);

// Prints what lies behind the summary, indented: the pass at fault, the details and the log.
void verdict_print_evidence(FILE *stream, const Verdict *verdict);

// Prints a command that shows the fault again, and for a breakdown one that shows it in gdb.
// `input_path` may be NULL.
void verdict_print_reproduction(FILE *stream, const Verdict *verdict, const Options *options,
                                const char *path, const char *input_path);

// Prints the commands that show the program before and after the pass at fault, if there is one.
void verdict_print_views(FILE *stream, const Verdict *verdict, const Options *options,
                         const Language *language, const char *path);
