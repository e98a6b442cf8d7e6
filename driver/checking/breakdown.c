// Says how a worker died, and what it was doing.
#include "driver/checking/breakdown.h"

#include "base/status.h"
#include "driver/crashes/report.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>

enum { LOG_LINES_SHOWN = 15 };

const char *describe_activity(Activity activity) {
    if (activity.pass && activity.task == TASK_RUNNING_PASS)
        return arena_format("the pass `%s`", activity.pass->name);
    if (activity.pass)
        return arena_format("running the program after `%s`", activity.pass->name);
    if (activity.task == TASK_RUNNING_REFERENCE)
        return "the reference interpreter";
    return activity.task == TASK_RUNNING_MACHINE ? "running the program on the machine"
                                                 : "preparing the program";
}

static bool timed_out(int wait_status) {
    return WIFSIGNALED(wait_status) &&
           (WTERMSIG(wait_status) == SIGALRM || WTERMSIG(wait_status) == SIGPROF);
}

static bool is_not_started(int wait_status) {
    return WIFEXITED(wait_status) && WEXITSTATUS(wait_status) == STATUS_NOT_STARTED;
}

static const char *describe_death(Allowance allowance, const Trace *trace, CodePlace place,
                                  int wait_status, bool took_too_much_memory) {
    const char *where = describe_place(place);
    if (took_too_much_memory)
        return arena_format("took more than %zu MB of memory%s (--max-memory MB allows more)",
                            allowance.bytes / MEGABYTE, where);
    if (is_not_started(wait_status))
        return arena_format("is not written yet%s", where);
    if (timed_out(wait_status))
        return arena_format("did not finish in %.3g s%s (--timeout SECONDS allows more)",
                            allowance.seconds, where);
    if (WIFSIGNALED(wait_status))
        return arena_format("crashed%s: %s", where, describe_crash(trace, WTERMSIG(wait_status)));
    if (WEXITSTATUS(wait_status) == STATUS_LIMIT)
        return arena_format("ran out of memory%s", where);
    return arena_format("ended the compiler%s, with status %d", where, WEXITSTATUS(wait_status));
}

Verdict breakdown_verdict(Activity activity, const Trace *trace, int wait_status,
                          bool took_too_much_memory) {
    static const char *const CULPRITS[] = {
        [TASK_PREPARING] = "the driver",
        [TASK_RUNNING_REFERENCE] = "the reference run",
        [TASK_RUNNING_MACHINE] = "the run on the machine",
    };
    // Only the system kills a process that we did not, most often for want of memory.
    if (!took_too_much_memory && WIFSIGNALED(wait_status) && WTERMSIG(wait_status) == SIGKILL)
        return (Verdict){FOUND_BREAKDOWN, .culprit = "the system", .witness = SEEN_BY_TEST,
                         .summary = arena_format("%s was killed", describe_activity(activity))};
    bool is_limit = took_too_much_memory || timed_out(wait_status);
    // An interpreter that reaches a limit is running a long program, so its own line is no help.
    bool is_run = activity.task != TASK_PREPARING && activity.task != TASK_RUNNING_PASS;
    Backtrace backtrace = {.place = trace->exercise};
    if (!is_not_started(wait_status) && !(is_limit && is_run))
        backtrace = backtrace_of(trace);
    const char *death = describe_death(activity.allowance, trace, backtrace.place, wait_status,
                                       took_too_much_memory);
    return (Verdict){
        .finding =
            activity.task == TASK_RUNNING_REFERENCE && is_limit ? FOUND_NOTHING : FOUND_BREAKDOWN,
        .pass = activity.pass,
        .is_not_started = is_not_started(wait_status),
        .has_timed_out = is_limit, // an endless loop may fill memory first
        .culprit = CULPRITS[activity.task],
        .configuration = activity.configuration,
        .witness = activity.pass ? SEEN_BY_CHECK : SEEN_BY_TEST,
        .summary = arena_format("%s %s", describe_activity(activity), death),
        .details = backtrace.text,
        .crash_file = backtrace.place.file,
    };
}

static const char *first_lines(const char *text) {
    const char *end = text;
    for (int lines = 0; *end && lines < LOG_LINES_SHOWN; end++)
        lines += *end == '\n';
    return arena_format("%.*s%s", (int)(end - text), text, *end ? "...\n" : "");
}

static const char *last_lines(const char *text) {
    const char *start = text + strlen(text);
    for (int lines = 0; start > text; start--)
        if (start[-1] == '\n' && lines++ == LOG_LINES_SHOWN)
            break;
    return arena_format("%s%s", start > text ? "...\n" : "", start);
}

// A sanitizer says what matters first. Otherwise the last words matter most.
const char *log_excerpt(const char *log) {
    const char *report = strstr(log, "==ERROR: ");
    return report ? first_lines(report + strlen("==")) : last_lines(log);
}
