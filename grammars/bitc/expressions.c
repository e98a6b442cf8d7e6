// Expressions: tells a form from a call or a pair, and reads the postfix forms.
#include "grammars/bitc/readers.h"

// Where a program has its own `loop`, the form is known by its list of variables.
static bool calls_own_loop(const Cursor *in) {
    const Datum *steps = peek(in, 1);
    bool has_steps = is_kind(steps, DATUM_LIST) && is_kind(peek(in, 2), DATUM_LIST) &&
                     (!head_of(steps) || is_kind(head_of(steps), DATUM_LIST));
    return in->state->has_bound_loop && is(peek(in, 0), "loop") && !has_steps;
}

// In (sizeof(x), 1) and (sizeof(x):word) the word starts only the first item.
static const Form *form_at(const Cursor *in) {
    if (!is_kind(peek(in, 0), DATUM_WORD) || calls_own_loop(in) ||
        (at_touching_list(in) && is(peek(in, 0), "sizeof bitsizeof dup deref") &&
         is(peek(in, 2), ", :")))
        return NULL;
    return find_form(EXPRESSION_FORMS, peek(in, 0)->name);
}

static bool is_infix(const Cursor *in, const Node *first) {
    while (first->kind == NODE_ANNOTATED)
        first = kid(first, 0);
    bool is_function = !ast_is_literal(first) && first->kind != NODE_STRING;
    return remaining(in) > 1 &&
           (is(peek(in, 0), "and or") ||
            (!is_function && is(peek(in, 0), "+ - * / % < <= > >= == != = && || << >>")));
}

Node *expression_in_list(Cursor in) {
    if (remaining(&in) == 0)
        return ast_unit(in.span);
    const Form *form = form_at(&in);
    if (form) {
        in.next++;
        Node *node = form->read(&in);
        if (remaining(&in))
            expected(&in, arena_format("`)` to end the `%s`", form->word));
        return node;
    }
    Node *first = take_expression(&in);
    if (is(peek(&in, 0), ","))
        return take_pairs(&in, first, take_expression, pair_of);
    if (is_infix(&in, first) && may_refuse(&in))
        report_block_syntax(in.span);
    Node *call = NODE(NODE_CALL, in.span, first);
    while (remaining(&in))
        ast_add(call, take_expression(&in));
    return call;
}

static Node *expression_of_word(Cursor *in, const Datum *word) {
    if (word->literal)
        return word->literal;
    if (starts_expression_form(word->name) && !is(word, "pair loop"))
        refuse(in, word->span, arena_format("`%s` starts a form, so it is not a value", word->name),
               arena_format("write `(%s ...)`", word->name));
    return named(NODE_NAME, word->span, word->name);
}

static Node *take_operand(Cursor *in);

static Node *operand_of(const Cursor *outer, const Datum *postfix) {
    const Datum *operand = postfix->operand;
    Cursor alone = {outer->state, operand->span, operand->span, {&operand, 1, 1}, 0};
    return take_operand(&alone);
}

static Node *expression_of_index(Cursor *in, const Datum *datum) {
    Node *sequence = operand_of(in, datum);
    Cursor brackets = inside(in, datum);
    Node *index = take_expression(&brackets);
    if (is(peek(&brackets, 0), "+ - * / %") && may_refuse(in))
        report_block_syntax(datum->span);
    finish(&brackets);
    return NODE(NODE_INDEX, datum->span, sequence, index);
}

// sizeof(x), bitsizeof(x), dup(x) or deref(x).
static Node *take_prefix_form(Cursor *in) {
    const Datum *word = take(in);
    Cursor operand = inside(in, take(in));
    operand.span = since(in, word->span);
    if (is(word, "sizeof bitsizeof"))
        return take_size(&operand, word->name);
    Node *node = find_form(EXPRESSION_FORMS, word->name)->read(&operand);
    finish(&operand);
    return node;
}

static Node *take_operand(Cursor *in) {
    const Datum *datum = peek(in, 0);
    if (is(datum, "sizeof bitsizeof dup deref") && is_kind(peek(in, 1), DATUM_LIST))
        return take_prefix_form(in);
    switch (datum ? datum->kind : DATUM_MISTAKE) {
    case DATUM_WORD: return expression_of_word(in, take(in));
    case DATUM_LITERAL: return take(in)->literal;
    case DATUM_LIST: return expression_in_list(inside(in, take(in)));
    case DATUM_INDEX: return expression_of_index(in, take(in));
    case DATUM_DEREF: return NODE(NODE_DEREF, datum->span, operand_of(in, take(in)));
    case DATUM_MEMBER:
        return ast_named(NODE_MEMBER, datum->span, datum->name, NODES(operand_of(in, take(in))));
    default: expected(in, "an expression"); return ast_unit(in->span);
    }
}

Node *take_expression(Cursor *in) {
    return take_annotations(in, take_operand(in));
}
