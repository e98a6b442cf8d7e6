// What must be true of the reference before any pass is compared with it.
#include "driver/checking/check.h"

Verdict blame_static_passes(const Subject *subject, const char *summary, const char *details) {
    bool is_machine = is_assembly(subject->language);
    return (Verdict){FOUND_DISAGREEMENT,
                     .culprit = is_machine ? "the assembler or the machine"
                                           : "the static passes or the reference interpreter",
                     .witness = is_machine ? SEEN_BY_RUN : SEEN_BY_EVAL, .summary = summary,
                     .details = details};
}

Verdict require_meaning(const Subject *subject, const Reference *reference) {
    const Outcome *outcome = &reference->outcome;
    if (reference->compilation.is_rejected)
        return (Verdict){FOUND_REJECTION, reference->compilation.last_pass,
                         .summary = "the program has errors, so it was not run",
                         .details = diagnostics_text(reference->compilation.diagnostics)};
    if (outcome->ending == ENDED_BY_FAULT)
        return blame_static_passes(subject, "the reference interpreter faults",
                                   error_text(outcome));
    if (reached_limit(outcome))
        return (Verdict){
            FOUND_NOTHING,
            .summary = arena_format("in the reference the program %s", describe_ending(outcome)),
            .details = error_text(outcome)};
    return (Verdict){.finding = FOUND_AGREEMENT};
}
