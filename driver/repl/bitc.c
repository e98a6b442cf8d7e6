// BitC at the REPL. The entries make one module, whose items are all run again, in order, with the
// output of the earlier entries thrown away.
#include "driver/repl/replay.h"
#include "semantics/bitc/rules.h"

// A value may be a cycle, so only so much of it is shown.
enum { MOST_PARTS_SHOWN = 1000 };

// An entry's one module is opened, so that later entries see its names. Several stay apart.
static Nodes items_of(Node *file) {
    Nodes items = {0};
    int module_count = 0;
    FOR_EACH (const Node *, module, file->kids)
        module_count += !module->truth;
    FOR_EACH (Node *, module, file->kids) {
        Nodes parts = module->truth || module_count > 1 ? NODES(module) : module->kids;
        FOR_EACH (Node *, part, parts)
            PUSH(items, part);
    }
    return items;
}

static Node *expression_in(Node *item, bool is_wrapped) {
    (void)is_wrapped;
    return item->kind == NODE_EVALUATE ? kid(item, 0) : NULL;
}

// The REPL's own module stays last, after any interface that an entry declares.
static void add_entry(Node *program, const Entry *entry, bool is_latest) {
    (void)is_latest;
    Node *own = program->kids.count ? POP(program->kids) : ast_leaf(NODE_MODULE, program->span);
    FOR_EACH (Node *, item, entry->items)
        ast_add(item->kind == NODE_MODULE ? program : own, item);
    if (entry->expression)
        ast_add(own, entry->expression);
    ast_add(program, own);
}

// A function that is only declared is never reached, and gets no code. So this one is stored.
static Node *as_function(Node *expression) {
    Span span = expression->span;
    return NODE(NODE_DUP, span, NODE(NODE_FUNCTION, span, expression));
}

static Type *type_of_value(const Node *program) {
    return last_kid(program)->type;
}

// A member may be a name in an interface.
static bool may_have_constraints(const Node *value) {
    return value->kind == NODE_NAME || value->kind == NODE_MEMBER || value->kind == NODE_FUNCTION;
}

static void run_in_turn(Interpreter *interpreter, const Node *program, Replay replay) {
    Evaluation evaluation = bitc_begin_program(interpreter, program);
    Datum value = UNIT_DATUM;
    FOR_EACH (const Node *, item, program->kids) {
        replay_turn_to(replay, interpreter->run, replay_owner(replay, item));
        value = bitc_run_top_level(&evaluation, item);
    }
    if (LAST(replay.entries)->expression && value.sort != DATUM_UNIT)
        buffer_add(replay.value, datum_text(value, MOST_PARTS_SHOWN));
}

static bool run_entries(Node *program, Entries entries, Run *run, Buffer *value) {
    return replay_run(run_in_turn, program, run, (Replay){entries, value});
}

const Dialect BITC_DIALECT = {
    .closes_arms = true,
    .items_of = items_of,
    .expression_in = expression_in,
    .add_entry = add_entry,
    .as_function = as_function,
    .type_of_value = type_of_value,
    .may_have_constraints = may_have_constraints,
    .run = run_entries,
};
