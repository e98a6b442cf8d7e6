// The IR interpreter's state: a stack of activations, each with its own temporaries and slots.
#pragma once

#include "base/ir/ir.h"
#include "base/support/map.h"
#include "target/natives.h"

// One temporary, slot or stack argument. A temporary has a value only while its stamp is that of
// its activation, so changing the activation's stamp forgets them all at once. Its era does the
// same for references alone.
enum { ERA_BITS = 20 };

typedef struct Cell {
    Word word;
    uint64_t stamp : 64 - ERA_BITS, era : ERA_BITS;
} Cell;

// A function, with a place for everything that an activation of it holds.
typedef struct Routine {
    const Function *function;
    int *cell_of; // indexed by temporary; -1 if the function never mentions it
    Temps temps;  // those that it mentions
    int first_slot, first_argument, cell_count;
} Routine;

// What a symbol stands for: a routine, a native, or else data.
typedef struct Linked {
    uint64_t address;
    const Routine *routine;
    const Native *native;
} Linked;

typedef struct Activation {
    struct Activation *caller;
    const Routine *routine;
    const Block *block;
    int next;                // the index of the instruction after the one that is running
    unsigned era : ERA_BITS; // advances with each call that lists its roots
    uint64_t stamp;
    Cell cells[];
} Activation;

static inline Cell cell_holding(const Activation *activation, Word word) {
    return (Cell){word, activation->stamp, activation->era};
}

static inline const Instruction *running_instruction(const Activation *activation) {
    return activation->block->instructions.items[activation->next - 1];
}

typedef struct Interpreter {
    const IrProgram *program;
    Run *run;
    Memory memory;
    Word registers[REGISTER_COUNT]; // the reserved ones, and the arguments of natives
    Map symbols;                    // Name -> Linked
    VECTOR(Routine *) routines;     // in order of address
    VECTOR(Word) arguments;         // on their way to a callee
    char *stack, *stack_end;
    Activation *top;
    uint64_t last_stamp;
    Span span; // of the instruction that is running
} Interpreter;

// load.c: places the data in memory, and finds what each symbol stands for.
void load_ir(Interpreter *interpreter);
const Linked *linked_to(Interpreter *interpreter, Name symbol);
const Routine *routine_at(Interpreter *interpreter, uint64_t address);

// cells.c
Word read_temp(Interpreter *interpreter, Temp temp);
void write_temp(Interpreter *interpreter, Temp temp, Word word);
Word read_cell(Interpreter *interpreter, const Cell *cell, const char *what, int64_t number);
Word read_slot(Interpreter *interpreter, int64_t slot);
Cell *slot_cell(Interpreter *interpreter, int64_t slot);
Cell *argument_cell(Interpreter *interpreter, Activation *caller, int64_t index);
void enter_block(Interpreter *interpreter, const Block *block);

// calls.c
void call_main(Interpreter *interpreter);
void execute_call(Interpreter *interpreter, const Instruction *call);
void execute_return(Interpreter *interpreter, const Instruction *instruction);

// raw.c
Word load_raw(Interpreter *interpreter, Operation operation, uint64_t address);
void store_raw(Interpreter *interpreter, Operation operation, uint64_t address, Word value);
Word convert_number(Interpreter *interpreter, Operation operation, Word a);

// roots.c
uint64_t visit_activations(void *context, RootVisitor *visit);
void keep_only_roots(Interpreter *interpreter, const Instruction *call);
void check_temp_survived(Interpreter *interpreter, const Cell *cell, Temp temp);
void check_slot_survived(Interpreter *interpreter, const Cell *cell, int slot);

#define FAULT(interpreter, ...) run_fault((interpreter)->run, (interpreter)->span, __VA_ARGS__)
