// Says where the expectation in a type error came from. A note never points into the library,
// which the user cannot open.
#include "base/tree/children.h"
#include "stages/2-v/generalise.h"
#include "stages/2-v/infer/inferrer.h"

// The variables of a declared type are its own, so their names start again from `a`.
static const char *declared_text(const Inferrer *inferrer, Type *type) {
    TypeWriter writer = {.notation = inferrer->notation, .most_parts = MOST_PARTS_IN_MESSAGE};
    return type_text(&writer, type);
}

const Node *split_calls(const Node *call, Nodes *arguments) {
    const Node *function = call_callee(call);
    if (function->kind == NODE_CALL)
        function = split_calls(function, arguments);
    for (int i = 1; i < call->kids.count; i++)
        PUSH(*arguments, kid(call, i));
    return function;
}

void explain_function(const Inferrer *inferrer, Diagnostic *error, const Node *function) {
    const Variable *variable = function->variable;
    add_note(error, span_is_in_users_code(variable->span) ? variable->span : function->span,
             "`%s` has type `%s`", variable->name, declared_text(inferrer, variable->type));
}

// The type of a function's parameter number `index`, or NULL if it shows no such thing. The count
// goes on into the function that it gives.
static Type *parameter_type(Type *function, int index) {
    for (function = type_find(function); function->constructor == &FUNCTION_TYPE;
         function = type_last_part(function)) {
        if (index < function->parts.count - 1)
            return type_part(function, index);
        index -= function->parts.count - 1;
    }
    return NULL;
}

// Likewise the parameter itself.
static const Node *parameter_node(const Node *function, int index) {
    for (; function && function->kind == NODE_FUNCTION; function = last_kid(function)) {
        if (index < function->kids.count - 1)
            return kid(function, index);
        index -= function->kids.count - 1;
    }
    return NULL;
}

// In `1 = 'a'`, it is the first argument that decides what the second must be.
static const Node *deciding_argument(Type *function, Nodes arguments, int index) {
    Type *parameter = parameter_type(function, index);
    for (int i = 0; parameter && i < index; i++)
        if (share_generic_variable(parameter_type(function, i), parameter))
            return arguments.items[i];
    return NULL;
}

// How many of a call's own arguments come after the place of an error.
static int arguments_after(const Node *call, Span place) {
    int count = 0;
    for (int i = 2; i < call->kids.count; i++)
        count += kid(call, i)->span.start > place.start;
    return count;
}

static void explain_argument(const Inferrer *inferrer, Diagnostic *error, TypeWriter *writer,
                             const Node *call) {
    Nodes arguments = {0};
    const Node *function = split_calls(call, &arguments);
    if (function->kind != NODE_NAME) {
        add_note(error, function->span, "the function has type `%s`",
                 type_text(writer, function->type));
        return;
    }
    const Variable *variable = function->variable;
    int index = arguments.count - 1 - arguments_after(call, error->span);
    const Node *earlier = deciding_argument(variable->type, arguments, index);
    const Node *parameter = parameter_node(map_get(&inferrer->functions, variable), index);
    if (earlier)
        add_note(error, earlier->span, "it must agree with this %s, which has type `%s`",
                 earlier->span.start < function->span.start ? "operand" : "argument",
                 type_text(writer, earlier->type));
    if (parameter && !earlier)
        add_note(error, parameter->span, "this parameter of `%s` has type `%s`", variable->name,
                 declared_text(inferrer, parameter->type));
    else
        explain_function(inferrer, error, function);
}

void explain_expectation(const Inferrer *inferrer, Diagnostic *error, TypeWriter *writer,
                         Expected expected) {
    const Node *origin = expected.origin;
    switch (expected.reason) {
    case BECAUSE_OF_RULE:
        if (!error->hint)
            error->hint = expected.text;
        break;
    case BECAUSE_OF_NODE:
        add_note(error, origin->span, "%s has type `%s`", expected.text,
                 type_text(writer, origin->type));
        break;
    case BECAUSE_OF_ANNOTATION:
        add_note(error, origin->span, "the annotation asks for `%s`",
                 type_text(writer, origin->type));
        break;
    case BECAUSE_OF_CALL: explain_argument(inferrer, error, writer, origin); break;
    }
}
