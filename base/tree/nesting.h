// The passes recurse over the tree, so its depth has a limit.
#pragma once

#include "base/tree/ast.h"

enum { MAX_NESTING = 10000 };

void report_too_deep(Span span);

// Whether the tree is within the limit. If it is not, an error is recorded.
bool check_nesting(const Node *tree);
