// What the interpreters with heap values have in common: the state of a run, its limits, and where
// its errors are shown.
#pragma once

#include "base/run.h"
#include "base/support/deep_stack.h"
#include "semantics/values/object.h"

typedef struct Characters {
    int32_t *items; // in the collected heap
    size_t count, capacity;
} Characters;

typedef struct Interpreter {
    Run *run;
    uintptr_t stack_floor;
    Value *top_level;      // the top-level variables, indexed by Variable.id
    const Node *user_call; // the innermost call in the user's own code that is still running
    Characters input;      // as much as has been read
    const struct Notation *notation; // of the values in a derivation; NULL for the standard one
    bool boxes_floats;  // the core program has boxed floats, so bare ones must keep to their places
    struct RawRun *raw; // if the core program uses raw memory
} Interpreter;

// An expression that is yet to be evaluated. A rule whose last premise gives its value hands that
// premise back as a goal, so tail calls take no stack.
typedef struct Goal {
    const Node *node;
    Environment *environment;
} Goal;

typedef Value Evaluator(Interpreter *interpreter, const Node *node, Environment *environment);

// Evaluates a program in the empty environment. If it stops inside the standard library, the error
// is shown at the user's call, with a note at the place in the library.
void interpret(Evaluator *evaluate, const Node *program, Run *run);

// Counts one rule, and ends the run if it has no steps or no stack left.
static inline void take_step(Interpreter *interpreter, const Node *node) {
    Run *run = interpreter->run;
    run_step(run, &node->span);
    if (run->measure)
        run->statistics.cost += (uint64_t)run->measure->cost_of_node(node);
    if (stack_is_below(interpreter->stack_floor))
        run_reach_limit(run, node->span, ENDED_BY_STACK_LIMIT);
}

// Says that a call has its arguments and is starting. An evaluator that calls this must put
// `user_call` back when it returns.
static inline void begin_call(Interpreter *interpreter, const Node *call) {
    if (span_is_in_users_code(call->span))
        interpreter->user_call = call;
}

// Ends the run with a fault, which no well-typed program meets.
_Noreturn void wrong_sort(Interpreter *interpreter, const Node *at, Value found, Sort needed);

static inline Value expect_sort(Interpreter *interpreter, const Node *at, Value value, Sort sort) {
    if (value.sort != sort)
        wrong_sort(interpreter, at, value, sort);
    return value;
}

// The number of a record's field with this label. It is a fault if there is none.
int expect_label(Interpreter *interpreter, const Node *at, Value record, Name label);
