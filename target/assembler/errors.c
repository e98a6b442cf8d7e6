// Errors in assembly, and their places. They are held back until the end, so that those found
// in parsing and those found in encoding come out together, in the order of the text.
#include "base/source/characters.h"
#include "base/source/text.h"
#include "target/assembler/internal.h"

#include <string.h>

enum { MAX_ERRORS = 100, MAX_REPORTS = 2000, MAX_SUGGESTIONS = 20, MAX_QUOTED_BYTES = 60 };

bool assembler_has_given_up(const Assembler *as) {
    return as->errors.count >= MAX_ERRORS || as->reports >= MAX_REPORTS;
}

Diagnostic *assembler_error(Assembler *as, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *error = diagnostic_new(SEVERITY_ERROR, span, arena_vformat(format, arguments));
    va_end(arguments);
    if (assembler_has_given_up(as))
        return error;
    as->reports++;
    // A repeated statement, or one that makes two instructions, still has only one mistake.
    FOR_EACH (Diagnostic *, earlier, as->errors)
        if (earlier->span.start == span.start && strcmp(earlier->message, error->message) == 0)
            return error;
    PUSH(as->errors, error);
    Diagnostic **place = &LAST(as->errors);
    for (; place > as->errors.items && place[-1]->span.start > span.start; place--)
        place[0] = place[-1];
    return *place = error;
}

// A suggestion compares a word with every name, which is too slow to do without limit.
bool assembler_may_suggest(const Assembler *as, Name word) {
    return as->reports <= MAX_SUGGESTIONS && strlen(word) <= MAX_QUOTED_BYTES;
}

void assembler_publish_errors(Assembler *as) {
    FOR_EACH (Diagnostic *, error, as->errors)
        *error_at(error->span, "%s", error->message) = *error;
}

void assembler_abandon_statement(Assembler *as) {
    longjmp(as->next_statement, 1);
}

const char *assembler_quote(const char *text, size_t length) {
    Buffer quoted = {0};
    buffer_add_char(&quoted, '`');
    text_add_printable(&quoted, text, length < MAX_QUOTED_BYTES ? length : MAX_QUOTED_BYTES);
    buffer_add(&quoted, length > MAX_QUOTED_BYTES ? "...`" : "`");
    return buffer_text(&quoted);
}

// Where the current token has a character that was pasted or badly saved, or a zeroed span.
static Span find_stray_character(const Assembler *as) {
    Token token = as->lexer.token;
    Span span = assembler_span(as, token);
    if (!span.source || span.source->text + span.start != token.text)
        return (Span){0}; // the text came from a macro
    if (token.kind == TOKEN_UNCLOSED && *token.text == '"')
        return find_curly_quote(span);
    if (token.kind == TOKEN_PUNCTUATION && (unsigned char)*token.text >= 0x80)
        return span;
    for (int i = 0, size; token.kind == TOKEN_NOT_UTF8 && i < token.length; i += size) {
        int32_t character;
        size = text_next_character(token.text + i, (size_t)(token.length - i), &character);
        if (character < 0)
            return (Span){span.source, span.start + i, span.end};
    }
    return (Span){0};
}

void assembler_reject_stray_character(Assembler *as) {
    Span span = find_stray_character(as);
    if (!span.source)
        return;
    const Diagnostic *error = stray_character_error(span);
    assembler_error(as, error->span, "%s", error->message)->hint = error->hint;
    assembler_abandon_statement(as);
}

void assembler_expected(Assembler *as, const char *what) {
    assembler_reject_stray_character(as);
    Token token = as->lexer.token;
    Span span = assembler_span(as, token);
    if (token.kind == TOKEN_UNCLOSED)
        REJECT(as, span, "this %s is never closed", *token.text == '"' ? "string" : "comment");
    const char *found = lexer_at_end(&as->lexer)
                            ? "the end of the statement"
                            : assembler_quote(token.text, (size_t)token.length);
    REJECT(as, span, "expected %s, but found %s", what, found);
}

void assembler_expect(Assembler *as, const char *punctuation) {
    if (!lexer_accept(&as->lexer, punctuation))
        assembler_expected(as, arena_format("`%s`", punctuation));
}

Token assembler_expect_name(Assembler *as) {
    if (as->lexer.token.kind != TOKEN_NAME)
        assembler_expected(as, "a name");
    return lexer_advance(&as->lexer);
}

Span assembler_span(const Assembler *as, Token token) {
    const Source *source = as->image->assembly;
    uintptr_t offset = (uintptr_t)token.text - (uintptr_t)source->text;
    if (offset > (uintptr_t)source->length)
        return as->macro_call;
    return (Span){source, (int)offset, (int)offset + token.length};
}

// Up to the end of the last token that was parsed.
Span assembler_span_from(const Assembler *as, const char *start) {
    int length = (int)(as->lexer.previous_end - start);
    return assembler_span(as, (Token){.text = start, .length = length < 0 ? 0 : length});
}
