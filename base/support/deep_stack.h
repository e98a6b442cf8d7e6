// Passes and interpreters are plain recursive functions, and a program may recurse a million
// deep. They therefore run on a stack far larger than the one a process starts with.
#pragma once

#include "base/run.h"

// Calls `body(context)` on a stack big enough for runs under these limits, and gives its result.
int with_deep_stack(Limits limits, int (*body)(void *context), void *context);

// The lowest address that an interpreter's frames may reach in a run that starts here.
uintptr_t deep_stack_floor(Limits limits);

// Lets the stack grow only as far as a pass could need for an input of that many bytes, so that an
// endless recursion ends soon. That lasts until the next call of these two, or of deep_stack_floor.
void deep_stack_restrict(size_t input_bytes);
void deep_stack_allow_all(void);

// Whether a fault at this address means that the stack has overflowed.
bool deep_stack_overflows_at(const void *address);

static inline bool stack_is_below(uintptr_t floor) {
    return (uintptr_t)__builtin_frame_address(0) < floor;
}
