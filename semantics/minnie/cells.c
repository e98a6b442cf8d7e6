// The rules about the heap: how work is put off, and how it is done at most once.
#include "semantics/minnie/rules.h"
#include "semantics/values/thunk.h"

// Concludes e ~> c, which has no premises, and gives the cell back.
static Value stands_for(Interpreter *interpreter, const char *rule, const Node *node, Value cell) {
    RuleMark mark = begin_rule(interpreter->run, rule, node->span);
    if (current_rule(interpreter->run))
        current_rule(interpreter->run)->relation = "↝";
    return concluded(interpreter, mark, cell);
}

// Begins c ! v.
static RuleMark begin_forcing(Interpreter *interpreter, const char *rule, const Node *at,
                              Value cell) {
    RuleMark mark = begin_rule(interpreter->run, rule, at->span);
    Inference *inference = current_rule(interpreter->run);
    if (inference) {
        inference->text = sketch(interpreter, cell);
        inference->relation = "!";
    }
    return mark;
}

Value minnie_suspend(Interpreter *interpreter, const Node *node, Environment *environment) {
    if (node->kind == NODE_NAME && !node->variable->primitive)
        return stands_for(interpreter, "Share", node,
                          see_through(*look_up(interpreter, environment, node)));
    if (ast_is_literal(node)) {
        take_step(interpreter, node);
        Value value =
            node->kind == NODE_CONSTRUCT ? object_new(node->shape, 0) : literal_value(node);
        return stands_for(interpreter, "Ready", node, value);
    }
    return stands_for(interpreter, "Suspend", node,
                      thunk_new((Thunk){THUNK_SUSPENDED, .goal = {node, environment}}));
}

Value minnie_select(Value pair, int side) {
    pair = see_through(pair);
    if (pair.sort != SORT_THUNK)
        return pair.object->fields[side];
    return thunk_new((Thunk){THUNK_SELECTING, side, .pair = pair});
}

// Update
static Value update(Interpreter *interpreter, const Node *at, Thunk *thunk) {
    Goal goal = thunk->goal;
    thunk_begin(interpreter, at, thunk); // Black-Hole, if it has begun already
    return thunk_update(thunk, minnie_value_of(interpreter, goal.node, goal.environment));
}

// Select
static Value select_side(Interpreter *interpreter, const Node *at, Thunk *thunk) {
    Value pair = thunk->pair;
    int side = thunk->field;
    take_step(interpreter, at);
    thunk_begin(interpreter, at, thunk);
    Value cell = minnie_force(interpreter, at, pair).object->fields[side];
    return thunk_update(thunk, minnie_force(interpreter, at, cell));
}

Value minnie_force(Interpreter *interpreter, const Node *at, Value cell) {
    cell = see_through(cell);
    if (cell.sort != SORT_THUNK) // Reuse
        return cell;
    Thunk *thunk = cell.thunk;
    if (thunk->state == THUNK_SELECTING) {
        RuleMark mark = begin_forcing(interpreter, "Select", at, cell);
        return concluded(interpreter, mark, select_side(interpreter, at, thunk));
    }
    RuleMark mark = thunk->state == THUNK_SUSPENDED
                        ? begin_forcing(interpreter, "Update", thunk->goal.node, cell)
                        : begin_forcing(interpreter, "Black-Hole", at, cell);
    return concluded(interpreter, mark, update(interpreter, at, thunk));
}

// Only here does a derivation show Reuse, or writing a list would show it for every cell.
Value minnie_force_name(Interpreter *interpreter, const Node *name, Value cell) {
    cell = see_through(cell);
    if (cell.sort == SORT_THUNK)
        return minnie_force(interpreter, name, cell);
    return concluded(interpreter, begin_forcing(interpreter, "Reuse", name, cell), cell);
}

// Force-All. Last fields are followed by going round the loop, so a long list takes no stack. A
// circular one comes back to a landmark, which is moved on ever less often (Brent's method). The
// rule would then recur without end, so the run ends as if at the stack's limit.
void minnie_force_all(Interpreter *interpreter, const Node *at, Value cell) {
    const Object *landmark = NULL;
    for (uint64_t turn = 1;; turn++) {
        take_step(interpreter, at);
        Value value = minnie_force(interpreter, at, cell);
        if (value.sort != SORT_OBJECT || value.object->count == 0)
            return;
        const Object *object = value.object;
        if (object == landmark)
            run_reach_limit(interpreter->run, at->span, ENDED_BY_STACK_LIMIT);
        if ((turn & (turn - 1)) == 0)
            landmark = object;
        for (int i = 0; i < object->count - 1; i++)
            minnie_force_all(interpreter, at, object->fields[i]);
        cell = object->fields[object->count - 1];
    }
}
