// `ladder fuzz LANGUAGE`: checks generated programs, and makes the first that fails small.
#include "base/status.h"
#include "base/support/colour.h"
#include "driver/checking/check.h"
#include "driver/checking/pool.h"
#include "driver/command_line.h"
#include "driver/files.h"
#include "driver/fuzzing/shrink.h"
#include "driver/fuzzing/specimen.h"
#include "driver/messages.h"
#include "driver/progress.h"
#include "driver/testing/test_case.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { DEFAULT_COUNT = 100, FAILURES_LISTED = 10, MOST_REFERENCE_STEPS = 20000000 };

typedef struct Failure {
    int number;
    Verdict verdict;
} Failure;

typedef struct Campaign {
    const Options *options;
    const Language *language;
    const char *folder; // the user's, or a temporary one
    int count, passed;
    VECTOR(Failure) failures; // in order of number
} Campaign;

static Specimen specimen_of(const Campaign *campaign, int number) {
    return specimen_generate(campaign->language, campaign->options->seed, number, campaign->folder);
}

// A generated program has no reference files until it is blessed.
static Verdict load(TestCase *test, const Specimen *specimen, const Options *options) {
    Options blessing = *options;
    blessing.bless = true;
    if (!blessing.max_steps)
        blessing.max_steps = MOST_REFERENCE_STEPS;
    if (!specimen_write(specimen))
        return blame_test_files(
            arena_format("cannot write `%s`: %s", specimen->path, strerror(errno)), NULL);
    return test_case_load(test, specimen->path, &blessing);
}

static Verdict try_program(int index, void *context) {
    const Campaign *campaign = context;
    Specimen specimen = specimen_of(campaign, index + 1);
    TestCase test;
    Verdict verdict = load(&test, &specimen, campaign->options);
    if (verdict.finding == FOUND_AGREEMENT && campaign->options->out)
        verdict = bless(&test);
    if (verdict.finding == FOUND_AGREEMENT)
        verdict = examine(&test.subject);
    if (verdict.finding == FOUND_AGREEMENT && !campaign->options->out)
        specimen_remove(&specimen);
    return verdict;
}

static bool collect(int index, Verdict verdict, void *context) {
    Campaign *campaign = context;
    if (verdict.finding == FOUND_AGREEMENT) {
        campaign->passed++;
    } else {
        PUSH(campaign->failures, (Failure){0});
        Failure *place = &LAST(campaign->failures);
        for (; place > campaign->failures.items && place[-1].number > index + 1; place--)
            place[0] = place[-1];
        *place = (Failure){index + 1, verdict};
    }
    int failed = campaign->failures.count;
    progress_show(campaign->passed + failed, campaign->count, failed);
    int hangs = 0;
    FOR_EACH (Failure, failure, campaign->failures)
        hangs += is_same_hang(&failure.verdict, &verdict);
    return !has_failed_enough(campaign->options, failed) && hangs < MOST_HANGS;
}

static void report_first_failure(const Campaign *campaign, Failure failure) {
    const Options *options = campaign->options;
    Specimen specimen = specimen_of(campaign, failure.number);
    TestCase test;
    printf("\n");
    if (can_shrink(campaign->language, failure.verdict) &&
        load(&test, &specimen, options).finding == FOUND_AGREEMENT)
        print_shrunk(shrink(&test.subject, failure.verdict));
    else
        verdict_print_evidence(stdout, &failure.verdict);
    if (options->out)
        printf("\nThe whole program is %s\n", printable_line(specimen.path));
    else
        printf("\nTo keep the whole program: %s fuzz %s --seed %" PRIu64 " --count %d --out DIR\n",
               shell_quote(options->ladder), campaign->language->extension, options->seed,
               failure.number);
}

static void report(const Campaign *campaign) {
    FOR_EACH (Failure, failure, campaign->failures)
        if (failure_index < FAILURES_LISTED)
            printf("%sFAIL%s  program %d: %s\n", colour(stdout, RED), colour(stdout, PLAIN),
                   failure.number, printable_line(failure.verdict.summary));
    if (campaign->failures.count > FAILURES_LISTED)
        printf("... and %d more\n", campaign->failures.count - FAILURES_LISTED);
    if (campaign->failures.count)
        report_first_failure(campaign, campaign->failures.items[0]);
    int tried = campaign->passed + campaign->failures.count;
    if (tried < campaign->count)
        printf("Stopped after %d of %d programs.\n", tried, campaign->count);
    printf("%d passed, %d failed\n", campaign->passed, campaign->failures.count);
}

static const char *open_folder(const char *chosen) {
    if (chosen)
        return make_folders(chosen) ? chosen : NULL;
    const char *temporary = getenv("TMPDIR");
    return mkdtemp(
        arena_format("%s/ladder-fuzz-XXXXXX", temporary && *temporary ? temporary : "/tmp"));
}

static void remove_temporary_folder(const Campaign *campaign) {
    FOR_EACH (Failure, failure, campaign->failures) {
        Specimen specimen = specimen_of(campaign, failure.number);
        specimen_remove(&specimen);
    }
    rmdir(arena_format("%s/lib", campaign->folder));
    rmdir(campaign->folder);
}

static int fuzz(const Options *options) {
    Campaign campaign = {options, .count = options->count ? (int)options->count : DEFAULT_COUNT};
    int status = find_language(options->operands.items[0], &campaign.language);
    if (status)
        return status;
    if (!campaign.language->generate)
        return complain(STATUS_USAGE, NULL, "there is no generator for %s",
                        campaign.language->name);
    campaign.folder = open_folder(options->out);
    if (!campaign.folder)
        return complain(STATUS_UNWRITABLE, NULL, "cannot make a folder for the programs: %s",
                        strerror(errno));
    printf("Checking %d %s program%s from seed %" PRIu64 ".\n", campaign.count,
           campaign.language->name, plural(campaign.count), options->seed);
    run_batch((Batch){campaign.count, try_program, collect, &campaign}, options);
    progress_hide();
    report(&campaign);
    if (!options->out)
        remove_temporary_folder(&campaign);
    return campaign.failures.count ? STATUS_DISAGREEMENT : STATUS_SUCCESS;
}

const Command FUZZ_COMMAND = {
    .name = "fuzz",
    .operand = "LANGUAGE",
    .option_groups = OPTIONS_GENERATING | OPTIONS_BATCH | OPTIONS_LIMITS | OPTIONS_WATCHING,
    .purpose = "check generated programs, and shrink the first that fails",
    .run = fuzz,
};
