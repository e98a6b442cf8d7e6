// Generated code pushes and pops the frame stack by itself. The collector only reads it.
#include "target/runtime/heap/frame_stack.h"

#include "target/runtime/heap/collector.h"
#include "target/runtime/heap/maps.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

typedef struct FrameStack {
    Address start;
    uint64_t size;
    Address top; // of the guest's word that says where the objects end; 0 until the stack is open
} FrameStack;

static FrameStack stack;

Address rt_open_frame_stack(Address top) {
    if (stack.top || !heap_capacity())
        guest_fault("rt_open_frame_stack must be called once, after rt_open_heap", top);
    stack.start = guest_grant_frame_stack(&stack.size);
    *guest_words(top, 1) = stack.start;
    stack.top = top;
    return stack.start + stack.size;
}

void rt_stack_is_full(void) {
    guest_stack_is_full();
}

uint64_t frame_stack_visit(RootVisitor *visit) {
    if (!stack.top)
        return 0;
    Address end = *guest_words(stack.top, 1);
    if (end - stack.start > stack.size || end % sizeof(Value))
        guest_fault("the top of the frame stack has gone astray", end);
    uint64_t used = (end - stack.start) / sizeof(Value);
    Value *words = guest_words(stack.start, used);
    for (uint64_t i = 0; i < used; i += header_object_words(words[i])) {
        if (words[i] % 2 == 0 || header_kind(words[i]) != OBJECT_MAPPED ||
            header_object_words(words[i]) > used - i)
            guest_fault("the frame stack holds an object with a corrupt header", words[i]);
        visit_mapped_object(&words[i], visit);
    }
    return used;
}

void frame_stack_close(void) {
    stack = (FrameStack){0};
}
