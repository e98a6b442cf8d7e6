// Judges one test. The reference must do what the test's files say; then, in every configuration,
// the compiled program must do what the reference did.
#include "base/source/text.h"
#include "base/status.h"
#include "driver/checking/check.h"
#include "driver/checking/difference.h"
#include "driver/testing/fingerprints.h"
#include "driver/testing/patience.h"

#include <inttypes.h>
#include <string.h>

static const Verdict PASSED = {.finding = FOUND_AGREEMENT};

static bool passed(Verdict verdict) {
    return verdict.finding == FOUND_AGREEMENT;
}

// The pass is NULL if we cannot tell which of the static passes it is.
static Verdict blame(const TestCase *test, const Reference *reference, const Pass *pass,
                     const char *summary) {
    Verdict verdict = blame_static_passes(&test->subject, summary,
                                          diagnostics_text(reference_diagnostics(reference)));
    verdict.pass = pass;
    return verdict;
}

static const Pass *rejecting_pass(const Reference *reference) {
    return reference->compilation.is_rejected ? reference->compilation.last_pass : NULL;
}

// A program may also choose to exit with the status that means rejection.
static bool expects_rejection(const Expectation *expected) {
    return expected->pass || (expected->status == STATUS_REJECTED && expected->places.count > 0);
}

static Verdict judge_static_checks(const TestCase *test, const Reference *reference) {
    const Expectation *expected = &test->expectation;
    const Pass *rejecter = rejecting_pass(reference);
    if (rejecter && expected->status != STATUS_REJECTED)
        return blame(test, reference, rejecter,
                     arena_format("`%s` rejects a program that it should accept", rejecter->name));
    if (rejecter && expected->pass && rejecter < expected->pass)
        return blame(test, reference, rejecter,
                     arena_format("`%s` rejects a program that it should leave for `%s` to reject",
                                  rejecter->name, expected->pass->name));
    if (expected->pass && rejecter != expected->pass)
        return blame(
            test, reference, expected->pass,
            arena_format("`%s` accepts a program that it should reject", expected->pass->name));
    if (!rejecter && expects_rejection(expected) && !is_assembly(test->subject.language))
        return blame(test, reference, NULL, "the program is accepted, but should be rejected");
    return PASSED;
}

static Verdict judge_behaviour(const TestCase *test, const Reference *reference) {
    const Outcome *outcome = &reference->outcome;
    const char *ending =
        reference->compilation.is_rejected ? "is rejected" : describe_ending(outcome);
    if (!reference_is_sound(reference))
        return blame(test, reference, NULL, arena_format("the program %s", ending));
    if (outcome->status != test->expectation.status)
        return blame(test, reference, NULL,
                     arena_format("the program %s, but should end with status %d", ending,
                                  test->expectation.status));
    if (test_case_expects_output(test, outcome->output))
        return PASSED;
    Buffer expected = text_decode(buffer_text(&test->output), test->output.length);
    const char *summary = test->has_output
                              ? arena_format("the output is not what `%s` says", test->output_path)
                              : "the program prints, but has no .out file";
    return blame_static_passes(&test->subject, summary,
                               describe_difference(expected, outcome->output));
}

static const char *list_of_places(Words places) {
    sort_words(places); // errors may be reported in any order
    return places.count ? join_words(places, " and ") : "no position";
}

static Verdict judge_messages(const TestCase *test, const Reference *reference) {
    const char *expected = list_of_places(test->expectation.places);
    const char *actual = list_of_places(reference_places(reference));
    if (test->expectation.places.count > 0 && strcmp(expected, actual) != 0)
        return blame(test, reference, rejecting_pass(reference),
                     arena_format("an error is reported at %s, not at %s", actual, expected));
    FOR_EACH (const char *, saying, test->expectation.sayings)
        if (!reference_says(reference, saying))
            return blame(test, reference, rejecting_pass(reference),
                         arena_format("no message says \"%s\"", saying));
    return PASSED;
}

// The first static pass whose tree has changed is more to blame than one that noticed later.
static Verdict narrow_blame(const TestCase *test, Verdict verdict) {
    const Pass *changed =
        is_assembly(test->subject.language) ? NULL : first_changed_pass(&test->subject, NULL);
    if (changed)
        verdict.pass = changed;
    return verdict;
}

static Verdict judge_saving(const Subject *subject, const Outcome *reference, Saving saving) {
    const Pass *pass = saving.pass;
    Compilation compilation = compilation_start(subject->language, subject->source, true);
    while (compilation_next_pass(&compilation) != pass)
        subject_repeat_pass(subject, &compilation, compilation_next_pass(&compilation),
                            CONFIGURATIONS);
    uint64_t before = measured_run(subject, &compilation, reference, pass).cost;
    subject_repeat_pass(subject, &compilation, pass, CONFIGURATIONS);
    uint64_t after = measured_run(subject, &compilation, reference, pass).cost;
    if (after + (uint64_t)saving.amount <= before)
        return PASSED;
    return (Verdict){FOUND_DISAGREEMENT, pass, .witness = SEEN_BY_TEST,
                     .summary = arena_format("`%s` takes the %s from %" PRIu64 " to %" PRIu64
                                             ", but should save at least %d",
                                             pass->name, measure_name(pass), before, after,
                                             saving.amount)};
}

Verdict judge(const TestCase *test) {
    Reference reference = reference_prepare(&test->subject);
    Verdict verdict = judge_static_checks(test, &reference);
    if (passed(verdict)) {
        reference_run_test(&reference, test);
        verdict = judge_behaviour(test, &reference);
        verdict.has_timed_out = !passed(verdict) && reached_limit(&reference.outcome);
    }
    if (passed(verdict))
        verdict = judge_messages(test, &reference);
    if (!passed(verdict))
        return narrow_blame(test, verdict);
    if (reference.compilation.is_rejected || is_assembly(test->subject.language))
        return verdict;
    verdict =
        compare_configurations(&test->subject, &reference, test->expectation.places.count > 0);
    FOR_EACH (Saving, saving, test->expectation.savings)
        if (passed(verdict) && (!test->subject.part || test->subject.part == saving.pass))
            verdict = judge_saving(&test->subject, &reference.outcome, saving);
    return verdict;
}
