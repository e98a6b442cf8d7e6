// Chooses the tests that say something about one pass.
#include "driver/testing/one_pass.h"

#include "base/status.h"
#include "driver/files.h"
#include "driver/messages.h"
#include "driver/testing/test_case.h"

static int require_pass(Words paths, const char *name) {
    Suggestion suggestion = {.word = name};
    FOR_EACH (const char *, path, paths) {
        const Pipeline *pipeline = language_of_path(path)->pipeline;
        if (pipeline && find_pass(pipeline, name))
            return 0;
        for (int i = 0; pipeline && i < pipeline->count; i++)
            suggestion_consider(&suggestion, pipeline->passes[i].name);
    }
    return complain(STATUS_USAGE,
                    did_you_mean(suggestion.best, "`ladder passes LANGUAGE` lists the passes"),
                    "these tests go through no pass `%s`", name);
}

bool reaches_part(const char *path, const Options *options) {
    TestCase test;
    if (test_case_load(&test, path, options).finding != FOUND_AGREEMENT)
        return true;
    const Pass *part = test.subject.part, *rejecter = test.expectation.pass;
    return part && (!rejecter || part <= rejecter);
}

int keep_tests_of_part(Words *paths, const Options *options) {
    int status = require_pass(*paths, options->part);
    if (status)
        return status;
    Words kept = {0};
    FOR_EACH (const char *, path, *paths)
        if (reaches_part(path, options))
            PUSH(kept, path);
    *paths = kept;
    return kept.count ? 0
                      : complain(STATUS_UNREADABLE, NULL,
                                 "every one of these tests is rejected before `%s`", options->part);
}
