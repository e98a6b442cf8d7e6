// Runs a program after each pass, and compares what it does with what the reference did.
//
// An interpreter needs more stack and heap than the machine, so one that reaches a limit proves
// nothing. Its pass becomes a suspect, and is blamed only if the machine goes wrong likewise.
#include "driver/checking/check.h"

#include "driver/checking/difference.h"

#include <string.h>

enum { MOST_STEPS_OF_A_SHORT_RUN = 300000 };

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

Verdict blame_for_outcome(const Comparison *comparison, const Pass *pass, const Outcome *actual) {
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
    Verdict verdict = blame(comparison, pass, arena_format("%s the program %s", when, fault),
                            buffer_text(&details));
    verdict.has_timed_out = reached_limit(actual);
    return verdict;
}

static const char *place_of_error(const Comparison *comparison, const Outcome *outcome) {
    const char *place = place_text(outcome->error->span, comparison->subject->source);
    return place ? place : "no position";
}

bool arose_in_library(const Diagnostic *error) {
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

bool is_long_run(const Outcome *reference) {
    return reference->steps > MOST_STEPS_OF_A_SHORT_RUN;
}

static void run_pass(const Comparison *comparison, Compilation *compilation, const Pass *pass) {
    bool is_checked = comparison->last_checked && pass <= comparison->last_checked;
    (is_checked ? subject_repeat_pass : subject_run_pass)(comparison->subject, compilation, pass,
                                                          comparison->configuration);
}

static Outcome run_program(const Comparison *comparison, Compilation *compilation,
                           const Pass *suspect) {
    if (compilation->form == FORM_ASSEMBLY && comparison->on_machine)
        return *comparison->on_machine;
    return subject_run(comparison->subject, compilation, comparison->reference, suspect,
                       comparison->configuration);
}

// When one part is tested, the machine is needed only to settle a suspicion.
static bool is_worth_running(const Inquiry *inquiry, const Pass *pass) {
    const Comparison *comparison = inquiry->comparison;
    const Subject *subject = comparison->subject;
    if (subject->part && pass != subject->part)
        return pass->form == FORM_ASSEMBLY;
    return pass > reference_pass(subject->language->pipeline) && pass->form != FORM_UNCHECKED &&
           pass->form != inquiry->skipped_form &&
           (!comparison->last_agreeing || pass > comparison->last_agreeing);
}

// An interpreter's limit proves nothing alone, but it does if the machine has run as endlessly.
static bool is_inconclusive(const Comparison *comparison, const Pass *pass, const Outcome *actual) {
    bool both_loop = actual->ending == ENDED_BY_STEP_LIMIT && comparison->on_machine &&
                     comparison->on_machine->ending == ENDED_BY_STEP_LIMIT;
    return pass->form != FORM_ASSEMBLY && was_cut_short(comparison->reference, actual) &&
           !both_loop;
}

Verdict compare_every_pass(const Comparison *comparison, Compilation *compilation) {
    const Pass *part = comparison->subject->part;
    Inquiry inquiry = {comparison, .skipped_form = FORM_UNCHECKED};
    Outcome actual = {0};
    for (const Pass *pass; (pass = compilation_next_pass(compilation));) {
        if (part && pass > part && !inquiry.suspect)
            break;
        run_pass(comparison, compilation, pass);
        if (compilation->is_rejected)
            return blame_for_rejecting(comparison, compilation);
        if (!is_worth_running(&inquiry, pass))
            continue;
        actual = run_program(comparison, compilation, pass);
        if (outcomes_agree(comparison->reference, &actual))
            note_agreement(&inquiry, pass, &actual);
        else if (is_inconclusive(comparison, pass, &actual))
            note_limit(&inquiry, pass, &actual);
        else
            return convict(&inquiry, pass, &actual);
    }
    return inquiry.misplacer && compilation->form == FORM_ASSEMBLY
               ? blame_for_place(comparison, inquiry.misplacer, &actual)
               : acquit(&inquiry, &actual);
}

static Compilation start_again(const Comparison *comparison) {
    const Subject *subject = comparison->subject;
    return compilation_start(subject->language, subject->source,
                             comparison->configuration->optimises);
}

static void compile_through(const Comparison *comparison, Compilation *compilation,
                            const Pass *last) {
    for (const Pass *pass; (pass = compilation_next_pass(compilation)) && pass <= last;)
        run_pass(comparison, compilation, pass);
}

static const Pass *final_pass(const Comparison *comparison) {
    const Pipeline *pipeline = comparison->subject->language->pipeline;
    return &pipeline->passes[pipeline->count - 1];
}

// Finds a pass after which the program is right, and after the next of which it is not. Compiling
// again for each try costs little beside a long run.
static const Pass *bisect(const Comparison *comparison) {
    const Pass *right = reference_pass(comparison->subject->language->pipeline);
    for (const Pass *wrong = final_pass(comparison); wrong - right > 1;) {
        const Pass *middle = right + (wrong - right) / 2;
        Compilation compilation = start_again(comparison);
        compile_through(comparison, &compilation, middle);
        if (compilation.is_rejected)
            break;
        Outcome actual = run_program(comparison, &compilation, compilation.last_pass);
        if (outcomes_agree(comparison->reference, &actual) && !is_misplaced(comparison, &actual))
            right = middle;
        else
            wrong = middle;
    }
    return right;
}

static Verdict find_pass_at_fault(Comparison comparison, const Outcome *on_machine) {
    comparison.last_checked = final_pass(&comparison);
    comparison.on_machine = on_machine;
    if (is_long_run(comparison.reference))
        comparison.last_agreeing = bisect(&comparison);
    Compilation compilation = start_again(&comparison);
    return compare_every_pass(&comparison, &compilation);
}

Verdict compare_machine_first(const Comparison *comparison, Compilation *compilation) {
    compile_through(comparison, compilation, final_pass(comparison));
    if (compilation->is_rejected)
        return blame_for_rejecting(comparison, compilation);
    Outcome actual = run_program(comparison, compilation, NULL);
    bool agrees = outcomes_agree(comparison->reference, &actual);
    if (agrees && !is_misplaced(comparison, &actual))
        return (Verdict){FOUND_AGREEMENT, .has_heap = actual.has_heap,
                         .summary = "the reference agrees with the machine"};
    // A run that is meant to reach a limit cannot be followed from pass to pass.
    if (reached_limit(comparison->reference))
        return blame_for_outcome(comparison, NULL, &actual);
    return find_pass_at_fault(*comparison, &actual);
}

typedef struct Request {
    const Subject *subject;
    const Configuration *configuration;
    bool every_pass;
} Request;

static Verdict check_in_worker(void *context) {
    const Request *request = context;
    Reference reference = reference_prepare(request->subject);
    reference_run(&reference, request->subject);
    const Outcome *outcome = &reference.outcome;
    Verdict verdict = require_meaning(request->subject, &reference);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    bool is_thorough = request->every_pass || !is_long_run(outcome);
    Subject subject = *request->subject;
    subject.skips_abi = !is_thorough; // which makes the machine some twenty times slower
    Comparison comparison = {&subject, outcome, .configuration = request->configuration};
    reference.compilation.optimises = request->configuration->optimises;
    verdict = (is_thorough ? compare_every_pass : compare_machine_first)(&comparison,
                                                                         &reference.compilation);
    if (verdict.finding != FOUND_AGREEMENT)
        return verdict;
    if (outcome->ending == ENDED_BY_ERROR)
        verdict.summary = arena_format("%s; all stop with a run-time error", verdict.summary);
    if (!is_thorough)
        verdict.details =
            "each pass's guarantees were checked, but so long a run was not repeated "
            "after each,\nnor held to the calling convention; --every-pass does both\n";
    return verdict;
}

Verdict check_program(const Subject *subject, const Configuration *configuration, bool every_pass) {
    return worker_run_with_progress(check_in_worker,
                                    &(Request){subject, configuration, every_pass});
}
