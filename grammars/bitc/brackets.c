// What BitC's grammar builds, and the wording of its errors, which are mostly about brackets.
#include "grammars/bitc/brackets.h"

Datum *compound(Reader *reader, DatumKind kind, Span span, const Datum *operand, Data items) {
    Datum *datum = datum_new(kind, span);
    datum->operand = operand;
    datum->items = items;
    int deepest = operand ? operand->depth : 0;
    FOR_EACH (const Datum *, item, items)
        deepest = item->depth > deepest ? item->depth : deepest;
    datum->depth = deepest + 1;
    if (datum->depth > MAX_NESTING && !bitc_reader(reader)->is_lost) {
        report_too_deep(span);
        bitc_reader(reader)->is_lost = true;
    }
    return datum;
}

static void explain_bracket(const SyntaxError *error, Spans open) {
    if (open.count == 0) {
        add_hint(error_at(error->span, "this `%s` has nothing to close", error->found),
                 "delete it, or look for a form before it that is closed too soon");
        return;
    }
    Span opener = LAST(open);
    add_note(
        error_at(error->span, "expected `%c`, but found `%s`", closer_of(opener), error->found),
        opener, "this `%s` is still open", span_text(opener));
}

void explain_bitc_error(const SyntaxError *error) {
    BitcReader *state = bitc_reader((Reader *)error->reader);
    bool is_at_end = error->span.start == error->span.end;
    bool was_lost = state->is_lost;
    state->is_lost = true;
    if ((is_at_end && was_lost) || token_is_among(error->found, "a mistake\t"))
        return;
    if (error->expected.count == 1)
        report_syntax_error(error, (Phrase[]){{0}})->hint = "a field's name comes after `.`";
    else if (is_at_end)
        error_at(LAST(state->open), "expected a `%c` to close this `%s`, but found %s",
                 closer_of(LAST(state->open)), span_text(LAST(state->open)), error->found);
    else if (token_is_among(error->found, ")\t]\t}\t"))
        explain_bracket(error, state->open);
    else
        error_at(error->span, "expected an expression before `%s`", error->found);
}
