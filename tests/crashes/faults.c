// Mistakes that students make. `make crash-test` builds a compiler in which this pass stands in for
// `fold`. The variable FAULT picks the mistake, and a comment marks the line that must be named.
#include "stages/1-bella/passes.h"
#include "stages/1-bella/scratch.h"

#include "base/exercise.h"
#include "base/run.h"
#include "base/support/fence.h"

#include <stdlib.h>
#include <string.h>

// These keep the C compiler from seeing the mistakes, and the sanitizers from speaking first.
static volatile int zero, three = 3, sink;
static Node *volatile no_node;
#define UNSANITIZED __attribute__((no_sanitize("null", "integer-divide-by-zero")))
#define SEPARATE __attribute__((noinline))

UNSANITIZED static inline void note_kind(const Node *node) {
    sink = (int)node->kind; // null
}

UNSANITIZED static void null(Program *program) {
    note_kind(program->tree);
    note_kind(no_node); // null's caller
}

UNSANITIZED static void division(Program *program) {
    sink = (int)program->tree->kind / zero; // division
}

static void unexpected(Program *program) {
    ast_unexpected(program->tree, "folding"); // unexpected
}

static void unwritten(Program *program) {
    (void)program;
    NOT_STARTED(); // unwritten
}

SEPARATE static void recursion(Program *program);

SEPARATE static void go_round(Program *program) {
    if (three)
        recursion(program); // cycle
    sink += 2;              // or the compiler would see that the two functions are the same
}

static void recursion(Program *program) {
    if (three)
        go_round(program); // recursion
    sink++;
}

SEPARATE static int innocent(int number) {
    for (int i = 0; i < three; i++)
        number ^= sink;
    return number;
}

static void loop(Program *program) {
    (void)program;
    // clang-format off
    while (three) sink = innocent(1) + innocent(2); // loop
    // clang-format on
}

static void allocation(Program *program) {
    (void)program;
    // clang-format off
    while (three) memset(arena_allocate(MEGABYTE), 1, MEGABYTE); // allocation
    // clang-format on
}

static void arena(Program *program) {
    NEW_ARRAY(int, three)[three] = (int)program->tree->kind; // arena
}

static void record(Program *program) {
    typedef struct {
        char first[1000];
        Program *last;
    } Large;
    NEW_ARRAY(Large, three)[three].last = program; // record
}

static void scratch(Program *program) {
    SCRATCH_ARRAY(Program *, three)[zero - 1] = program; // scratch
}

static void vector(Program *program) {
    VECTOR(Node *) nodes = {0};
    PUSH(nodes, program->tree);
    no_node = nodes.items[zero - 1]; // vector
}

static void fill(Program *program) {
    memset(NEW_ARRAY(char, three), (int)program->tree->kind, (size_t)three + 1); // fill
}

static void negative(Program *program) {
    program->tree = NEW_ARRAY(Node, zero - 1); // negative
}

static void local(Program *program) {
    volatile int taken[3] = {0};
    taken[three] = (int)program->tree->kind; // local
    sink = taken[0];
}

// Touches every byte of arrays of every small size, wherever they fall in a page.
static void none(Program *program) {
    for (int size = 0; size < 5000; size++) {
        volatile char *bytes =
            size % 2 ? NEW_ARRAY(char, size % 67) : SCRATCH_ARRAY(char, size % 67);
        for (int i = 0; i < size % 67; i++)
            bytes[i]++;
        if (size % 100 == 0)
            scratch_release();
    }
    fold_constants(program);
}

__attribute__((constructor)) static void imitate_handout(void) {
    if (getenv("AS_IN_HANDOUT"))
        fences_are_wanted = true;
}

void faulty_fold(Program *program) {
    static const struct {
        const char *name;
        void (*make)(Program *program);
    } FAULTS[] = {
        {"null", null},
        {"division", division},
        {"unexpected", unexpected},
        {"unwritten", unwritten},
        {"recursion", recursion},
        {"loop", loop},
        {"allocation", allocation},
        {"arena", arena},
        {"record", record},
        {"scratch", scratch},
        {"vector", vector},
        {"fill", fill},
        {"negative", negative},
        {"local", local},
        {"none", none},
    };
    const char *chosen = getenv("FAULT");
    for (int i = 0; chosen && i < COUNT_OF(FAULTS); i++)
        if (strcmp(FAULTS[i].name, chosen) == 0)
            FAULTS[i].make(program);
}
