// Copies of a tree, for the passes that need the same code in several places.
#pragma once

#include "base/support/map.h"
#include "base/tree/ast.h"

// A deep copy of a tree, with new variables for those that it declares. `renaming` maps a Variable
// to its replacement, and may start with replacements for variables from outside the tree. Nodes
// from the library take the span `site`, so that their errors appear in the user's code.
Node *clone_tree(Node *tree, Map *renaming, Span site);
