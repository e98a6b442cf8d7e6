// The pieces from which a typed functional language builds the checkers of its source trees.
#pragma once

#include "stages/2-v/verify/heap.h"

// Names, data, `if`, `and`, `or` and written types. Functions, calls, lets and blocks differ from
// one language to another, so each gives its own.
TreeChecker source_checker(void);

// The entries of each node of this kind are in the order of their labels.
void require_sorted(TreeChecker *checker, NodeKind kind);

// Every variable and every call has a type.
void require_types(TreeChecker *checker);

// No type contains itself.
void require_finite_types(TreeChecker *checker);

// A TreeRule.
void check_has_type(TreeChecker *checker, const Place *place);
