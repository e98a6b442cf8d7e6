// Stage 4's passes.
#pragma once

#include "stages/2-v/passes.h"

void bendu_link(Program *program);
void bendu_resolve(Program *program);
void bendu_infer(Program *program);
void check_coverage(Program *program);
void bendu_desugar(Program *program);
void compile_decisions(Program *program);
void specialise_operators(Program *program);
void locate_fields(Program *program);
void box_variables(Program *program);
void inline_functions(Program *program);
void inline_up_to(Program *program, int largest);
void fold_words(Program *program);
void unbox_floats(Program *program);
void lower_bendu_program(Program *program);

extern const Measure MEASURE_TESTS, MEASURE_OVERLOADINGS, MEASURE_SEARCHES, MEASURE_BOXES;
