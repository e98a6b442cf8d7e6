// Loads a test's files, and reads the reference's results in the terms that those files use.
#include "driver/testing/test_case.h"

#include "base/source/text.h"
#include "driver/checking/difference.h"
#include "driver/files.h"
#include "driver/messages.h"

#include <errno.h>
#include <string.h>

static const Verdict IN_ORDER = {.finding = FOUND_AGREEMENT};

const char *companion_path(const char *program_path, const char *extension) {
    return arena_format("%s.%s", path_stem(program_path), extension);
}

Verdict blame_test_files(const char *summary, const char *details) {
    return (Verdict){FOUND_DISAGREEMENT, .culprit = "the test's own files", .witness = SEEN_BY_TEST,
                     .summary = summary, .details = details};
}

static Verdict unreadable(const char *path) {
    return blame_test_files(arena_format("cannot read `%s`: %s", path, strerror(errno)), NULL);
}

// Gives false, with errno set, only for a file that is there and cannot be read.
static bool read_companion(const char *path, Buffer *contents, bool *exists) {
    size_t limit = DEFAULT_LIMITS.output_bytes;
    *exists = read_file(path, limit, contents);
    if (contents->length > limit) {
        errno = EFBIG;
        return false;
    }
    return *exists || errno == ENOENT;
}

static Verdict load_expectation(TestCase *test, bool is_blessing) {
    const Source *file = source_read(test->error_path);
    if (!file)
        return errno == ENOENT ? IN_ORDER : unreadable(test->error_path);
    test->has_error = true;
    Diagnostic *error = expectation_parse(file, test->subject.language, &test->expectation);
    if (!error && !test->expectation.has_status && !is_blessing)
        error = diagnostic_new(SEVERITY_ERROR, source_line(file, 1), "there is no `status` line");
    if (!error)
        return IN_ORDER;
    return blame_test_files(arena_format("`%s` is malformed", test->error_path),
                            error_text(&(Outcome){.error = error}));
}

Verdict test_subject_load(Subject *subject, const char *path, const Options *options) {
    const Language *language = language_of_path(path);
    if (!language->pipeline)
        return blame_test_files(arena_format("%s is stage %d, which is not in this build",
                                             language->name, language->stage),
                                NULL);
    *subject = subject_start(options);
    subject->language = language;
    if (options->part)
        subject->part = find_pass(language->pipeline, options->part);
    subject->source = source_read(path);
    if (!subject->source)
        return unreadable(path);
    const char *input_path = companion_path(path, "in");
    Buffer input = {0};
    bool has_input;
    if (!read_companion(input_path, &input, &has_input))
        return unreadable(input_path);
    subject->input = NEW(Input);
    *subject->input =
        (Input){.descriptor = -1, .bytes = text_decode(buffer_text(&input), input.length)};
    return IN_ORDER;
}

Verdict test_case_load(TestCase *test, const char *path, const Options *options) {
    *test = (TestCase){.output_path = companion_path(path, "out"),
                       .error_path = companion_path(path, "err")};
    Verdict verdict = test_subject_load(&test->subject, path, options);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    if (!read_companion(test->output_path, &test->output, &test->has_output))
        return unreadable(test->output_path);
    verdict = load_expectation(test, options->bless);
    if (test->expectation.stack_megabytes)
        test->subject.limits.stack_bytes = (size_t)test->expectation.stack_megabytes * MEGABYTE;
    if (verdict.finding != FOUND_AGREEMENT || test->has_output || test->has_error || options->bless)
        return verdict;
    return blame_test_files("there is no .out or .err file to say what it should do",
                            arena_format("write one, or run: %s test --bless%s %s\n",
                                         shell_quote(options->ladder),
                                         extension_options_text(options), shell_path(path)));
}

bool test_case_expects_output(const TestCase *test, Buffer output) {
    Buffer decoded = text_decode(buffer_text(&test->output), test->output.length);
    return same_bytes(test->output, output) || same_bytes(decoded, output) ||
           same_bytes(text_compose(decoded), output);
}

bool reference_is_sound(const Reference *reference) {
    Ending ending = reference->outcome.ending;
    if (ending == ENDED_BY_FAULT)
        return is_assembly(reference->compilation.language);
    return ending != ENDED_BY_STEP_LIMIT && ending != ENDED_BY_OUTPUT_LIMIT;
}

Diagnostics reference_diagnostics(const Reference *reference) {
    Diagnostics all = {0};
    FOR_EACH (Diagnostic *, diagnostic, reference->compilation.diagnostics)
        PUSH(all, diagnostic);
    if (reference->outcome.error)
        PUSH(all, reference->outcome.error);
    return all;
}

Words reference_places(const Reference *reference) {
    Words places = {0};
    Diagnostics all = reference_diagnostics(reference);
    FOR_EACH (Diagnostic *, diagnostic, all)
        if (diagnostic->severity == SEVERITY_ERROR && diagnostic->span.source)
            PUSH(places, place_text(diagnostic->span, reference->compilation.program.source));
    return places;
}

bool reference_says(const Reference *reference, const char *text) {
    Diagnostics all = reference_diagnostics(reference);
    FOR_EACH (Diagnostic *, diagnostic, all)
        for (const Diagnostic *part = diagnostic; part; part = part->note)
            if (strstr(part->message, text) || (part->hint && strstr(part->hint, text)))
                return true;
    return false;
}
