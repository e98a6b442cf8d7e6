// The tree of rules that a reference interpreter applies, recorded when its Run has a `derivation`.
//
//     RuleMark mark = begin_rule(run, "If", node->span);
//     bool holds = evaluate(test);               // whatever begins now is a premise
//     by_rule(run, holds ? "If-True" : "If-False");
//     ...
//     if (must_conclude(run, mark))
//         conclude_rules(run, mark, text_of(value));
//
// Values come as text, so this serves any interpreter. Each call costs one test when it is off.
#pragma once

#include "base/run.h"
#include "base/tree/ast.h"

enum { MOST_RECORDED_RULES = 5000 };

typedef enum InferenceKind {
    INFERENCE_RULE,
    // The rest are premises with no premises of their own, and only a `text`.
    INFERENCE_BINDING,
    INFERENCE_OUTPUT,
    INFERENCE_ERROR,
    INFERENCE_LIBRARY, // stands for rules applied to the library's code
    INFERENCE_CUT,     // stands for rules that came after the last to be recorded
} InferenceKind;

// One use of a rule. It concludes `text relation result`, as in `1 + 2 ⇒ 3`.
typedef struct Inference {
    InferenceKind kind;
    const char *rule;
    Span span;
    const char *text, *relation, *result;
    bool is_unfinished; // the run ended before it had a value
    VECTOR(struct Inference *) premises;
    uint64_t level;      // how many rules were open, with this one
    uint64_t stands_for; // how many rules, if it is the library or a cut
} Inference;

// A zeroed one is ready to record. Its run must capture the output.
struct Derivation {
    VECTOR(Inference *) open; // the recorded rules that have no value yet, innermost last
    uint64_t level;           // how many rules are open, recorded or not
    size_t output_noted;
    int size; // of the tree: its rules and bindings
    bool is_cut;
    Inference *root;
};

// A moment in the recording, which `conclude_rules` goes back to.
typedef uint64_t RuleMark;

static inline RuleMark rule_mark(const Run *run) {
    return run->derivation ? run->derivation->level : 0;
}

void derivation_begin_rule(Run *run, const char *rule, Span span);

// Opens a premise of the innermost open rule, and gives the moment before it. A form with no rule
// of its own passes NULL, and opens nothing.
static inline RuleMark begin_rule(Run *run, const char *rule, Span span) {
    RuleMark mark = rule_mark(run);
    if (run->derivation && rule)
        derivation_begin_rule(run, rule, span);
    return mark;
}

// The innermost open rule, or NULL if it is not being recorded.
static inline Inference *current_rule(const Run *run) {
    const Derivation *derivation = run->derivation;
    if (!derivation || derivation->open.count == 0)
        return NULL;
    return LAST(derivation->open)->level == derivation->level ? LAST(derivation->open) : NULL;
}

// Renames the innermost open rule, once its premises show which one applies.
static inline void by_rule(Run *run, const char *rule) {
    if (current_rule(run))
        current_rule(run)->rule = rule;
}

// Closes the rules begun since the mark. Gives true if some are recorded, and so need their value.
static inline bool must_conclude(Run *run, RuleMark mark) {
    Derivation *derivation = run->derivation;
    if (!derivation)
        return false;
    derivation->level = mark;
    return derivation->open.count > 0 && LAST(derivation->open)->level > mark;
}

// Gives them all one value: each but the first is the last premise of the one before. A statement
// passes NULL.
void conclude_rules(Run *run, RuleMark mark, const char *value);

// Whether a binding of this variable would be recorded.
static inline bool notes_binding(const Run *run, const Variable *variable) {
    return run->derivation && span_is_in_users_code(variable->span) && !run->derivation->is_cut;
}

void note_binding(Run *run, const Variable *variable, const char *value);

// Takes back the bindings since the last premise, for a pattern that fitted only in part.
void forget_bindings(Run *run);

// Call this when the run has ended. Gives the conclusion, or NULL if no rule was applied.
const Inference *derivation_finish(Run *run);

// Text on one line, ending in … if it has more than `most` characters.
const char *abridged(const char *text, size_t length, int most);
