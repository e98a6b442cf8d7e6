// Environments: what each variable stands for.
//
// An environment is a chain of bindings, innermost first, and NULL is the empty one. There is only
// ever one of a top-level variable, so those are in a table, and a long program's chain is short.
#pragma once

#include "semantics/common/interpreter.h"

struct Environment {
    const Variable *variable;
    Value value;
    Environment *outer;
};

// {variable -> value} added to an environment, which itself does not change.
Environment *extend(Interpreter *interpreter, Environment *environment, const Variable *variable,
                    Value value);

// The environment with the variables of a NODE_LET_REC declared, and as yet without values.
Environment *declare_all(Interpreter *interpreter, Environment *environment, const Node *let_rec);

// The part of the chain that starts with a local variable's binding, or NULL.
Environment *find_binding(Environment *environment, const Variable *variable);

// Where the value of a declared variable is kept.
Value *place_of(Interpreter *interpreter, Environment *environment, const Variable *variable);

// The same, for a use of a variable. It is a fault if the variable has no value.
Value *look_up(Interpreter *interpreter, Environment *environment, const Node *name);
