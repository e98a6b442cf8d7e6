// Patterns, functions, and the forms that bind names: def, let and letrec.
#include "grammars/bitc/readers.h"

Node *pair_of(Span span, Node *first, Node *second) {
    return ast_construct(&TUPLE_SHAPE, span, NODES(first, second));
}

// No program can spell it, since a name has no colon.
Name hidden_name(const char *stem, int number) {
    return intern(arena_format("%s:%d", stem, number));
}

// `loop` starts a form, but the specification does not reserve it.
void check_bindable(Cursor *in, Span span, Name name) {
    if (name == intern("loop"))
        in->state->has_bound_loop = true;
    else if (starts_expression_form(name) || is_among(name, "true false otherwise"))
        refuse(in, span, arena_format("`%s` is a reserved word, so it cannot be a name", name),
               NULL);
}

Node *take_binder(Cursor *in, const char *what) {
    Node *binder = take_named(in, NODE_BINDER, what);
    check_bindable(in, binder->span, binder->name);
    return binder;
}

static Node *pattern_in_list(Cursor in) {
    Node *pattern;
    if (remaining(&in) == 0) {
        pattern = NODE(NODE_ANNOTATED, in.span,
                       named(NODE_BINDER, in.span, hidden_name("unit", in.span.start)),
                       unit_type(in.span));
    } else if (accept(&in, "the")) {
        Node *type = take_type(&in);
        pattern = NODE(NODE_ANNOTATED, in.span, take_pattern(&in), type);
    } else if (accept(&in, "pair")) {
        Node *first = take_pattern(&in);
        pattern = pair_of(in.span, first, take_pattern(&in));
    } else {
        Node *first = take_pattern(&in);
        if (remaining(&in) && !is(peek(&in, 0), ","))
            expected(&in, "`,` between the parts of a pair");
        pattern = take_pairs(&in, first, take_pattern, pair_of);
    }
    finish(&in);
    return pattern;
}

Node *take_pattern(Cursor *in) {
    Node *pattern = is_kind(peek(in, 0), DATUM_LIST) ? pattern_in_list(inside(in, take(in)))
                                                     : take_binder(in, "a name to bind");
    return take_annotations(in, pattern);
}

static Node *take_statement(Cursor *in);

// The rest of a list, as one expression. A string that is not last is documentation.
Node *take_body(Cursor *in) {
    if (remaining(in) > 1 && !is(peek(in, 1), ":"))
        skip_documentation(in);
    Span start = here(in);
    Nodes items = {0};
    do
        items = append(items, take_statement(in));
    while (remaining(in));
    NodeKind last = LAST(items)->kind;
    if (last == NODE_LET || last == NODE_LET_REC || last == NODE_FORALL)
        refuse(in, LAST(items)->span, "a body cannot end with a definition",
               "follow it with the expression that gives the result");
    return items.count == 1 ? items.items[0] : ast_node(NODE_BLOCK, since(in, start), items);
}

// What follows a function's heading: perhaps `: type`, and then its body.
static Node *take_function(Cursor *in, Cursor *heading) {
    Node *function = ast_leaf(NODE_FUNCTION, in->span);
    while (remaining(heading))
        ast_add(function, take_pattern(heading));
    Node *result = accept(in, ":") ? take_type(in) : NULL;
    Node *body = take_body(in);
    return ast_add(function, result ? NODE(NODE_ANNOTATED, body->span, body, result) : body);
}

// (lambda (pattern...) body...)
Node *read_lambda(Cursor *in) {
    Cursor heading = take_list(in, "a list of parameters");
    return take_function(in, &heading);
}

static bool is_function_heading(const Datum *datum) {
    return is_path(head_of(datum)) && !is_form(datum, "the pair") && !holds(datum->items, ",") &&
           !(datum->items.count > 1 && is(datum->items.items[1], ":"));
}

// (def pattern value) or (def (name pattern...) body...)
Node *read_def(Cursor *in) {
    if (is_function_heading(peek(in, 0))) {
        Cursor heading = inside(in, take(in));
        Node *binder = take_binder(&heading, "the function's name");
        Node *function = take_function(in, &heading);
        return NODE(NODE_LET_REC, in->span, NODE(NODE_LET, in->span, binder, function));
    }
    Node *pattern = take_pattern(in);
    bool has_equals = is(peek(in, 0), "=") ? remaining(in) > 1 : is(peek(in, 1), "=");
    if (has_equals && may_refuse(in))
        report_block_syntax(in->span);
    if (remaining(in) > 1 && !is(peek(in, 1), ":"))
        skip_documentation(in);
    return NODE(NODE_LET, in->span, pattern, take_expression(in));
}

// (let ((pattern value)...) body...), and letrec likewise.
static Node *read_bindings(Cursor *in, NodeKind kind) {
    Cursor bindings = take_list(in, "a list of bindings, such as `((x 1))`");
    Node *group = ast_leaf(kind, bindings.span);
    while (remaining(&bindings)) {
        Cursor binding = take_list(&bindings, "a binding in parentheses, such as `(x 1)`");
        Node *pattern = take_pattern(&binding);
        ast_add(group, NODE(NODE_LET, binding.span, pattern, take_expression(&binding)));
        finish(&binding);
    }
    Node *body = take_body(in);
    return group->kids.count ? NODE(NODE_BLOCK, in->span, group, body) : body;
}

Node *read_let(Cursor *in) {
    return read_bindings(in, NODE_LET_GROUP);
}

Node *read_letrec(Cursor *in) {
    return read_bindings(in, NODE_LET_REC);
}

// (enable name...) and (disable name...)
Node *read_mentions(Cursor *in) {
    Node *theory = ast_leaf(NODE_THEORY, in->span);
    do
        ast_add(theory, take_named(in, NODE_NAME, "the name of a theorem"));
    while (remaining(in));
    return theory;
}

static Node *take_local_def(Cursor *in) {
    Cursor form = take_form(in);
    Node *definition = read_def(&form);
    finish(&form);
    return definition;
}

// An item of a body.
static Node *take_statement(Cursor *in) {
    if (is_form(peek(in, 0), "def"))
        return take_local_def(in);
    if (is_form(peek(in, 0), "enable disable") && in->state->has_theorems) {
        Cursor form = take_form(in);
        return read_mentions(&form);
    }
    if (!is_form(peek(in, 0), "forall"))
        return take_expression(in);
    Cursor form = take_form(in);
    Nodes constraints = take_constraint_list(&form);
    if (!is_form(peek(&form, 0), "def")) {
        expected(&form, "a `def`");
        return ast_unit(form.span);
    }
    Node *definition = qualified(form.span, constraints, take_local_def(&form));
    finish(&form);
    return definition;
}
