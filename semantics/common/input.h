// A run's input, as characters. It is UTF-8, and a byte that does not belong is read as U+FFFD.
#pragma once

#include "semantics/common/interpreter.h"

// The code point that has this many characters before it, or EOF. No more is read than is needed.
int32_t input_character(Interpreter *interpreter, int64_t position);
