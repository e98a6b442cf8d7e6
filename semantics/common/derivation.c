// Records a derivation. Rules in the library, and those past the limit, are only counted.
#include "semantics/common/derivation.h"

#include "base/source/quote.h"
#include "base/source/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { LONGEST_TEXT = 44, LONGEST_ERROR = 100 };

const char *abridged(const char *text, size_t length, int most) {
    Buffer out = {0};
    size_t at = 0;
    for (int count = 0; at < length && count < most; count++) {
        size_t end = at;
        bool breaks_line = false;
        for (; end < length && isspace((unsigned char)text[end]); end++)
            breaks_line |= text[end] != ' ';
        int32_t character;
        if (breaks_line) {
            buffer_add_char(&out, ' ');
        } else {
            end = at + (size_t)text_next_character(text + at, length - at, &character);
            text_add_printable(&out, text + at, end - at);
        }
        at = end;
    }
    if (at < length)
        buffer_add(&out, "…");
    return buffer_text(&out);
}

static Inference *add_premise(Derivation *derivation, Inference contents) {
    Inference *inference = arena_copy(&contents, sizeof contents);
    if (derivation->open.count > 0)
        PUSH(LAST(derivation->open)->premises, inference);
    else if (contents.kind == INFERENCE_RULE)
        derivation->root = inference;
    return inference;
}

// The latest premise of the innermost recorded rule, if it is of this kind.
static Inference *latest_premise(const Derivation *derivation, InferenceKind kind) {
    if (derivation->open.count == 0 || LAST(derivation->open)->premises.count == 0)
        return NULL;
    Inference *latest = LAST(LAST(derivation->open)->premises);
    return latest->kind == kind ? latest : NULL;
}

static void count_unrecorded(Derivation *derivation, InferenceKind kind) {
    if (derivation->open.count == 0)
        return;
    Inference *summary = latest_premise(derivation, kind);
    if (!summary)
        summary = add_premise(derivation, (Inference){.kind = kind});
    summary->stands_for++;
}

static bool take_room(Derivation *derivation) {
    derivation->is_cut |= derivation->size >= MOST_RECORDED_RULES;
    derivation->size += !derivation->is_cut;
    return !derivation->is_cut;
}

// Whatever has been printed since the last look is the work of the innermost recorded rule.
static void note_output(Run *run) {
    Derivation *derivation = run->derivation;
    size_t length = run->capture->length - derivation->output_noted;
    if (length == 0)
        return;
    const char *start = run->capture->bytes + derivation->output_noted;
    size_t enough = (size_t)LONGEST_TEXT * 4; // bytes, for that many characters
    const char *quoted = quote_bytes(start, length < enough ? length : enough);
    const char *text = arena_format("prints %s", abridged(quoted, strlen(quoted), LONGEST_TEXT));
    add_premise(derivation, (Inference){INFERENCE_OUTPUT, .text = text});
    derivation->output_noted += length;
}

void derivation_begin_rule(Run *run, const char *rule, Span span) {
    Derivation *derivation = run->derivation;
    derivation->level++;
    if (!derivation->is_cut && !span_is_in_users_code(span)) {
        count_unrecorded(derivation, INFERENCE_LIBRARY);
    } else if (!take_room(derivation)) {
        count_unrecorded(derivation, INFERENCE_CUT);
    } else {
        note_output(run);
        const char *text =
            abridged(span.source->text + span.start, (size_t)(span.end - span.start), LONGEST_TEXT);
        Inference *inference =
            add_premise(derivation, (Inference){INFERENCE_RULE, rule, span, text, "⇒",
                                                .level = derivation->level});
        PUSH(derivation->open, inference);
    }
}

// Gives the innermost recorded rule its result, and words for the rules that it only counted.
static void close_rule(Derivation *derivation, const char *result) {
    Inference *inference = POP(derivation->open);
    inference->result = result;
    FOR_EACH (Inference *, premise, inference->premises)
        if (premise->stands_for)
            premise->text = arena_format(
                "%" PRIu64 " rule%s %s", premise->stands_for, premise->stands_for == 1 ? "" : "s",
                premise->kind == INFERENCE_CUT ? "not recorded" : "in the library");
}

void conclude_rules(Run *run, RuleMark mark, const char *value) {
    note_output(run);
    while (must_conclude(run, mark))
        close_rule(run->derivation, value ? value : "done");
}

void note_binding(Run *run, const Variable *variable, const char *value) {
    if (!take_room(run->derivation))
        return;
    const char *name = abridged(variable->name, strlen(variable->name), LONGEST_TEXT);
    add_premise(run->derivation, (Inference){INFERENCE_BINDING, .span = variable->span,
                                             .text = arena_format("%s ↦ %s", name, value)});
}

void forget_bindings(Run *run) {
    Derivation *derivation = run->derivation;
    while (current_rule(run) && latest_premise(derivation, INFERENCE_BINDING)) {
        current_rule(run)->premises.count--;
        derivation->size--;
    }
}

const Inference *derivation_finish(Run *run) {
    Derivation *derivation = run->derivation;
    note_output(run);
    if (run->error) {
        const char *message = run->error->message;
        add_premise(derivation,
                    (Inference){INFERENCE_ERROR, .span = run->error->span,
                                .text = abridged(message, strlen(message), LONGEST_ERROR)});
    }
    const char *result = run->ending == ENDED_BY_ERROR ? "error" : run->error ? "stopped" : "exit";
    while (derivation->open.count > 0) {
        LAST(derivation->open)->is_unfinished = run->error != NULL;
        close_rule(derivation, result);
    }
    return derivation->root;
}
