// Compiles and runs one program for the user, and reports how that went.
#include "driver/session.h"

#include "base/source/text.h"
#include "base/status.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

int session_open(Compilation *compilation, const Options *options) {
    const Language *language;
    const Source *source;
    int status = load_program(options->operands.items[0], &language, &source);
    if (status == 0)
        *compilation = compilation_start(language, source, !options->unoptimised);
    return status;
}

int session_require_passes(const Compilation *compilation, const char *what_is_missing) {
    if (!is_assembly(compilation->language))
        return 0;
    const char *path = compilation->program.source->path;
    return complain(STATUS_USAGE, arena_format("`ladder run %s` runs it", shell_path(path)),
                    "`%s` is assembly, so there is %s", path, what_is_missing);
}

static int print_diagnostics(Compilation *compilation) {
    diagnostics_print(stderr, compilation->diagnostics);
    compilation->diagnostics = (Diagnostics){0};
    return compilation->is_rejected ? STATUS_REJECTED : 0;
}

int session_compile(Compilation *compilation, const Pass *last) {
    compilation_run_through(compilation, last);
    return print_diagnostics(compilation);
}

int session_read_input(const Options *options, Input *input) {
    *input = (Input){.descriptor = -1};
    if (!options->input || read_file(options->input, MAX_SOURCE_BYTES, &input->bytes))
        return 0;
    return complain(STATUS_UNREADABLE, NULL, "cannot read `%s`: %s", options->input,
                    strerror(errno));
}

static void print_statistics(Statistics statistics, Form form) {
    if (form == FORM_ASSEMBLY)
        fprintf(stderr,
                "instructions: %" PRIu64 "\nloads: %" PRIu64 "\nstores: %" PRIu64
                "\ncalls: %" PRIu64 "\n",
                statistics.steps, statistics.loads, statistics.stores, statistics.calls);
    else
        fprintf(stderr, "steps: %" PRIu64 "\n", statistics.steps);
    if (statistics.thunks_made)
        fprintf(stderr, "thunks made: %" PRIu64 "\nthunks forced: %" PRIu64 "\n",
                statistics.thunks_made, statistics.thunks_forced);
    if (statistics.has_heap)
        fprintf(stderr,
                "bytes allocated: %" PRIu64 "\ncollections: %" PRIu64 "\nbytes copied: %" PRIu64
                "\n",
                statistics.bytes_allocated, statistics.collections, statistics.bytes_copied);
}

static void blame_compiler(const Compilation *compilation, const Run *run) {
    Diagnostic *note = diagnostic_new(SEVERITY_NOTE, (Span){0},
                                      "this is a bug in the compiler, not in your program");
    add_hint(note, "`ladder check %s%s%s` names the pass at fault",
             compilation->optimises ? "" : "-O0 ", run->gc_stress ? "--gc-stress " : "",
             shell_path(compilation->program.source->path));
    diagnostic_print(stderr, note);
}

int session_execute(Compilation *compilation, const Options *options) {
    Run run = {.limits = limits_of(options),
               .input = &(Input){.descriptor = STDIN_FILENO},
               .check_abi = options->check_abi,
               .gc_stress = options->gc_stress,
               .wants_statistics = options->statistics};
    compilation_execute(compilation, &run);
    int status = finish_output(run.status); // what it printed comes before any error
    clearerr(stdout);
    if (print_diagnostics(compilation))
        return STATUS_REJECTED;
    if (run.error)
        diagnostic_print(stderr, run.error);
    if (run.ending == ENDED_BY_FAULT && !is_assembly(compilation->language))
        blame_compiler(compilation, &run);
    if (options->statistics)
        print_statistics(run.statistics, compilation->form);
    return status;
}
