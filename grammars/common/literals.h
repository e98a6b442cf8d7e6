// Turns the text of a literal into its node, for any scanner.
#pragma once

#include "base/tree/ast.h"

// An integer of any size. The digits must be valid in the base, and may follow a `-`.
Node *integer_literal(Span span, const char *digits, int base);

// The negative of an integer literal that has no sign.
Node *negative_literal(Span span, const Node *integer);

// For these two the span includes the quotes, and the escapes are \b \n \r \t \\ \' and \".
// Each gives NULL after recording an error.
Node *character_literal(Span span);

// A NODE_LIST of characters, whose `text` is the same string in UTF-8.
Node *string_literal(Span span);
