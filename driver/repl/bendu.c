// Bendu at the REPL. Any expression may change the state, so every earlier entry is run again in
// full, on the input that it had, with its output thrown away.
#include "base/support/map.h"
#include "base/tree/type.h"
#include "driver/repl/replay.h"
#include "semantics/bendu/rules.h"
#include "semantics/values/print.h"

static Node *expression_in(Node *item, bool is_wrapped) {
    (void)is_wrapped;
    bool is_declaration =
        item->kind == NODE_LET_GROUP || item->kind == NODE_DATA_TYPES || item->kind == NODE_IMPORT;
    return is_declaration ? NULL : item;
}

static void add_entry(Node *program, const Entry *entry, bool is_latest) {
    (void)is_latest;
    FOR_EACH (Node *, item, entry->items)
        ast_add(program, item);
    if (entry->expression)
        ast_add(program, entry->expression);
}

static Node *as_function(Node *expression) {
    Span span = expression->span;
    return NODE(NODE_LET_GROUP, span, let_it_be(NODE(NODE_FUNCTION, span, expression)));
}

static Type *type_of_value(const Node *program) {
    return program->type;
}

// Linking puts every module first, but here one runs with the entry that first imports it.
static void run_in_turn(Interpreter *interpreter, const Node *program, Replay replay) {
    Map blocks = {0}; // Entry -> the items that it owns
    FOR_EACH (const Entry *, entry, replay.entries)
        map_put(&blocks, entry, ast_leaf(NODE_BLOCK, program->span));
    FOR_EACH (Node *, item, program->kids)
        ast_add(map_get(&blocks, replay_owner(replay, item)), item);
    Value value = unit_value();
    FOR_EACH (Entry *, entry, replay.entries) {
        replay_turn_to(replay, interpreter->run, entry);
        value = bendu_value_of(interpreter, map_get(&blocks, entry), NULL);
    }
    interpreter->run->capture = replay.value;
    if (LAST(replay.entries)->expression && !type_is(program->type, UNIT_TYPE.name))
        print_in_notation(interpreter, last_kid(program), &DISPLAY_NOTATION, value, "_");
}

static bool run_entries(Node *program, Entries entries, Run *run, Buffer *value) {
    return replay_run(run_in_turn, program, run, (Replay){entries, value});
}

const Dialect BENDU_DIALECT = {
    .expression_in = expression_in,
    .add_entry = add_entry,
    .as_function = as_function,
    .type_of_value = type_of_value,
    .run = run_entries,
};
