// Arithmetic on words, which are integers of 63 bits that wrap, and on the other sorts of value
// that share their operators.
#pragma once

#include "semantics/common/interpreter.h"

// One of the WORD_PRIMITIVES.
Value apply_to_words(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                     Value right);

// One of the OVERLOADED_PRIMITIVES. The sort of the operands says what it does.
Value apply_overloaded(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                       Value right);
