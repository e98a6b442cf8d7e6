// Runs passes and programs under a worker's eye, capturing what the programs do.
#include "driver/checking/subject.h"

#include "base/status.h"

#include <time.h>

// A correct program takes a few instructions for each of the reference's rules. One that takes
// this many more has lost its way, and we need not wait for it.
enum { STEPS_FACTOR = 30, SPARE_STEPS = 3000000, TIME_FACTOR = 50, SPARE_OUTPUT = 1 << 16 };

// Interpreters keep to their own limits, which are multiples of the machine's. This is a backstop.
enum { MEMORY_FACTOR = 16 };

// A pass takes a few milliseconds on an ordinary test. These leave room for a plain algorithm
// that takes quadratic time.
static const double LEAST_SECONDS = 0.5, BYTES_PER_SECOND = 50000;

#if defined(__SANITIZE_ADDRESS__) || !defined(__OPTIMIZE__)
enum { BUILD_SLOWNESS = 3 };
#else
enum { BUILD_SLOWNESS = 1 };
#endif

Subject subject_start(const Options *options) {
    return (Subject){.limits = limits_of(options),
                     .allowance = allowance_of(options),
                     .suits_time = !options->timeout,
                     .parts_have_passed = options->rubric != NULL};
}

Allowance pass_allowance(const Subject *subject, const Program *program) {
    Allowance allowance = subject->allowance;
    double bytes = subject->source->length;
    FOR_EACH (const Source *, import, program->imports)
        bytes += import->length;
    if (subject->suits_time)
        allowance.seconds = BUILD_SLOWNESS * (LEAST_SECONDS + bytes / BYTES_PER_SECOND);
    return allowance;
}

static Outcome execute(const Subject *subject, Compilation *compilation, Limits limits,
                       Activity activity) {
    activity.allowance.bytes += MEMORY_FACTOR * (limits.stack_bytes + limits.heap_bytes);
    worker_announce(activity);
    Buffer output = {0};
    Run run = {.limits = limits,
               .input = subject->input,
               .capture = &output,
               .check_abi = !subject->skips_abi,
               .measure = subject->measure,
               .gc_stress = activity.configuration && activity.configuration->gc_stress};
    clock_t start = clock();
    compilation_execute(compilation, &run);
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    return (Outcome){output,
                     run.ending,
                     run.status,
                     run.error,
                     run.statistics.steps,
                     seconds,
                     run.statistics.has_heap,
                     run.statistics.cost};
}

// No later pass or interpreter can be trusted with a program that breaks a guarantee.
static void require_guarantees(const Compilation *compilation, const Configuration *configuration) {
    const Pass *pass = compilation->last_pass;
    pass->check(&compilation->program);
    Diagnostics breaches = diagnostics_take();
    if (breaches.count == 0)
        return;
    breaches.count = 1; // the rest are most often the same mistake again
    worker_conclude((Verdict){FOUND_DISAGREEMENT, pass, .configuration = configuration,
                              .witness = SEEN_BY_CHECK,
                              .summary = arena_format("`%s` breaks a guarantee: %s", pass->name,
                                                      breaches.items[0]->message),
                              .details = diagnostics_text(breaches)});
}

static void announce_pass(const Subject *subject, const Compilation *compilation, const Pass *pass,
                          const Configuration *configuration) {
    worker_announce((Activity){TASK_RUNNING_PASS, pass, configuration,
                               pass_allowance(subject, &compilation->program)});
}

void subject_repeat_pass(const Subject *subject, Compilation *compilation, const Pass *pass,
                         const Configuration *configuration) {
    announce_pass(subject, compilation, pass, configuration);
    compilation_run_pass(compilation, pass);
}

void subject_run_pass(const Subject *subject, Compilation *compilation, const Pass *pass,
                      const Configuration *configuration) {
    subject_repeat_pass(subject, compilation, pass, configuration);
    subject_check_pass(subject, compilation, configuration);
}

void subject_check_pass(const Subject *subject, const Compilation *compilation,
                        const Configuration *configuration) {
    const Pass *pass = compilation->last_pass;
    if (!pass->check || compilation->is_rejected || (subject->part && pass != subject->part))
        return;
    // The checker has time of its own, but what makes it crash or hang is what the pass left.
    announce_pass(subject, compilation, pass, configuration);
    require_guarantees(compilation, configuration);
}

Reference reference_prepare(const Subject *subject) {
    Compilation compilation = compilation_start(subject->language, subject->source, true);
    const Pass *pass;
    while (compilation.form == FORM_UNCHECKED && (pass = compilation_next_pass(&compilation)))
        subject_run_pass(subject, &compilation, pass, NULL);
    return (Reference){.compilation = compilation};
}

void reference_run(Reference *reference, const Subject *subject) {
    Task task = is_assembly(subject->language) ? TASK_RUNNING_MACHINE : TASK_RUNNING_REFERENCE;
    if (!reference->compilation.is_rejected)
        reference->outcome = execute(subject, &reference->compilation, subject->limits,
                                     (Activity){task, .allowance = subject->allowance});
    if (reference->compilation.is_rejected) // perhaps only now, by the assembler
        reference->outcome.status = STATUS_REJECTED;
}

Outcome subject_run(const Subject *subject, Compilation *compilation, const Outcome *reference,
                    const Pass *suspect, const Configuration *configuration) {
    Limits limits = subject->limits;
    limits.steps = reference->steps * STEPS_FACTOR + SPARE_STEPS;
    limits.output_bytes = reference->output.length + SPARE_OUTPUT;
    Activity activity = {suspect ? TASK_RUNNING_AFTER_PASS : TASK_RUNNING_MACHINE, suspect,
                         configuration, subject->allowance};
    if (!configuration || !configuration->gc_stress) // which takes quadratic time
        activity.allowance = pass_allowance(subject, &compilation->program);
    activity.allowance.seconds += reference->seconds * TIME_FACTOR;
    Outcome outcome = execute(subject, compilation, limits, activity);
    if (outcome.ending == ENDED_BY_STEP_LIMIT)
        outcome.error->hint = "that is far more than the reference took: look for an endless loop";
    return outcome;
}

Outcome measured_run(const Subject *subject, Compilation *compilation, const Outcome *reference,
                     const Pass *pass) {
    Subject measured = *subject;
    measured.measure = pass->measure;
    Outcome outcome = subject_run(&measured, compilation, reference, pass, CONFIGURATIONS);
    if (!measured.measure)
        outcome.cost = outcome.steps;
    return outcome;
}
