// Runs a function on a large stack of its own.
#include "base/support/deep_stack.h"

#include "base/status.h"
#include "base/support/pages.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>

// An interpreter needs several C frames where compiled code needs one, and a build for
// debugging has larger frames still.
#if defined(__SANITIZE_ADDRESS__) || !defined(__OPTIMIZE__)
enum { INTERPRETER_FACTOR = 12 };
#else
enum { INTERPRETER_FACTOR = 4 };
#endif

static const size_t ROOM_FOR_PASSES = 256 * MEGABYTE;

// A pass goes no deeper than its input does, but its frames are larger than the input's nodes.
static const size_t ROOM_FOR_SMALL_PASS = 8 * MEGABYTE * INTERPRETER_FACTOR;
static const size_t ROOM_FOR_INPUT_BYTE = 4 * INTERPRETER_FACTOR;

static const size_t BARRIER_SIZE = MEGABYTE;

static uintptr_t stack_top, stack_bottom;
static uintptr_t barrier; // the start of a stretch of the stack that may not be touched, or 0

typedef struct Call {
    int (*body)(void *context);
    void *context;
    size_t stack_size;
    int result;
} Call;

static void *make_call(void *argument) {
    Call *call = argument;
    stack_top = (uintptr_t)__builtin_frame_address(0);
    stack_bottom = stack_top - call->stack_size;
    uintptr_t top = stack_top - MEGABYTE;
    size_t depth = call->stack_size - 4 * MEGABYTE;
    prefer_huge_pages((void *)(top - depth), depth);
    call->result = call->body(call->context);
    deep_stack_allow_all();
    return NULL;
}

// A thread is the portable way to ask for a stack. Its pages cost nothing until they are used.
int with_deep_stack(Limits limits, int (*body)(void *context), void *context) {
    size_t size = limits.stack_bytes * INTERPRETER_FACTOR + ROOM_FOR_PASSES;
    Call call = {body, context, size, 0};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    int error = pthread_create(&thread, &attributes, make_call, &call);
    pthread_attr_destroy(&attributes);
    if (error) {
        fprintf(stderr, "ladder: error: cannot reserve a stack of %zu MB: %s\n", size / MEGABYTE,
                strerror(error));
        fputs("hint: ask for less with --max-stack MB\n", stderr);
        return STATUS_LIMIT;
    }
    // Ctrl-C must go to the thread that does the work, or a debugger would show this one waiting.
    sigset_t interrupt, before;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    pthread_sigmask(SIG_BLOCK, &interrupt, &before);
    pthread_join(thread, NULL);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return call.result;
}

static void move_barrier(uintptr_t place) {
    if (place == barrier)
        return;
    if (barrier)
        mprotect((void *)barrier, BARRIER_SIZE, PROT_READ | PROT_WRITE);
    if (place)
        mprotect((void *)place, BARRIER_SIZE, PROT_NONE);
    barrier = place;
}

void deep_stack_restrict(size_t input_bytes) {
    uintptr_t here = (uintptr_t)__builtin_frame_address(0);
    size_t room = ROOM_FOR_SMALL_PASS + input_bytes * ROOM_FOR_INPUT_BYTE;
    bool fits = here <= stack_top && here > stack_bottom + room + 4 * BARRIER_SIZE;
    move_barrier(fits ? (here - room) / BARRIER_SIZE * BARRIER_SIZE : 0);
}

void deep_stack_allow_all(void) {
    move_barrier(0);
}

bool deep_stack_overflows_at(const void *address) {
    return (uintptr_t)address < stack_top && (uintptr_t)address + MEGABYTE > stack_bottom;
}

uintptr_t deep_stack_floor(Limits limits) {
    deep_stack_allow_all();
    return (uintptr_t)__builtin_frame_address(0) - limits.stack_bytes * INTERPRETER_FACTOR;
}
