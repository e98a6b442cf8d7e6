// The subcommands, and the reading of a command line.
#pragma once

#include "driver/options.h"

typedef struct Command {
    const char *name;
    const char *operand; // as the help shows it
    bool takes_many;
    unsigned option_groups;
    const char *purpose;
    int (*run)(const Options *options); // gives the exit status
} Command;

// Each is defined by the file of that name in commands/.
extern const Command RUN_COMMAND, EVAL_COMMAND, CHECK_COMMAND, COMPILE_COMMAND, PASSES_COMMAND,
    TYPES_COMMAND, TEST_COMMAND, FUZZ_COMMAND, SHRINK_COMMAND, DERIVE_COMMAND, DEBUG_COMMAND,
    EXPLORE_COMMAND, REPL_COMMAND, PART_COMMAND, RECORD_COMMAND, JUDGE_COMMAND;

// Ends with NULL.
extern const Command *const COMMANDS[];

bool command_takes(const Command *command, const Option *option);

// Gives 0, or STATUS_USAGE after saying what is wrong. The command is NULL only if the options
// ask for help or for the version.
int read_command_line(int count, char **arguments, const Command **command, Options *options);

// Describes one command, or all of them if it is NULL.
void print_help(FILE *stream, const Command *command);
