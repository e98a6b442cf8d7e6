// A wrong static pass can make a test's program endless, and nothing says how long the right one
// runs. So the reference first gets small limits, which nearly every test keeps within. If it
// reaches one, the machine, which is far faster, is asked whether the program ends at all.
#include "driver/testing/patience.h"

#include "base/status.h"

enum { FIRST_STEPS = 20000000, FIRST_STACK_MB = 64, FIRST_HEAP_MB = 128, SPARE_OUTPUT = 1 << 16 };

// In multiples of a pass's time.
enum { TIME_FOR_FIRST_RUN = 6, TIME_FOR_MACHINE = 3 };

static uint64_t lesser(uint64_t one, uint64_t other) {
    return one < other ? one : other;
}

static Subject with_small_limits(const TestCase *test, const Program *program) {
    Subject subject = test->subject;
    Limits *limits = &subject.limits;
    limits->steps = lesser(limits->steps, FIRST_STEPS);
    limits->stack_bytes = lesser(limits->stack_bytes, FIRST_STACK_MB * MEGABYTE);
    limits->heap_bytes = lesser(limits->heap_bytes, FIRST_HEAP_MB * MEGABYTE);
    limits->output_bytes = 2 * test->output.length + SPARE_OUTPUT; // decoding may lengthen it
    subject.allowance.seconds = TIME_FOR_FIRST_RUN * pass_allowance(&subject, program).seconds;
    return subject;
}

static Verdict try_machine(void *context) {
    const Subject *subject = context;
    Compilation compilation = compilation_start(subject->language, subject->source, true);
    for (const Pass *pass; (pass = compilation_next_pass(&compilation));)
        subject_repeat_pass(subject, &compilation, pass, NULL);
    Allowance allowance = pass_allowance(subject, &compilation.program);
    allowance.seconds *= TIME_FOR_MACHINE;
    worker_announce((Activity){TASK_RUNNING_MACHINE, .allowance = allowance});
    Run run = {.limits = subject->limits, .input = subject->input, .is_muted = true};
    if (!compilation.is_rejected)
        compilation_execute(&compilation, &run);
    return (Verdict){.finding = run.status == STATUS_LIMIT ? FOUND_NOTHING : FOUND_AGREEMENT};
}

// This has a worker of its own, since the later passes may be wrong or not yet written.
static bool ends_on_machine(Subject subject) {
    return worker_run(try_machine, &subject).finding == FOUND_AGREEMENT;
}

void reference_run_test(Reference *reference, const TestCase *test) {
    const Subject *subject = &test->subject;
    if (subject->suits_time && test->expectation.status != STATUS_LIMIT &&
        !is_assembly(subject->language)) {
        Subject hurried = with_small_limits(test, &reference->compilation.program);
        reference_run(reference, &hurried);
        if (!reached_limit(&reference->outcome) ||
            reference->outcome.ending == ENDED_BY_OUTPUT_LIMIT)
            return;
        if (!ends_on_machine(*subject)) {
            if (reference->outcome.error)
                reference->outcome.error->hint =
                    "it does not soon end on the machine either; --timeout SECONDS waits longer";
            return;
        }
    }
    reference_run(reference, subject);
}
