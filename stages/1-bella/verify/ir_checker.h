// What the checks on three-address code share. Each check says whether it passed, and may assume
// that those before it did, so only the first breach is recorded.
#pragma once

#include "base/ir/ir.h"
#include "base/source/diagnostic.h"
#include "base/support/map.h"

// How far the code has come. Each phase keeps the guarantees of those before it.
typedef enum Phase { AFTER_LOWERING, AFTER_SAVING, AFTER_CONVENTION, AFTER_ALLOCATION } Phase;

typedef struct IrChecker {
    const IrProgram *program;
    Phase phase;
    bool is_sample; // the code is liveness_trial.c's, and not the program's
    Map symbols;    // Name -> what symbols.c knows of it

    // The place that a message names. The block and the instruction may be NULL.
    const Function *function;
    const Block *block;
    const Instruction *instruction;
} IrChecker;

// Records a breach at the checker's place, and gives false. The text continues a sentence whose
// subject is that place: "`%w2 = feq.d %r0, %f1`, in block b0 of main, ...".
bool ir_breach(const IrChecker *checker, const char *hint, const char *format, ...) PRINTF_LIKE(3);

// The machine keeps floats in one class of registers, and words and references in the other.
static inline bool holds_float(const Function *function, Temp temp) {
    return temp_kind(function, temp) == KIND_FLOAT;
}

static inline const char *class_name(bool is_float) {
    return is_float ? "a float" : "a word";
}

// flow_graph.c: the function's blocks, how each ends, and where it leads.
bool check_flow_graph(IrChecker *checker);

// operands.c: the function's parameters, and each instruction taken alone.
bool check_operands(IrChecker *checker);

// symbols.c: the first notes what the program defines; the second checks one function's uses.
bool define_symbols(IrChecker *checker);
bool check_symbols(IrChecker *checker);

// paths.c: every read finds a value, and the live sets, if there are any, are exact.
bool check_paths(IrChecker *checker);

// liveness_trial.c: liveness.c's functions also work on the code that later passes give them.
bool try_liveness_functions(void);
