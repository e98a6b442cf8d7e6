// Records a program's derivation, and writes it as text or as LaTeX.
#pragma once

#include "driver/compilation.h"
#include "driver/options.h"
#include "semantics/common/derivation.h"

// The run goes on after the recording is cut, to find the values of the rules that are still open.
// Unless --max-steps says otherwise, it stops here.
enum { DERIVING_STEPS = 10 * 1000 * 1000 };

typedef struct Derived {
    const Inference *root; // NULL if no rule was applied
    const char *notice;    // says that the recording was cut, or NULL
    Diagnostic *error;     // why the run ended, unless it ended normally
    int status;
} Derived;

// Runs a program that has just passed its static checks.
Derived derive_program(Compilation *compilation, const Options *options, Input *input);

// Both show this many levels of rules.
void write_derivation_text(Buffer *out, Derived derived, int depth);
void write_derivation_latex(Buffer *out, Derived derived, int depth);
