// V at the REPL. The program is all the declarations so far, and then the latest expression.
#include "semantics/v/v.h"

#include "driver/repl/dialect.h"

static Node *expression_in(Node *item, bool is_wrapped) {
    (void)is_wrapped;
    bool is_declaration = item->kind == NODE_LET || item->kind == NODE_LET_REC ||
                          item->kind == NODE_TYPE_ALIAS || item->kind == NODE_IMPORT;
    return is_declaration ? NULL : item;
}

// A program must end with an expression, so an entry that has none is given `true`.
static void add_entry(Node *program, const Entry *entry, bool is_latest) {
    FOR_EACH (Node *, item, entry->items)
        ast_add(program, item);
    if (is_latest)
        ast_add(program, entry->expression ? entry->expression : ast_boolean(program->span, true));
}

static Node *as_function(Node *expression) {
    Span span = expression->span;
    return let_it_be(NODE(NODE_FUNCTION, span, ast_leaf(NODE_WILDCARD, span), expression));
}

static Type *type_of_value(const Node *program) {
    return program->type;
}

static bool run_entries(Node *program, Entries entries, Run *run, Buffer *value) {
    Buffer unwanted = {0};
    run->capture = LAST(entries)->expression ? value : &unwanted;
    v_evaluate(program, run);
    run->capture = NULL;
    return !run->error;
}

const Dialect V_DIALECT = {
    .terminator = ";",
    .expression_in = expression_in,
    .add_entry = add_entry,
    .as_function = as_function,
    .type_of_value = type_of_value,
    .run = run_entries,
};
