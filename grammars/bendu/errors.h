// The wording of Bendu's syntax errors.
#pragma once

#include "grammars/common/syntax.h"

void explain_bendu_error(const SyntaxError *error);
