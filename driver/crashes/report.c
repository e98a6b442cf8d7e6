// Chooses the frames that are worth showing, and folds recursions:
//
//     in `fold_sum` at stages/1-bella/fold.c:31
//     in `fold` at stages/1-bella/fold.c:58
//     ... and those 2 calls again, over and over
#include "driver/crashes/report.h"

#include "base/support/buffer.h"
#include "driver/crashes/lines.h"

#include <stdio.h>
#include <string.h>

enum { FRAMES_SHOWN = 12, LONGEST_CYCLE = FRAMES_SHOWN };

typedef enum Importance { MACHINERY, HELPER, DRIVER, OTHER_CODE, PASS } Importance;

static Importance importance_of(CodePlace place) {
    static const struct {
        const char *prefix;
        Importance importance;
    } FILES[] = {
        {"base/fence.", MACHINERY},
        {"base/deep_stack.", MACHINERY},
        {"driver/crashes/", MACHINERY},
        {"driver/", DRIVER},
        {"base/", HELPER},
        {"stages/1-bella/scratch.", HELPER},
        {"stages/", PASS},
        {"grammars/", PASS},
    };
    Importance importance = OTHER_CODE;
    for (int i = COUNT_OF(FILES) - 1; i >= 0; i--)
        if (strncmp(place.file, FILES[i].prefix, strlen(FILES[i].prefix)) == 0)
            importance = FILES[i].importance;
    bool is_header = place.file[strlen(place.file) - 1] == 'h';
    return is_header && importance > DRIVER ? HELPER : importance;
}

// The driver's frames are shown only when the fault is the driver's: when it has called no more
// than helpers. Otherwise the backtrace ends where the driver begins.
static CodePlaces frames_worth_showing(CodePlaces all) {
    CodePlaces shown = {0};
    bool has_left_driver = false;
    FOR_EACH (CodePlace, place, all) {
        Importance importance = importance_of(place);
        if (importance == DRIVER && has_left_driver)
            break;
        has_left_driver |= importance > DRIVER;
        if (importance != MACHINERY)
            PUSH(shown, place);
    }
    return shown;
}

// The innermost of the most important frames.
static int chief_frame(CodePlaces frames) {
    int chief = 0;
    for (int i = 1; i < frames.count; i++)
        if (importance_of(frames.items[i]) > importance_of(frames.items[chief]))
            chief = i;
    return chief;
}

static bool is_same_place(CodePlace one, CodePlace other) {
    return one.line == other.line && strcmp(one.file, other.file) == 0;
}

// How many frames, after the `length` that begin at `start`, only repeat those.
static int repeated_frames(CodePlaces frames, int start, int length) {
    int end = start + length;
    while (end < frames.count && is_same_place(frames.items[end], frames.items[end - length]))
        end++;
    return end - start - length;
}

// The length of the cycle that begins at `start` and covers the most frames, or 0.
static int cycle_length(CodePlaces frames, int start) {
    int best = 0, most = 1;
    for (int length = 1; length <= LONGEST_CYCLE; length++) {
        int repeated = repeated_frames(frames, start, length);
        if (repeated >= length && repeated > most) {
            best = length;
            most = repeated;
        }
    }
    return best;
}

static const char *frames_text(CodePlaces frames, bool is_cut_short) {
    Buffer out = {0};
    int next = 0;
    for (int shown = 0; next < frames.count && shown < FRAMES_SHOWN;) {
        int cycle = cycle_length(frames, next);
        int repeated = cycle ? repeated_frames(frames, next, cycle) : 0;
        for (int end = next + (cycle ? cycle : 1); next < end; next++, shown++)
            buffer_printf(&out, "in `%s` at %s:%d\n", frames.items[next].function,
                          frames.items[next].file, frames.items[next].line);
        if (!cycle)
            continue;
        const char *which = cycle == 1 ? "that call" : arena_format("those %d calls", cycle);
        if (is_cut_short && next + repeated == frames.count) {
            buffer_printf(&out, "... and %s again, over and over\n", which);
            return buffer_text(&out);
        }
        int times = repeated / cycle;
        buffer_printf(&out, "... and %s %d more time%s\n", which, times, times == 1 ? "" : "s");
        next += times * cycle;
    }
    if (next < frames.count)
        buffer_add(&out, "...\n");
    return buffer_text(&out);
}

// The stack runs out in whichever function happens to be running, but the fault is in the cycle.
static CodePlaces from_endless_cycle(CodePlaces frames) {
    for (int start = 0; start < frames.count / 2; start++) {
        int cycle = cycle_length(frames, start);
        if (cycle && start + cycle + repeated_frames(frames, start, cycle) == frames.count)
            return (CodePlaces){frames.items + start, frames.count - start, 0};
    }
    return frames;
}

Backtrace backtrace_of(const Trace *trace) {
    CodePlaces frames = frames_worth_showing(lines_of(trace));
    if (frames.count == 0)
        return (Backtrace){0};
    if (trace->has_overflowed)
        frames = from_endless_cycle(frames);
    return (Backtrace){frames.items[chief_frame(frames)],
                       frames_text(frames, trace->count == TRACE_CAPACITY)};
}

const char *describe_place(CodePlace place) {
    return place.file ? arena_format(" at %s:%d, in `%s`", place.file, place.line, place.function)
                      : "";
}

const char *describe_crash(const Trace *trace, int signal_number) {
    return trace->cause ? trace->cause : strsignal(signal_number);
}

static Trace own_trace;

static void print_crash(int signal_number) {
    Backtrace backtrace = backtrace_of(&own_trace);
    fprintf(stderr, "ladder: error: crashed%s: %s\n", describe_place(backtrace.place),
            describe_crash(&own_trace, signal_number));
    for (const char *line = backtrace.text; line && *line; line = strchr(line, '\n') + 1)
        fprintf(stderr, "    %.*s\n", (int)strcspn(line, "\n"), line);
}

void report_crashes(const char *program_path) {
    lines_come_from(program_path);
    trace_crashes(&own_trace, print_crash);
}
