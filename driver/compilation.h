// Takes a program through its language's passes one at a time. After any of them, the program can
// be printed, and once it has passed the static checks it can be run.
#pragma once

#include "driver/languages.h"
#include "target/image.h"

typedef struct Compilation {
    const Language *language;
    bool optimises;
    Program program;
    const Pass *last_pass;   // NULL before the first
    Form form;               // what that pass left
    Diagnostics diagnostics; // from all the passes so far
    bool is_rejected;
} Compilation;

// Once this is called, no earlier compilation may run another pass.
Compilation compilation_start(const Language *language, const Source *source, bool optimises);

// The pass that comes next, or NULL if there are no more or the program is rejected.
const Pass *compilation_next_pass(const Compilation *compilation);

void compilation_run_pass(Compilation *compilation, const Pass *pass);

// The second half of that, for a program that the pass left in another process.
void compilation_finish_pass(Compilation *compilation, const Pass *pass);

// Runs the passes up to and including `last`; all of them if it is NULL.
void compilation_run_through(Compilation *compilation, const Pass *last);

// The pass that ends the static checks. The reference interpreter runs the tree that it leaves.
const Pass *reference_pass(const Pipeline *pipeline);

// NULL if there is none.
const Pass *find_pass(const Pipeline *pipeline, const char *name);

void compilation_print(Buffer *out, const Compilation *compilation);

// Assembles a program whose form is FORM_ASSEMBLY. Gives NULL, with the errors recorded, if the
// assembler refuses it.
const Image *compilation_assemble(const Compilation *compilation);

// A SourceFinder (target/machine.h), whose context is a Program.
const Source *find_program_source(const char *path, void *context);

// Runs the program as it now stands, with whatever runs its form. If the assembler refuses it,
// a user's assembly is rejected, and generated assembly ends the run with a fault.
void compilation_execute(Compilation *compilation, Run *run);
