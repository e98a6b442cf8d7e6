// Judges a pass by its contract: it accepts or rejects as the reference does, meets the guarantees
// that its row checks, and keeps the program's meaning.
#include "driver/course/trial.h"

#include "driver/checking/check.h"
#include "driver/checking/difference.h"
#include "driver/listing.h"
#include "driver/recording/program.h"
#include "driver/testing/test_case.h"

#include <string.h>

// A grader judges several trials at once in little memory, whatever the passes and programs do.
enum { STACK_MEGABYTES = 16, HEAP_MEGABYTES = 64, PASS_MEGABYTES = 128 };

bool trial_load(const Trial *trial, const Part *part, Compilation *compilation) {
    *compilation = compilation_start(part->language, NULL, true);
    if (part->pass > part->language->pipeline->passes) {
        compilation->last_pass = part->pass - 1;
        compilation->form = compilation->last_pass->form;
    }
    bool is_whole = program_load(trial->program, &compilation->program);
    compilation->program.parse = part->language->parse;
    return is_whole;
}

typedef struct Lister {
    Buffer out;
    const Language *language;
} Lister;

// Later passes report their errors at these places.
static void list_places(Node *node, void *context) {
    Lister *lister = context;
    if (span_is_in_users_code(node->span))
        buffer_printf(&lister->out, "`%s` starts at %s\n", ast_label(node),
                      place_text(node->span, node->span.source));
    ast_visit_kids(node, list_places, lister);
}

static void list_types(Node *node, void *context) {
    Lister *lister = context;
    if (node->kind == NODE_BINDER && span_is_in_users_code(node->span) && node->variable->type)
        buffer_printf(&lister->out, "%s, on line %d, has the type %s\n",
                      listed_name(node->variable->name), span_line(node->span),
                      listed_scheme(lister->language, node->variable));
    ast_visit_kids(node, list_types, lister);
}

const char *result_listing(const Compilation *compilation) {
    Lister lister = {.language = compilation->language};
    Node *tree = compilation->program.tree;
    if (compilation->form == FORM_UNCHECKED) {
        compilation_print(&lister.out, compilation);
        list_places(tree, &lister);
    } else if (lister.language->type_notation &&
               compilation->last_pass == reference_pass(lister.language->pipeline)) {
        list_types(tree, &lister);
        if (tree->type)
            buffer_printf(&lister.out, "the program has the type %s\n",
                          listed_type(lister.language, tree->type));
    }
    return buffer_text(&lister.out);
}

const char *error_places(const Compilation *compilation) {
    Words places = reference_places(&(Reference){.compilation = *compilation});
    sort_words(places); // errors may be reported in any order
    return places.count || !compilation->is_rejected ? join_words(places, " and ") : "no position";
}

static Verdict fault(const Part *part, const char *what, const char *details) {
    return (Verdict){FOUND_DISAGREEMENT, part->pass, .details = details,
                     .summary = arena_format("`%s` %s", part->pass->name, what)};
}

static Verdict judge_rejection(const Trial *trial, const Part *part, const Compilation *after) {
    const char *places = error_places(after), *said = diagnostics_text(after->diagnostics);
    if (strcmp(places, trial->errors) == 0)
        return (Verdict){.finding = FOUND_AGREEMENT};
    if (!*trial->errors)
        return fault(part, "rejects a program that it should accept", said);
    if (!after->is_rejected)
        return fault(part, arena_format("accepts a program with an error at %s", trial->errors),
                     said);
    return fault(part, arena_format("reports errors at %s, not at %s", places, trial->errors),
                 said);
}

static Verdict judge_listing(const Trial *trial, const Part *part, const Compilation *after) {
    Buffer expected = {0}, actual = {0};
    buffer_add(&expected, trial->listing);
    buffer_add(&actual, result_listing(after));
    if (same_bytes(expected, actual))
        return (Verdict){.finding = FOUND_AGREEMENT};
    return fault(part,
                 after->form == FORM_UNCHECKED ? "builds the wrong tree" : "infers a wrong type",
                 describe_difference(expected, actual));
}

