// A cell of the heap that is updated at most once: from work that is waiting to the value it gave.
//
// A variable or a field may hold a thunk or a value. A thunk's own value is never a thunk.
#pragma once

#include "semantics/common/interpreter.h"

typedef enum ThunkState {
    THUNK_SUSPENDED,
    THUNK_SELECTING,  // suspended too: it will give one field of a pair that is itself suspended
    THUNK_BLACK_HOLE, // under evaluation
    THUNK_EVALUATED,
} ThunkState;

struct Thunk {
    ThunkState state;
    int field; // the one that is being selected
    union {
        Goal goal;  // suspended, in a source program
        Value code; // suspended, in the core: a function or closure of no parameters
        Value pair; // selecting
        Value value;
    };
};

Value thunk_new(Thunk contents);

// Makes a thunk a black hole, which holds on to nothing. It is an error if it is one already.
void thunk_begin(Interpreter *interpreter, const Node *at, Thunk *thunk);

// Keeps the value in the thunk for later uses, and gives it back.
static inline Value thunk_update(Thunk *thunk, Value value) {
    *thunk = (Thunk){THUNK_EVALUATED, .value = value};
    return value;
}

// The value of a thunk that has been evaluated. Anything else is given back as it is.
static inline Value see_through(Value value) {
    bool is_evaluated = value.sort == SORT_THUNK && value.thunk->state == THUNK_EVALUATED;
    return is_evaluated ? value.thunk->value : value;
}
