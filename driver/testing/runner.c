#include "driver/testing/runner.h"

#include "driver/checking/pool.h"
#include "driver/testing/fingerprints.h"
#include "driver/testing/test_case.h"
#include "driver/testing/trees.h"

#include <errno.h>
#include <string.h>

Verdict run_test(const char *path, const Options *options) {
    TestCase test;
    Verdict verdict = test_case_load(&test, path, options);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    return options->bless ? bless(&test) : judge(&test);
}

static Verdict work(int index, void *context) {
    const Report *report = context;
    return run_test(report->results.items[index].path, report->options);
}

static bool collect(int index, Verdict verdict, void *context) {
    Report *report = context;
    const char *path = report->results.items[index].path;
    if (report->options->bless && verdict.finding == FOUND_AGREEMENT && verdict.details &&
        *verdict.details && !record_fingerprints(path, verdict.details))
        verdict = blame_test_files(
            arena_format("cannot record its fingerprints: %s", strerror(errno)), NULL);
    if (!report->options->bless)
        verdict = judge_trees(path, verdict, report->options);
    verdict.is_not_started = false; // here that is a failure like any other
    report_add(report, index, verdict);
    return !report->is_stopped;
}

Report run_tests(Words paths, const Options *options) {
    Report report = report_start(paths, options);
    run_batch((Batch){paths.count, work, collect, &report}, options);
    report_failures(&report);
    return report;
}
