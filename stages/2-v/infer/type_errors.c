// Says what is wrong when two types clash. type_notes.c adds why the type was expected.
//
//     error: this expression has type `[Char]`, but `[Int]` is expected: `Char` is not `Int`
#include "base/tree/children.h"
#include "stages/2-v/infer/inferrer.h"
#include "stages/2-v/unify.h"

typedef struct Complaint {
    const Node *node;
    bool is_pattern;
    Type *actual, *expected;
    Clash clash;
    TypeWriter writer;
} Complaint;

bool claim_error(Inferrer *inferrer) {
    bool is_first = !inferrer->has_failed && !inferrer->has_given_up;
    inferrer->has_failed = true;
    return is_first;
}

static const char *subject(const Complaint *complaint) {
    if (complaint->is_pattern)
        return "this pattern";
    const Node *node = complaint->node;
    return node->kind == NODE_NAME ? arena_format("`%s`", node->variable->name) : "this expression";
}

static const char *both_types(Complaint *complaint) {
    const char *actual = type_text(&complaint->writer, complaint->actual);
    const char *expected = type_text(&complaint->writer, complaint->expected);
    return arena_format(complaint->is_pattern ? "%s has type `%s`, but it must match `%s`"
                                              : "%s has type `%s`, but `%s` is expected",
                        subject(complaint), actual, expected);
}

static Diagnostic *report_difference(Complaint *complaint) {
    const char *message = both_types(complaint);
    Clash clash = complaint->clash;
    if (clash.actual != complaint->actual || clash.expected != complaint->expected) {
        const char *actual = type_text(&complaint->writer, clash.actual);
        message = arena_format("%s: `%s` is not `%s`", message, actual,
                               type_text(&complaint->writer, clash.expected));
    }
    Diagnostic *error = error_at(complaint->node->span, "%s", message);
    if (complaint->actual->constructor == &FUNCTION_TYPE &&
        complaint->expected->constructor != &FUNCTION_TYPE && !complaint->is_pattern &&
        complaint->node->kind != NODE_FUNCTION)
        add_hint(error, "this is a function; is an argument missing?");
    return error;
}

static Diagnostic *report_infinite_type(Complaint *complaint) {
    Diagnostic *error =
        error_at(complaint->node->span, "this needs an infinite type: %s", both_types(complaint));
    const char *variable = type_text(&complaint->writer, complaint->clash.actual);
    add_hint(error, "`%s` would have to be `%s`, and no type can contain itself", variable,
             type_text(&complaint->writer, complaint->clash.expected));
    return error;
}

static Diagnostic *report_missing_trait(Complaint *complaint) {
    Clash clash = complaint->clash;
    TypeWriter *writer = &complaint->writer;
    const char *trait = trait_name(clash.traits), *message;
    if (type_is_variable(complaint->expected)) {
        message = arena_format("%s has type `%s`, which is not %s", subject(complaint),
                               type_text(writer, complaint->actual), trait);
        if (clash.actual != complaint->actual)
            message =
                arena_format("%s, because `%s` is not", message, type_text(writer, clash.actual));
    } else {
        message = both_types(complaint);
        message =
            arena_format("%s: `%s` is not %s", message, type_text(writer, clash.actual), trait);
    }
    Diagnostic *error = error_at(complaint->node->span, "%s", message);
    error->hint = clash.traits == ORDERABLE
                      ? "only integers, characters and lists of them can be put in order"
                      : "only data with no function or accessor in it can be tested for equality";
    return error;
}

