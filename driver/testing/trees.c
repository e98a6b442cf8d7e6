// Compares the trees of a test that stopped early with their fingerprints.
#include "driver/testing/trees.h"

#include "driver/files.h"
#include "driver/testing/fingerprints.h"
#include "driver/testing/test_case.h"

typedef struct TreeTrial {
    const char *path;
    const Pass *stopped_at;
    const Options *options;
} TreeTrial;

static Verdict compare_trees(void *context) {
    const TreeTrial *trial = context;
    TestCase test;
    Verdict verdict = test_case_load(&test, trial->path, trial->options);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    const Pass *changed = first_changed_pass(&test.subject, trial->stopped_at);
    if (!changed)
        return verdict;
    const char *fault = changed == test.expectation.pass
                            ? "accepts a program that it should reject"
                            : "builds a different tree from the reference's";
    return (Verdict){FOUND_DISAGREEMENT, changed, .witness = SEEN_BY_TEST,
                     .summary = arena_format("`%s` %s", changed->name, fault)};
}

// Whether the test died in a static pass after the first, or in the reference interpreter.
static bool died_early(const Language *language, const Verdict *stopped) {
    if (is_assembly(language) || stopped->is_not_started)
        return false;
    if (stopped->finding == FOUND_NOTHING)
        return true;
    return stopped->finding == FOUND_BREAKDOWN && stopped->pass &&
           stopped->pass > language->pipeline->passes &&
           stopped->pass <= reference_pass(language->pipeline);
}

Verdict judge_trees(const char *path, Verdict stopped, const Options *options) {
    if (!died_early(language_of_path(path), &stopped))
        return stopped;
    Verdict verdict = worker_run(compare_trees, &(TreeTrial){path, stopped.pass, options});
    if (verdict.finding != FOUND_DISAGREEMENT)
        return stopped;
    verdict.has_timed_out = stopped.has_timed_out;
    verdict.details = arena_format("after that, %s\n", stopped.summary);
    return verdict;
}
