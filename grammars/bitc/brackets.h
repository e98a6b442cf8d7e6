// What the actions of BitC's grammar call.
#pragma once

#include "grammars/bitc/data.h"

Datum *compound(Reader *reader, DatumKind kind, Span span, const Datum *operand, Data items);
void explain_bitc_error(const SyntaxError *error);
