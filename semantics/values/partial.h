// A built-in function collects its arguments one at a time, and acts when it has them all.
#pragma once

#include "semantics/values/object.h"

// <<Builtin . v1, ... vn>>, where n is less than the arity.
struct Partial {
    Primitive builtin;
    int count;
    Value last;            // vn
    const Partial *before; // what vn was given to
};

// A built-in function with no arguments yet.
Value builtin_value(Primitive builtin);

Value with_argument(const Partial *partial, Value argument);
