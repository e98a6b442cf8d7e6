// Stage 4's lowering rules, as its own files see them.
#pragma once

#include "stages/2-v/lower/lower.h"

// lower/words.c
bool is_word_comparison(const Node *node);
void lower_word_comparison(Lowering *lowering, Node *node, Destination *destination);
Temp lower_word_arithmetic(Lowering *lowering, Node *node);

// lower/arrays.c
Temp lower_array(Lowering *lowering, Node *node);
Temp lower_array_access(Lowering *lowering, Node *node);
Temp lower_push(Lowering *lowering, Node *node);
