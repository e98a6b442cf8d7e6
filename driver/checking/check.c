// Runs a program after each pass, and compares what it does with what the reference did.
//
// An interpreter needs more stack and heap than the machine, so one that reaches a limit proves
// nothing. Its pass becomes a suspect, and is blamed only if the machine goes wrong likewise.
#include "driver/checking/check.h"

#include "driver/checking/difference.h"

#include <string.h>

typedef struct Inquiry {
    const Comparison *comparison;
    int agreeing_passes;
    const Pass *suspect; // the first whose run was cut short since the last that agreed
    Outcome suspect_outcome;
    Form skipped_form;      // the interpreter of this form would only be cut short again
    const Pass *unverified; // the first whose run was ever cut short
    const Pass *misplacer;  // the one since which a run-time error has been in the wrong place
} Inquiry;

static Verdict blame(const Comparison *comparison, const Pass *pass, const char *summary,
                     const char *details) {
    return (Verdict){FOUND_DISAGREEMENT,
                     pass,
                     .culprit = "the compiler",
                     .configuration = comparison->configuration,
                     .witness = pass ? SEEN_BY_CHECK : SEEN_BY_RUN,
                     .summary = summary,
                     .details = details};
}

static Verdict blame_for_rejecting(const Comparison *comparison, const Compilation *compilation) {
    const Pass *pass = compilation->last_pass;
    return blame(comparison, pass,
                 arena_format("`%s` rejects a program that passed the static checks", pass->name),
                 diagnostics_text(compilation->diagnostics));
}

// The pass is NULL if only the machine has been tried.
static Verdict blame_for_outcome(const Comparison *comparison, const Pass *pass,
                                 const Outcome *actual) {
    const Outcome *expected = comparison->reference;
    const char *when = pass ? arena_format("after `%s`", pass->name) : "on the machine";
    Buffer details = {0};
    buffer_add(&details, describe_difference(expected->output, actual->output));
    const char *fault = "prints the wrong output";
    if (actual->ending != expected->ending || actual->status != expected->status) {
        fault = arena_format("%s, but in the reference it %s", describe_ending(actual),
                             describe_ending(expected));
        buffer_add(&details, error_text(actual->error ? actual : expected));
    }
    return blame(comparison, pass, arena_format("%s the program %s", when, fault),
                 buffer_text(&details));
}

static const char *place_of_error(const Comparison *comparison, const Outcome *outcome) {
    const char *place = place_text(outcome->error->span, comparison->subject->source);
    return place ? place : "no position";
}

// Which of the user's calls such an error is shown at depends on which frames tail calls have lost.
static bool arose_in_library(const Diagnostic *error) {
    for (; error; error = error->note)
        if (span_is_in_library(error->span))
            return true;
    return false;
}

// For an outcome that agrees with the reference's.
static bool is_misplaced(const Comparison *comparison, const Outcome *actual) {
    return comparison->checks_place && actual->ending == ENDED_BY_ERROR &&
           !arose_in_library(comparison->reference->error) &&
           strcmp(place_of_error(comparison, comparison->reference),
                  place_of_error(comparison, actual)) != 0;
}

static Verdict blame_for_place(const Comparison *comparison, const Pass *pass,
                               const Outcome *actual) {
    const char *summary = arena_format("on the machine the run-time error is at %s, not at %s",
                                       place_of_error(comparison, actual),
                                       place_of_error(comparison, comparison->reference));
    Verdict verdict = blame(comparison, pass, summary, error_text(actual));
    verdict.witness = SEEN_BY_RUN;
    return verdict;
}

static Verdict convict(const Inquiry *inquiry, const Pass *pass, const Outcome *actual) {
    const Comparison *comparison = inquiry->comparison;
    if (inquiry->suspect && was_cut_short(comparison->reference, actual))
        return blame_for_outcome(comparison, inquiry->suspect, &inquiry->suspect_outcome);
    Verdict verdict = blame_for_outcome(comparison, pass, actual);
    if (inquiry->suspect)
        verdict.details = arena_format(
            "%sthe fault may lie as early as `%s`: the program %s there, so it was not compared\n",
            verdict.details, inquiry->suspect->name, describe_ending(&inquiry->suspect_outcome));
    return verdict;
}

