// The pieces from which a language with a heap builds the checkers of its core trees. Each adds to
// a TreeChecker. They accumulate, so the checker of `tail-calls` is
//
//     TreeChecker checker = heap_checker();
//     ... the language's own nodes and primitives ...
//     require_closures(&checker);
//     require_tail_marks(&checker);
//     check_tree(&checker, program);
//
// A language whose values are not tagged starts from core_checker instead. The general checker
// knows the scopes and the tail positions of LABELLED and LEAVE, so those need only productions.
#pragma once

#include "stages/1-bella/verify/tree.h"

// The core, with integers, characters, objects, lists, catch and exit, and VALUE_PRIMITIVES. No
// function or call has more than MOST_PARAMETERS, apart from a closure.
TreeChecker heap_checker(void);

// Parts of that, which source trees need too.
void allow_data(TreeChecker *checker);
void allow_catches(TreeChecker *checker);

// GET_LABEL and SET_LABEL.
void allow_record_labels(TreeChecker *checker);

// MATCH, with patterns in its arms.
void allow_matches(TreeChecker *checker);

// That, and patterns in place of the binders of lets and functions.
void allow_patterns(TreeChecker *checker);

// What closure conversion guarantees. It allows CLOSURE and CALL_CLOSURE.
void require_closures(TreeChecker *checker);

// What it needs: no function captures a variable that is assigned to.
void require_constant_captures(TreeChecker *checker);

// A call is marked if and only if it is in tail position.
void require_tail_marks(TreeChecker *checker);
