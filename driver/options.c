// The one table of options, from which both the command line and the help are read.
#include "driver/options.h"

#include "base/natives/native.h"
#include "base/source/search_path.h"
#include "base/status.h"
#include "driver/messages.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define SWITCH(field) NULL, offsetof(Options, field), 0, 0, false
#define TEXT(name, field) name, offsetof(Options, field), 0, 0, false
#define TEXTS(name, field) name, offsetof(Options, field), 0, 0, true
#define NUMBER(name, field, maximum) name, offsetof(Options, field), 1, maximum, false
#define ANY_NUMBER(name, field) name, offsetof(Options, field), 0, UINT64_MAX, false

const Option OPTIONS[] = {
    {"-o", TEXT("FILE", output), OPTIONS_WRITING, "write to this file, not to standard output"},
    {"--emit", TEXT("PASS", emit), OPTIONS_EMITTING, "print the program as this pass leaves it"},
    {"-O0", SWITCH(unoptimised), OPTIONS_OPTIMISING, "skip the optimisations"},
    {"--stats", SWITCH(statistics), OPTIONS_COUNTING, "count the work done, on standard error"},
    {"--check-abi", SWITCH(check_abi), OPTIONS_MACHINE,
     "stop at a breach of the calling convention"},
    {"--gc-stress", SWITCH(gc_stress), OPTIONS_COLLECTING, "collect garbage at every allocation"},
    {"--every-pass", SWITCH(every_pass), OPTIONS_COMPARING,
     "run even a long program again after every pass"},
    {"--native", TEXTS("FILE.so", native_files), OPTIONS_EXTENDING,
     "add this shared library's natives; may be repeated"},
    {"-I", TEXTS("DIR", import_folders), OPTIONS_EXTENDING,
     "also look there for BitC's interfaces; may be repeated"},
    {"--layout", SWITCH(layout), OPTIONS_TYPING, "show where each field of a BitC type lies"},
    {"--depth", NUMBER("N", depth, 1000), OPTIONS_DERIVING, "show N levels of rules"},
    {"--latex", SWITCH(latex), OPTIONS_DERIVING, "write LaTeX, for slides and exams"},
    {"--dot", TEXT("PICTURE", dot), OPTIONS_DRAWING,
     "write one picture for Graphviz, not the page"},
    {"--input", TEXT("FILE", input), OPTIONS_REPLAYING, "give the program this file as its input"},
    {"--filter", TEXT("TEXT", filter), OPTIONS_TESTING, "take only tests whose path contains TEXT"},
    {"--bless", SWITCH(bless), OPTIONS_TESTING,
     "write the .out and .err files from the reference interpreter"},
    {"--junit", TEXT("FILE", junit), OPTIONS_TESTING, "also write the results there, as JUnit XML"},
    {"--rubric", TEXT("FILE", rubric), OPTIONS_RUBRIC,
     "work on the assignment that this rubric describes"},
    {"--part", TEXT("PASS", part), OPTIONS_TESTING, "test this one pass"},
    {"--show", TEXT("WHAT", show), OPTIONS_SHOWING,
     "print the part's input, output or expected result"},
    {"--seed", ANY_NUMBER("N", seed), OPTIONS_GENERATING, "choose the programs (default: 0)"},
    {"--count", NUMBER("N", count, 100000000), OPTIONS_GENERATING,
     "how many programs (default: 100)"},
    {"--out", TEXT("DIR", out), OPTIONS_GENERATING, "keep the programs there, as tests"},
    {"--jobs", NUMBER("N", jobs, 256), OPTIONS_BATCH,
     "check N programs at once (default: one for each processor)"},
    {"--max-failures", NUMBER("N", max_failures, 100000000), OPTIONS_BATCH,
     "stop after N failures"},
    {"--timeout", NUMBER("SECONDS", timeout, 1000000), OPTIONS_WATCHING,
     "time allowed for one pass or one run (default: suits the program)"},
    {"--max-memory", NUMBER("MB", max_memory, 1 << 20), OPTIONS_WATCHING,
     "memory that one pass may take (default: 2048)"},
    {"--no-fork", SWITCH(no_fork), OPTIONS_WATCHING,
     "stay in one process, with no limit on time, for a debugger"},
    {"--max-steps", NUMBER("N", max_steps, UINT64_MAX), OPTIONS_LIMITS,
     "stop after N steps (default: no limit)"},
    {"--max-stack", NUMBER("MB", max_stack, 16384), OPTIONS_LIMITS,
     "size of the program's stack (default: 256)"},
    {"--max-heap", NUMBER("MB", max_heap, 65536), OPTIONS_LIMITS,
     "size of the program's heap (default: 1024)"},
    {"--help", SWITCH(help), OPTIONS_GENERAL, "show this help"},
    {"-h", SWITCH(help), OPTIONS_GENERAL, NULL},
    {"--version", SWITCH(version), OPTIONS_GENERAL, "show the version"},
};

