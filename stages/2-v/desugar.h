// The part of desugaring that later stages share.
#pragma once

#include "base/tree/ast.h"

// A pattern loses its annotations, and nothing else. The context is not used.
Node *desugar_pattern(Node *node, void *context);
