// The part of a Flex scanner that is the same in every language. Include it in the definitions
// section, after defining YYSTYPE, ERROR_TOKEN, and SCAN_TOKEN as the name that the parser calls.
#pragma once

#define YY_EXTRA_TYPE Reader *
#define YY_DECL static int scan(YYSTYPE *value, Span *span, yyscan_t yyscanner)

// Runs before every action, to keep track of where the token is.
#define YY_USER_ACTION                                                                             \
    *span = (Span){yyextra->source, yyextra->offset, yyextra->offset + (int)yyleng};               \
    yyextra->offset = span->end;

// Keeps only the first `length` bytes of the token. The rest will be scanned again.
#define KEEP(length)                                                                               \
    do {                                                                                           \
        int kept = (length);                                                                       \
        yyless(kept);                                                                              \
        yyextra->offset = span->end = span->start + kept;                                          \
    } while (0)

// Reports the token as an error. The parser then recovers, and adds no report of its own.
#define REFUSE(message, hint)                                                                      \
    do {                                                                                           \
        add_hint(error_at(*span, "%s", message), "%s", hint);                                      \
        return ERROR_TOKEN;                                                                        \
    } while (0)

// The same for an opening quote that has no partner. If a curly quote stands where the partner
// should, that is the error.
#define REFUSE_UNCLOSED(message, hint)                                                             \
    do {                                                                                           \
        Span curly = find_curly_quote(*span);                                                      \
        if (!curly.source)                                                                         \
            REFUSE(message, hint);                                                                 \
        report_stray_character(curly);                                                             \
        return ERROR_TOKEN;                                                                        \
    } while (0)

YY_DECL;

int SCAN_TOKEN(YYSTYPE *value, Span *span, void *scanner, Reader *reader) {
    int token = reader_has_given_up(reader) ? 0 : scan(value, span, scanner);
    // The end of the file is shown just after the last token, where something is missing.
    if (token == 0)
        *span = (Span){reader->source, reader->token.end, reader->token.end};
    reader->previous = reader->token;
    reader->token = *span;
    return token;
}

// The body of a language's entry point.
#define PARSE_SOURCE(parse, source)                                                                \
    if (!check_is_text(source))                                                                    \
        return NULL;                                                                               \
    Reader reader = reader_start(source);                                                          \
    yyscan_t scanner;                                                                              \
    yylex_init_extra(&reader, &scanner);                                                           \
    yy_scan_bytes((source)->text, (source)->length, scanner);                                      \
    parse(scanner, &reader);                                                                       \
    yylex_destroy(scanner);                                                                        \
    return reader_finish(&reader)
