// Puts a parser's list of expected tokens into plain words.
#include "grammars/common/syntax.h"

#include <string.h>

enum { LONGEST_QUOTE = 40 };

bool token_is_among(const char *token, const char *tokens) {
    return strstr(arena_format("\t%s", tokens), arena_format("\t%s\t", token)) != NULL;
}

bool syntax_expects(const SyntaxError *error, const char *token) {
    FOR_EACH (const char *, expected, error->expected)
        if (strcmp(expected, token) == 0)
            return true;
    return false;
}

static const char *describe_token(const char *token) {
    return strchr(token, ' ') ? token : arena_format("`%s`", token);
}

static const char *describe_expected(const SyntaxError *error, const char *token,
                                     const Phrase *phrases) {
    for (const Phrase *phrase = phrases; phrase->words; phrase++)
        if (syntax_expects(error, phrase->witness) && token_is_among(token, phrase->tokens))
            return phrase->words;
    return describe_token(token);
}

static const char *describe_found(const SyntaxError *error) {
    const char *text = span_text(error->span);
    if (!*text || strlen(text) > LONGEST_QUOTE || strchr(text, '\n'))
        return describe_token(error->found);
    return arena_format("`%s`", text);
}

Diagnostic *report_syntax_error(const SyntaxError *error, const Phrase *phrases) {
    VECTOR(Name) choices = {0};
    FOR_EACH (const char *, token, error->expected) {
        Name words = intern(describe_expected(error, token, phrases));
        bool is_new = true;
        FOR_EACH (Name, choice, choices)
            is_new &= choice != words;
        if (is_new)
            PUSH(choices, words);
    }
    Buffer list = {0};
    FOR_EACH (Name, choice, choices) {
        const char *separator = choice_index == choices.count - 1 ? " or " : ", ";
        buffer_printf(&list, "%s%s", choice_index ? separator : "", choice);
    }
    return error_at(error->span, "expected %s, but found %s", buffer_text(&list),
                    describe_found(error));
}
