// The program that a student's pass is graded in. It holds no interpreter and sees no expected
// result. Its language is that of stage LADDER_STAGES.
//
// `apply_pass PASS` reads trials' inputs, and writes what the pass makes of each, in the forms that
// driver/commands/judge.c describes. Each input has a worker of its own, as on the student's
// machine, so a crash or a hang is reported in the same words.
#include "base/support/deep_stack.h"
#include "base/support/fence.h"
#include "driver/checking/pool.h"
#include "driver/crashes/lines.h"
#include "driver/recording/program.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const Language *const LANGUAGE = &LANGUAGES[LADDER_STAGES - 1];

typedef struct Application {
    const Pass *pass;
    FILE *outputs; // not standard output, where a pass may print for debugging
    Buffer input;
    Allowance allowance;
} Application;

static void write_output(FILE *outputs, const char *kind, Buffer bytes) {
    fprintf(outputs, "%s %zu\n", kind, bytes.length);
    fwrite(bytes.bytes, 1, bytes.length, outputs);
    fflush(outputs);
}

static Verdict apply(void *context) {
    const Application *application = context;
    Activity activity = {TASK_RUNNING_PASS, application->pass, NULL, application->allowance};
    close(STDIN_FILENO); // or `exit` would move the parent's place in it
    Program program = {.parse = LANGUAGE->parse};
    if (!program_load(application->input, &program))
        return (Verdict){FOUND_BREAKDOWN, .summary = "the input is damaged"};
    worker_announce(activity);
    application->pass->run(&program);
    worker_announce(activity);
    Buffer output = {0};
    program_save_output(&output, &program, diagnostics_take());
    worker_announce((Activity){TASK_PREPARING, .allowance = DEFAULT_ALLOWANCE});
    write_output(application->outputs, "done", output);
    return (Verdict){.finding = FOUND_AGREEMENT};
}

static bool read_input(Application *application) {
    char line[128], *next;
    if (!fgets(line, sizeof line, stdin))
        return false;
    size_t length = strtoul(line, &next, 10);
    application->allowance.seconds = strtod(next, &next);
    application->allowance.bytes = strtoul(next, &next, 10) * MEGABYTE;
    application->input = (Buffer){allocate_or_exit(length), length, length};
    return fread(application->input.bytes, 1, length, stdin) == length;
}

static int apply_to_all(void *context) {
    Application *application = context;
    for (int hangs = 0; hangs < MOST_HANGS && read_input(application);) {
        Verdict verdict = worker_run(apply, application);
        free(application->input.bytes);
        if (verdict.finding == FOUND_AGREEMENT)
            continue;
        hangs += verdict.has_timed_out;
        Buffer report = {0};
        buffer_printf(&report, "%s\n%s", verdict.summary, verdict.details ? verdict.details : "");
        write_output(application->outputs,
                     verdict.has_timed_out    ? "hung"
                     : verdict.is_not_started ? "unwritten"
                                              : "broken",
                     report);
    }
    return 0;
}

int main(int count, char **arguments) {
    Application application = {.outputs = fdopen(dup(STDOUT_FILENO), "w")};
    const Pipeline *pipeline = LANGUAGE->pipeline;
    for (const Pass *pass = pipeline->passes; pass < pipeline->passes + pipeline->count; pass++)
        if (count == 2 && strcmp(pass->name, arguments[1]) == 0)
            application.pass = pass;
    fences_are_wanted = true;
    lines_come_from(arguments[0]);
    return application.pass ? with_deep_stack(DEFAULT_LIMITS, apply_to_all, &application) : 1;
}
