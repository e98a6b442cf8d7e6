// How the parts of Bendu's reference interpreter call each other. Each function gives the value of
// one form, whose operands it evaluates from left to right.
#pragma once

#include "semantics/common/environment.h"

// bendu.c: env |- e => v
Evaluator bendu_value_of;

// bendu/operators.c
Evaluator bendu_binary;

// bendu/data.c. An array is made from all a node's children, whatever kind of node it is.
Evaluator bendu_array, bendu_index, bendu_slice, bendu_assign;
Evaluator bendu_record, bendu_get_label;
