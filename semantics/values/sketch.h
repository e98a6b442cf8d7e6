// Values as a derivation shows them. A sketch is short, takes no step and forces no thunk, so
// recording a run cannot change it.
#pragma once

#include "semantics/common/derivation.h"
#include "semantics/common/interpreter.h"

// [1, 2], ⟨fn x⟩, (1 : ⟨count (n + 1)⟩). Gives NULL for the value of a statement.
const char *sketch(const Interpreter *interpreter, Value value);

// Concludes the rules begun since the mark, and gives their value back.
static inline Value concluded(Interpreter *interpreter, RuleMark mark, Value value) {
    if (must_conclude(interpreter->run, mark))
        conclude_rules(interpreter->run, mark, sketch(interpreter, value));
    return value;
}

// Begins a rule that is about two values rather than an expression, with a sign between them.
static inline RuleMark begin_application(Interpreter *interpreter, const char *rule, const Node *at,
                                         Value function, const char *sign, Value argument) {
    RuleMark mark = begin_rule(interpreter->run, rule, at->span);
    if (current_rule(interpreter->run))
        current_rule(interpreter->run)->text = arena_format("%s%s%s", sketch(interpreter, function),
                                                            sign, sketch(interpreter, argument));
    return mark;
}

static inline void note_value(Interpreter *interpreter, const Variable *variable, Value value) {
    if (notes_binding(interpreter->run, variable) && value.sort != SORT_UNSET)
        note_binding(interpreter->run, variable, sketch(interpreter, value));
}
