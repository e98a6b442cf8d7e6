// Stage 3's passes. Stage 2's do the rest.
#pragma once

#include "stages/2-v/passes.h"

void minnie_add_library(Program *program);
void minnie_resolve(Program *program);
void minnie_infer(Program *program);
void desugar_monads(Program *program);
void make_laziness_explicit(Program *program);
void analyse_strictness(Program *program);
void speculate(Program *program);
void lower_lazy_program(Program *program);

// The function that the library defines under this name, whatever the program has shadowed.
Variable *library_function(const Node *resolved_tree, const char *name);

extern const Measure MEASURE_THUNKS;
