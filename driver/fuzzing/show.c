// Shows a shrunk program.
#include "base/support/colour.h"
#include "driver/fuzzing/shrink.h"
#include "driver/messages.h"

#include <string.h>

enum { MOST_LINES = 60, CONTEXT_LINES = 3 };

typedef struct View {
    const Shrunk *shrunk;
    bool is_after; // the pass at fault, rather than before it
} View;

static void print_section(const char *title, Words lines, int first) {
    printf("\n%s%s%s\n", colour(stdout, BOLD), title, colour(stdout, PLAIN));
    if (first > 0)
        printf("    ... %d line%s that the pass left alone\n", first, plural(first));
    for (int i = first; i < lines.count && i < first + MOST_LINES; i++)
        printf("    %s\n", printable_line(lines.items[i]));
    if (lines.count > first + MOST_LINES)
        printf("    ... %d more\n", lines.count - first - MOST_LINES);
}

// The pass may crash, so this is done in a worker.
static Verdict compile_for_view(void *context) {
    const View *view = context;
    const Subject *subject = &view->shrunk->subject;
    const Verdict *verdict = &view->shrunk->verdict;
    bool optimises = !verdict->configuration || verdict->configuration->optimises;
    Compilation compilation = compilation_start(subject->language, subject->source, optimises);
    const Pass *pass;
    while ((pass = compilation_next_pass(&compilation)) && pass < verdict->pass + view->is_after)
        subject_run_pass(subject, &compilation, pass, verdict->configuration);
    Buffer text = {0};
    if (compilation.last_pass && !compilation.is_rejected)
        compilation_print(&text, &compilation);
    return (Verdict){FOUND_AGREEMENT, .details = buffer_text(&text)};
}

static Words view_of(const Shrunk *shrunk, bool is_after) {
    Verdict result = worker_run(compile_for_view, &(View){shrunk, is_after});
    return result.finding == FOUND_AGREEMENT ? split_lines(result.details) : (Words){0};
}

// Long code is shown from just before the first line that changed.
static int first_line_to_show(Words before, Words after) {
    int same = 0;
    while (same < before.count && same < after.count &&
           strcmp(before.items[same], after.items[same]) == 0)
        same++;
    bool is_long = before.count > MOST_LINES || after.count > MOST_LINES;
    return is_long && same > CONTEXT_LINES ? same - CONTEXT_LINES : 0;
}

void print_shrunk(Shrunk shrunk) {
    Words program = split_lines(shrunk.subject.source->text);
    const Configuration *configuration = shrunk.verdict.configuration;
    printf("%sShrunk to %d line%s:%s\n", colour(stdout, BOLD), program.count, plural(program.count),
           colour(stdout, PLAIN));
    FOR_EACH (const char *, line, program)
        printf("    %s\n", printable_line(line));
    const Input *input = shrunk.subject.input;
    if (input && input->bytes.length)
        print_section("Its input:", split_lines(buffer_text(&input->bytes)), 0);
    printf("\n%s%s%s\n", printable_line(shrunk.verdict.summary),
           configuration && *configuration->options ? ", with" : "",
           configuration ? configuration->options : "");
    verdict_print_evidence(stdout, &shrunk.verdict);

    Words before = view_of(&shrunk, false), after = view_of(&shrunk, true);
    int first = first_line_to_show(before, after);
    if (before.count)
        print_section(arena_format("Before `%s`:", shrunk.verdict.pass->name), before, first);
    if (after.count)
        print_section(arena_format("After `%s`:", shrunk.verdict.pass->name), after, first);
}
