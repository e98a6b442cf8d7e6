// Minnie at the REPL. An expression `e` is checked as `evaluate return e end`, which allows it any
// type. An `evaluate` changes nothing, so only an earlier entry's definitions are kept.
#include "driver/repl/dialect.h"
#include "semantics/minnie/rules.h"
#include "semantics/values/print.h"
#include "stages/2-v/infer/descriptor.h"

static Node *expression_in(Node *item, bool is_wrapped) {
    return is_wrapped ? kid(item, 0) : NULL;
}

static bool is_defined(Name name, Nodes items) {
    FOR_EACH (const Node *, item, items)
        if (item->kind == NODE_LET && kid(item, 0)->name == name)
            return true;
    return false;
}

// `type f :: T end` promises a definition, and the entry goes on until it comes.
static bool needs_more(Nodes items) {
    FOR_EACH (const Node *, item, items)
        if (item->kind == NODE_ANNOTATED && !is_defined(kid(item, 0)->name, items))
            return true;
    return false;
}

static void add_entry(Node *program, const Entry *entry, bool is_latest) {
    FOR_EACH (Node *, item, entry->items)
        if (is_latest || item->kind != NODE_EVALUATE)
            ast_add(program, item);
    if (is_latest && entry->expression) {
        Span span = entry->expression->span;
        ast_add(program, NODE(NODE_EVALUATE, span, NODE(NODE_RETURN, span, entry->expression)));
    }
}

static const Node *final_expression(const Node *program) {
    return kid(kid(last_kid(program), 0), 0);
}

static Type *type_of_value(const Node *program) {
    return final_expression(program)->type;
}

// As `write` would, but with quotes round a character or a string.
static Value write_value(Interpreter *interpreter, const Node *program, Environment *environment) {
    minnie_run_program(interpreter, program, environment); // its last action only delays the value
    const Node *expression = final_expression(program);
    Value value = minnie_value_of(interpreter, expression, environment);
    minnie_force_all(interpreter, expression, value);
    const char *descriptor = type_descriptor(expression->type, expression->span);
    Notation compact = STANDARD_NOTATION;
    compact.separator = ",";
    print_in_notation(interpreter, expression, &compact, value, error_count() ? "_" : descriptor);
    return value;
}

static bool run_entries(Node *program, Entries entries, Run *run, Buffer *value) {
    bool has_value = LAST(entries)->expression;
    run->capture = has_value ? value : NULL;
    interpret(has_value ? write_value : minnie_run_program, program, run);
    return !run->error;
}

const Dialect MINNIE_DIALECT = {
    .before_expression = "evaluate ",
    .after_expression = "end",
    .closes_arms = true,
    .expression_in = expression_in,
    .needs_more = needs_more,
    .add_entry = add_entry,
    .type_of_value = type_of_value,
    .run = run_entries,
};
