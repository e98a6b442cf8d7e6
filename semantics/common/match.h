// Pattern matching, one pattern at a time.
#pragma once

#include "semantics/common/environment.h"

// match(p, v): whether the value fits the pattern. If so, `*environment` gains its variables.
bool match(Interpreter *interpreter, const Node *pattern, Value value, Environment **environment);

// For the pattern of a let or of a parameter, where a value that does not fit is an error.
Environment *match_or_raise(Interpreter *interpreter, const Node *pattern, Value value,
                            Environment *environment);

// Evaluates the subject of a NODE_MATCH, and gives the body of the first arm whose pattern fits and
// whose guard holds. It is an error if there is none.
Goal choose_arm(Interpreter *interpreter, Evaluator *evaluate, const Node *node,
                Environment *environment);
