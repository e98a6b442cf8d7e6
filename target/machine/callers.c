// Finds the innermost call in the user's own code, when a run has ended inside the library.
// The stack may be in any state, so nothing here faults.
#include "target/machine/internal.h"
#include "target/runtime/heap/frames.h"

#include <string.h>

// How hard we look for a frame when the program was not stopped at a call.
enum { MOST_WORDS_SEARCHED = 1 << 16, MOST_GUESSES = 16 };

typedef struct Callers {
    Address users_call;  // the innermost, or 0
    bool reaches_bottom; // the frames lead all the way to the entry function
} Callers;

static uint64_t stack_word(const Machine *machine, Address address) {
    uint64_t word = 0;
    const uint8_t *bytes = memory_at(&machine->memory, address, WORD_SIZE);
    if (bytes && address < DATA_START)
        memcpy(&word, bytes, WORD_SIZE);
    return word;
}

static bool is_users_call(const Machine *machine, Address return_address) {
    const Source *source = machine_file_at(machine, return_address - 4);
    return source && !source->is_library && call_site_at(return_address);
}

static Callers follow_frames(const Machine *machine, Address return_address, Address sp) {
    Address users_call = 0, previous = 0;
    for (const CallSite *site;
         (site = call_site_at(return_address)) && site->frame_size < DATA_START;) {
        if (!users_call && return_address != previous && is_users_call(machine, return_address))
            users_call = return_address;
        previous = return_address;
        sp += site->frame_size;
        return_address = stack_word(machine, sp - WORD_SIZE);
    }
    return (Callers){users_call, return_address == EXIT_ADDRESS};
}

// A limit can stop a function anywhere, even with half a frame. Its return address is then either
// still in ra, or the first word on the stack from which the frames lead to the bottom.
static Address search_for_users_call(const Machine *machine) {
    if (is_users_call(machine, machine->registers[RA].bits))
        return machine->registers[RA].bits;
    Address place = machine->registers[SP].bits;
    for (int words = 0, guesses = 0; words < MOST_WORDS_SEARCHED && guesses < MOST_GUESSES;
         words++, place += WORD_SIZE) {
        Address guess = stack_word(machine, place);
        if (!call_site_at(guess))
            continue;
        Callers callers = follow_frames(machine, guess, place + WORD_SIZE);
        if (callers.reaches_bottom)
            return callers.users_call;
        guesses++;
    }
    return 0;
}

Span innermost_users_call(const Machine *machine) {
    Address next = machine->pc + 4;
    Address call = call_site_at(next)
                       ? follow_frames(machine, next, machine->registers[SP].bits).users_call
                       : search_for_users_call(machine);
    return call ? machine_source_at(machine, call - 4) : (Span){0};
}
