// Stage 2's folding, as the later stages see it.
#pragma once

#include "base/tree/ast.h"

// Stage 2's rule for stage 1's folding: primitives on small integers, characters and Booleans.
Node *fold_value_primitive(Node *node);
