// Failures and a line for each folder are printed as the tests finish. A count of the failures by
// pass and the totals come last.
#include "driver/testing/report.h"

#include "base/support/colour.h"
#include "driver/checking/pool.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/progress.h"
#include "driver/testing/test_case.h"

#include <string.h>
#include <unistd.h>

enum { FAILURES_IN_FULL = 5, FAILURES_IN_BRIEF = 20 };

static bool has_failed(const Result *result) {
    return result->verdict.finding != FOUND_AGREEMENT && !result->verdict.is_not_started;
}

static const char *folder_of(const Result *result) {
    const char *folder = path_folder(result->path);
    return *folder ? printable_line(folder) : "./";
}

static void show_progress(const Report *report) {
    progress_show(report->finished, report->results.count, report->failed);
}

Report report_start(Words paths, const Options *options) {
    Report report = {.options = options};
    FOR_EACH (const char *, path, paths) {
        PUSH(report.results, (Result){.path = path});
        int width = width_of(folder_of(&LAST(report.results)));
        if (width > report.folder_width)
            report.folder_width = width;
    }
    show_progress(&report);
    return report;
}

static void print_folder(const Report *report, const Result *results, int count) {
    int failed = 0;
    for (int i = 0; i < count; i++)
        failed += has_failed(&results[i]);
    const char *folder = folder_of(results);
    printf("%s%-4s%s  %s%*s  %3d of %d\n", colour(stdout, failed ? RED : GREEN),
           failed ? "FAIL" : "ok", colour(stdout, PLAIN), folder,
           report->folder_width - width_of(folder), "", count - failed, count);
    for (int i = 0; i < count && report->options->bless; i++)
        if (!has_failed(&results[i]) && *results[i].verdict.summary)
            printf("      %s\n", printable_line(results[i].verdict.summary));
}

static void print_heading(const Result *result) {
    const Configuration *configuration = result->verdict.configuration;
    printf("%sFAIL%s  %s%s%s%s", colour(stdout, RED), colour(stdout, PLAIN), colour(stdout, BOLD),
           printable_line(result->path), colour(stdout, PLAIN),
           configuration ? configuration->options : "");
}

void print_failure_and_evidence(const Result *result) {
    print_heading(result);
    printf("\n    %s\n", printable_line(result->verdict.summary));
    verdict_print_evidence(stdout, &result->verdict);
}

void print_failure_in_full(const Result *result, const Options *options) {
    const Verdict *verdict = &result->verdict;
    const char *input_path = companion_path(result->path, "in");
    print_failure_and_evidence(result);
    verdict_print_reproduction(stdout, verdict, options, result->path,
                               access(input_path, F_OK) == 0 ? input_path : NULL);
    if (verdict->witness != SEEN_BY_EVAL)
        verdict_print_views(stdout, verdict, options, language_of_path(result->path), result->path);
    putchar('\n');
}

void print_failure_in_brief(const Result *result) {
    print_heading(result);
    printf(": %s\n", printable_line(result->verdict.summary));
}

// How many of the results so far are hangs with the same cause as this one.
static int hangs_like(const Report *report, const Result *result) {
    int count = 0;
    for (const Result *other = report->results.items; other <= result; other++)
        count += is_same_hang(&other->verdict, &result->verdict);
    return count;
}

static void print_next_result(Report *report) {
    const Result *result = &report->results.items[report->finished++];
    report->skipped += result->verdict.is_not_started;
    if (has_failed(result)) {
        if (++report->failed <= FAILURES_IN_FULL)
            print_failure_in_full(result, report->options);
        else if (report->failed <= FAILURES_IN_FULL + FAILURES_IN_BRIEF)
            print_failure_in_brief(result);
        report->is_stopped |= has_failed_enough(report->options, report->failed) ||
                              hangs_like(report, result) >= MOST_HANGS;
    }
    if (report->finished < report->results.count &&
        compare_folders(result->path, result[1].path) == 0)
        return;
    if (!report->options->rubric)
        print_folder(report, &report->results.items[report->folder_start],
                     report->finished - report->folder_start);
    report->folder_start = report->finished;
}

void report_add(Report *report, int index, Verdict verdict) {
    Result *results = report->results.items;
    results[index] = (Result){results[index].path, true, verdict};
    progress_hide();
    // A test that was blessed has changed its files, so it is reported even after a stop.
    while (report->finished < report->results.count && results[report->finished].is_finished &&
           (!report->is_stopped || report->options->bless))
        print_next_result(report);
    fflush(stdout);
    if (report->is_stopped && !report->options->bless)
        for (int i = report->finished; i < report->results.count; i++)
            results[i] = (Result){.path = results[i].path};
    else if (report->finished < report->results.count)
        show_progress(report);
}

typedef struct Tally {
    Verdict verdict; // the first of its kind
    int count;
} Tally;

// Passes come in the order of their pipeline, since the earliest is the one to mend first.
static bool comes_before(const Verdict *one, const Verdict *other) {
    return one->pass && (!other->pass || (uintptr_t)one->pass < (uintptr_t)other->pass);
}

static void print_blame(const Report *report) {
    VECTOR(Tally) tallies = {0};
    FOR_EACH (Result, result, report->results) {
        if (!has_failed(&result))
            continue;
        const char *name = verdict_blames(&result.verdict);
        int i = 0;
        while (i < tallies.count && strcmp(verdict_blames(&tallies.items[i].verdict), name) != 0)
            i++;
        if (i == tallies.count) {
            PUSH(tallies, (Tally){0});
            for (; i > 0 && comes_before(&result.verdict, &tallies.items[i - 1].verdict); i--)
                tallies.items[i] = tallies.items[i - 1];
            tallies.items[i] = (Tally){result.verdict, 0};
        }
        tallies.items[i].count++;
    }
    puts("Failures by pass:");
    FOR_EACH (Tally, tally, tallies) {
        const Pass *pass = tally.verdict.pass;
        if (pass)
            printf("%5d  %-12s %s\n", tally.count, pass->name, pass->purpose);
        else
            printf("%5d  %s\n", tally.count, tally.verdict.culprit);
    }
    putchar('\n');
}

static void print_reason_for_stopping(const Report *report) {
    const Result *last = &report->results.items[report->finished - 1];
    int left = report->results.count - report->finished;
    printf("Stopped after %d of %d tests", report->finished, report->results.count);
    if (hangs_like(report, last) >= MOST_HANGS)
        printf(", at %d hangs blamed on %s; %d %s not tried", MOST_HANGS,
               last->verdict.pass ? arena_format("`%s`", last->verdict.pass->name)
                                  : last->verdict.culprit,
               left, left == 1 ? "was" : "were");
    puts(".");
}

void report_failures(const Report *report) {
    progress_hide();
    if (report->failed > FAILURES_IN_FULL + FAILURES_IN_BRIEF)
        printf("... and %d more failed\n", report->failed - FAILURES_IN_FULL - FAILURES_IN_BRIEF);
    if (report->failed > FAILURES_IN_FULL)
        printf("To see one in full: %s test FILE\n", shell_quote(report->options->ladder));
    if (report->is_stopped && report->finished < report->results.count)
        print_reason_for_stopping(report);
    putchar('\n');
    if (report->failed)
        print_blame(report);
}

void report_totals(const Report *report) {
    printf("%s%d passed, %d failed%s%s\n", colour(stdout, report->failed ? RED : GREEN),
           report->finished - report->failed - report->skipped, report->failed,
           report->skipped ? arena_format(", %d skipped", report->skipped) : "",
           colour(stdout, PLAIN));
}
