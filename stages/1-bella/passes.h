// Stage 1's passes. Later stages use all but `resolve` and `desugar` as they are.
#pragma once

#include "base/program.h"
#include "stages/1-bella/verify/ir.h"

void parse_program(Program *program);
void bella_resolve(Program *program);
void bella_desugar(Program *program);
void fold_constants(Program *program);
void lower_program(Program *program);
void reuse_values(Program *program);
void hoist_invariants(Program *program);
void analyse_liveness(Program *program);
void remove_dead_code(Program *program);
void save_across_calls(Program *program);
void apply_convention(Program *program);
void allocate_registers(Program *program);
void emit_assembly(Program *program);

extern const Measure MEASURE_OPERATIONS, MEASURE_INSTRUCTIONS, MEASURE_COMPUTATIONS,
    MEASURE_TRAFFIC;

// The rows that take any language from three-address code to assembly.
// clang-format off
#define BACK_END_PASSES \
    {"reuse",      "propagate copies; remove common subexpressions", reuse_values,       FORM_IR, OPTIMISATION, verify_ir, &MEASURE_COMPUTATIONS}, \
    {"hoist",      "move loop-invariant code out of inner loops",    hoist_invariants,   FORM_IR, OPTIMISATION, verify_ir, &MEASURE_INSTRUCTIONS}, \
    {"liveness",   "find the values that each block still needs",    analyse_liveness,   FORM_IR, REQUIRED, verify_liveness, NULL}, \
    {"dead-code",  "remove instructions whose results are not used", remove_dead_code,   FORM_IR, OPTIMISATION, verify_liveness, &MEASURE_INSTRUCTIONS}, \
    {"save",       "keep values in the frame during calls",          save_across_calls,  FORM_IR, REQUIRED, verify_saves, NULL}, \
    {"convention", "put arguments and results where the ABI says",   apply_convention,   FORM_IR, REQUIRED, verify_convention, NULL}, \
    {"allocate",   "give each temporary a register, by colouring",   allocate_registers, FORM_IR, REQUIRED, verify_allocation, &MEASURE_TRAFFIC}, \
    {"emit",       "lay out frames and write RISC-V assembly",       emit_assembly,      FORM_ASSEMBLY, REQUIRED, NULL, NULL}
// clang-format on
