// Calls the runtime directly, as the guest of a host that has no code.
#pragma once

#include "target/abi.h"
#include "target/natives.h"
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"
#include "tests/unit/unit.h"

#include <string.h>

// The guest's data: a table of two globals, an empty frame table, and room for a text.
enum {
    GLOBALS = DATA_START,
    FRAMES = GLOBALS + 5 * WORD_SIZE,
    TEXT = FRAMES + 16 * WORD_SIZE,
    DATA_SIZE = 1024,
};

static inline Value *global(int index) {
    return guest_words(GLOBALS + (3 + (Address)index) * WORD_SIZE, 1);
}

static inline Address text_address(const char *text) {
    memcpy(guest_bytes(TEXT, strlen(text) + 1), text, strlen(text) + 1);
    return TEXT;
}

static inline Value cons(Value head, Value tail) {
    return heap_allocate(OBJECT_CONS, 2, 0, (Value[]){head, tail});
}

static inline Value pair(Value first, Value second) {
    return heap_allocate(OBJECT_TUPLE, 2, 0, (Value[]){first, second});
}

// Runs `body(registers)` with a heap of this many megabytes, which it must open.
static inline Run *run_as_guest_reading(Input *input, void (*body)(void *registers),
                                        size_t megabytes, bool gc_stress) {
    Run *run = NEW(Run);
    run->limits = (Limits){UINT64_MAX, MEGABYTE, megabytes * MEGABYTE, MEGABYTE};
    run->capture = NEW(Buffer);
    run->input = input;
    run->gc_stress = gc_stress;
    run->wants_statistics = true;
    Memory memory;
    Word registers[REGISTER_COUNT] = {0};
    CU_ASSERT_FATAL(memory_open(&memory, run->limits, DATA_SIZE));
    natives_attach((Host){.run = run, .memory = &memory, .registers = registers});
    uint64_t table[] = {2, GLOBALS + 3 * WORD_SIZE, GLOBALS + 4 * WORD_SIZE};
    memcpy(guest_words(GLOBALS, 3), table, sizeof table);
    run_protected(run, body, registers);
    natives_detach();
    memory_close(&memory);
    return run;
}

static inline Run *run_as_guest(void (*body)(void *registers), size_t megabytes, bool gc_stress) {
    return run_as_guest_reading(NULL, body, megabytes, gc_stress);
}

#define ASSERT_FAULT(body, words)                                                                  \
    do {                                                                                           \
        const Run *faulty = run_as_guest(body, 1, false);                                          \
        CU_ASSERT_EQUAL(faulty->ending, ENDED_BY_FAULT);                                           \
        ASSERT_CONTAINS(faulty->error ? faulty->error->message : "no error", words);               \
    } while (0)

// Defines a body for run_as_guest that starts with the heap open.
#define WITH_HEAP(name)                                                                            \
    static void name##_in_heap(Word *registers);                                                   \
    static void name(void *registers) {                                                            \
        rt_open_heap(GLOBALS, FRAMES);                                                             \
        name##_in_heap(registers);                                                                 \
    }                                                                                              \
    static void name##_in_heap(__attribute__((unused)) Word *registers)
