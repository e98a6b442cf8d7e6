// The types of actions, and hints for the usual mistakes with them.
//
// A sequence is checked as it was written, by the types of `seq` and `bindseq`:
//
//     A ; B           A : state -> maybe state        B : state -> maybe r
//     (x <- A) ; B    A : state -> maybe (state, T)   B : state -> maybe r, where x : T
//
// Either has the type of B.
#include "base/tree/children.h"
#include "stages/3-minnie/infer/infer.h"

static const char STEP_RULE[] = "what comes before `;` must be an action with no result";
static const char BIND_RULE[] = "what follows `<-` must be an action with a result";
static const char LAST_STEP_RULE[] =
    "a sequence must end with an action; `return` makes one from a value";
static const char EVALUATE_RULE[] =
    "`evaluate` takes an action, of type `state -> maybe state` or `state -> maybe (state, T)`; "
    "to show a value, use `write`";

// The T of `state -> maybe T`, if that much is expected.
static Expected expected_outcome(Expected action) {
    return expected_part(expected_part(action, &FUNCTION_TYPE, 2, 1), &MAYBE_TYPE, 1, 0);
}

// The T of `state -> maybe (state, T)`, likewise.
static Expected expected_result(Expected action) {
    return expected_part(expected_outcome(action), &TUPLE_TYPE, 2, 1);
}

static void infer_step(Inferrer *inferrer, Node *step) {
    if (step->kind != NODE_BIND) {
        infer(inferrer, step, by_rule(type_action(type_state()), STEP_RULE));
        return;
    }
    Type *result = new_variable(inferrer);
    step->type = infer(inferrer, kid(step, 1), by_rule(type_action_giving(result), BIND_RULE));
    kid(step, 0)->type = variable_of(step)->type = result;
}

Type *infer_sequence(Inferrer *inferrer, Node *sequence, Expected expected) {
    for (int i = 0; i < sequence->kids.count - 1; i++)
        infer_step(inferrer, kid(sequence, i));
    Node *last = last_kid(sequence);
    Type *type = infer(inferrer, last, expected);
    require_type(inferrer, last, type,
                 by_rule(type_action(new_variable(inferrer)), LAST_STEP_RULE));
    return type;
}

Type *infer_return(Inferrer *inferrer, Node *node, Expected expected) {
    return type_action_giving(infer(inferrer, sole_operand(node), expected_result(expected)));
}

// An outcome that is still open, as that of `\s -> null` is, becomes `state`.
Type *infer_evaluate(Inferrer *inferrer, Node *evaluate) {
    Node *action = sole_operand(evaluate);
    Type *outcome = new_variable(inferrer);
    Type *type = infer(inferrer, action, by_rule(type_action(outcome), EVALUATE_RULE));
    evaluate->has_result = type_find(outcome)->constructor == &TUPLE_TYPE;
    Type *wanted = evaluate->has_result ? type_action_giving(new_variable(inferrer))
                                        : type_action(type_state());
    require_type(inferrer, action, type, by_rule(wanted, EVALUATE_RULE));
    return type;
}

static bool is_call_of_write(const Node *node) {
    return node->kind == NODE_CALL && call_callee(node)->kind == NODE_NAME &&
           call_callee(node)->variable->primitive == PRIMITIVE_WRITE;
}

void reject_action_as_operand(Inferrer *inferrer, const Node *operand, const char *symbol) {
    if ((operand->kind != NODE_RETURN && !is_call_of_write(operand)) || !claim_error(inferrer))
        return;
    const char *word = operand->kind == NODE_RETURN ? "return" : "write";
    Diagnostic *error =
        error_at(operand->span, "this `%s` is an action, but it is used as an operand of `%s`",
                 word, symbol);
    add_hint(error, "`%s x %s y` means `(%s x) %s y`; add parentheses: `%s (x %s y)`", word, symbol,
             word, symbol, word, symbol);
}

static bool is_action_with_result(Type *type) {
    return expected_result(by_rule(type, NULL)).type &&
           type_part(type_find(type), 0)->constructor == &STATE_TYPE;
}

static bool is_between(Clash clash, const TypeConstructor *actual,
                       const TypeConstructor *expected) {
    return clash.actual->constructor == actual && clash.expected->constructor == expected;
}

static const char *action_hint(Type *actual, Expected expected, Clash clash) {
    if (expected.text == STEP_RULE && is_between(clash, &TUPLE_TYPE, &STATE_TYPE))
        return "this action's result cannot be dropped before `;`; name it with `(x <- ...)`";
    if (expected.text == BIND_RULE && is_between(clash, &STATE_TYPE, &TUPLE_TYPE))
        return "this action has no result for `<-` to name; put it before `;` by itself";
    if (expected.text == BIND_RULE && actual->constructor != &FUNCTION_TYPE)
        return "`<-` runs an action; to name a value, use `let x = ... in ... end`";
    if (expected.reason == BECAUSE_OF_CALL && is_call_of_write(call_callee(expected.origin)))
        return "`write f x` means `(write f) x`; add parentheses: `write (f x)`, or a missing `;`";
    if (is_action_with_result(actual) && type_find(expected.type)->constructor != &FUNCTION_TYPE)
        return "this is an action; to use its result, first name it with `(x <- ...);`";
    if (is_action_with_result(expected.type) && actual->constructor != &FUNCTION_TYPE)
        return "`return` makes an action from a value";
    return NULL;
}

void advise_on_action(Diagnostic *error, Type *actual, Expected expected, Clash clash) {
    const char *hint = action_hint(actual, expected, clash);
    if (hint)
        error->hint = hint;
}
