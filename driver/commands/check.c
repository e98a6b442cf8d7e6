// `ladder check FILE...`: compares the reference with the program after every pass.
#include "driver/checking/check.h"
#include "base/status.h"
#include "base/support/colour.h"
#include "driver/command_line.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <unistd.h>

static const struct {
    const char *word;
    Colour colour;
    int status;
} FINDINGS[] = {
    [FOUND_AGREEMENT] = {"ok", GREEN, STATUS_SUCCESS},
    [FOUND_DISAGREEMENT] = {"FAIL", RED, STATUS_DISAGREEMENT},
    [FOUND_BREAKDOWN] = {"FAIL", RED, STATUS_DISAGREEMENT},
    [FOUND_REJECTION] = {"rejected", YELLOW, STATUS_REJECTED},
    [FOUND_NOTHING] = {"inconclusive", YELLOW, STATUS_LIMIT},
};

static void report(Verdict verdict, const Subject *subject, const Options *options) {
    const char *path = subject->source->path;
    if (verdict.finding == FOUND_REJECTION) { // diagnostics go where they always do
        fflush(stdout);
        fputs(verdict.details, stderr);
        verdict.details = NULL;
        verdict.pass = NULL;
    }
    if (verdict.finding == FOUND_NOTHING)
        verdict.culprit = NULL;
    printf("%s: %s%s:%s %s\n", printable_line(path),
           colour(stdout, FINDINGS[verdict.finding].colour), FINDINGS[verdict.finding].word,
           colour(stdout, PLAIN), printable_line(verdict.summary));
    verdict_print_evidence(stdout, &verdict);
    verdict_print_views(stdout, &verdict, options, subject->language, path);
}

static int check_file(const char *path, const Options *options) {
    Subject subject = subject_start(options);
    subject.input = &(Input){.descriptor = STDIN_FILENO};
    int status = load_program(path, &subject.language, &subject.source);
    if (status)
        return status;
    if (is_assembly(subject.language))
        return complain(STATUS_USAGE,
                        arena_format("try `ladder run --check-abi %s`", shell_path(path)),
                        "`%s` is assembly, so there is no reference to compare it with", path);
    Verdict verdict =
        check_program(&subject, configuration_with(!options->unoptimised, options->gc_stress),
                      options->every_pass);
    report(verdict, &subject, options);
    return FINDINGS[verdict.finding].status;
}

static int check(const Options *options) {
    int status = STATUS_SUCCESS;
    off_t start_of_input = lseek(STDIN_FILENO, 0, SEEK_CUR);
    FOR_EACH (const char *, path, options->operands) {
        if (start_of_input >= 0) // input from a file is given whole to every program
            lseek(STDIN_FILENO, start_of_input, SEEK_SET);
        int result = check_file(path, options);
        if (status == STATUS_SUCCESS || result == STATUS_DISAGREEMENT)
            status = result;
    }
    return status;
}

const Command CHECK_COMMAND = {
    .name = "check",
    .operand = "FILE",
    .takes_many = true,
    .option_groups = OPTIONS_COMPARING | OPTIONS_OPTIMISING | OPTIONS_COLLECTING | OPTIONS_LIMITS |
                     OPTIONS_WATCHING | OPTIONS_EXTENDING,
    .purpose = "name the first pass that changes what a program does",
    .run = check,
};
