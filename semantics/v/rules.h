// How the parts of V's reference interpreter call each other.
#pragma once

#include "semantics/common/environment.h"

// v.c: env |- e => v
Value v_value_of(Interpreter *interpreter, const Node *node, Environment *environment);

// v.c: applies one value to another, as the call `at` would.
Value v_apply(Interpreter *interpreter, const Node *at, Value function, Value argument);

// v/builtins.c
Value v_apply_builtin(Interpreter *interpreter, const Node *at, const Partial *partial,
                      Value argument);

// v/lists.c
Value v_list(Interpreter *interpreter, const Node *node, Environment *environment);
Value v_range(Interpreter *interpreter, const Node *node, Environment *environment);
Value v_comprehension(Interpreter *interpreter, const Node *node, Environment *environment);