static Diagnostic *report_label(Complaint *complaint) {
    Clash clash = complaint->clash;
    bool is_missing = clash.kind == CLASH_MISSING_LABEL;
    Type *with = is_missing ? clash.expected : clash.actual;
    Type *without = is_missing ? clash.actual : clash.expected;
    Diagnostic *error = error_at(complaint->node->span, "the label `%s` is %s: %s", clash.label,
                                 is_missing ? "missing" : "not expected", both_types(complaint));
    Suggestion suggestion = {.word = clash.label};
    for (int i = 0; i < type_gather_fields(without); i++)
        if (!type_of_field(with, without->labels[i]))
            suggestion_consider(&suggestion, without->labels[i]);
    if (suggestion.best)
        add_hint(error, "should `%s` and `%s` be the same label?", clash.label, suggestion.best);
    else if (is_missing && complaint->is_pattern && complaint->node->kind == NODE_RECORD)
        add_hint(error, "a pattern that ends with `, ...}` allows other labels");
    return error;
}

static Diagnostic *report_absent_label(Complaint *complaint) {
    Clash clash = complaint->clash;
    return error_at(complaint->node->span, "the label `%s` is not allowed in `%s` here",
                    clash.label, type_text(&complaint->writer, clash.actual));
}

static Diagnostic *report_clash(Complaint *complaint) {
    switch (complaint->clash.kind) {
    case CLASH_INFINITE: return report_infinite_type(complaint);
    case CLASH_TRAIT: return report_missing_trait(complaint);
    case CLASH_MISSING_LABEL:
    case CLASH_EXTRA_LABEL: return report_label(complaint);
    case CLASH_ABSENT_LABEL: return report_absent_label(complaint);
    default: return report_difference(complaint);
    }
}

void require_type(Inferrer *inferrer, const Node *node, Type *actual, Expected expected) {
    Clash clash;
    if (!expected.type || inferrer->has_failed || unify(actual, expected.type, &clash) ||
        !claim_error(inferrer))
        return;
    Complaint complaint = {
        .node = node,
        .is_pattern = inferrer->is_in_pattern,
        .actual = type_find(actual),
        .expected = type_find(expected.type),
        .clash = clash,
        .writer = {.notation = inferrer->notation, .most_parts = MOST_PARTS_IN_MESSAGE}};
    Diagnostic *error = report_clash(&complaint);
    explain_expectation(inferrer, error, &complaint.writer, expected);
    if (inferrer->advise)
        inferrer->advise(error, complaint.actual, expected, clash);
}

static void report_argument_count(const Inferrer *inferrer, const Node *call) {
    const Node *callee = call_callee(call);
    int wanted = type_find(callee->type)->parts.count - 1;
    Diagnostic *error = error_at(call->span, "%s takes %d argument%s, but is given %d",
                                 subject(&(Complaint){.node = callee}), wanted,
                                 wanted == 1 ? "" : "s", call->kids.count - 1);
    if (callee->kind == NODE_NAME)
        explain_function(inferrer, error, callee);
}

static void report_not_a_function(const Inferrer *inferrer, const Node *call) {
    TypeWriter writer = {.notation = inferrer->notation, .most_parts = MOST_PARTS_IN_MESSAGE};
    const Node *callee = call_callee(call);
    Complaint complaint = {.node = callee};
    Diagnostic *error = error_at(
        callee->span, "%s is not a function, but it is %s: its type is `%s`", subject(&complaint),
        call->kids.count > 1 ? "given an argument" : "called", type_text(&writer, callee->type));
    Nodes arguments = {0};
    const Node *function = split_calls(call, &arguments);
    if (callee->kind == NODE_CALL && function->kind == NODE_NAME) {
        add_hint(error, "`%s` is given too many arguments: it takes %d here",
                 function->variable->name, arguments.count - (call->kids.count - 1));
        explain_function(inferrer, error, function);
    } else {
        add_hint(error, "is an operator or a comma missing after it?");
    }
}

void report_not_callable(Inferrer *inferrer, const Node *call) {
    if (!claim_error(inferrer))
        return;
    if (type_find(call_callee(call)->type)->constructor == &FUNCTION_TYPE)
        report_argument_count(inferrer, call);
    else
        report_not_a_function(inferrer, call);
}
