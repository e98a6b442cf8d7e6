// The questions that choose a hint for a syntax error. Each list is like Phrase.tokens.
#pragma once

#include "grammars/common/syntax.h"

// Whether the token that was refused has one of these names in the grammar.
static inline bool found(const SyntaxError *error, const char *tokens) {
    return token_is_among(error->found, tokens);
}

// Whether it is spelt in one of these ways.
static inline bool found_text(const SyntaxError *error, const char *texts) {
    return token_is_among(span_text(error->span), texts);
}

// Whether the token before it is.
static inline bool follows(const SyntaxError *error, const char *texts) {
    return token_is_among(span_text(error->previous), texts);
}
