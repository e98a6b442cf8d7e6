// Conditions, loops, escapes, switch and try. Each `read_` function starts after the form's word.
#include "base/tree/data_children.h"
#include "grammars/bitc/readers.h"

static Node *take_optional_body(Cursor *in) {
    return remaining(in) ? take_body(in) : ast_unit(in->end);
}

static Node *one_armed_if(Cursor *in, Node *test, Node *body) {
    return NODE(NODE_IF, in->span, test, NODE(NODE_BLOCK, body->span, body, ast_unit(in->end)),
                ast_unit(in->end));
}

Node *read_if(Cursor *in) {
    Node *test = take_expression(in);
    Node *yes = take_expression(in);
    return remaining(in) ? NODE(NODE_IF, in->span, test, yes, take_expression(in))
                         : one_armed_if(in, test, yes);
}

Node *read_when(Cursor *in) {
    Node *test = take_expression(in);
    return one_armed_if(in, test, take_body(in));
}

Node *read_not(Cursor *in) {
    return NODE(NODE_IF, in->span, take_expression(in), ast_boolean(in->span, false),
                ast_boolean(in->span, true));
}

Nodes take_expressions(Cursor *in) {
    Nodes items = {0};
    do
        items = append(items, take_expression(in));
    while (remaining(in));
    return items;
}

// `and` stops at the first false, and `or` at the first true.
static Node *read_connective(Cursor *in, bool stops_at) {
    Nodes tests = take_expressions(in);
    Node *rest = tests.count == 1 ? ast_boolean(in->span, !stops_at) : POP(tests);
    while (tests.count) {
        Node *test = POP(tests), *answer = ast_boolean(in->span, stops_at);
        rest = stops_at ? NODE(NODE_IF, in->span, test, answer, rest)
                        : NODE(NODE_IF, in->span, test, rest, answer);
    }
    return rest;
}

Node *read_and(Cursor *in) {
    return read_connective(in, false);
}

Node *read_or(Cursor *in) {
    return read_connective(in, true);
}

static void check_nothing_follows_otherwise(Cursor *in) {
    if (remaining(in))
        refuse(in, here(in), "nothing can follow the `otherwise` clause", NULL);
}

// (cond (test body...)... (otherwise body...))
Node *read_cond(Cursor *in) {
    Nodes tests = {0};
    while (remaining(in) && !is_form(peek(in, 0), "otherwise")) {
        Cursor clause = take_list(in, "a clause, such as `(test result)`");
        Node *test = take_expression(&clause);
        tests = append(tests, NODE(NODE_IF, clause.span, test, take_body(&clause)));
    }
    Cursor last = take_list(in, "an `(otherwise ...)` clause to end the `cond`");
    accept(&last, "otherwise");
    Node *rest = take_body(&last);
    check_nothing_follows_otherwise(in);
    while (tests.count)
        rest = ast_add(POP(tests), rest);
    return rest;
}

// (pattern first next). With no next value, a variable keeps the one that it has.
static Node *take_step(Cursor *in) {
    Cursor step = take_list(in, "a loop variable, such as `(i 0 (+ i 1))`");
    Node *pattern = take_pattern(&step), *binder = pattern;
    Node *first = take_expression(&step);
    while (binder->kind == NODE_ANNOTATED)
        binder = annotated_node(binder);
    Node *next = remaining(&step) || binder->kind != NODE_BINDER
                     ? take_expression(&step)
                     : named(NODE_NAME, binder->span, binder->name);
    finish(&step);
    return NODE(NODE_STEP, step.span, pattern, first, next);
}

// (loop (step...) (test result...) body...)
Node *read_loop(Cursor *in) {
    Node *loop = ast_leaf(NODE_LOOP, in->span);
    for (Cursor steps = take_list(in, "a list of loop variables"); remaining(&steps);)
        ast_add(loop, take_step(&steps));
    Cursor ending = take_list(in, "the loop's `(test result)`");
    ast_add(loop, take_expression(&ending));
    ast_add(loop, take_optional_body(&ending));
    return ast_add(loop, take_optional_body(in));
}

// (block label body...)
Node *read_block(Cursor *in) {
    Node *label = take_binder(in, "the block's label");
    return NODE(NODE_LABELLED, in->span, label, take_body(in));
}

static Node *take_leave(Cursor *in, Name label) {
    Node *value = remaining(in) ? take_expression(in) : ast_unit(in->span);
    return ast_named(NODE_LEAVE, in->span, label, NODES(value));
}

// (from label return value)
Node *read_from(Cursor *in) {
    Name label = take_binder(in, "a block's label")->name;
    expect(in, "return");
    return take_leave(in, label);
}

Node *read_return(Cursor *in) {
    return take_leave(in, intern("return"));
}

Node *read_continue(Cursor *in) {
    finish(in);
    return take_leave(in, intern("continue"));
}

static Node *take_label(Cursor *in) {
    if (remaining(in) && peek(in, 0)->literal)
        return take(in)->literal;
    return take_named(in, NODE_NAME, "a constructor or a literal");
}

// (label body...), ((label...) body...) or (otherwise body...)
static Node *take_case(Cursor *in, const Node *binder) {
    Cursor clause = take_list(in, "a clause, such as `(label result)`");
    Node *node = NODE(NODE_CASE, clause.span, ast_copy(binder, binder->span));
    if (accept(&clause, "otherwise")) {
        check_nothing_follows_otherwise(in);
    } else if (is_kind(peek(&clause, 0), DATUM_LIST)) {
        Cursor labels = inside(in, take(&clause));
        do
            ast_add(node, take_label(&labels));
        while (remaining(&labels));
    } else {
        ast_add(node, take_label(&clause));
    }
    return ast_add(node, take_body(&clause));
}

static Node *take_switch(Cursor *in, const Node *binder) {
    Node *node = NODE(NODE_SWITCH, in->span, take_expression(in));
    do
        ast_add(node, take_case(in, binder));
    while (remaining(in));
    return node;
}

// (switch name subject case...)
Node *read_switch(Cursor *in) {
    return take_switch(in, take_binder(in, "a name for the value that is examined"));
}

static bool looks_like_case(const Cursor *in, const Datum *datum) {
    const Datum *label = head_of(datum);
    label = head_of(label) ? head_of(label) : label;
    return label && (label->literal || is(label, "otherwise nil cons none some Null non-null") ||
                     (is_path(label) && map_get(&in->state->constructors, label->name)));
}

// The same as `switch`, but the name may be left out.
Node *read_case(Cursor *in) {
    if (is_kind(peek(in, 0), DATUM_WORD) && !is(peek(in, 1), ":") &&
        !looks_like_case(in, peek(in, 1)))
        return read_switch(in);
    return take_switch(in, named(NODE_BINDER, here(in), hidden_name("case", in->span.start)));
}

// (try body (catch name case...))
Node *read_try(Cursor *in) {
    Node *body = take_expression(in);
    Cursor handler = take_list(in, "`(catch name ...)`");
    expect(&handler, "catch");
    Node *binder = take_binder(&handler, "a name for the exception");
    Node *choice = NODE(NODE_SWITCH, handler.span, named(NODE_NAME, binder->span, binder->name));
    while (remaining(&handler))
        ast_add(choice, take_case(&handler, binder));
    return NODE(NODE_TRY, in->span, body, binder, choice);
}

Node *read_throw(Cursor *in) {
    return NODE(NODE_THROW, in->span, take_expression(in));
}
