// The options of every subcommand.
#pragma once

#include "base/run.h"
#include "driver/words.h"

// What the command line asked for.
typedef struct Options {
    const char *ladder; // how this program was called, for the commands that it suggests
    Words operands, native_files, import_folders;
    const char *output, *emit, *filter, *out, *rubric, *junit, *input, *dot, *part, *show;
    bool unoptimised, statistics, check_abi, gc_stress, bless, latex, layout, help, version;
    bool no_fork, every_pass;
    uint64_t max_steps, max_stack, max_heap, max_memory, timeout, jobs; // 0 if not given
    uint64_t seed, count, max_failures, depth;                          // likewise
} Options;

// A subcommand lists the groups of options that it takes.
typedef enum OptionGroup {
    OPTIONS_GENERAL = 1 << 0,
    OPTIONS_OPTIMISING = 1 << 1,
    OPTIONS_WRITING = 1 << 2,
    OPTIONS_COUNTING = 1 << 3,
    OPTIONS_MACHINE = 1 << 4,
    OPTIONS_LIMITS = 1 << 5,
    OPTIONS_WATCHING = 1 << 6,
    OPTIONS_TESTING = 1 << 7,
    OPTIONS_COLLECTING = 1 << 8,
    OPTIONS_EXTENDING = 1 << 9,
    OPTIONS_BATCH = 1 << 10,
    OPTIONS_GENERATING = 1 << 11,
    OPTIONS_EMITTING = 1 << 12,
    OPTIONS_DERIVING = 1 << 13,
    OPTIONS_DRAWING = 1 << 14,
    OPTIONS_REPLAYING = 1 << 15,
    OPTIONS_TYPING = 1 << 16,
    OPTIONS_RUBRIC = 1 << 17,
    OPTIONS_SHOWING = 1 << 18,
    OPTIONS_COMPARING = 1 << 19,
} OptionGroup;

typedef struct Option {
    const char *name;
    const char *value_name;    // NULL for a switch, which sets a bool
    size_t field;              // the offset in Options
    uint64_t minimum, maximum; // of a number; both 0 if the value is text
    bool is_repeatable;        // each value is added to a list of Words
    OptionGroup group;
    const char *purpose;
} Option;

extern const Option OPTIONS[];
extern const int OPTION_COUNT;

// Gives 0, or STATUS_USAGE after saying what is wrong with the value.
int option_set(Options *options, const Option *option, const char *value);

Limits limits_of(const Options *options);

// Sets the search path, and loads each --native file. Gives 0, or STATUS_UNREADABLE after saying
// what is wrong.
int apply_extensions(const Options *options);

// The --native and -I options that were given, each after a space.
const char *extension_options_text(const Options *options);

// The numeric options of those groups that were given, each after a space.
const char *numeric_options_text(const Options *options, unsigned groups);
