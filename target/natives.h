// Binds the names that generated code calls, such as rt_print_float, to the runtime's C functions.
#pragma once

#include "base/ir/registers.h"
#include "base/support/name.h"
#include "target/memory.h"
#include "target/runtime/guest.h"

typedef union Word {
    uint64_t bits;
    int64_t integer;
    double real;
} Word;

// What the runtime can see of whatever is running the guest: the machine or the IR interpreter.
typedef struct Host {
    Run *run;
    Memory *memory;
    Word *registers; // REGISTER_COUNT of them

    // Stands in for guest_visit_stack, for a host whose calls are not on the guest's stack.
    uint64_t (*visit_stack)(void *context, RootVisitor *visit);
    void *context;
} Host;

typedef struct Native {
    const char *name;
    void (*call)(Word *registers); // takes arguments and leaves a result as the convention says
    RegisterSet arguments, results;
} Native;

// Native number i has the guest address NATIVE_START + 4 * i.
extern const Native NATIVES[];
extern const int NATIVE_COUNT;

// The native with this name, or NULL.
const Native *native_named(const char *name);

// Starts the runtime afresh for a run on this host. A native that fails ends the run with an
// error that has no position: only the host knows where the call was, so it adds that.
void natives_attach(Host host);

// Ends the runtime's part in the run, and adds what the heap did to the run's statistics.
void natives_detach(void);
