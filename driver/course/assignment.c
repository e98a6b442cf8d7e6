// Tests each part of an assignment alone. If all are right, it then tests them together, as one
// compiler.
#include "driver/course/assignment.h"

#include "base/status.h"
#include "driver/course/recordings.h"
#include "driver/course/scorecard.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/testing/discovery.h"
#include "driver/testing/junit.h"
#include "driver/testing/one_pass.h"
#include "driver/testing/runner.h"

#include <string.h>
#include <unistd.h>

typedef struct Assignment {
    const Options *options;
    Rubric rubric;
    Words paths; // of the tests that the command line names
    Rows rows;
} Assignment;

static Trials unrecorded_trials(const Assignment *assignment, const Part *part) {
    Options options = *assignment->options;
    options.part = part->pass->name;
    Trials trials = {0};
    FOR_EACH (const char *, path, assignment->paths)
        if (language_of_path(path) == part->language && reaches_part(path, &options))
            PUSH(trials, (Trial){path, .is_evidence = true});
    return trials;
}

static int choose_trials(const Assignment *assignment, const Part *part, Trials *chosen) {
    if (access(recordings_folder(&assignment->rubric), F_OK) != 0) {
        *chosen = unrecorded_trials(assignment, part);
        return 0;
    }
    Trials all = {0};
    const char *filter = assignment->options->filter;
    int status = recordings_read(recordings_path(&assignment->rubric, part), &all);
    FOR_EACH (Trial, trial, all)
        if (!filter || strstr(trial.path, filter))
            PUSH(*chosen, trial);
    return status;
}

static const Pass *unready_callee(const Assignment *assignment, const Part *part) {
    FOR_EACH (Row, row, assignment->rows)
        if (row.attempt.part->pass == part->calls && !is_correct(&row))
            return part->calls;
    return NULL;
}

// A student may call one part's code from another where the reference does not.
static const Pass *unwritten_callee(const Assignment *assignment, const Row *row) {
    const Result *result = row->score.first_unwritten;
    const char *file = result ? result->verdict.crash_file : NULL;
    FOR_EACH (Part, part, assignment->rubric.parts)
        FOR_EACH (const char *, own, part.files)
            if (file && part.pass != row->attempt.part->pass && strcmp(own, file) == 0)
                return part.pass;
    return NULL;
}

static int add_row(Assignment *assignment, const Part *part) {
    Trials trials = {0};
    int status = choose_trials(assignment, part, &trials);
    if (status)
        return status;
    Row row = {.waits_for = unready_callee(assignment, part)};
    row.attempt = row.waits_for
                      ? attempt_start(part, trials)
                      : attempt_part(&assignment->rubric, part, trials, assignment->options);
    row.score = score_of(&row.attempt);
    if (!row.waits_for)
        row.waits_for = unwritten_callee(assignment, &row);
    PUSH(assignment->rows, row);
    return 0;
}

// The totals and the JUnit file count each trial, under the name of its part, as one test.
static void add_results(Report *all, const char *part, const Result *results, int count) {
    for (int i = 0; i < count; i++) {
        Result result = results[i];
        result.path = arena_format("%s/%s", part, result.path);
        PUSH(all->results, result);
        bool is_skipped = !result.is_finished || result.verdict.is_not_started;
        all->finished++;
        all->skipped += is_skipped;
        all->failed += !is_skipped && result.verdict.finding != FOUND_AGREEMENT;
    }
}

static int conclude(const Assignment *assignment) {
    const Options *options = assignment->options;
    Report all = {.options = options}, together = {0};
    bool are_correct = true, are_done = true;
    FOR_EACH (Row, row, assignment->rows) {
        add_results(&all, row.attempt.part->pass->name, row.attempt.results,
                    row.attempt.trials.count);
        are_correct &= is_correct(&row);
        are_done &= is_done(&row);
    }
    bool runs_together = are_correct && !options->part;
    if (runs_together) {
        together = run_tests(assignment->paths, options);
        add_results(&all, "together", together.results.items, together.results.count);
    }
    print_scorecard(&assignment->rubric, assignment->rows, runs_together ? &together : NULL,
                    options);
    report_totals(&all);
    int status = options->junit ? write_junit(&all, options->junit) : 0;
    return status ? status : are_done && !all.failed ? STATUS_SUCCESS : STATUS_DISAGREEMENT;
}

int test_assignment(const Options *options) {
    Assignment assignment = {.options = options};
    const Part *only = NULL;
    int status = rubric_load(options, &assignment.rubric);
    if (status == 0 && options->part)
        status = rubric_find_part(&assignment.rubric, options->part, &only);
    if (status == 0)
        status = find_tests(options->operands, options->filter, &assignment.paths);
    for (int i = 0; status == 0 && i < assignment.rubric.parts.count; i++) {
        const Part *part = &assignment.rubric.parts.items[i];
        if (!only || part == only || part->pass == only->calls)
            status = add_row(&assignment, part);
    }
    return status ? status : conclude(&assignment);
}
