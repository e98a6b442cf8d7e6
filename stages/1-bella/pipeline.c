// Stage 1: Bella, from source text to assembly.
#include "stages/1-bella/pipeline.h"

#include "stages/1-bella/passes.h"
#include "stages/1-bella/verify/bella.h"

void parse_program(Program *program) {
    program->tree = program->parse(program->source);
}

// clang-format off
static const Pass PASSES[] = {
    {"parse",   "read the text into a tree",                      parse_program,  FORM_UNCHECKED, REQUIRED, verify_bella_syntax, NULL},
    {"resolve", "bind each name to its declaration",              bella_resolve,  FORM_SOURCE,    REQUIRED, verify_bella_names, NULL},
    {"desugar", "spell out truth values and run-time checks",     bella_desugar,  FORM_CORE,      REQUIRED, verify_bella_core, NULL},
    {"fold",    "work out constant expressions",                  fold_constants, FORM_CORE,      OPTIMISATION, verify_bella_core, &MEASURE_OPERATIONS},
    {"lower",   "turn the tree into blocks of three-address code", lower_program, FORM_IR,        REQUIRED, verify_ir, NULL},
    BACK_END_PASSES,
};
// clang-format on

const Pipeline BELLA_PIPELINE = {PASSES, COUNT_OF(PASSES)};
