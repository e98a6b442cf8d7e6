// The wording of V's syntax errors.
#pragma once

#include "grammars/common/syntax.h"

void explain_v_error(const SyntaxError *error);
void suspect_missing_semicolon(Reader *reader);
