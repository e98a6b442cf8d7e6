// The table of the debugger's commands, and the loop that reads them.
#include "base/support/colour.h"
#include "driver/debugging/debugger.h"
#include "driver/messages.h"
#include "driver/prompt.h"

#include <string.h>

typedef struct DebugCommand {
    const char *name, *short_name, *operands;
    int least_words, most_words;
    bool repeats; // on an empty line
    Action *action;
    const char *purpose;
} DebugCommand;

static Action do_help, do_quit;

// clang-format off
static const DebugCommand DEBUG_COMMANDS[] = {
    {"step",        "s",  "[N]",         0, 1, true,  do_step,        "run to the next line, going into calls"},
    {"stepi",       "si", "[N]",         0, 1, true,  do_stepi,       "run one instruction"},
    {"next",        "n",  "[N]",         0, 1, true,  do_next,        "run to the next line, going over calls"},
    {"finish",      "f",  "",            0, 0, true,  do_finish,      "run until this function returns"},
    {"continue",    "c",  "",            0, 0, true,  do_continue,    "run to a breakpoint or the end; Ctrl-C stops it"},
    {"back",        "bk", "[N]",         0, 1, true,  do_back,        "undo a `step`"},
    {"backi",       "bi", "[N]",         0, 1, true,  do_backi,       "undo one instruction"},
    {"restart",     "",   "",            0, 0, false, do_restart,     "go back to the first line"},
    {"break",       "b",  "PLACE",       1, 1, false, do_break,       "stop at a function, label, [FILE:]LINE or 0xADDRESS"},
    {"breakpoints", "",   "",            0, 0, true,  do_breakpoints, "list the breakpoints"},
    {"delete",      "d",  "[N]",         0, 1, false, do_delete,      "delete one breakpoint, or all"},
    {"where",       "w",  "",            0, 0, true,  do_where,       "show the line and the instruction that come next"},
    {"backtrace",   "bt", "[N]",         0, 1, true,  do_backtrace,   "show the calls in progress, innermost first"},
    {"list",        "l",  "[PLACE]",     0, 1, true,  do_list,        "show the source"},
    {"assembly",    "a",  "[PLACE]",     0, 1, true,  do_assembly,    "show the instructions"},
    {"registers",   "r",  "[all]",       0, 1, true,  do_registers,   "show the registers that are not zero, or all"},
    {"print",       "p",  "WHAT",        1, 1, true,  do_print,       "show a register, a global, 8(sp) or an address"},
    {"memory",      "m",  "ADDRESS [N]", 1, 2, true,  do_memory,      "show N words, from an address such as sp"},
    {"output",      "o",  "",            0, 0, true,  do_output,      "show all that the program has printed so far"},
    {"help",        "h",  "",            0, 0, false, do_help,        "list the commands"},
    {"quit",        "q",  "",            0, 0, false, do_quit,        "leave the debugger"},
};
// clang-format on

bool refuse(const char *hint, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(format, arguments);
    va_end(arguments);
    fflush(stdout);
    fprintf(stderr, "%serror:%s %s\n", colour(stderr, RED), colour(stderr, PLAIN),
            printable_line(message));
    if (hint)
        fprintf(stderr, "hint: %s\n", printable_line(hint));
    return false;
}

static const char *usage_of(const DebugCommand *command) {
    return arena_format("%s%s%s", command->name, *command->operands ? " " : "", command->operands);
}

static void do_help(Debugger *debugger, Words words) {
    (void)debugger, (void)words;
    for (int i = 0; i < COUNT_OF(DEBUG_COMMANDS); i++) {
        const DebugCommand *command = &DEBUG_COMMANDS[i];
        printf("  %-20s%-4s%s\n", usage_of(command), command->short_name, command->purpose);
    }
    puts("An empty line repeats the last command.");
}

static void do_quit(Debugger *debugger, Words words) {
    (void)words;
    debugger->has_quit = true;
}

static const DebugCommand *find_command(const char *name) {
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < COUNT_OF(DEBUG_COMMANDS); i++) {
        const DebugCommand *command = &DEBUG_COMMANDS[i];
        if (strcmp(name, command->name) == 0 || strcmp(name, command->short_name) == 0)
            return command;
        suggestion_consider(&suggestion, command->name);
    }
    refuse(did_you_mean(suggestion.best, "`help` lists them"), "there is no command `%s`", name);
    return NULL;
}

// Gives whether an empty line may repeat it.
static bool obey(Debugger *debugger, Words words) {
    const DebugCommand *command = find_command(words.items[0]);
    if (!command)
        return false;
    Words operands = {words.items + 1, words.count - 1, 0};
    if (operands.count < command->least_words || operands.count > command->most_words)
        return refuse(NULL, "expected `%s`", usage_of(command));
    is_motion_interrupted = false;
    command->action(debugger, operands);
    return command->repeats;
}

void read_commands(Debugger *debugger) {
    Words last = {0};
    while (!debugger->has_quit && !ferror(stdout)) {
        const char *line;
        PromptResult result = prompt_read("(ladder) ", &line);
        if (result == PROMPT_ENDED)
            return;
        if (result == PROMPT_ABANDONED)
            continue;
        Words words = split_words(line);
        if (words.count == 0)
            words = last;
        if (words.count > 0)
            last = obey(debugger, words) ? words : (Words){0};
    }
}
