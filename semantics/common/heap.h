// The interpreters' memory. The Boehm collector frees what a run can no longer reach.
//
// It follows pointers from the C stack and from the heap itself, and from nowhere else: a value
// that is kept only in the arena or in a static variable will be lost.
#pragma once

#include "base/run.h"

// Makes this the run that allocations count against. One that keeps too much ends at its limit.
void heap_begin_run(Run *run);

// Zeroed memory. Other objects keep it alive only by pointing to its first byte.
void *heap_take(size_t size);

// Memory that will hold no pointers. It is not zeroed.
void *heap_take_bytes(size_t size);

// Ends the run unless there is room to compute a number of this size.
void heap_check_number(size_t size);
