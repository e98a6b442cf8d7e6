// Stage 2's passes. Those without `v_` in their names serve the later stages too.
#pragma once

#include "stages/1-bella/passes.h"

// A function may have no more, so that they and its closure all travel in registers. A tail call
// could not pass any on the stack.
enum { MOST_PARAMETERS = ARGUMENT_REGISTER_COUNT - 1 };

void v_import(Program *program);
void v_apply_fixities(Program *program);
void v_resolve(Program *program);
void v_infer(Program *program);
void prune_library(Program *program);
void v_desugar(Program *program);
void compile_patterns(Program *program);
void uncurry(Program *program);
void add_twins(Program *program);
void fold_integers(Program *program);
void convert_closures(Program *program);
void mark_tail_calls(Program *program);
void lower_heap_program(Program *program);
void remove_tag_checks(Program *program);

extern const Measure MEASURE_CALLS, MEASURE_BRANCHES;
