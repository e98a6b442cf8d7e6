// Reads the program's own debugging information with libbacktrace, which comes with GCC. That is
// done once, at the first crash.
#include "driver/crashes/lines.h"

#include <string.h>
#include <unistd.h>

static const char *program;

void lines_come_from(const char *program_path) {
    // The grader's sandbox has no /proc, which is where the library looks.
    program = access("/proc/self/exe", R_OK) == 0 ? NULL : program_path;
}

#ifdef HAS_LIBBACKTRACE

#include <backtrace.h>

// Files may have been compiled in different places, so the top of the repository is known only by
// the folders in it. Gives NULL for a file of some library.
static const char *path_in_project(const char *path) {
    static const char *const FOLDERS[] = {"base/",   "driver/", "grammars/", "semantics/",
                                          "stages/", "target/", "tests/"};
    const char *found = NULL;
    for (const char *rest = path; *rest; rest++)
        for (int i = 0; i < COUNT_OF(FOLDERS) && (rest == path || rest[-1] == '/'); i++)
            if (strncmp(rest, FOLDERS[i], strlen(FOLDERS[i])) == 0)
                found = rest;
    return found;
}

static int add_place(void *context, uintptr_t address, const char *path, int line,
                     const char *function) {
    (void)address;
    CodePlaces *places = context;
    const char *file = path ? path_in_project(path) : NULL;
    if (file && function)
        PUSH(*places, (CodePlace){arena_format("%s", file), arena_format("%s", function), line});
    return 0;
}

// A crash is still reported when its lines cannot be found.
static void ignore_error(void *context, const char *message, int error_number) {
    (void)context, (void)message, (void)error_number;
}

CodePlaces lines_of(const Trace *trace) {
    static struct backtrace_state *state;
    if (!state)
        state = backtrace_create_state(program, false, ignore_error, NULL);
    CodePlaces places = {0};
    for (int i = 0; state && i < trace->count && i < TRACE_CAPACITY; i++)
        backtrace_pcinfo(state, trace->calls[i], add_place, ignore_error, &places);
    return places;
}

#else

CodePlaces lines_of(const Trace *trace) {
    (void)trace;
    return (CodePlaces){0};
}

#endif
