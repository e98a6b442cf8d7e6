// Unification: making two types the same, by deciding what their variables stand for.
#pragma once

#include "base/tree/type.h"

typedef enum ClashKind {
    CLASH_DIFFERENT,     // `actual` and `expected` are made in different ways
    CLASH_INFINITE,      // one of them is a variable, and the other contains it
    CLASH_TRAIT,         // `actual` lacks one of `traits`
    CLASH_MISSING_LABEL, // the record `expected` has `label`, and `actual` cannot
    CLASH_EXTRA_LABEL,   // the record `actual` has `label`, and `expected` cannot
    CLASH_ABSENT_LABEL,  // the record `actual` has `label`, which a variable says is absent
} ClashKind;

// Why two types cannot be the same. It names the innermost parts that are at fault.
typedef struct Clash {
    ClashKind kind;
    Type *actual, *expected;
    Traits traits;
    Name label;
} Clash;

// Gives whether it succeeded. If not, it fills in `clash`, and keeps what it had decided by then.
bool unify(Type *actual, Type *expected, Clash *clash);
