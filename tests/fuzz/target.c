// The libFuzzer target. It saves each input as a file, compiles it and runs it on the machine.
// The executable is named for the extension of its language: `v`, `bendu`, `s`.
#include "base/status.h"
#include "driver/compilation.h"
#include "tests/fuzz/scratch.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>

enum { INPUT_BUDGET = 512 << 20, PROCESS_BUDGET = 1 << 30 };

static const Limits SMALL_LIMITS = {
    .steps = 20000, .stack_bytes = MEGABYTE, .heap_bytes = MEGABYTE, .output_bytes = 1 << 14};

static const Language *language;
static FILE *nowhere;

static const Language *language_with_extension(const char *extension) {
    for (int i = 0; i < LANGUAGE_COUNT; i++)
        if (LANGUAGES[i].pipeline && strcmp(LANGUAGES[i].extension, extension) == 0)
            return &LANGUAGES[i];
    fprintf(stderr, "no language has the extension `%s`\n", extension);
    exit(STATUS_USAGE);
}

static void execute(Compilation *compilation, bool is_strict) {
    Input input = {.descriptor = -1};
    buffer_add(&input.bytes, "12\n-3.5 words\n\xCE\xBB\xFF");
    Buffer output = {0};
    Run run = {.limits = SMALL_LIMITS, .input = &input, .capture = &output, .check_abi = is_strict};
    compilation_execute(compilation, &run);

    // Only assembly that a person wrote may fault. If ours does, the compiler is wrong.
    bool is_miscompiled = run.ending == ENDED_BY_FAULT && !is_assembly(language);
    if (run.error)
        diagnostic_print(is_miscompiled ? stderr : nowhere, run.error);
    if (is_miscompiled)
        abort();
}

// On SIGUSR1 libFuzzer stops cleanly between inputs, and a fresh process takes over.
static void keep_to_budgets(size_t used_before_input) {
    if (arena_bytes_used() - used_before_input > INPUT_BUDGET) {
        fprintf(stderr, "one input took more than %d MB of the arena\n", INPUT_BUDGET >> 20);
        abort();
    }
    if (arena_bytes_used() > PROCESS_BUDGET)
        raise(SIGUSR1);
}

int LLVMFuzzerInitialize(int *count, char ***arguments) {
    (void)count;
    const char *executable = (*arguments)[0], *slash = strrchr(executable, '/');
    language = language_with_extension(slash ? slash + 1 : executable);
    scratch_open(arena_format("%s.scratch", executable), language->extension);
    nowhere = fopen("/dev/null", "w");
    return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    size_t used_before_input = arena_bytes_used();
    // The length picks the options, so that an input always runs the same way.
    bool optimises = length % 4 != 0, is_strict = length % 3 == 0;
    Compilation compilation = compilation_start(language, scratch_save(bytes, length), optimises);
    compilation_run_through(&compilation, NULL);
    if (!compilation.is_rejected)
        execute(&compilation, is_strict);
    diagnostics_print(nowhere, compilation.diagnostics);
    keep_to_budgets(used_before_input);
    return 0;
}
