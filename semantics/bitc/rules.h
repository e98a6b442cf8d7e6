// What the parts of BitC's reference interpreter share.
#pragma once

#include "base/support/map.h"
#include "semantics/bitc/values.h"
#include "semantics/common/derivation.h"
#include "semantics/common/interpreter.h"

// What the variables in scope stand for, and the type variables.
typedef struct Surroundings {
    struct Binding *bindings; // the local variables, innermost first
    struct TypeContext *types;
} Surroundings;

typedef struct Procedure {
    const Node *function;
    Surroundings around;
    bool is_intrinsic; // it only passes its parameters to a primitive
} Procedure;

typedef struct Evaluation {
    Interpreter *interpreter;
    Run *run;
    Surroundings outermost;
    Datum *top_level;             // indexed by Variable.id
    const Definition *exceptions; // the type that has them all as its legs
    int open_tries;

    // Constants that are objects. The collector cannot see into a Map, so they are in a list too.
    Map constants; // a STRING node, or a leg with no arguments -> Binding
    struct Binding *all_constants;

    struct {
        const Node *call, *body;
        Surroundings inside;
    } calling;             // for DATUM_CALLING: a call that has its arguments, and is yet to start
    const Variable *label; // for DATUM_LEAVING
    Datum carried; // for that, its value or DATUM_CALLING; for DATUM_THROWING, the exception
} Evaluation;

// A rule that gets one of these from a premise stops, and gives the same.
static inline bool is_abrupt(Datum outcome) {
    return outcome.sort >= DATUM_LEAVING;
}

// ---- bitc.c ----

// A program is run by the first, and then the second for each of its items, all inside `interpret`.
// The evaluation must stay on the C stack, where the collector can see it.
Evaluation bitc_begin_program(Interpreter *interpreter, const Node *program);
Datum bitc_run_top_level(Evaluation *evaluation, const Node *item);

// A value that nothing else owns, or an abrupt outcome.
Datum bitc_value_of(Evaluation *evaluation, const Node *node, Surroundings around);

// The same, but what a location holds is not copied, and `where` is set to that location. For any
// other expression its place is NULL.
Datum bitc_contents_of(Evaluation *evaluation, const Node *node, Surroundings around,
                       Location *where);

// For the last premise of a rule, which may also give DATUM_CALLING.
Datum bitc_reduce(Evaluation *evaluation, const Node *node, Surroundings around);

// Runs the call that the outcome may be, and any that that one ends with.
Datum bitc_finish_calls(Evaluation *evaluation, Datum outcome);

// Ends the run with a fault, which no well-typed program meets.
_Noreturn void bitc_misfit(Evaluation *evaluation, const Node *at, const char *needed);

// ---- bitc/control.c ----

Datum bitc_if(Evaluation *evaluation, const Node *node, Surroundings around);
Datum bitc_switch(Evaluation *evaluation, const Node *node, Surroundings around);
Datum bitc_loop(Evaluation *evaluation, const Node *loop, Surroundings around);
Datum bitc_while(Evaluation *evaluation, const Node *loop, Surroundings around);
Datum bitc_labelled(Evaluation *evaluation, const Node *node, Surroundings around);
Datum bitc_leave(Evaluation *evaluation, const Node *leave, Surroundings around);
Datum bitc_try(Evaluation *evaluation, const Node *node, Surroundings around);
Datum bitc_throw(Evaluation *evaluation, const Node *node, Surroundings around);

// Throws one of the prelude's exceptions.
Datum bitc_throw_named(Evaluation *evaluation, const Node *at, const char *name);

// ---- bitc/variables.c ----

Surroundings bitc_outermost(void);

Type *bitc_concrete(Type *type, Surroundings around);

// `datum_of_type` for a node's type.
Datum bitc_model(const Node *node, Surroundings around);

Surroundings bitc_bind(Evaluation *evaluation, Surroundings around, const Variable *variable,
                       Datum value);

// Runs a LET or a LET_REC, and adds its variables. Gives unit, or an abrupt outcome.
Datum bitc_declare(Evaluation *evaluation, const Node *declaration, Surroundings *around);

Location bitc_variable(Evaluation *evaluation, const Node *name, Surroundings around);

// Where the one object for this key is kept. It is undefined at first.
Datum *bitc_constant(Evaluation *evaluation, const void *key);

// ---- bitc/data.c ----

Datum bitc_literal(Evaluation *evaluation, const Node *literal, Surroundings around);
Datum bitc_procedure(const Node *function, Surroundings around);
Datum bitc_make(Evaluation *evaluation, const Node *make, Surroundings around);
Datum bitc_boxed_leg(Evaluation *evaluation, const Leg *leg); // one with no arguments
Datum bitc_sequence(Evaluation *evaluation, const Node *array, Surroundings around);
Datum bitc_size(const Node *size_of, Surroundings around);

// The struct or union that a value is, or refers to.
Parts *bitc_fields(Evaluation *evaluation, const Node *at, Datum value);

// ---- bitc/locations.c ----

// `bitc_contents_of` for a NAME, a DEREF, an INDEX or a MEMBER.
Datum bitc_locate(Evaluation *evaluation, const Node *node, Surroundings around, Location *where);

Datum bitc_read(Evaluation *evaluation, const Node *node, Surroundings around);
Datum bitc_set(Evaluation *evaluation, const Node *set, Surroundings around);
Datum bitc_alias(Evaluation *evaluation, const Node *alias, Surroundings around);
Datum bitc_array_ref(Evaluation *evaluation, const Node *array_ref, Surroundings around);

// ---- bitc/primitives.c ----

enum { MOST_OPERANDS = 2 };

bool bitc_are_equal(Datum left, Datum right);

Datum bitc_apply_primitive(Evaluation *evaluation, const Node *primitive, Surroundings around,
                           const Datum operands[MOST_OPERANDS]);

// ---- bitc/text.c ----

// An outcome, as a derivation shows it.
const char *bitc_sketch(const Evaluation *evaluation, Datum outcome);

static inline Datum bitc_concluded(Evaluation *evaluation, RuleMark mark, Datum outcome) {
    if (must_conclude(evaluation->run, mark))
        conclude_rules(evaluation->run, mark, bitc_sketch(evaluation, outcome));
    return outcome;
}
