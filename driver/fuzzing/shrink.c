// Tries the edit that saves most, keeps it if the fault stays, and goes on until none does.
#include "driver/fuzzing/shrink.h"

#include "base/support/map.h"
#include "driver/checking/check.h"
#include "driver/fuzzing/edits.h"

// The work is bounded by counting, not by a clock, so that the result is always the same.
enum { MOST_TRIALS = 6000, COST_OF_A_HANG = 200 };

// A candidate that takes much longer than the original has probably lost the way out of a loop.
enum { SPARE_STEPS = 100000, SECONDS_FOR_A_TRIAL = 1 };

// Finding edits in a tree takes time that grows faster than the text, so lines go first.
enum { LONGEST_TEXT_FOR_TREES = 20000 };

typedef struct Shrinker {
    Shrunk best;
    Subject candidate;
    Map tried; // by interned text
    int trials;
} Shrinker;

static bool is_static(const Language *language, const Pass *pass) {
    return pass <= reference_pass(language->pipeline);
}

// A static pass is known to be wrong, with no test to say so, only if it dies or breaks a
// guarantee.
bool can_shrink(const Language *language, Verdict verdict) {
    return verdict.pass &&
           (verdict.finding != FOUND_REJECTION || !is_static(language, verdict.pass));
}

static Verdict judge_candidate(void *context) {
    const Shrinker *shrinker = context;
    Reference reference = reference_prepare(&shrinker->candidate);
    reference_run(&reference, &shrinker->candidate);
    const Configuration *configuration = shrinker->best.verdict.configuration;
    if (!configuration || reference.compilation.is_rejected || reached_limit(&reference.outcome) ||
        reference.outcome.ending == ENDED_BY_FAULT)
        return (Verdict){.finding = FOUND_NOTHING};
    reference.compilation.optimises = configuration->optimises;
    return compare_every_pass(
        &(Comparison){&shrinker->candidate, &reference.outcome, .configuration = configuration},
        &reference.compilation);
}

static bool try_text(Shrinker *shrinker, const char *text) {
    if (map_get(&shrinker->tried, intern(text)))
        return false;
    map_put(&shrinker->tried, intern(text), shrinker);
    shrinker->candidate.source = source_from_text(shrinker->best.subject.source->path, text);
    Verdict verdict = worker_run(judge_candidate, shrinker);
    // A run that is stopped for its steps is a hang too, but a cheap one.
    bool was_slow = verdict.has_timed_out && verdict.finding != FOUND_DISAGREEMENT;
    shrinker->trials += was_slow ? COST_OF_A_HANG : 1;
    if (verdict.pass != shrinker->best.verdict.pass ||
        verdict.finding != shrinker->best.verdict.finding)
        return false;
    shrinker->best = (Shrunk){shrinker->candidate, verdict};
    return true;
}

static Compilation compile_through(const Subject *subject, const Pass *last) {
    Compilation compilation = compilation_start(subject->language, subject->source, true);
    compilation_run_through(&compilation, last);
    return compilation;
}

// The parser's tree has every piece of the text, and the checked one knows what each name means.
// A worker has already run these passes on this text, so they are safe to run here.
static Nodes trees_of(const Shrunk *shrunk) {
    const Subject *subject = &shrunk->subject;
    const Pipeline *pipeline = subject->language->pipeline;
    if (is_static(subject->language, shrunk->verdict.pass) ||
        subject->source->length > LONGEST_TEXT_FOR_TREES)
        return (Nodes){0};
    Node *parsed = compile_through(subject, pipeline->passes).program.tree;
    return NODES(parsed, compile_through(subject, reference_pass(pipeline)).program.tree);
}

static uint64_t reference_steps(const Subject *subject) {
    Compilation compilation = compile_through(subject, reference_pass(subject->language->pipeline));
    Run run = {.limits = subject->limits, .input = subject->input, .capture = NEW(Buffer)};
    compilation_execute(&compilation, &run);
    return run.statistics.steps;
}

// Goes down the edits once, from the largest. After a success it finds them anew, and carries on
// with those no larger, since the larger ones have just failed.
static bool sweep(Shrinker *shrinker) {
    bool has_shrunk = false;
    for (int ceiling = MAX_SOURCE_BYTES; ceiling > 0;) {
        const Source *source = shrinker->best.subject.source;
        Edits edits = find_edits(source, trees_of(&shrinker->best));
        int saving = 0;
        for (int i = 0; i < edits.count && !saving && shrinker->trials < MOST_TRIALS; i++)
            if (edits.items[i].saving <= ceiling &&
                try_text(shrinker, apply_edit(source, edits.items[i])))
                saving = edits.items[i].saving;
        has_shrunk |= saving > 0;
        ceiling = saving;
    }
    return has_shrunk;
}

Shrunk shrink(const Subject *subject, Verdict verdict) {
    Shrinker shrinker = {.best = {*subject, verdict}, .candidate = *subject};
    uint64_t steps = is_static(subject->language, verdict.pass) ? 0 : reference_steps(subject);
    shrinker.candidate.limits.steps = 2 * steps + SPARE_STEPS;
    if (steps < SPARE_STEPS)
        shrinker.candidate.allowance.seconds = SECONDS_FOR_A_TRIAL;
    while (sweep(&shrinker))
        continue;
    return shrinker.best;
}
