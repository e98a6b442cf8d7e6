// The collected heap, as the rest of the runtime sees it.
//
// Allocating never collects. A runtime function makes its objects, and then returns through
// heap_collect_if_due, so it never holds an address while objects move.
#pragma once

#include "target/runtime/guest.h"

typedef struct HeapStatistics {
    uint64_t bytes_allocated, collections, bytes_copied;
    uint64_t thunks_made, thunks_forced; // if the grant asks for them
} HeapStatistics;

// For a function that holds no address: collects first, if it is time to or the words would not
// fit.
void heap_make_room(uint64_t words);

// A new object, whose fields the caller must fill before anything is collected.
Value heap_allocate_unfilled(ObjectKind kind, uint64_t field_count, uint64_t detail,
                             Value **fields);

// A new object, with a copy of these fields.
Value heap_allocate(ObjectKind kind, uint64_t field_count, uint64_t detail, const void *fields);

Value heap_float(double real);

// A new string: the bytes of one text and then those of another.
Value heap_string(ForeignString first, ForeignString second);

// Gives the result back, at its new address if it has moved.
Value heap_collect_if_due(Value result);

// The most bytes that live objects may take.
uint64_t heap_capacity(void);

// For tools that watch a run. It is all zeros while there is no heap.
typedef struct HeapSurvey {
    Address start;   // of the space in use, whose objects end at the heap pointer
    Address globals; // the table in target/abi.h
    uint64_t collections;
} HeapSurvey;

HeapSurvey heap_survey(void);

// Until the heap is closed, calls `watcher` late in each collection, when the old header of every
// object that survived is its new address.
void heap_watch(void (*watcher)(void *context), void *context);

// Forgets the heap, if one is open, and says what it did.
HeapStatistics heap_close(void);
