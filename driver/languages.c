// The table of languages. A build of stages 1 to LADDER_STAGES knows the rest by name alone.
#include "driver/languages.h"

#include "driver/explorer/picture.h"
#include "grammars/common/parsers.h"

// The program that the grader runs students' passes in has no interpreters, and no other tools.
#ifdef PASSES_ONLY
#define TOOL(name) NULL
#else
#define TOOL(name) name
#endif

#define NOT_BUILT NULL, NULL, NULL, NULL, NULL, NULL, NULL

#include "semantics/bella/bella.h"
#include "stages/1-bella/pipeline.h"
#define BELLA                                                                                      \
    bella_parse_source, TOOL(bella_evaluate), &BELLA_PIPELINE, NULL, TOOL(generate_bella),         \
        TOOL(&BELLA_DIALECT), NULL

#if LADDER_STAGES >= 2
#include "semantics/v/v.h"
#include "stages/2-v/notation.h"
#include "stages/2-v/pipeline.h"
#define V                                                                                          \
    v_parse_source, TOOL(v_evaluate), &V_PIPELINE, &V_TYPE_NOTATION, TOOL(generate_v),             \
        TOOL(&V_DIALECT), NULL
#else
#define V NOT_BUILT
#endif

#if LADDER_STAGES >= 3
#include "semantics/minnie/minnie.h"
#include "stages/3-minnie/notation.h"
#include "stages/3-minnie/pipeline.h"
#define MINNIE                                                                                     \
    minnie_parse_source, TOOL(minnie_evaluate), &MINNIE_PIPELINE, &MINNIE_TYPE_NOTATION,           \
        TOOL(generate_minnie), TOOL(&MINNIE_DIALECT), NULL
#else
#define MINNIE NOT_BUILT
#endif

#if LADDER_STAGES >= 4
#include "semantics/bendu/bendu.h"
#include "stages/4-bendu/notation.h"
#include "stages/4-bendu/pipeline.h"
#define BENDU                                                                                      \
    bendu_parse_source, TOOL(bendu_evaluate), &BENDU_PIPELINE, &BENDU_TYPE_NOTATION,               \
        TOOL(generate_bendu), TOOL(&BENDU_DIALECT), TOOL(BENDU_PICTURES)
#else
#define BENDU NOT_BUILT
#endif

#if LADDER_STAGES >= 5
#include "semantics/bitc/bitc.h"
#include "stages/5-bitc/notation.h"
#include "stages/5-bitc/pipeline.h"
#define BITC                                                                                       \
    bitc_parse_source, TOOL(bitc_evaluate), &BITC_PIPELINE, &BITC_TYPE_NOTATION,                   \
        TOOL(generate_bitc), TOOL(&BITC_DIALECT), TOOL(BITC_PICTURES)
#else
#define BITC NOT_BUILT
#endif

static const Pipeline NO_PASSES = {NULL, 0};

const Language LANGUAGES[] = {
    {"Bella", "bella", 1, BELLA},
    {"V", "v", 2, V},
    {"Minnie", "minnie", 3, MINNIE},
    {"Bendu", "bendu", 4, BENDU},
    {"BitC", "bitc", 5, BITC},
    {"assembly", "s", 0, NULL, NULL, &NO_PASSES, NULL, NULL, NULL, NULL},
};

const int LANGUAGE_COUNT = COUNT_OF(LANGUAGES);
