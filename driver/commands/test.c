// `ladder test FOLDER...`: runs programs against their reference files, several at a time, each
// in a worker of its own.
#include "base/status.h"
#include "driver/checking/pool.h"
#include "driver/command_line.h"
#include "driver/course/scorecard.h"
#include "driver/testing/discovery.h"
#include "driver/testing/fingerprints.h"
#include "driver/testing/junit.h"
#include "driver/testing/one_pass.h"
#include "driver/testing/report.h"
#include "driver/testing/test_case.h"
#include "driver/testing/trees.h"

#include <errno.h>
#include <string.h>

static Verdict run_one_test(int index, void *context) {
    const Report *report = context;
    TestCase test;
    Verdict verdict = test_case_load(&test, report->results.items[index].path, report->options);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    return report->options->bless ? bless(&test) : judge(&test);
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
    verdict.is_not_started &= report->options->rubric != NULL; // otherwise it is a plain failure
    report_add(report, index, verdict);
    return !report->is_stopped;
}

static int test(const Options *options) {
    Words paths = {0};
    Rubric rubric;
    int status = options->rubric ? rubric_load(options->rubric, &rubric) : 0;
    if (status == 0)
        status = find_tests(options->operands, options->filter, &paths);
    if (status == 0 && options->part && !options->rubric)
        status = keep_tests_of_part(&paths, options);
    if (status)
        return status;
    Report report = report_start(paths, options);
    run_batch((Batch){paths.count, run_one_test, collect, &report}, options);
    report_failures(&report);
    bool is_complete = !options->rubric || print_scorecard(&rubric, &report);
    report_totals(&report);
    status = options->junit ? write_junit(&report, options->junit) : 0;
    return status ? status : report.failed || !is_complete ? STATUS_DISAGREEMENT : STATUS_SUCCESS;
}

const Command TEST_COMMAND = {
    .name = "test",
    .operand = "PATH",
    .takes_many = true,
    .option_groups = OPTIONS_TESTING | OPTIONS_PARTS | OPTIONS_BATCH | OPTIONS_LIMITS |
                     OPTIONS_WATCHING | OPTIONS_EXTENDING,
    .purpose = "run the programs in folders or files against their reference outputs",
    .run = test,
};
