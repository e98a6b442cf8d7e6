// The part of the guest interface that a real RISC-V Linux program needs if it has a heap.
//
// Compile the whole runtime with -ffixed-s10 -ffixed-s11 -fno-omit-frame-pointer.
#include "base/status.h"
#include "target/abi.h"
#include "target/runtime/heap/frames.h"

#include <stdio.h>
#include <stdlib.h>

enum { HEAP_BYTES = 1 << 30, FRAME_STACK_BYTES = 1 << 28 };

register Address heap_pointer __asm__("s11");
register Address heap_limit __asm__("s10");

HeapGrant guest_grant_heap(void) {
    void *start = malloc((size_t)HEAP_BYTES + 2 * (size_t)HEAP_SLACK_BYTES);
    if (!start)
        guest_heap_is_full();
    return (HeapGrant){.start = (uintptr_t)start, .size = HEAP_BYTES};
}

Address guest_grant_frame_stack(uint64_t *size) {
    void *start = malloc(FRAME_STACK_BYTES);
    if (!start)
        guest_stack_is_full();
    *size = FRAME_STACK_BYTES;
    return (uintptr_t)start;
}

void guest_heap_is_full(void) {
    fflush(stdout);
    fputs("error: the heap is full\n", stderr);
    exit(STATUS_LIMIT);
}

void guest_stack_is_full(void) {
    fflush(stdout);
    fputs("error: the stack is full\n", stderr);
    exit(STATUS_LIMIT);
}

Address guest_heap_pointer(void) {
    return heap_pointer;
}

void guest_set_heap_pointer(Address pointer) {
    heap_pointer = pointer;
}

void guest_set_heap_limit(Address limit) {
    heap_limit = limit;
}

// A C function's frame pointer is its caller's sp. Below it are the return address and the caller's
// frame pointer, so we can climb out of the runtime to the generated code that called it.
uint64_t guest_visit_stack(RootVisitor *visit) {
    const uintptr_t *frame = __builtin_frame_address(0);
    while (!call_site_at(frame[-1]))
        frame = (const uintptr_t *)frame[-2];
    return frames_visit(frame[-1], (uintptr_t)frame, visit);
}

void guest_report_work(uint64_t objects) {
    (void)objects;
}
