// Each trial has a worker of its own, in which only one of the student's passes runs. So a pass
// that corrupts memory can harm no other.
#include "driver/course/attempt.h"

#include "base/support/colour.h"
#include "driver/checking/pool.h"
#include "driver/messages.h"
#include "driver/progress.h"
#include "driver/testing/runner.h"

// One mistake most often fails many trials, and the first is the shortest.
enum { FAILURES_IN_BRIEF = 4 };

// An output that runs until its limit takes less time than a pass that hangs, so more are allowed.
enum { MOST_RUNAWAYS = 20 };

typedef struct Progress {
    const Rubric *rubric;
    const Options *options;
    Attempt attempt;
    const Output *outputs; // NULL if the pass is this build's own
    int printed;           // results are taken in order, whichever finishes first
    int failed;
    int hangs, runaways; // the pass did not finish; the program that it left did not
    bool is_stopped;
} Progress;

Attempt attempt_start(const Part *part, Trials trials) {
    Attempt attempt = {part, trials, NEW_ARRAY(Result, trials.count)};
    FOR_EACH (Trial, trial, trials)
        attempt.results[trial_index].path = trial.path;
    return attempt;
}

// With no recording, the pass gets its input from this build's earlier passes.
static Verdict work(int index, void *context) {
    const Progress *progress = context;
    const Part *part = progress->attempt.part;
    const Trial *trial = &progress->attempt.trials.items[index];
    const Output *output = progress->outputs ? &progress->outputs[index] : NULL;
    if (output && output->breakdown.summary)
        return output->breakdown;
    if (output)
        return trial_judge_output(trial, part, output->program, progress->options);
    if (trial->program.length > 0)
        return trial_judge(trial, part, progress->options);
    Options options = *progress->options;
    options.part = part->pass->name;
    return run_test(trial->path, &options);
}

static void print_commands(const Progress *progress, const Trial *trial, const Verdict *verdict) {
    const char *command =
        arena_format("%s part%s%s %s %s", shell_quote(progress->options->ladder),
                     rubric_option_text(progress->rubric),
                     numeric_options_text(progress->options, OPTIONS_LIMITS | OPTIONS_WATCHING),
                     progress->attempt.part->pass->name, shell_path(trial->path));
    print_field(stdout, "reproduce:", command);
    if (verdict->finding == FOUND_BREAKDOWN)
        print_field(stdout, "debug:", arena_format("gdb -q -ex run --args %s --no-fork", command));
    print_field(stdout, "before:", arena_format("%s --show input", command));
    if (verdict->finding != FOUND_BREAKDOWN)
        print_field(stdout, "after:", arena_format("%s --show output", command));
    if (*trial->listing)
        print_field(stdout, "expected:", arena_format("%s --show expected", command));
}

static void print_failure(const Progress *progress, const Trial *trial, Result result) {
    result.verdict.configuration = NULL;
    if (progress->failed > 1 + FAILURES_IN_BRIEF)
        return;
    if (progress->failed > 1) {
        print_failure_in_brief(&result);
    } else if (trial->program.length == 0) {
        print_failure_in_full(&result, progress->options);
    } else {
        print_failure_and_evidence(&result);
        print_commands(progress, trial, &result.verdict);
        putchar('\n');
    }
}

static void take_next_result(Progress *progress) {
    int index = progress->printed++;
    const Result *result = &progress->attempt.results[index];
    if (result->verdict.finding == FOUND_AGREEMENT || result->verdict.is_not_started)
        return;
    progress->failed++;
    if (result->verdict.has_timed_out && result->verdict.finding == FOUND_BREAKDOWN)
        progress->hangs++;
    else if (result->verdict.has_timed_out)
        progress->runaways++;
    progress->is_stopped = progress->hangs == MOST_HANGS || progress->runaways == MOST_RUNAWAYS ||
                           has_failed_enough(progress->options, progress->failed);
    if (progress->outputs)
        return;
    progress_hide();
    print_failure(progress, &progress->attempt.trials.items[index], *result);
    fflush(stdout);
}

static bool collect(int index, Verdict verdict, void *context) {
    Progress *progress = context;
    Result *results = progress->attempt.results;
    int count = progress->attempt.trials.count;
    results[index] = (Result){results[index].path, true, verdict};
    while (!progress->is_stopped && progress->printed < count &&
           results[progress->printed].is_finished)
        take_next_result(progress);
    progress_show(progress->printed, count, progress->failed);
    return !progress->is_stopped;
}

static void run_trials(Progress *progress) {
    Attempt attempt = progress->attempt;
    run_batch((Batch){attempt.trials.count, work, collect, progress}, progress->options);
    progress_hide();
    // Whether a trial after the stop was begun depends on timing, so none of them counts.
    for (int i = progress->printed; i < attempt.trials.count; i++)
        attempt.results[i] = (Result){.path = attempt.trials.items[i].path};
}

Attempt attempt_outputs(const Part *part, Trials trials, const Output *outputs,
                        const Options *options) {
    Progress progress = {NULL, options, attempt_start(part, trials), .outputs = outputs};
    run_trials(&progress);
    return progress.attempt;
}

Attempt attempt_part(const Rubric *rubric, const Part *part, Trials trials,
                     const Options *options) {
    Progress progress = {rubric, options, .attempt = attempt_start(part, trials)};
    run_trials(&progress);
    if (progress.failed > 1 + FAILURES_IN_BRIEF)
        printf("... and `%s` fails %d more\n", part->pass->name,
               progress.failed - 1 - FAILURES_IN_BRIEF);
    if (progress.printed < trials.count)
        printf("Stopped testing `%s`%s, with %d not tried.\n", part->pass->name,
               progress.hangs + progress.runaways
                   ? arena_format(" after %d hangs", progress.hangs + progress.runaways)
                   : "",
               trials.count - progress.printed);
    if (progress.failed > 1)
        putchar('\n');
    return progress.attempt;
}
