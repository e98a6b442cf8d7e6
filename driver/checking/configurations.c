// Checks one program in every configuration, as `ladder test` and `ladder fuzz` do. It is compiled
// once with the optimisations and once without.
#include "driver/checking/check.h"

// Collecting at every allocation takes quadratic time, so it needs a very short run.
enum { MOST_STEPS_UNDER_STRESS = 100000 };

static bool agrees(Verdict verdict) {
    return verdict.finding == FOUND_AGREEMENT;
}

// Up to here, -O0 makes no difference to the program.
static const Pass *last_before_optimising(const Pipeline *pipeline) {
    const Pass *pass = pipeline->passes;
    while (pass + 1 < pipeline->passes + pipeline->count && !pass[1].is_optimisation)
        pass++;
    return pass;
}

static Verdict compare_plainly(const Comparison *comparison, Compilation *compilation) {
    bool is_thorough =
        comparison->subject->part ||
        (compilation->optimises && !comparison->subject->parts_have_passed &&
         !is_long_run(comparison->reference) && !reached_limit(comparison->reference));
    return (is_thorough ? compare_every_pass : compare_machine_first)(comparison, compilation);
}

static Verdict compare_under_stress(Comparison comparison, Compilation *compilation) {
    const Subject *subject = comparison.subject;
    comparison.configuration = configuration_with(compilation->optimises, true);
    if (!subject->part)
        return compare_machine_first(&comparison, compilation);
    comparison.last_checked = subject->part;
    *compilation = compilation_start(subject->language, subject->source, compilation->optimises);
    return compare_every_pass(&comparison, compilation);
}

static Verdict compare_compilation(Comparison comparison, Compilation *compilation) {
    const Outcome *reference = comparison.reference;
    comparison.configuration = configuration_with(compilation->optimises, false);
    Verdict verdict = compare_plainly(&comparison, compilation);
    if (!agrees(verdict) || !verdict.has_heap || reached_limit(reference) ||
        reference->steps > MOST_STEPS_UNDER_STRESS)
        return verdict;
    return compare_under_stress(comparison, compilation);
}

Verdict compare_configurations(const Subject *subject, Reference *reference, bool checks_place) {
    Comparison comparison = {subject, &reference->outcome, .checks_place = checks_place};
    Verdict verdict = compare_compilation(comparison, &reference->compilation);
    comparison.last_checked = last_before_optimising(subject->language->pipeline);
    const Pass *part = subject->part;
    if (!agrees(verdict) || (part && (part->is_optimisation || part <= comparison.last_checked)))
        return verdict;
    Compilation unoptimised = compilation_start(subject->language, subject->source, false);
    return compare_compilation(comparison, &unoptimised);
}

const Configuration *configuration_with(bool optimises, bool gc_stress) {
    const Configuration *configuration = CONFIGURATIONS;
    while (configuration->optimises != optimises || configuration->gc_stress != gc_stress)
        configuration++;
    return configuration;
}

Verdict examine(const Subject *subject) {
    Reference reference = reference_prepare(subject);
    reference_run(&reference, subject);
    Verdict verdict = require_meaning(subject, &reference);
    return agrees(verdict) ? compare_configurations(subject, &reference, false) : verdict;
}
