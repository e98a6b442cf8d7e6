// A stack for walking through a value, so that a deep one cannot overflow C's own stack.
// There is one walk at a time.
#pragma once

#include "target/runtime/objects.h"

// The path from the whole value to one of its parts. It remembers its 1st, 2nd, 4th, 8th... object,
// so a path that goes round in a circle soon meets the one that it remembers (Brent's method).
typedef struct Trail {
    Value landmark, other_landmark;
    uint64_t length;
    bool has_array;
} Trail;

// An object whose fields are being visited.
typedef struct Visit {
    Object object;
    uint64_t next; // how many have been visited
    Trail trail;
    union {
        const Value *other_fields; // when comparing
        const char *descriptor;    // when printing, of the next field
    };
} Visit;

// The trail, one object longer. If the object contains itself, the walk would need an endless
// stack. That is a fault, unless the trail has an array: a program can change one to make such a
// value.
Trail trail_through(Trail trail, Value object);

// The same for a walk through two values in step, which ends unless both go round in circles.
Trail trail_through_both(Trail trail, Value object, Value other);

void walk_start(void);
void walk_push(Visit visit);
void walk_pop(void);

// The innermost visit, or NULL. It is good until the next push.
Visit *walk_top(void);
