// Stage 3: Minnie, from source text to assembly.
#include "stages/3-minnie/pipeline.h"

#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/verify/minnie.h"

// clang-format off
static const Pass PASSES[] = {
    {"parse",      "read the text into a tree",                        parse_program,          FORM_UNCHECKED, REQUIRED, verify_minnie_syntax, NULL},
    {"library",    "bring in the standard library",                    minnie_add_library,     FORM_UNCHECKED, REQUIRED, verify_minnie_library, NULL},
    {"resolve",    "bind each name to its declaration",                minnie_resolve,         FORM_UNCHECKED, REQUIRED, verify_minnie_names, NULL},
    {"infer",      "check each definition against its declared type",  minnie_infer,           FORM_SOURCE,    REQUIRED, verify_minnie_types, NULL},
    {"monads",     "turn `;`, `<-` and `return` into functions",       desugar_monads,         FORM_SOURCE,    REQUIRED, verify_monads, NULL},
    {"laziness",   "delay what is passed and force what is needed",    make_laziness_explicit, FORM_CORE,      REQUIRED, verify_laziness, NULL},
    {"prune",      "drop the library code that is not used",           prune_library,          FORM_CORE,      REQUIRED, verify_laziness, NULL},
    {"uncurry",    "give known functions all their arguments at once", uncurry,                FORM_CORE,      OPTIMISATION, verify_minnie_uncurried, &MEASURE_CALLS},
    {"strictness", "remove the thunks that are certain to be forced",  analyse_strictness,     FORM_CORE,      OPTIMISATION, verify_minnie_core, &MEASURE_THUNKS},
    {"speculate",  "do at once what is cheaper than a thunk",          speculate,              FORM_CORE,      OPTIMISATION, verify_minnie_core, &MEASURE_THUNKS},
    {"fold",       "work out constant expressions",                    fold_integers,          FORM_CORE,      OPTIMISATION, verify_minnie_core, &MEASURE_OPERATIONS},
    {"closures",   "make each function carry the variables it needs",  convert_closures,       FORM_CORE,      REQUIRED, verify_minnie_closures, NULL},
    {"tail-calls", "mark the calls that can reuse the caller's frame", mark_tail_calls,        FORM_CORE,      REQUIRED, verify_minnie_tail_calls, NULL},
    {"lower",      "turn the tree into code on tagged words and thunks", lower_lazy_program,   FORM_IR,        REQUIRED, verify_ir, NULL},
    {"tag-checks", "check only once that an integer is small",         remove_tag_checks,      FORM_IR,        OPTIMISATION, verify_ir, &MEASURE_BRANCHES},
    BACK_END_PASSES,
};
// clang-format on

const Pipeline MINNIE_PIPELINE = {.passes = PASSES, .count = COUNT_OF(PASSES)};
