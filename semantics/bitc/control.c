// The forms of BitC that choose, repeat, leave and throw.
#include "base/exact/children.h"
#include "semantics/bitc/rules.h"

// A Boolean, or an abrupt outcome.
static Datum truth_of(Evaluation *evaluation, const Node *test, Surroundings around) {
    Datum truth = bitc_value_of(evaluation, test, around);
    if (truth.sort != DATUM_BOOL && !is_abrupt(truth))
        bitc_misfit(evaluation, test, "a Boolean");
    return truth;
}

Datum bitc_if(Evaluation *evaluation, const Node *node, Surroundings around) {
    Datum truth = truth_of(evaluation, if_test(node), around);
    if (is_abrupt(truth))
        return truth;
    by_rule(evaluation->run, truth.integer ? "If-True" : "If-False");
    return bitc_reduce(evaluation, kid(node, truth.integer ? 1 : 2), around);
}

static bool fits(Evaluation *evaluation, const Node *arm, Datum subject, Surroundings around) {
    for (int i = 1; i < arm->kids.count - 1; i++) {
        const Node *label = kid(arm, i);
        if (label->kind == NODE_MAKE
                ? bitc_fields(evaluation, label, subject)->leg == label->leg
                : bitc_are_equal(subject, bitc_literal(evaluation, label, around)))
            return true;
    }
    return arm->kids.count == 2; // otherwise
}

Datum bitc_switch(Evaluation *evaluation, const Node *node, Surroundings around) {
    Datum subject = bitc_value_of(evaluation, match_subject(node), around);
    if (is_abrupt(subject))
        return subject;
    FOR_EACH (const Node *, arm, kids_from(node, 1))
        if (fits(evaluation, arm, subject, around))
            return bitc_reduce(evaluation, case_body(arm),
                               bitc_bind(evaluation, around, variable_of(arm), subject));
    bitc_misfit(evaluation, node, "a case that fits");
}

// ---- Loops ----

enum { FIRST_VALUE = 1, NEXT_VALUE = 2 }; // the children of a STEP

// Replaces the variables of one turn by new ones. Their values all come from the old ones.
static Datum start_turn(Evaluation *evaluation, Nodes steps, int which, Surroundings outside,
                        Surroundings *turn) {
    FOR_EACH (const Node *, step, steps) {
        Datum value = bitc_value_of(evaluation, kid(step, which), *turn);
        if (is_abrupt(value))
            return value;
        outside = bitc_bind(evaluation, outside, variable_of(step), value);
    }
    *turn = outside;
    return UNIT_DATUM;
}

Datum bitc_loop(Evaluation *evaluation, const Node *loop, Surroundings around) {
    Nodes steps = ast_loop_steps(loop);
    const Node *test = kid(loop, steps.count), *result = kid(loop, steps.count + 1);
    Surroundings turn = around;
    for (int which = FIRST_VALUE;; which = NEXT_VALUE) {
        Datum outcome = start_turn(evaluation, steps, which, around, &turn);
        if (!is_abrupt(outcome))
            outcome = truth_of(evaluation, test, turn);
        if (is_abrupt(outcome))
            return outcome;
        by_rule(evaluation->run, outcome.integer ? "Loop-Done" : "Loop-Again");
        if (outcome.integer)
            return bitc_reduce(evaluation, result, turn);
        outcome = bitc_value_of(evaluation, loop_body(loop), turn);
        if (is_abrupt(outcome))
            return outcome;
        begin_rule(evaluation->run, "Loop", loop->span); // the last premise is the loop again
    }
}

Datum bitc_while(Evaluation *evaluation, const Node *loop, Surroundings around) {
    for (;;) {
        Datum outcome = truth_of(evaluation, while_test(loop), around);
        if (is_abrupt(outcome))
            return outcome;
        by_rule(evaluation->run, outcome.integer ? "While-True" : "While-False");
        if (!outcome.integer)
            return UNIT_DATUM;
        outcome = bitc_value_of(evaluation, while_body(loop), around);
        if (is_abrupt(outcome))
            return outcome;
        begin_rule(evaluation->run, "While", loop->span);
    }
}

// ---- Leaving ----

Datum bitc_labelled(Evaluation *evaluation, const Node *node, Surroundings around) {
    Datum outcome = bitc_reduce(evaluation, labelled_body(node), around);
    bool is_left = outcome.sort == DATUM_LEAVING && evaluation->label == variable_of(node);
    return is_left ? evaluation->carried : outcome;
}

static Datum leave_with(Evaluation *evaluation, const Variable *label, Datum outcome) {
    if (is_abrupt(outcome))
        return outcome;
    evaluation->label = label;
    evaluation->carried = outcome;
    return (Datum){.sort = DATUM_LEAVING};
}

// If its value is that of a call, it leaves first, so that may be a tail call.
Datum bitc_leave(Evaluation *evaluation, const Node *leave, Surroundings around) {
    return leave_with(evaluation, leave->variable,
                      bitc_reduce(evaluation, sole_operand(leave), around));
}

// ---- Exceptions ----

// A call that is on its way out with a leave was written in the body, so it must run there.
static Datum run_guarded(Evaluation *evaluation, const Node *body, Surroundings around) {
    Datum outcome = bitc_value_of(evaluation, body, around);
    if (outcome.sort != DATUM_LEAVING || evaluation->carried.sort != DATUM_CALLING)
        return outcome;
    const Variable *label = evaluation->label;
    const Node *user_call = evaluation->interpreter->user_call;
    RuleMark mark = rule_mark(evaluation->run);
    outcome = bitc_concluded(evaluation, mark, bitc_finish_calls(evaluation, evaluation->carried));
    evaluation->interpreter->user_call = user_call;
    return leave_with(evaluation, label, outcome);
}

Datum bitc_try(Evaluation *evaluation, const Node *node, Surroundings around) {
    evaluation->open_tries++;
    Datum outcome = run_guarded(evaluation, try_body(node), around);
    evaluation->open_tries--;
    if (outcome.sort != DATUM_THROWING)
        return outcome;
    by_rule(evaluation->run, "Try-Catch");
    return bitc_reduce(
        evaluation, try_handler(node),
        bitc_bind(evaluation, around, try_binder(node)->variable, evaluation->carried));
}

static Datum throw_from(Evaluation *evaluation, const Node *at, Datum exception) {
    if (evaluation->open_tries == 0)
        run_error(evaluation->run, at->span, "uncaught exception %s",
                  bitc_fields(evaluation, at, exception)->leg->name);
    evaluation->carried = exception;
    return (Datum){.sort = DATUM_THROWING};
}

Datum bitc_throw(Evaluation *evaluation, const Node *node, Surroundings around) {
    Datum exception = bitc_value_of(evaluation, sole_operand(node), around);
    return is_abrupt(exception) ? exception : throw_from(evaluation, node, exception);
}

Datum bitc_throw_named(Evaluation *evaluation, const Node *at, const char *name) {
    const Leg *leg = evaluation->exceptions ? find_leg(evaluation->exceptions, intern(name)) : NULL;
    if (!leg)
        bitc_misfit(evaluation, at, "one of the prelude's exceptions");
    return throw_from(evaluation, at, bitc_boxed_leg(evaluation, leg));
}
