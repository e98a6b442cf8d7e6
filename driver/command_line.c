// Reads a command line. Options may stand anywhere; the first other word is the subcommand.
#include "driver/command_line.h"

#include "base/status.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <string.h>

const Command *const COMMANDS[] = {
    &RUN_COMMAND,
    &EVAL_COMMAND,
    &CHECK_COMMAND,
    &COMPILE_COMMAND,
    &PASSES_COMMAND,
    &TYPES_COMMAND,
    &TEST_COMMAND,
    &PART_COMMAND,
    &RECORD_COMMAND,
    &JUDGE_COMMAND,
    &FUZZ_COMMAND,
    &SHRINK_COMMAND,
    &DERIVE_COMMAND,
    &DEBUG_COMMAND,
    &EXPLORE_COMMAND,
    &REPL_COMMAND,
    NULL,
};

typedef struct Reader {
    char **next, **end;
    Options *options;
    Words words; // that are not options
    VECTOR(const Option *) given;
} Reader;

bool command_takes(const Command *command, const Option *option) {
    return option->group & (command->option_groups | OPTIONS_GENERAL);
}

static int read_option(Reader *reader, const char *argument) {
    size_t length = strcspn(argument, "=");
    const char *value = argument[length] ? argument + length + 1 : NULL;
    if (strncmp(argument, "-I", 2) == 0 && argument[2] && argument[2] != '=') {
        length = 2; // as C compilers take it
        value = argument + length;
    }
    Suggestion suggestion = {.word = arena_copy(argument, length)};
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (strcmp(option->name, suggestion.word) != 0)
            continue;
        if (option->value_name && !value && reader->next < reader->end)
            value = *reader->next++;
        PUSH(reader->given, option);
        return option_set(reader->options, option, value);
    }
    for (int i = 0; i < OPTION_COUNT; i++)
        suggestion_consider(&suggestion, OPTIONS[i].name);
    return complain(STATUS_USAGE,
                    did_you_mean(suggestion.best, "`ladder COMMAND --help` lists the options"),
                    "there is no option `%s`", suggestion.word);
}

static int read_arguments(Reader *reader) {
    for (bool options_ended = false; reader->next < reader->end;) {
        const char *argument = *reader->next++;
        if (options_ended || argument[0] != '-' || !argument[1])
            PUSH(reader->words, argument);
        else if (strcmp(argument, "--") == 0)
            options_ended = true;
        else if (read_option(reader, argument))
            return STATUS_USAGE;
    }
    return 0;
}

static int find_command(const char *name, const Command **command) {
    for (int i = 0; (*command = COMMANDS[i]); i++)
        if (strcmp(COMMANDS[i]->name, name) == 0)
            return 0;
    Suggestion suggestion = {.word = name};
    for (int i = 0; COMMANDS[i]; i++)
        suggestion_consider(&suggestion, COMMANDS[i]->name);
    if (language_of_path(name))
        suggestion.best = arena_format("ladder run %s", shell_path(name));
    return complain(STATUS_USAGE,
                    did_you_mean(suggestion.best, "`ladder --help` lists the commands"),
                    "there is no command `%s`", name);
}

static int check_usage(const Reader *reader, const Command *command) {
    const char *hint = arena_format("`ladder %s --help` shows how to use it", command->name);
    FOR_EACH (const Option *, option, reader->given)
        if (!command_takes(command, option))
            return complain(STATUS_USAGE, hint, "`ladder %s` does not take `%s`", command->name,
                            option->name);
    Words operands = reader->options->operands;
    if (operands.count == 0)
        return complain(STATUS_USAGE, hint, "`ladder %s` needs a %s", command->name,
                        command->operand);
    if (operands.count > 1 && !command->takes_many)
        return complain(STATUS_USAGE, hint, "`ladder %s` takes one %s, so `%s` is one too many",
                        command->name, command->operand, operands.items[1]);
    return 0;
}

int read_command_line(int count, char **arguments, const Command **command, Options *options) {
    *command = NULL;
    *options = (Options){.ladder = arguments[0]};
    Reader reader = {.next = arguments + 1, .end = arguments + count, .options = options};
    if (read_arguments(&reader))
        return STATUS_USAGE;
    FOR_EACH (const char *, word, reader.words) {
        if (*command)
            PUSH(options->operands, word);
        else if (strcmp(word, "help") == 0)
            options->help = true;
        else if (find_command(word, command))
            return STATUS_USAGE;
    }
    if (options->help || options->version)
        return 0;
    if (*command)
        return check_usage(&reader, *command);
    print_help(stderr, NULL);
    return STATUS_USAGE;
}
