// `ladder shrink FILE`: cuts down a program that shows a fault in a pass.
#include "driver/fuzzing/shrink.h"
#include "base/source/text.h"
#include "base/status.h"
#include "driver/checking/check.h"
#include "driver/command_line.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/testing/test_case.h"

#include <errno.h>
#include <string.h>

static Verdict examine_subject(void *subject) {
    return examine(subject);
}

// Each worker would take a different part of a pipe, so the input is the test's NAME.in, if any.
static Input *input_beside(const char *path) {
    Input *input = NEW(Input);
    input->descriptor = -1;
    read_file(companion_path(path, "in"), DEFAULT_LIMITS.output_bytes, &input->bytes);
    return input;
}

static int save(const char *path, const Source *source) {
    Buffer text = {0};
    buffer_add(&text, source->text);
    if (write_file(path, text))
        return STATUS_SUCCESS;
    return complain(STATUS_UNWRITABLE, NULL, "cannot write `%s`: %s", path, strerror(errno));
}

static int shrink_file(const Options *options) {
    const char *path = options->operands.items[0];
    Subject subject = subject_start(options);
    int status = load_program(path, &subject.language, &subject.source);
    if (status)
        return status;
    if (is_assembly(subject.language))
        return complain(STATUS_USAGE, NULL, "`%s` is assembly, so no pass can be at fault", path);
    if (options->output && is_same_file(path, options->output))
        return complain(STATUS_USAGE, NULL, "`-o` would overwrite the program `%s`", path);
    subject.input = input_beside(path);
    Verdict verdict = worker_run(examine_subject, &subject);
    if (verdict.finding == FOUND_REJECTION) {
        fputs(verdict.details, stderr);
        return STATUS_REJECTED;
    }
    if (verdict.finding == FOUND_AGREEMENT) {
        printf("%s: every pass agrees with the reference, so there is nothing to shrink\n",
               printable_line(path));
        return STATUS_SUCCESS;
    }
    if (!can_shrink(subject.language, verdict)) {
        printf("%s: cannot shrink: %s\n", printable_line(path), printable_line(verdict.summary));
        verdict_print_evidence(stdout, &verdict);
        return verdict.finding == FOUND_NOTHING ? STATUS_LIMIT : STATUS_DISAGREEMENT;
    }
    Shrunk shrunk = shrink(&subject, verdict);
    print_shrunk(shrunk);
    status = options->output ? save(options->output, shrunk.subject.source) : STATUS_SUCCESS;
    return status ? status : STATUS_DISAGREEMENT;
}

const Command SHRINK_COMMAND = {
    .name = "shrink",
    .operand = "FILE",
    .option_groups = OPTIONS_WRITING | OPTIONS_LIMITS | OPTIONS_WATCHING | OPTIONS_EXTENDING,
    .purpose = "cut a miscompiled program down, while the same pass stays at fault",
    .run = shrink_file,
};