const int OPTION_COUNT = COUNT_OF(OPTIONS);

static int set_number(uint64_t *field, const Option *option, const char *value) {
    errno = 0;
    *field = strtoull(value, NULL, 10);
    if (value[strspn(value, "0123456789")] || errno || *field < option->minimum ||
        *field > option->maximum)
        return complain(STATUS_USAGE, NULL,
                        "`%s` takes a whole number from %" PRIu64 " to %" PRIu64 ", not `%s`",
                        option->name, option->minimum, option->maximum, value);
    return 0;
}

int option_set(Options *options, const Option *option, const char *value) {
    void *field = (char *)options + option->field;
    if (!option->value_name) {
        *(bool *)field = true;
        return value ? complain(STATUS_USAGE, NULL, "`%s` takes no value", option->name) : 0;
    }
    if (!value || !*value)
        return complain(STATUS_USAGE,
                        arena_format("write `%s %s`", option->name, option->value_name),
                        "`%s` needs a value", option->name);
    if (option->maximum)
        return set_number(field, option, value);
    if (option->is_repeatable)
        PUSH(*(Words *)field, value);
    else
        *(const char **)field = value;
    return 0;
}

Limits limits_of(const Options *options) {
    Limits limits = DEFAULT_LIMITS;
    if (options->max_steps)
        limits.steps = options->max_steps;
    if (options->max_stack)
        limits.stack_bytes = options->max_stack * MEGABYTE;
    if (options->max_heap)
        limits.heap_bytes = options->max_heap * MEGABYTE;
    return limits;
}

int apply_extensions(const Options *options) {
    FOR_EACH (const char *, folder, options->import_folders)
        PUSH(*search_path(), folder);
    FOR_EACH (const char *, path, options->native_files) {
        const char *reason = foreign_load(path);
        if (reason)
            return complain(STATUS_UNREADABLE,
                            "--native takes a shared library, built as examples/native/ shows",
                            "cannot load `%s`: %s", path, reason);
    }
    return 0;
}

const char *extension_options_text(const Options *options) {
    Buffer out = {0};
    FOR_EACH (const char *, path, options->native_files)
        buffer_printf(&out, " --native %s", shell_path(path));
    FOR_EACH (const char *, folder, options->import_folders)
        buffer_printf(&out, " -I %s", shell_path(folder));
    return buffer_text(&out);
}

const char *numeric_options_text(const Options *options, unsigned groups) {
    Buffer out = {0};
    for (const Option *option = OPTIONS; option < OPTIONS + OPTION_COUNT; option++) {
        if (!(option->group & groups) || !option->maximum)
            continue;
        uint64_t value = *(const uint64_t *)((const char *)options + option->field);
        if (value)
            buffer_printf(&out, " %s %" PRIu64, option->name, value);
    }
    return buffer_text(&out);
}
