// The commands that move through the run, and what they say when they halt.
#include "base/support/colour.h"
#include "driver/debugging/debugger.h"
#include "driver/messages.h"

#include <inttypes.h>

static void show_new_output(void *context) {
    Debugger *debugger = context;
    Buffer output = debugger->timeline.output;
    if (output.length == debugger->output_shown)
        return;
    fwrite(output.bytes + debugger->output_shown, 1, output.length - debugger->output_shown,
           stdout);
    debugger->output_shown = output.length;
    debugger->is_mid_line = output.bytes[output.length - 1] != '\n';
}

static void end_output_line(Debugger *debugger) {
    if (debugger->is_mid_line)
        putchar('\n');
    debugger->is_mid_line = false;
}

static void report(Debugger *debugger, Halt halt, bool with_instruction) {
    debugger->is_mid_line |= halt == HALT_INTERRUPTED && is_terminal(stdout); // it shows ^C
    end_output_line(debugger);
    if (halt == HALT_INTERRUPTED)
        printf("interrupted after %" PRIu64 " instructions\n", debugger->timeline.time);
    if (halt == HALT_AT_BREAKPOINT)
        printf("breakpoint %d, ",
               breakpoint_reached(&debugger->timeline, debugger->breakpoints)->number);
    show_place(debugger, with_instruction);
}

// Gives whether it got as far as it was asked to.
static bool go_forward(Debugger *debugger, Motion motion, Words words) {
    uint64_t count = 1;
    if (!read_count(words, 0, &count))
        return false;
    if (debugger->timeline.machine->has_ended)
        return refuse("`back` and `restart` go back", "the program has ended");
    Halt halt = HALT_DONE;
    for (; count > 0 && halt == HALT_DONE; count--)
        halt = move_forward(&debugger->timeline, motion, debugger->breakpoints, show_new_output,
                            debugger);
    report(debugger, halt, motion == MOVE_INSTRUCTION);
    return halt == HALT_DONE;
}

void do_step(Debugger *debugger, Words words) {
    go_forward(debugger, MOVE_LINE, words);
}

void do_stepi(Debugger *debugger, Words words) {
    go_forward(debugger, MOVE_INSTRUCTION, words);
}

void do_next(Debugger *debugger, Words words) {
    go_forward(debugger, MOVE_OVER_CALLS, words);
}

void do_continue(Debugger *debugger, Words words) {
    go_forward(debugger, MOVE_TO_END, words);
}

// Nothing records which register holds a result. Compiled code with no heap has only floats.
void do_finish(Debugger *debugger, Words words) {
    const Timeline *timeline = &debugger->timeline;
    uint64_t float_before = timeline->machine->registers[FA0].bits;
    if (!go_forward(debugger, MOVE_OUT_OF_CALL, words))
        return;
    bool has_only_floats = timeline->find_source && !timeline->run.statistics.has_heap;
    if (!has_only_floats)
        show_register(debugger, A0);
    if (has_only_floats || timeline->machine->registers[FA0].bits != float_before)
        show_register(debugger, FA0);
}

static void report_going_back(Debugger *debugger, Halt halt, bool with_instruction) {
    size_t undone = debugger->output_shown - debugger->timeline.output.length;
    debugger->output_shown -= undone;
    if (undone > 0)
        printf("took back %zu byte%s of output\n", undone, plural((long long)undone));
    report(debugger, halt, with_instruction);
}

void do_back(Debugger *debugger, Words words) {
    Timeline *timeline = &debugger->timeline;
    uint64_t count = 1, lines_behind = timeline->stops - (timeline->stop != STOP_NONE);
    if (!read_count(words, 0, &count))
        return;
    if (lines_behind == 0)
        refuse(NULL, "no line has run yet");
    else
        report_going_back(debugger, move_back_lines(timeline, count), false);
}

void do_backi(Debugger *debugger, Words words) {
    uint64_t count = 1;
    if (!read_count(words, 0, &count))
        return;
    if (debugger->timeline.time == 0)
        refuse(NULL, "no instruction has run yet");
    else
        report_going_back(debugger, move_back_instructions(&debugger->timeline, count), true);
}

void go_to_first_line(Debugger *debugger) {
    Halt halt = HALT_DONE;
    if (debugger->timeline.stop == STOP_NONE)
        halt = move_forward(&debugger->timeline, MOVE_LINE, (Breakpoints){0}, show_new_output,
                            debugger);
    report(debugger, halt, false);
}

void do_restart(Debugger *debugger, Words words) {
    (void)words;
    timeline_restart(&debugger->timeline);
    debugger->output_shown = 0;
    go_to_first_line(debugger);
}

void do_output(Debugger *debugger, Words words) {
    (void)words;
    if (debugger->timeline.output.length == 0)
        puts("the program has printed nothing");
    debugger->output_shown = 0;
    show_new_output(debugger);
    end_output_line(debugger);
}
