// `ladder test FOLDER...`: runs programs against their reference files. With a rubric, it tests
// an assignment part by part.
#include "base/status.h"
#include "driver/command_line.h"
#include "driver/course/assignment.h"
#include "driver/testing/discovery.h"
#include "driver/testing/junit.h"
#include "driver/testing/one_pass.h"
#include "driver/testing/runner.h"

static int test(const Options *options) {
    if (options->rubric && !options->bless)
        return test_assignment(options);
    Words paths = {0};
    int status = find_tests(options->operands, options->filter, &paths);
    if (status == 0 && options->part)
        status = keep_tests_of_part(&paths, options);
    if (status)
        return status;
    Report report = run_tests(paths, options);
    report_totals(&report);
    status = options->junit ? write_junit(&report, options->junit) : 0;
    return status ? status : report.failed ? STATUS_DISAGREEMENT : STATUS_SUCCESS;
}

const Command TEST_COMMAND = {
    .name = "test",
    .operand = "PATH",
    .takes_many = true,
    .option_groups = OPTIONS_TESTING | OPTIONS_RUBRIC | OPTIONS_BATCH | OPTIONS_LIMITS |
                     OPTIONS_WATCHING | OPTIONS_EXTENDING,
    .purpose = "run the programs in folders or files against their reference outputs",
    .run = test,
};
