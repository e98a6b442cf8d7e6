// Checks one program in every configuration, as `ladder test` and `ladder fuzz` do.
#include "driver/checking/check.h"

// Interpreting a longer run after every pass would make the tests slow.
enum { MOST_STEPS_OF_A_SHORT_RUN = 300000 };

// Collecting at every allocation takes quadratic time, so it needs a shorter run still.
enum { MOST_STEPS_UNDER_STRESS = 100000 };

static bool agrees(Verdict verdict) {
    return verdict.finding == FOUND_AGREEMENT;
}

static Verdict compare_configuration(const Comparison *comparison) {
    if (comparison->subject->part)
        return compare_every_pass(comparison);
    // A run that is meant to reach a limit cannot be followed from pass to pass.
    if (reached_limit(comparison->reference))
        return compare_machine_alone(comparison);
    if (comparison->reference->steps <= MOST_STEPS_OF_A_SHORT_RUN &&
        comparison->configuration == CONFIGURATIONS)
        return compare_every_pass(comparison);
    Verdict quick = compare_machine_alone(comparison);
    if (agrees(quick))
        return quick;
    Verdict thorough = compare_every_pass(comparison);
    return agrees(thorough) ? quick : thorough; // a pass may not do the same thing twice
}

Verdict compare_configurations(const Subject *subject, const Outcome *reference,
                               bool checks_place) {
    bool is_short = !reached_limit(reference) && reference->steps <= MOST_STEPS_UNDER_STRESS;
    Verdict verdict = {.finding = FOUND_AGREEMENT};
    for (int i = 0; i < CONFIGURATION_COUNT && agrees(verdict); i++)
        if (!CONFIGURATIONS[i].gc_stress || (verdict.has_heap && is_short))
            verdict = compare_configuration(
                &(Comparison){subject, reference, &CONFIGURATIONS[i], checks_place});
    return verdict;
}

Verdict examine(const Subject *subject) {
    Reference reference = reference_prepare(subject);
    reference_run(&reference, subject);
    Verdict verdict = require_meaning(subject, &reference);
    return agrees(verdict) ? compare_configurations(subject, &reference.outcome, false) : verdict;
}