static Verdict acquit(const Inquiry *inquiry, const Outcome *actual) {
    int count = inquiry->agreeing_passes;
    Verdict verdict = {FOUND_AGREEMENT, .configuration = inquiry->comparison->configuration,
                       .has_heap = actual->has_heap};
    verdict.summary =
        arena_format("the reference agrees with the program after %d pass%s and on the machine",
                     count, count == 1 ? "" : "es");
    if (inquiry->unverified)
        verdict.details = arena_format("inconclusive after `%s`: the interpreter reached a limit "
                                       "there, which the machine did not\n",
                                       inquiry->unverified->name);
    return verdict;
}

static void note_agreement(Inquiry *inquiry, const Pass *pass, const Outcome *actual) {
    inquiry->agreeing_passes += pass->form != FORM_ASSEMBLY;
    inquiry->suspect = NULL;
    if (!is_misplaced(inquiry->comparison, actual))
        inquiry->misplacer = NULL;
    else if (!inquiry->misplacer)
        inquiry->misplacer = pass;
}

static void note_limit(Inquiry *inquiry, const Pass *pass, const Outcome *actual) {
    inquiry->skipped_form = pass->form;
    if (!inquiry->unverified)
        inquiry->unverified = pass;
    if (!inquiry->suspect) {
        inquiry->suspect = pass;
        inquiry->suspect_outcome = *actual;
    }
}

Verdict compare_every_pass(const Comparison *comparison) {
    const Subject *subject = comparison->subject;
    const Configuration *configuration = comparison->configuration;
    const Pass *last_static_pass = reference_pass(subject->language->pipeline);
    Compilation compilation =
        compilation_start(subject->language, subject->source, configuration->optimises);
    Inquiry inquiry = {comparison, .skipped_form = FORM_UNCHECKED};
    Outcome actual = {0};
    for (const Pass *pass; (pass = compilation_next_pass(&compilation)) &&
                           (!subject->part || pass <= subject->part);) {
        subject_run_pass(subject, &compilation, pass, configuration);
        if (compilation.is_rejected)
            return blame_for_rejecting(comparison, &compilation);
        if (subject->part && pass != subject->part)
            continue;
        if (pass <= last_static_pass || pass->form == FORM_UNCHECKED ||
            pass->form == inquiry.skipped_form)
            continue;
        actual = subject_run(subject, &compilation, comparison->reference, pass, configuration);
        if (outcomes_agree(comparison->reference, &actual))
            note_agreement(&inquiry, pass, &actual);
        else if (pass->form != FORM_ASSEMBLY && was_cut_short(comparison->reference, &actual))
            note_limit(&inquiry, pass, &actual);
        else
            return convict(&inquiry, pass, &actual);
    }
    return inquiry.misplacer ? blame_for_place(comparison, inquiry.misplacer, &actual)
                             : acquit(&inquiry, &actual);
}

Verdict compare_machine_alone(const Comparison *comparison) {
    const Subject *subject = comparison->subject;
    const Configuration *configuration = comparison->configuration;
    Compilation compilation =
        compilation_start(subject->language, subject->source, configuration->optimises);
    for (const Pass *pass; (pass = compilation_next_pass(&compilation));)
        subject_run_pass(subject, &compilation, pass, configuration);
    if (compilation.is_rejected)
        return blame_for_rejecting(comparison, &compilation);
    Outcome actual = subject_run(subject, &compilation, comparison->reference, NULL, configuration);
    if (!outcomes_agree(comparison->reference, &actual))
        return blame_for_outcome(comparison, NULL, &actual);
    if (is_misplaced(comparison, &actual))
        return blame_for_place(comparison, NULL, &actual);
    return (Verdict){FOUND_AGREEMENT, .has_heap = actual.has_heap,
                     .summary = "the reference agrees with the machine"};
}

static Verdict check_in_worker(void *context) {
    Comparison comparison = *(Comparison *)context;
    Reference reference = reference_prepare(comparison.subject);
    reference_run(&reference, comparison.subject);
    const Outcome *outcome = comparison.reference = &reference.outcome;
    Verdict verdict = require_meaning(comparison.subject, &reference);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    verdict = compare_every_pass(&comparison);
    if (verdict.finding == FOUND_AGREEMENT && outcome->ending == ENDED_BY_ERROR)
        verdict.summary = arena_format("%s; all stop with a run-time error", verdict.summary);
    return verdict;
}

Verdict check_program(const Subject *subject, const Configuration *configuration) {
    return worker_run(check_in_worker, &(Comparison){subject, .configuration = configuration});
}
