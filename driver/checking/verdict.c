// Shows a verdict to the user.
#include "driver/checking/verdict.h"

#include "base/support/colour.h"
#include "driver/messages.h"

#include <string.h>

const Configuration CONFIGURATIONS[] = {
    {"", .optimises = true},
    {" -O0", .optimises = false},
    {" --gc-stress", .optimises = true, .gc_stress = true},
    {" -O0 --gc-stress", .optimises = false, .gc_stress = true},
};

const int CONFIGURATION_COUNT = COUNT_OF(CONFIGURATIONS);

const char *verdict_blames(const Verdict *verdict) {
    return verdict->pass ? verdict->pass->name : verdict->culprit;
}

static void print_lines(FILE *stream, const char *margin, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        Colour ink = !strncmp(text, "- ", 2) ? GREEN : !strncmp(text, "+ ", 2) ? RED : PLAIN;
        fprintf(stream, "%s%s%s%s\n", margin, colour(stream, ink),
                printable_line(arena_copy(text, length)), colour(stream, PLAIN));
        text += length + (text[length] == '\n');
    }
}

void print_field(FILE *stream, const char *label, const char *text) {
    fprintf(stream, "    %s%-10s%s %s\n", colour(stream, BOLD), label, colour(stream, PLAIN),
            printable_line(text));
}

void verdict_print_evidence(FILE *stream, const Verdict *verdict) {
    const Pass *pass = verdict->pass;
    if (pass)
        print_field(stream, "at fault:", arena_format("%s (%s)", pass->name, pass->purpose));
    else if (verdict->culprit)
        print_field(stream, "at fault:", verdict->culprit);
    if (verdict->details)
        print_lines(stream, "    ", verdict->details);
    if (verdict->log && *verdict->log) {
        fputs("    the compiler printed:\n", stream);
        print_lines(stream, "    > ", verdict->log);
    }
}

static const Configuration *configuration_of(const Verdict *verdict) {
    return verdict->configuration ? verdict->configuration : &CONFIGURATIONS[0];
}

void verdict_print_reproduction(FILE *stream, const Verdict *verdict, const Options *options,
                                const char *path, const char *input_path) {
    static const struct {
        const char *command;
        unsigned option_groups;
    } WITNESSES[] = {
        [SEEN_BY_CHECK] = {"check", OPTIONS_LIMITS | OPTIONS_WATCHING},
        [SEEN_BY_EVAL] = {"eval", OPTIONS_LIMITS},
        [SEEN_BY_RUN] = {"run --check-abi", OPTIONS_LIMITS},
        [SEEN_BY_TEST] = {"test", OPTIONS_LIMITS | OPTIONS_WATCHING},
    };
    const char *ladder = shell_quote(options->ladder);
    const char *command = WITNESSES[verdict->witness].command;
    unsigned groups = WITNESSES[verdict->witness].option_groups;
    const char *arguments = arena_format("%s%s%s %s", configuration_of(verdict)->options,
                                         numeric_options_text(options, groups),
                                         extension_options_text(options), shell_path(path));
    bool has_input = input_path && verdict->witness != SEEN_BY_TEST;
    if (has_input)
        arguments = arena_format("%s < %s", arguments, shell_path(input_path));
    print_field(stream, "reproduce:", arena_format("%s %s%s", ladder, command, arguments));
    if (verdict->finding != FOUND_BREAKDOWN || verdict->is_not_started)
        return;
    const char *run =
        arena_format("%s%s%s", command, groups & OPTIONS_WATCHING ? " --no-fork" : "", arguments);
    // After --args, the shell would give the input to gdb and not to the program.
    print_field(stream, "debug:",
                has_input ? arena_format("gdb -q -ex %s %s",
                                         shell_quote(arena_format("run %s", run)), ladder)
                          : arena_format("gdb -q -ex run --args %s %s", ladder, run));
}

static const Pass *pass_before(const Pass *pass, const Pipeline *pipeline, bool optimises) {
    while (pass > pipeline->passes)
        if (!(--pass)->is_optimisation || optimises)
            return pass;
    return NULL;
}

void verdict_print_views(FILE *stream, const Verdict *verdict, const Options *options,
                         const Language *language, const char *path) {
    if (!verdict->pass)
        return;
    bool optimises = configuration_of(verdict)->optimises;
    const char *command =
        arena_format("%s compile%s%s %s --emit", shell_quote(options->ladder),
                     optimises ? "" : " -O0", extension_options_text(options), shell_path(path));
    const Pass *before = pass_before(verdict->pass, language->pipeline, optimises);
    if (before)
        print_field(stream, "before:", arena_format("%s %s", command, before->name));
    print_field(stream, "after:", arena_format("%s %s", command, verdict->pass->name));
}
