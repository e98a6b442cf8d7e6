// Expressions as a derivation shows them, in a language of curried functions.
//
// Sugar leaves nodes whose place in the source does not say what they are. `2 * 3` is two calls,
// and the declaration `f x = e` holds a function. These are shown as (*) 2 and \x -> e.
#pragma once

#include "semantics/common/derivation.h"

// The start of a node's text.
const char *short_phrase(const Node *node);

void rephrase(Inference *inference, const Node *node);

// `begin_rule`, for a node that sugar may have made.
static inline RuleMark begin_form(Run *run, const char *rule, const Node *node) {
    RuleMark mark = begin_rule(run, rule, node->span);
    if (current_rule(run) && rule)
        rephrase(current_rule(run), node);
    return mark;
}
