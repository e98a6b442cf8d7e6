// States, and the rules that read, write and print them.
//
// A state is a pair: how many characters have been read, and a list of what has been written,
// latest first. A new state shares all of the old one and changes none of it.
#include "base/tree/children.h"
#include "semantics/common/input.h"
#include "semantics/minnie/rules.h"
#include "semantics/values/partial.h"
#include "semantics/values/print.h"

enum { POSITION, WRITTEN }; // the fields of a state
enum { WRITER, SUBJECT };   // the fields of one thing written

static const Shape STATE_SHAPE = {.kind = SHAPE_TUPLE, .name = "state"};

// Read, Read-End
Value minnie_read_char(Interpreter *interpreter, Value state) {
    int64_t position = state.object->fields[POSITION].integer;
    int32_t character = input_character(interpreter, position);
    if (character == EOF) {
        by_rule(interpreter->run, "Read-End");
        return null_value();
    }
    Value after = object_with(state.object, POSITION, integer_value(position + 1));
    return nonnull_value(pair_value(after, character_value(character)));
}

static Value cons_value(Value head, Value tail) {
    return object_of(&CONS_SHAPE, 2, (Value[]){head, tail});
}

// Write
Value minnie_write(Interpreter *interpreter, const Node *at, const Partial *writer, Value cell,
                   Value state) {
    minnie_force_all(interpreter, at, cell);
    Value item = pair_value((Value){SORT_BUILTIN, .partial = writer}, cell);
    Value written = cons_value(item, state.object->fields[WRITTEN]);
    return nonnull_value(object_with(state.object, WRITTEN, written));
}

static Value reversed(Value list) {
    Value done = object_new(&NIL_SHAPE, 0);
    for (; has_shape(list, &CONS_SHAPE); list = list.object->fields[TAIL])
        done = cons_value(list.object->fields[HEAD], done);
    return done;
}

static void print_written(Interpreter *interpreter, Value state) {
    Value items = reversed(state.object->fields[WRITTEN]);
    for (; has_shape(items, &CONS_SHAPE); items = items.object->fields[TAIL]) {
        const Object *item = items.object->fields[HEAD].object;
        print_plainly(interpreter, item->fields[WRITER].partial->last.label, item->fields[SUBJECT]);
    }
}

// Evaluate, Evaluate-Null
void minnie_run_evaluate(Interpreter *interpreter, const Node *evaluate) {
    interpreter->user_call = evaluate;
    RuleMark mark = begin_rule(interpreter->run, "Evaluate", evaluate->span);
    Value start =
        object_of(&STATE_SHAPE, 2, (Value[]){integer_value(0), object_new(&NIL_SHAPE, 0)});
    Value action = minnie_value_of(interpreter, sole_operand(evaluate), NULL);
    Value outcome = minnie_apply(interpreter, evaluate, action, start);
    if (has_shape(outcome, &NULL_SHAPE)) {
        by_rule(interpreter->run, "Evaluate-Null");
        run_error(interpreter->run, evaluate->span, "evaluation failed");
    }
    Value cell = outcome.object->fields[0];
    if (evaluate->has_result)
        cell = minnie_select(cell, LEFT);
    print_written(interpreter, minnie_force(interpreter, evaluate, cell));
    concluded(interpreter, mark, NOTHING);
}
