// The simpler forms of expression, and the table of them all.
#include "grammars/bitc/readers.h"

#include <string.h>

static Node *read_set(Cursor *in) {
    Node *location = take_expression(in);
    return NODE(NODE_SET, in->span, location, take_expression(in));
}

static Node *read_dup(Cursor *in) {
    return NODE(NODE_DUP, in->span, take_expression(in));
}

static Node *read_deref(Cursor *in) {
    return NODE(NODE_DEREF, in->span, take_expression(in));
}

static Node *read_member(Cursor *in) {
    Node *operand = take_expression(in);
    return ast_named(NODE_MEMBER, in->span, take_word(in, "a field's name"), NODES(operand));
}

static Node *read_the(Cursor *in) {
    Node *type = take_type(in);
    return NODE(NODE_ANNOTATED, in->span, take_expression(in), type);
}

static Node *read_pair(Cursor *in) {
    Node *first = take_expression(in);
    return pair_of(in->span, first, take_expression(in));
}

static Node *read_array(Cursor *in) {
    return ast_named(NODE_ARRAY, in->span, intern("array"), take_expressions(in));
}

static Node *read_vector(Cursor *in) {
    Nodes items = remaining(in) ? take_expressions(in) : (Nodes){0};
    return ast_named(NODE_ARRAY, in->span, intern("vector"), items);
}

// (suspend invariant body)
static Node *read_suspend(Cursor *in) {
    Node *name = take_named(in, NODE_NAME, "the name of an invariant");
    return NODE(NODE_BLOCK, in->span, NODE(NODE_THEORY, name->span, name), take_body(in));
}

// Whether only a type could be written so. Names alone are left for name resolution to judge.
static bool is_plainly_type(Cursor in) {
    if (holds(in.items, ": the sizeof bitsizeof lambda let letrec"))
        return false;
    for (; remaining(&in); in.next++) {
        const Datum *item = peek(&in, 0);
        bool is_applied = is_path(item) && at_touching_list(&in) && !is(item, "dup deref");
        if (is_applied || is_kind(item, DATUM_TYPE_VARIABLE) || is(item, "->") ||
            (remaining(&in) > 1 && is(item, TYPE_QUALIFIERS " bitfield fn")) ||
            (is_kind(item, DATUM_LIST) && is_plainly_type(inside(&in, item))))
            return true;
    }
    return false;
}

// The rest of the list is what `word`, sizeof or bitsizeof, measures.
Node *take_size(Cursor *in, Name word) {
    Cursor rest = *in;
    rest.items = (Data){in->items.items + in->next, remaining(in), remaining(in)};
    rest.next = 0;
    in->next = in->items.count;
    Node *operand;
    if (is_plainly_type(rest)) {
        operand = type_in_list(&rest);
    } else if (remaining(&rest) > 1 && !is(peek(&rest, 1), ":")) {
        operand = expression_in_list(rest);
    } else {
        operand = take_expression(&rest);
        finish(&rest);
    }
    return ast_named(NODE_SIZE_OF, in->span, word, NODES(operand));
}

static Node *read_size(Cursor *in) {
    Name word = in->items.items[0]->name;
    if (remaining(in) != 1 || !head_of(peek(in, 0)) || peek(in, 0)->items.count > 1)
        return take_size(in, word);
    Cursor operand = inside(in, take(in));
    return take_size(&operand, word);
}

static Node *read_misplaced_def(Cursor *in) {
    refuse(in, in->span, "a definition cannot be used as a value",
           "put it in a `begin`, before the expression that uses it");
    return ast_unit(in->span);
}

static Node *read_misplaced_catch(Cursor *in) {
    refuse(in, in->span, "`catch` belongs after the expression of a `try`",
           "write `(try expression (catch name clause...))`");
    return ast_unit(in->span);
}

const Form EXPRESSION_FORMS[] = {
    {"and", read_and},
    {"array", read_array},
    {"begin", take_body},
    {"bitsizeof", read_size},
    {"block", read_block},
    {"case", read_case},
    {"cond", read_cond},
    {"catch", read_misplaced_catch},
    {"continue", read_continue},
    {"def", read_misplaced_def},
    {"deref", read_deref},
    {"do", read_loop},
    {"dup", read_dup},
    {"from", read_from},
    {"if", read_if},
    {"lambda", read_lambda},
    {"let", read_let},
    {"letrec", read_letrec},
    {"loop", read_loop},
    {"member", read_member},
    {"not", read_not},
    {"or", read_or},
    {"pair", read_pair},
    {"return", read_return},
    {"set!", read_set},
    {"sizeof", read_size},
    {"suspend", read_suspend},
    {"switch", read_switch},
    {"the", read_the},
    {"throw", read_throw},
    {"try", read_try},
    {"vector", read_vector},
    {"when", read_when},
    {0},
};

const Form *find_form(const Form *forms, Name word) {
    for (; forms->word; forms++)
        if (strcmp(forms->word, word) == 0)
            return forms;
    return NULL;
}

bool starts_expression_form(Name word) {
    return find_form(EXPRESSION_FORMS, word) != NULL;
}
