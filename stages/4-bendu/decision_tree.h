// Decision trees, after Maranget's "Compiling pattern matching to good decision trees" (2008).
// A tree finds the arm that matches, and looks at no part of the subject twice.
#pragma once

#include "base/tree/ast.h"

// A part of the subject: the whole of it, or a field of another part.
typedef struct Part {
    const struct Case *known; // free for a walk over the tree to use, as are the next two
    const struct Decision *ruled_out;
    Variable *variable;
} Part;

typedef VECTOR(Part *) Parts;

typedef struct PatternBinding {
    Variable *variable;
    Part *part;
} PatternBinding;

typedef VECTOR(PatternBinding) PatternBindings;

// One outcome of a test.
typedef struct Case {
    const Node *head; // a pattern; only its outermost form counts
    Parts fields;
    struct Decision *next;
} Case;

typedef struct Decision {
    enum { NO_ARM, CHOOSE_ARM, TEST_PART } action;

    // CHOOSE_ARM
    int arm; // its index among the match's children
    PatternBindings bindings;

    // TEST_PART
    Part *part;
    VECTOR(Case) cases;

    // If the guard fails, or no case fits. NULL if that cannot happen.
    struct Decision *otherwise;
} Decision;

// Gives NULL, after recording an error, if the tree would be enormous.
Decision *build_decision_tree(const Node *match, Part *subject);

// Two heads have the same key if they match the same values.
Name head_key(const Node *head);
