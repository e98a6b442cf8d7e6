// The wording of Minnie's syntax errors.
#pragma once

#include "grammars/common/syntax.h"

void explain_minnie_error(const SyntaxError *error);
