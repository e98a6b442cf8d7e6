// Shows where the run is: in the source, in the instructions, and in its calls.
#include "base/source/text.h"
#include "base/support/colour.h"
#include "driver/debugging/debugger.h"
#include "driver/messages.h"

#include <inttypes.h>
#include <string.h>

enum { LINES_AROUND = 5, INSTRUCTIONS_BEFORE = 4, INSTRUCTIONS_LISTED = 14, FRAMES_SHOWN = 20 };

// In the source, the library included, if the instruction has a place there; else in the assembly.
static Line line_at(const Debugger *debugger, uint64_t address) {
    Span span = machine_source_at(debugger->timeline.machine, address);
    if (!span.source)
        span = machine_assembly_at(debugger->timeline.machine, address);
    return span.source ? (Line){span.source, span_line(span)} : (Line){0};
}

const char *file_and_line(const Debugger *debugger, uint64_t address) {
    Line line = line_at(debugger, address);
    return line.source ? printable_line(arena_format("%s:%d", line.source->path, line.number))
                       : arena_format("0x%" PRIx64, address);
}

static void show_row(bool is_current, const char *text) {
    printf("%s%s%s%s\n", is_current ? colour(stdout, BOLD) : "", is_current ? "=>" : "  ", text,
           is_current ? colour(stdout, PLAIN) : "");
}

static void show_line(Line line, bool is_current) {
    const char *text = span_text(source_line(line.source, line.number));
    Buffer row = {0};
    buffer_printf(&row, "%5d |%s", line.number, *text ? " " : "");
    while (*text) {
        size_t length = strcspn(text, "\t");
        text_add_printable(&row, text, length);
        text += length;
        for (; *text == '\t'; text++)
            buffer_add(&row, "    ");
    }
    show_row(is_current, buffer_text(&row));
}

// The statement as it was written, with single spaces, if it starts at this address.
static const char *statement_at(const Machine *machine, uint64_t address) {
    Span span = machine_assembly_at(machine, address);
    Span before = machine_assembly_at(machine, address - 4);
    if (!span.source || (span.source == before.source && span.start == before.start))
        return NULL;
    return printable_line(join_words(split_words(span_text(span)), " "));
}

static void show_instruction(const Machine *machine, uint64_t address) {
    const char *text = isa_disassemble(machine->instructions[(address - CODE_START) / 4], address);
    const char *statement = statement_at(machine, address);
    if (statement && strcmp(statement, text) != 0)
        text = arena_format("%-28s # %s", text, statement);
    show_row(address == machine->pc, arena_format(" 0x%" PRIx64 "  %s", address, text));
}

static void show_ending(const Timeline *timeline) {
    if (!timeline->run.error) {
        printf("the program ended with status %d, after %" PRIu64 " instruction%s\n",
               timeline->run.status, timeline->time, plural((long long)timeline->time));
        return;
    }
    fflush(stdout);
    diagnostic_print(stderr, timeline->run.error);
}

void show_place(const Debugger *debugger, bool with_instruction) {
    const Timeline *timeline = &debugger->timeline;
    const Machine *machine = timeline->machine;
    if (machine->has_ended) {
        show_ending(timeline);
    } else {
        const CallFrame *frame = &timeline->calls.frames[timeline->calls.count - 1];
        printf("%s at %s\n", printable_line(call_frame_name(frame)),
               file_and_line(debugger, machine->pc));
        Line line = line_at(debugger, machine->pc);
        if (line.source)
            show_line(line, true);
    }
    if (with_instruction && is_instruction(debugger, machine->pc))
        show_instruction(machine, machine->pc);
}

void do_where(Debugger *debugger, Words words) {
    (void)words;
    show_place(debugger, true);
}

void do_backtrace(Debugger *debugger, Words words) {
    uint64_t most = FRAMES_SHOWN, address = debugger->timeline.machine->pc;
    if (!read_count(words, 0, &most))
        return;
    const CallStack *calls = &debugger->timeline.calls;
    int shown = 0;
    for (; shown < calls->count && (uint64_t)shown < most && !is_motion_interrupted; shown++) {
        const CallFrame *frame = &calls->frames[calls->count - 1 - shown];
        printf("#%d %s at %s, frame below 0x%" PRIx32, shown,
               printable_line(call_frame_name(frame)), file_and_line(debugger, address), frame->sp);
        if (frame->tail_calls)
            printf(", after %" PRIu32 " tail call%s", frame->tail_calls, plural(frame->tail_calls));
        putchar('\n');
        address = frame->call_site;
    }
    if (shown < calls->count)
        printf("and %d more; `backtrace N` shows N\n", calls->count - shown);
}

static bool read_line_to_list(const Debugger *debugger, const char *text, Line *line) {
    if (is_line_number(text))
        return read_line_number(debugger, text, line);
    uint64_t address;
    if (!read_code_address(debugger, text, &address))
        return false;
    *line = line_at(debugger, address);
    return true;
}

void do_list(Debugger *debugger, Words words) {
    Line current = line_at(debugger, debugger->timeline.machine->pc), middle = current;
    if (words.count && !read_line_to_list(debugger, words.items[0], &middle))
        return;
    if (!middle.source) {
        refuse(NULL, "there is no line at that address");
        return;
    }
    for (int offset = -LINES_AROUND; offset <= LINES_AROUND; offset++) {
        Line line = {middle.source, middle.number + offset};
        if (line.number >= 1 && line.number <= count_lines(line.source))
            show_line(line, same_line(line, current));
    }
}

void do_assembly(Debugger *debugger, Words words) {
    const Timeline *timeline = &debugger->timeline;
    uint64_t address = timeline->machine->pc - 4 * (uint64_t)INSTRUCTIONS_BEFORE;
    if (words.count && !read_code_address(debugger, words.items[0], &address))
        return;
    for (int i = 0; i < INSTRUCTIONS_LISTED; i++, address += 4) {
        if (!is_instruction(debugger, address))
            continue;
        Name label = timeline->calls.labels[(address - CODE_START) / 4];
        if (label)
            printf("%s:\n", printable_line(label));
        show_instruction(timeline->machine, address);
    }
}
