// Stage 5: BitC, from source text to assembly.
//
// Read base/exact/node_kinds.h and base/exact/type.h first, and then the passes in the table's
// order. Each starts in the file of its name. These have more files, best read from left to right:
//
//     resolve/       resolve.h, names.c, and the rest
//     infer/         infer.h, type_variables.c, written_types.c, top_level.c
//       types        definitions.c, definition_checks.c, members.c
//       expressions  bindings.c, values.c, calls.c, locations.c, control.c, objects.c
//       classes      classes.c, constraints.c, schemes.c, solve.c
//     monomorphise   monomorphise.h, copies.c, forwarding.c
//     exceptions     throwers.c, uncaught.c
//     locations      usage.c, captures.c
//     layout         base/exact/layout.c, layout.h, layout_places.c, the other layout_*.c, layout/
//
// The passes from `monomorphise` to `locations` build their nodes with typed_tree.h. The checkers
// of what each pass guarantees start in verify/bitc.c.
#include "stages/5-bitc/pipeline.h"

#include "stages/5-bitc/passes.h"
#include "stages/5-bitc/verify/bitc.h"

// clang-format off
static const Pass PASSES[] = {
    {"parse",        "read the text into a tree",                         parse_program,        FORM_UNCHECKED, REQUIRED, verify_bitc_syntax, NULL},
    {"link",         "bring in the prelude, interfaces and providers",    bitc_link,            FORM_UNCHECKED, REQUIRED, verify_bitc_syntax, NULL},
    {"resolve",      "bind each name to its declaration",                 bitc_resolve,         FORM_UNCHECKED, REQUIRED, verify_bitc_names, NULL},
    {"infer",        "work out types, mutability and class constraints",  bitc_infer,           FORM_UNCHECKED, REQUIRED, verify_bitc_types, NULL},
    {"escapes",      "keep each ByRef and ArrayRef within its lifetime",  check_escapes,        FORM_UNCHECKED, REQUIRED, verify_bitc_types, NULL},
    {"initialisers", "see that no value is read before it is set",        check_initialisation, FORM_SOURCE,    REQUIRED, verify_bitc_types, NULL},
    {"instances",    "choose the instance of each method that is known",  resolve_instances,    FORM_SOURCE,    REQUIRED, verify_bitc_types, NULL},
    {"monomorphise", "copy each declaration for each type it is used at", monomorphise,         FORM_SOURCE,    REQUIRED, verify_monomorphic, NULL},
    {"control",      "spell out loops, switches and run-time checks",     simplify_control,     FORM_SOURCE,    REQUIRED, verify_control, NULL},
    {"exceptions",   "turn throws into returns, and test after calls",    lower_exceptions,     FORM_SOURCE,    REQUIRED, verify_exceptions, &MEASURE_TESTS},
    {"locations",    "name each copy, and move captured variables",       place_locations,      FORM_SOURCE,    REQUIRED, verify_locations, NULL},
    {"layout",       "turn data into loads, stores and pointer maps",     lay_out_data,         FORM_CORE,      REQUIRED, verify_layout, NULL},
    {"inline",       "replace calls of small functions by their bodies",  inline_raw_functions, FORM_CORE,      OPTIMISATION, verify_layout, &MEASURE_CALLS},
    {"fold",         "work out constant expressions",                     fold_raw_words,       FORM_CORE,      OPTIMISATION, verify_layout, &MEASURE_OPERATIONS},
    {"closures",     "make each function carry the variables it needs",   convert_closures,     FORM_CORE,      REQUIRED, verify_bitc_closures, NULL},
    {"tail-calls",   "mark the calls that can reuse the caller's frame",  mark_tail_calls,      FORM_CORE,      REQUIRED, verify_bitc_tail_calls, NULL},
    {"lower",        "turn the tree into code on raw words",              lower_raw_program,    FORM_IR,        REQUIRED, verify_ir, NULL},
    BACK_END_PASSES,
};
// clang-format on

const Pipeline BITC_PIPELINE = {PASSES, COUNT_OF(PASSES)};
