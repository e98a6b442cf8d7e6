// Stage 4: Bendu, from source text to assembly.
#include "stages/4-bendu/pipeline.h"

#include "stages/4-bendu/passes.h"
#include "stages/4-bendu/verify/bendu.h"

// clang-format off
static const Pass PASSES[] = {
    {"parse",      "read the text into a tree",                        parse_program,        FORM_UNCHECKED, REQUIRED, verify_bendu_syntax, NULL},
    {"link",       "bring in each imported module, once and in order", bendu_link,           FORM_UNCHECKED, REQUIRED, verify_bendu_modules, NULL},
    {"resolve",    "bind each name to its declaration",                bendu_resolve,        FORM_UNCHECKED, REQUIRED, verify_bendu_names, NULL},
    {"infer",      "work out every type, with rows and overloading",   bendu_infer,          FORM_UNCHECKED, REQUIRED, verify_bendu_types, NULL},
    {"coverage",   "warn of missing and unreachable cases",            check_coverage,       FORM_SOURCE,    REQUIRED, verify_bendu_types, NULL},
    {"desugar",    "spell out operators, arrays, records and output",  bendu_desugar,        FORM_CORE,      REQUIRED, verify_bendu_desugared, NULL},
    {"decide",     "turn matches into decision trees",                 compile_decisions,    FORM_CORE,      REQUIRED, verify_decisions, &MEASURE_TESTS},
    {"specialise", "choose each operator by its operands' type",       specialise_operators, FORM_CORE,      OPTIMISATION, verify_decisions, &MEASURE_OVERLOADINGS},
    {"fields",     "find the fields of closed records by position",    locate_fields,        FORM_CORE,      OPTIMISATION, verify_fields, &MEASURE_SEARCHES},
    {"box",        "move captured mutable variables to the heap",      box_variables,        FORM_CORE,      REQUIRED, verify_cells, NULL},
    {"inline",     "replace calls of small functions by their bodies", inline_functions,     FORM_CORE,      OPTIMISATION, verify_cells, &MEASURE_CALLS},
    {"prune",      "drop the library code that is not used",           prune_library,        FORM_CORE,      REQUIRED, verify_cells, NULL},
    {"fold",       "work out constant expressions",                    fold_words,           FORM_CORE,      OPTIMISATION, verify_bendu_folded, &MEASURE_OPERATIONS},
    {"closures",   "make each function carry the variables it needs",  convert_closures,     FORM_CORE,      REQUIRED, verify_bendu_closures, NULL},
    {"unbox",      "keep floats out of the heap within a function",    unbox_floats,         FORM_CORE,      OPTIMISATION, verify_bendu_closures, &MEASURE_BOXES},
    {"tail-calls", "mark the calls that can reuse the caller's frame", mark_tail_calls,      FORM_CORE,      REQUIRED, verify_bendu_tail_calls, NULL},
    {"lower",      "turn the tree into code on words and floats",      lower_bendu_program,  FORM_IR,        REQUIRED, verify_ir, NULL},
    BACK_END_PASSES,
};
// clang-format on

const Pipeline BENDU_PIPELINE = {.passes = PASSES, .count = COUNT_OF(PASSES)};
