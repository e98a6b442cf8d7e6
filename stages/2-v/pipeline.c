// Stage 2: V, from source text to assembly.
#include "stages/2-v/pipeline.h"

#include "stages/2-v/passes.h"
#include "stages/2-v/verify/v.h"

// clang-format off
static const Pass PASSES[] = {
    {"parse",      "read the text into a tree",                       parse_program,      FORM_UNCHECKED, REQUIRED, verify_v_syntax, NULL},
    {"import",     "bring in the standard library and imported files", v_import,          FORM_UNCHECKED, REQUIRED, verify_v_imports, NULL},
    {"fixity",     "group operators by priority and associativity",   v_apply_fixities,   FORM_UNCHECKED, REQUIRED, verify_v_grouping, NULL},
    {"resolve",    "bind each name to its declaration",               v_resolve,          FORM_UNCHECKED, REQUIRED, verify_v_names, NULL},
    {"infer",      "work out every type, by Hindley-Milner",          v_infer,            FORM_SOURCE,    REQUIRED, verify_v_types, NULL},
    {"prune",      "drop the library code that is not used",          prune_library,      FORM_SOURCE,    REQUIRED, verify_v_types, NULL},
    {"desugar",    "spell out built-ins, accessors and ranges",       v_desugar,          FORM_CORE,      REQUIRED, verify_v_desugared, NULL},
    {"patterns",   "turn matches into tests and field accesses",      compile_patterns,   FORM_CORE,      REQUIRED, verify_v_core, NULL},
    {"uncurry",    "give known functions all their arguments at once", uncurry,           FORM_CORE,      OPTIMISATION, verify_v_core, &MEASURE_CALLS},
    {"twins",      "let unknown functions take two arguments at once", add_twins,         FORM_CORE,      OPTIMISATION, verify_v_twins, &MEASURE_CALLS},
    {"fold",       "work out constant expressions",                   fold_integers,      FORM_CORE,      OPTIMISATION, verify_v_twins, &MEASURE_OPERATIONS},
    {"closures",   "make each function carry the variables it needs", convert_closures,   FORM_CORE,      REQUIRED, verify_v_closures, NULL},
    {"tail-calls", "mark the calls that can reuse the caller's frame", mark_tail_calls,   FORM_CORE,      REQUIRED, verify_v_tail_calls, NULL},
    {"lower",      "turn the tree into code on tagged words",         lower_heap_program, FORM_IR,        REQUIRED, verify_ir, NULL},
    {"tag-checks", "check only once that an integer is small",        remove_tag_checks,  FORM_IR,        OPTIMISATION, verify_ir, &MEASURE_BRANCHES},
    BACK_END_PASSES,
};
// clang-format on

const Pipeline V_PIPELINE = {PASSES, COUNT_OF(PASSES)};
