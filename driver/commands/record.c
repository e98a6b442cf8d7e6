// `ladder record PATH... --rubric FILE`: records the trials that a handout carries.
#include "driver/command_line.h"
#include "driver/course/recorder.h"
#include "driver/course/recordings.h"
#include "driver/testing/discovery.h"

static int record(const Options *options) {
    Rubric rubric;
    Words paths = {0};
    int status = rubric_load(options, &rubric);
    if (status == 0)
        status = find_tests(options->operands, NULL, &paths);
    return status ? status : record_trials(&rubric, paths, options);
}

const Command RECORD_COMMAND = {
    .name = "record",
    .operand = "PATH",
    .takes_many = true,
    .option_groups = OPTIONS_RUBRIC | OPTIONS_BATCH | OPTIONS_WATCHING,
    .purpose = "for instructors: record what the solutions do, beside a rubric",
    .run = record,
};
