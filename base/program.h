// A program on its way through the compiler, and the passes that it goes through.
#pragma once

#include "base/ir/ir.h"
#include "base/measure.h"
#include "base/support/buffer.h"
#include "base/tree/ast.h"

typedef struct Program {
    const Source *source;
    Node *(*parse)(const Source *source); // the language's parser; NULL after a syntax error
    VECTOR(const Source *) imports;       // every other source that it uses, the library included
    VECTOR(const Source *) known_files;   // imported as they are here, whatever is on the disk
    Node *tree;
    bool is_pruned; // unused library code is gone, so a printed tree shows what is left
    IrProgram *ir;
    Buffer assembly;
} Program;

// What a pass leaves behind, which decides how it is printed and what can run it.
typedef enum Form {
    FORM_UNCHECKED, // a tree that has not passed all the static checks; it has no meaning yet
    FORM_SOURCE,    // a tree that the language's reference interpreter runs
    FORM_CORE,      // a tree that the core interpreter runs
    FORM_IR,        // three-address code, which the IR interpreter runs
    FORM_ASSEMBLY,  // text for the assembler and the machine
} Form;

// A pass rejects a program by recording an error; no later pass then runs.
//
// Its checker records an error for each guarantee that the program it left does not meet. The
// checker changes nothing, and only `ladder check`, `test` and `fuzz` run it.
typedef struct Pass {
    const char *name;
    const char *purpose;
    void (*run)(Program *program);
    Form form;
    bool is_optimisation; // skipped under -O0
    void (*check)(const Program *program);
    const Measure *measure; // what it exists to reduce, or NULL
} Pass;

#define OPTIMISATION true
#define REQUIRED false

// The first pass that leaves FORM_SOURCE ends the static checks: its tree is the one that defines
// what the program means.
typedef struct Pipeline {
    const Pass *passes;
    int count;
} Pipeline;
