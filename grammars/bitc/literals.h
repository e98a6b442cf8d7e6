// The literals of BitC's scanner.
#pragma once

#include "base/tree/ast.h"

#define FLOAT_HINT "a floating-point number has digits on both sides of its point: 2.0, 1.5e-3"

Node *whole_literal(Span span);
Node *bitc_float_literal(Span span);
Node *character_in_quotes(Span span);
Node *string_in_quotes(Span span);

int32_t take_code_point(Span *rest);
