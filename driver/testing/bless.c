// `ladder test --bless`: makes a test's files say what the reference does. A crash ends the worker
// before anything is written.
#include "driver/checking/check.h"
#include "driver/files.h"
#include "driver/testing/fingerprints.h"
#include "driver/testing/test_case.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static Expectation observe(const TestCase *test, const Reference *reference) {
    Expectation seen = {.has_status = true,
                        .status = reference->outcome.status,
                        .stack_megabytes = test->expectation.stack_megabytes,
                        .savings = test->expectation.savings};
    if (reference->compilation.is_rejected)
        seen.pass = reference->compilation.last_pass;
    if (!reached_limit(&reference->outcome)) // where the stack fills depends on the C compiler
        seen.places = reference_places(reference);
    FOR_EACH (const char *, saying, test->expectation.sayings)
        if (reference_says(reference, saying))
            PUSH(seen.sayings, saying);
    return seen;
}

static bool same_expectation(const Expectation *one, const Expectation *other) {
    Buffer text = expectation_text(one), other_text = expectation_text(other);
    return one->has_status == other->has_status &&
           strcmp(buffer_text(&text), buffer_text(&other_text)) == 0;
}

typedef struct Change {
    const char *path;
    bool exists, is_needed, is_current;
    Buffer contents;
} Change;

// Gives false, with errno set, if the file cannot be changed.
static bool apply(Change change, Words *done) {
    if (change.is_needed && !(change.exists && change.is_current)) {
        PUSH(*done, arena_format("wrote %s", change.path));
        return write_file(change.path, change.contents);
    }
    if (!change.is_needed && change.exists && !change.is_current) {
        PUSH(*done, arena_format("removed %s", change.path));
        return unlink(change.path) == 0;
    }
    return true;
}

static Verdict write_files(const TestCase *test, Buffer output, const Expectation *seen) {
    bool needs_error = seen->status != 0 || seen->sayings.count > 0 || seen->savings.count > 0;
    Change changes[] = {
        {test->output_path, test->has_output, output.length > 0 || !needs_error,
         test_case_expects_output(test, output), output},
        {test->error_path, test->has_error, needs_error, same_expectation(&test->expectation, seen),
         expectation_text(seen)},
    };
    Words done = {0};
    for (int i = 0; i < COUNT_OF(changes); i++)
        if (!apply(changes[i], &done))
            return blame_test_files(
                arena_format("cannot change `%s`: %s", changes[i].path, strerror(errno)), NULL);
    return (Verdict){FOUND_AGREEMENT, .summary = join_words(done, ", ")};
}

Verdict bless(const TestCase *test) {
    Reference reference = reference_prepare(&test->subject);
    reference_run(&reference, &test->subject);
    const Outcome *outcome = &reference.outcome;
    if (!reference_is_sound(&reference))
        return blame_static_passes(
            &test->subject, arena_format("not blessed: the program %s", describe_ending(outcome)),
            error_text(outcome));
    Expectation seen = observe(test, &reference);
    Verdict verdict = write_files(test, outcome->output, &seen);
    if (verdict.finding == FOUND_AGREEMENT && !is_assembly(test->subject.language))
        verdict.details = fingerprints_of(&test->subject, NULL);
    return verdict;
}
