// How the parts of the core interpreter call each other.
//
// To add a kind of node, give its form in the checkers of its stage and its meaning in a file of
// its own, and name that in `conclude` in core.c. A new family of primitives goes in
// core/primitives.c.
#pragma once

#include "semantics/common/environment.h"

// core/check.c: ends the run with a fault if a node that works on raw storage is not safe to run.
void core_check(Run *run, const Node *node);

// A node's value, or else the call that will give it, whose arguments have been passed.
typedef struct Outcome {
    const Node *call; // NULL if there is a value
    union {
        Value value;
        Goal body;
    };
} Outcome;

// core.c
Outcome core_pursue(Interpreter *interpreter, Goal goal);
Value core_value_of(Interpreter *interpreter, const Node *node, Environment *environment);

// The value of a node that must be of one sort.
static inline Value core_expect(Interpreter *interpreter, const Node *node,
                                Environment *environment, Sort sort) {
    return expect_sort(interpreter, node, core_value_of(interpreter, node, environment), sort);
}

// The value of a node that is to be kept in an object, where no bare float can go.
static inline Value core_field_value(Interpreter *interpreter, const Node *node,
                                     Environment *environment) {
    Value value = core_value_of(interpreter, node, environment);
    if (value.sort == SORT_FLOAT)
        wrong_sort(interpreter, node, value, SORT_BOXED_FLOAT);
    return value;
}

// The same goes for an argument, unless all the program's floats are bare.
static inline Value core_argument(Interpreter *interpreter, const Node *node,
                                  Environment *environment) {
    return interpreter->boxes_floats ? core_field_value(interpreter, node, environment)
                                     : core_value_of(interpreter, node, environment);
}

// core/calls.c: each evaluates the operands, and gives the code that is to run next.
Goal core_call(Interpreter *interpreter, const Node *node, Environment *environment);
Goal core_call_closure(Interpreter *interpreter, const Node *node, Environment *environment);
Goal core_exit(Interpreter *interpreter, const Node *node, Environment *environment);

// core/calls.c: the start of the body of a thunk's function or closure.
Goal core_enter_thunk(Interpreter *interpreter, const Node *force, Value code);

// core/calls.c
Value core_closure(Interpreter *interpreter, const Node *node, Environment *environment);
Environment *core_let_rec(Interpreter *interpreter, const Node *node, Environment *environment);

// core/objects.c
Value core_construct(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_list(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_has_shape(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_field(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_get_label(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_set_label(Interpreter *interpreter, const Node *node, Environment *environment);

// core/twins.c
Value core_twin_primitive(Interpreter *interpreter, const Node *node, Environment *environment);

// core/thunks.c
Value core_delay(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_force(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_lazy_primitive(Interpreter *interpreter, const Node *node, Environment *environment);

// core/mutable.c
Value core_array(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_mutable_primitive(Interpreter *interpreter, const Node *node, Environment *environment);

// core/labels.c
Outcome core_labelled(Interpreter *interpreter, const Node *node, Environment *environment);
_Noreturn void core_leave(Interpreter *interpreter, const Node *node, Environment *environment);

// core/kinds.c. A program that has no raw node or primitive needs no RawRun, and gets NULL.
struct RawRun *core_begin_raw_run(Run *run, const Node *program);
void core_check_kind(Interpreter *interpreter, const Node *at, Value value, Kind kind);
Value core_finish_raw_call(Interpreter *interpreter, Outcome outcome);

// core/storage.c
Value core_storage(Interpreter *interpreter, const Node *node, Environment *environment);

// core/raw.c
Value core_raw_primitive(Interpreter *interpreter, const Node *node, Environment *environment);
Value core_system_primitive(Interpreter *interpreter, const Node *node, Environment *environment);

// core/primitives.c
Value core_primitive(Interpreter *interpreter, const Node *node, Environment *environment);
