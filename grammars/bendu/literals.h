// The literals of Bendu's scanner.
#pragma once

#include "base/tree/ast.h"

Node *bendu_float_literal(Span span);
Node *quoted_string(Span span);
Node *quoted_character(Span span);
