// How the parts of Minnie's reference interpreter call each other. The rules that the comments
// name are written down in docs/languages/minnie.md.
//
// A `cell` is what a variable or a field holds: a thunk, or a value that never needed one. Any
// other Value here is evaluated as far as its outermost constructor.
#pragma once

#include "semantics/common/environment.h"
#include "semantics/values/sketch.h"

enum { LEFT, RIGHT }; // the fields of a pair

// A function and the cell that it is about to be given.
typedef struct Application {
    const Node *at;
    Value function, argument;
} Application;

// minnie.c: env |- e => v
Value minnie_value_of(Interpreter *interpreter, const Node *node, Environment *environment);

// minnie.c: makes the definitions, and runs each `evaluate`.
Evaluator minnie_run_program;

// minnie.c: f @ c => v
Value minnie_apply(Interpreter *interpreter, const Node *at, Value function, Value cell);

// minnie/cells.c: a cell for an expression, and the value of a cell.
Value minnie_suspend(Interpreter *interpreter, const Node *node, Environment *environment);
Value minnie_force(Interpreter *interpreter, const Node *at, Value cell);

// minnie/cells.c: the same as `minnie_force`, for the cell that a name stands for.
Value minnie_force_name(Interpreter *interpreter, const Node *name, Value cell);

// minnie/cells.c: a cell for one side of the pair in a cell. The pair is not evaluated.
Value minnie_select(Value pair, int side);

// minnie/cells.c: evaluates every part of what is in a cell, from left to right.
void minnie_force_all(Interpreter *interpreter, const Node *at, Value cell);

// minnie/builtins.c
Value minnie_builtin(const Node *name);
Value minnie_apply_builtin(Interpreter *interpreter, const Node *at, const Partial *partial,
                           Value cell);

// minnie/states.c. A `writer` is the value of one use of the name `write`.
Value minnie_read_char(Interpreter *interpreter, Value state);
Value minnie_write(Interpreter *interpreter, const Node *at, const Partial *writer, Value cell,
                   Value state);
void minnie_run_evaluate(Interpreter *interpreter, const Node *evaluate);

// minnie/actions.c
Value minnie_sequence(Interpreter *interpreter, const Node *sequence, Environment *environment);
Value minnie_return(Interpreter *interpreter, const Function *action, Value state);

// minnie/actions.c: runs the first step of a sequence, and makes the application that of the
// remaining steps to the new state. Gives false if the step fails.
bool minnie_run_step(Interpreter *interpreter, Application *application);

static inline Value pair_value(Value left, Value right) {
    return object_of(&TUPLE_SHAPE, 2, (Value[]){left, right});
}

static inline Value null_value(void) {
    return object_new(&NULL_SHAPE, 0);
}

static inline Value nonnull_value(Value cell) {
    return object_of(&NONNULL_SHAPE, 1, &cell);
}
