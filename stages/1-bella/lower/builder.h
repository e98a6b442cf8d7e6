// Writes three-address code, one instruction after another.
//
// After a jump there is no current block, and instructions are dropped until a block starts that
// something jumps to. So code that cannot be reached is never built, and lowering need not care.
#pragma once

#include "base/ir/ir.h"
#include "base/support/map.h"

typedef struct Builder {
    IrProgram *program;
    Function *function;
    Block *block; // where instructions go, or NULL
    Span span;    // the source that they come from
    int loop_depth;
    Map targets; // the blocks that something jumps to
    Map texts;   // Name -> Data
    int symbol_count;
    Block *after_heap_check; // the latest block to start with room in the heap
} Builder;

// Code that runs only once should be short rather than fast, so it has no fast paths in line.
static inline bool runs_once(const Builder *builder) {
    return builder->function == builder->program->functions.items[0] && builder->loop_depth == 0;
}

// A fast path takes several blocks. In a huge function, they would cost more time than they save.
static inline bool is_worth_a_fast_path(const Builder *builder) {
    enum { MOST_BLOCKS = 5000 };
    return !runs_once(builder) && builder->function->blocks.count < MOST_BLOCKS;
}

// A new assembler symbol that looks like the name: `size` gives size.1. The dot keeps it apart
// from registers, from `main` and from the runtime.
Name build_symbol(Builder *builder, const char *name);

// The symbol of a NUL-terminated text in static data.
Name build_text(Builder *builder, const char *text);

void build_function(Builder *builder, Name symbol, Span span);
Block *new_block(Builder *builder);
Block *new_cold_block(Builder *builder);
void start_block(Builder *builder, Block *block);

// Adds an instruction with no result.
Instruction *build(Builder *builder, Operation operation, Temp a, Temp b);

// Each adds an instruction and gives its result, a new temporary.
Temp build_value(Builder *builder, Kind kind, Operation operation, Temp a, Temp b);
Temp build_immediate(Builder *builder, Kind kind, Operation operation, Temp a, int64_t constant);
Temp build_constant(Builder *builder, Kind kind, int64_t constant);
Temp build_float(Builder *builder, double number);
Temp build_from_symbol(Builder *builder, Kind kind, Operation operation, Name symbol);
Temp build_copy(Builder *builder, Temp source);
Temp build_call(Builder *builder, Kind kind, const char *symbol, Temps arguments);

static inline Temp word_with(Builder *builder, Operation operation, Temp a, int64_t constant) {
    return build_immediate(builder, KIND_WORD, operation, a, constant);
}

#define TEMPS(...) temps_of((Temp[]){__VA_ARGS__}, COUNT_OF(((Temp[]){__VA_ARGS__})))
Temps temps_of(const Temp *items, int count);

void build_move(Builder *builder, Temp target, Temp source);
Instruction *build_procedure_call(Builder *builder, const char *symbol, Temps arguments);

// Each ends the current block.
void build_jump(Builder *builder, Block *target);
void build_branch(Builder *builder, Temp a, Condition condition, Temp b, Block *yes, Block *no);
void build_return(Builder *builder, Temp value);
void build_unreachable(Builder *builder);
void build_failure(Builder *builder, const char *message);
