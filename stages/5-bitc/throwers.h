// What a program does with exceptions.
#pragma once

#include "base/support/map.h"
#include "base/tree/ast.h"

typedef struct Throwers {
    Type *caught;             // the type of exceptions; NULL if the program has no `try`
    VECTOR(const Leg *) made; // every exception that there can be
    Span prelude;             // where its first exception is declared
    Map may_throw;            // a set of functions; ask `call_may_throw`
} Throwers;

Throwers find_throwers(Node *tree);

// Whether an exception may come out of this call.
bool call_may_throw(const Throwers *throwers, const Node *call);