static Verdict judge_meaning(const Trial *trial, const Part *part, const Subject *subject,
                             Compilation *after) {
    Outcome actual = measured_run(subject, after, &trial->outcome, part->pass);
    if (!outcomes_agree(&trial->outcome, &actual))
        return blame_for_outcome(
            &(Comparison){subject, &trial->outcome, .configuration = CONFIGURATIONS}, part->pass,
            &actual);
    const char *place = *trial->error_place ? place_text(actual.error->span, subject->source) : "";
    if (!place || strcmp(place, trial->error_place) != 0)
        return fault(part,
                     arena_format("moves a run-time error from %s to %s", trial->error_place,
                                  place ? place : "no position"),
                     error_text(&actual));
    return (Verdict){FOUND_AGREEMENT, .cost = actual.cost};
}

Subject trial_subject(const Part *part, const Options *options) {
    Subject subject = subject_start(options);
    subject.language = part->language;
    if (!options->max_stack)
        subject.limits.stack_bytes = STACK_MEGABYTES * MEGABYTE;
    if (!options->max_heap)
        subject.limits.heap_bytes = HEAP_MEGABYTES * MEGABYTE;
    if (!options->max_memory)
        subject.allowance.bytes = PASS_MEGABYTES * MEGABYTE;
    return subject;
}

static Verdict judge_output(const Trial *trial, const Part *part, Buffer output, bool is_checked,
                            const Options *options) {
    Compilation compilation = compilation_start(part->language, NULL, true);
    Subject subject = trial_subject(part, options);
    worker_announce((Activity){TASK_RUNNING_PASS, part->pass, CONFIGURATIONS, subject.allowance});
    bool is_whole = program_load(output, &compilation.program);
    compilation_finish_pass(&compilation, part->pass);
    const Program *program = &compilation.program;
    bool has_form = compilation.form == FORM_IR ? program->ir != NULL : program->tree != NULL;
    if (!is_whole || !(has_form || compilation.is_rejected || *trial->errors))
        return fault(part, "leaves a program that is not well formed",
                     "Look for a field that is out of range or was never set, and for a node or "
                     "a type that contains itself.\n");
    if (compilation.is_rejected || *trial->errors)
        return judge_rejection(trial, part, &compilation);

    subject.source = program->source;
    subject.input = &(Input){.descriptor = -1, .bytes = trial->input};
    reveal_input(&compilation.program, trial->hidden);
    if (!is_checked)
        subject_check_pass(&subject, &compilation, CONFIGURATIONS);
    Verdict verdict = judge_listing(trial, part, &compilation);
    if (verdict.finding != FOUND_AGREEMENT || !trial->is_run)
        return verdict;
    return judge_meaning(trial, part, &subject, &compilation);
}

Verdict trial_judge_output(const Trial *trial, const Part *part, Buffer output,
                           const Options *options) {
    return judge_output(trial, part, output, false, options);
}

// The output is saved and loaded again, as it is for the grader, so that both judge the very same
// program. The checker goes first, since it has better words for a broken one.
Verdict trial_judge(const Trial *trial, const Part *part, const Options *options) {
    Compilation compilation;
    if (!trial_load(trial, part, &compilation))
        return blame_test_files("its recording is damaged", NULL);
    Subject subject = trial_subject(part, options);
    subject.source = compilation.program.source;
    subject_repeat_pass(&subject, &compilation, part->pass, CONFIGURATIONS);
    if (!compilation.is_rejected && !*trial->errors) {
        reveal_input(&compilation.program, trial->hidden);
        subject_check_pass(&subject, &compilation, CONFIGURATIONS);
    }
    if (compilation.is_rejected || *trial->errors)
        return judge_rejection(trial, part, &compilation);
    Buffer output = {0};
    program_save(&output, &compilation.program);
    return judge_output(trial, part, output, true, options);
}
