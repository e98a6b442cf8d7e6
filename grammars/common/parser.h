// The part of a Bison parser that is the same in every language. Include it in a %code block.
// The grammar's epilogue then defines `explain`, which reports one syntax error.
#pragma once

#include <string.h>

static void explain(const SyntaxError *error);

int yylex(YYSTYPE *value, Span *span, void *scanner, Reader *reader);

// One level of nesting takes a few entries on Bison's stack.
#define YYMAXDEPTH (10 * MAX_NESTING)

// A rule's place runs from its first symbol to its last.
#define YYLLOC_DEFAULT(place, symbols, count)                                                      \
    ((place) = (count) ? span_join(YYRHSLOC(symbols, 1), YYRHSLOC(symbols, count)) : reader->token)

// Bison calls this only when its stack is full.
static void yyerror(const Span *span, void *scanner, Reader *reader, const char *message) {
    report_too_deep(reader->token);
}

// Bison puts a token of one character in quotes.
static const char *token_name(const char *name) {
    if (strcmp(name, "'\\\\'") == 0)
        return "\\";
    return name[0] == '\'' ? arena_copy(name + 1, 1) : name;
}

#define DEFINE_SYNTAX_ERROR_REPORT                                                                 \
    static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, Reader *reader) { \
        yysymbol_kind_t expected[YYNTOKENS];                                                       \
        int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);                      \
        SyntaxError error = {.found = token_name(yysymbol_name(yypcontext_token(context))),        \
                             .reader = reader,                                                     \
                             .span = reader->token,                                                \
                             .previous = reader->previous};                                        \
        for (int i = 0; i < count; i++)                                                            \
            PUSH(error.expected, token_name(yysymbol_name(expected[i])));                          \
        if (!reader_has_given_up(reader))                                                          \
            explain(&error);                                                                       \
        return 0;                                                                                  \
    }
