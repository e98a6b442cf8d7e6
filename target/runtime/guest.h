// All that the runtime knows of the program that calls it.
//
// Inside Ladder, target/natives.c provides these for a simulated guest. For a real RISC-V Linux
// program, target/runtime/linux/ provides them, and the rest of the runtime is unchanged.
#pragma once

#include "base/native_interface.h"
#include "target/values.h"

#include <stddef.h>

typedef uint64_t Address;

// Where C can reach the `size` bytes at a guest address. Faults if the guest has no such bytes.
void *guest_bytes(Address address, size_t size);

void guest_write(const char *bytes, size_t length);
void guest_write_error(const char *bytes, size_t length);

// The byte at an offset of the input, or -1 beyond its end. It may wait for the user.
int guest_input_byte(uint64_t offset);

_Noreturn void guest_exit(int status);

// Ends the program with a run-time error.
_Noreturn void guest_fail(const char *message);

// Ends a program whose code is broken. The word is the one that gave it away.
_Noreturn void guest_fault(const char *problem, uint64_t word);

// The rest serves programs that have a heap.

typedef struct HeapGrant {
    Address start;
    uint64_t size;    // not counting the two lots of HEAP_SLACK_BYTES that come with it
    bool is_stressed; // the user wants a collection at every allocation
    bool counts_thunks;
} HeapGrant;

// Memory for the collector, which costs nothing until it is touched.
HeapGrant guest_grant_heap(void);

// Memory for the frame stack, likewise. The heap must have been granted.
Address guest_grant_frame_stack(uint64_t *size);

_Noreturn void guest_heap_is_full(void);
_Noreturn void guest_stack_is_full(void);

// The registers HEAP_POINTER and HEAP_LIMIT.
Address guest_heap_pointer(void);
void guest_set_heap_pointer(Address pointer);
void guest_set_heap_limit(Address limit);

typedef void RootVisitor(Value *root);

// Visits the roots of every call that is in progress. Gives the size of the stack in bytes.
uint64_t guest_visit_stack(RootVisitor *visit);

// Says how many objects this one call has looked at, so that a limit on steps can end it.
void guest_report_work(uint64_t objects);

// The rest serves programs that call the C functions of base/natives/native.h.

// The native whose name is the text at this address. Faults if there is none.
const Foreign *guest_native(Address name);

ForeignValue guest_call_native(const Foreign *native, const ForeignValue *arguments);
