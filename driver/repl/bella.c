// Bella at the REPL. An expression is run as a `print`. Expressions have no effects, so an earlier
// entry is silenced by leaving out its prints.
#include "semantics/bella/bella.h"

#include "driver/repl/dialect.h"

static Node *expression_in(Node *item, bool is_wrapped) {
    return is_wrapped ? kid(item, 0) : NULL;
}

static Node *without_prints(Node *node, void *context) {
    return node->kind == NODE_PRINT ? ast_leaf(NODE_BLOCK, node->span)
                                    : ast_rewrite_kids(node, without_prints, context);
}

static void add_entry(Node *program, const Entry *entry, bool is_latest) {
    FOR_EACH (Node *, item, entry->items)
        ast_add(program, is_latest ? item : without_prints(item, NULL));
    if (is_latest && entry->expression)
        ast_add(program, NODE(NODE_PRINT, entry->expression->span, entry->expression));
}

static Node *as_function(Node *expression) {
    Span span = expression->span;
    return NODE(NODE_LET_REC, span, let_it_be(NODE(NODE_FUNCTION, span, expression)));
}

static const char *describe(const Node *value) {
    if (value->kind != NODE_FUNCTION)
        return "number";
    Buffer parameters = {0};
    for (int i = 0; i < parameters_of(value).count; i++)
        buffer_add(&parameters, i ? ", number" : "number");
    return arena_format("(%s) -> number", buffer_text(&parameters));
}

static bool run_entries(Node *program, Entries entries, Run *run, Buffer *value) {
    run->capture = LAST(entries)->expression ? value : NULL;
    bella_evaluate(program, run);
    return !run->error;
}

const Dialect BELLA_DIALECT = {
    .before_expression = "print ",
    .after_expression = ";",
    .terminator = ";",
    .expression_in = expression_in,
    .add_entry = add_entry,
    .as_function = as_function,
    .describe = describe,
    .run = run_entries,
};
