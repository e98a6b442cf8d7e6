// Calls from an interpreter to the C functions of base/natives/native.h.
#pragma once

#include "semantics/common/interpreter.h"

// The value of a NODE_NATIVE. Its arguments are evaluated from first to last.
Value call_native(Interpreter *interpreter, Evaluator *evaluate, const Node *node,
                  Environment *environment);
