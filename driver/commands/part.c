// `ladder part PASS FILE`: one trial of one part of an assignment, or a look at what it works on.
#include "base/status.h"
#include "driver/command_line.h"
#include "driver/course/attempt.h"
#include "driver/course/recordings.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/session.h"

#include <inttypes.h>
#include <string.h>

static int find_trial(Trials trials, const Part *part, const char *path, Trial *found) {
    FOR_EACH (Trial, trial, trials) {
        *found = trial;
        if (strcmp(trial.path, path) == 0 || is_same_file(trial.path, path))
            return 0;
    }
    return complain(STATUS_UNREADABLE,
                    arena_format("for a program of your own, use `ladder compile --emit %s %s`",
                                 part->pass->name, shell_path(path)),
                    "`%s` is not among the recorded tests of `%s`", path, part->pass->name);
}

static int show_program(const Trial *trial, const Part *part, bool is_after) {
    Compilation compilation;
    if (!trial_load(trial, part, &compilation))
        return complain(STATUS_UNREADABLE, NULL, "the recording of `%s` is damaged", trial->path);
    int status = is_after ? session_compile(&compilation, part->pass) : 0;
    if (status)
        return status;
    Buffer text = {0};
    if (compilation.program.tree || compilation.program.ir)
        compilation_print(&text, &compilation);
    else if (!is_after)
        buffer_add(&text, compilation.program.source->text);
    fputs(buffer_text(&text), stdout);
    return 0;
}

static int show_expected(const Trial *trial, const Part *part) {
    if (*trial->errors)
        printf("It is rejected, with errors at %s.\n", trial->errors);
    fputs(trial->listing, stdout);
    if (trial->is_run && is_measured(part))
        printf("The reference leaves %" PRIu64 " %s.\n", trial->reference_cost,
               measure_name(part->pass));
    if (trial->is_run) {
        printf("The program %s, and prints:\n", describe_ending(&trial->outcome));
        fwrite(buffer_text(&trial->outcome.output), 1, trial->outcome.output.length, stdout);
    } else if (!*trial->errors && !*trial->listing) {
        puts("The program runs for long, so only the pass's guarantees are checked.");
    }
    return 0;
}

static int show(const Trial *trial, const Part *part, const char *what) {
    if (strcmp(what, "expected") == 0)
        return show_expected(trial, part);
    if (strcmp(what, "input") == 0 || strcmp(what, "output") == 0)
        return show_program(trial, part, strcmp(what, "output") == 0);
    return complain(STATUS_USAGE, NULL, "`--show` takes input, output or expected, not `%s`", what);
}

static int judge_one(const Rubric *rubric, const Part *part, Trial trial, const Options *options) {
    Trials trials = {&trial, 1, 1};
    Verdict verdict = attempt_part(rubric, part, trials, options).results[0].verdict;
    if (verdict.is_not_started)
        puts(printable_line(verdict.summary));
    if (verdict.finding != FOUND_AGREEMENT)
        return STATUS_DISAGREEMENT;
    printf("%s: `%s` passes", printable_line(trial.path), part->pass->name);
    if (trial.is_run && is_measured(part))
        printf(", and leaves %" PRIu64 " %s; the reference leaves %" PRIu64, verdict.cost,
               measure_name(part->pass), trial.reference_cost);
    putchar('\n');
    return 0;
}

static int run_part(const Options *options) {
    if (options->operands.count != 2)
        return complain(STATUS_USAGE, "try `ladder part fold tests/stage1/folding/constants.bella`",
                        "`ladder part` takes the name of a pass, and then one test program");
    Rubric rubric;
    const Part *part = NULL;
    Trial trial = {0};
    Trials trials = {0};
    int status = recordings_of_part(options, options->operands.items[0], &rubric, &part, &trials);
    if (status == 0)
        status = find_trial(trials, part, options->operands.items[1], &trial);
    if (status)
        return status;
    return options->show ? show(&trial, part, options->show)
                         : judge_one(&rubric, part, trial, options);
}

const Command PART_COMMAND = {
    .name = "part",
    .operand = "PASS FILE",
    .takes_many = true,
    .option_groups = OPTIONS_RUBRIC | OPTIONS_SHOWING | OPTIONS_LIMITS | OPTIONS_WATCHING,
    .purpose = "test one part of an assignment alone, on one of its tests",
    .run = run_part,
};
