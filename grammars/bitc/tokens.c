// The data that BitC's scanner makes, and what it remembers of brackets.
#include "grammars/bitc/tokens.h"

#include "base/source/text.h"
#include "grammars/bitc/literals.h"
#include "grammars/common/build.h"

#include <string.h>
#include <utf8proc.h>

bool follows_token(const Reader *reader, const char *token) {
    return reader->token.end - reader->token.start == 1 &&
           reader->source->text[reader->token.start] == token[0];
}

bool starts_comment(const Source *source, int offset) {
    const char *text = source->text + offset;
    return text[0] == '/' && (text[1] == '/' || text[1] == '*');
}

bool is_in_parentheses(Reader *reader) {
    Spans open = bitc_reader(reader)->open;
    return open.count && reader->source->text[LAST(open).start] != '{';
}

// A bracket of the wrong kind closes nothing, and the parser will object to it.
void close_bracket(Reader *reader) {
    Spans *open = &bitc_reader(reader)->open;
    const char *text = reader->source->text;
    if (open->count && text[reader->offset - 1] == closer_of(LAST(*open)))
        open->count--;
}

static bool may_be_in_name(int32_t character) {
    if (character < 0x80)
        return character > 0;
    utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NL;
}

static bool check_name(Span span) {
    while (span.start < span.end) {
        Span place = span;
        if (!may_be_in_name(take_code_point(&span))) {
            report_stray_character(place);
            return false;
        }
    }
    return true;
}

// `_==_` is the name `==`, with its operands' places marked.
static Name without_operand_marks(Name name) {
    size_t length = name[0] == '_' ? strspn(name + 1, "!$%&*+-/<=>?^|~") : 0;
    return length && strcmp(name + 1 + length, "_") == 0 ? intern_bytes(name + 1, length) : name;
}

Datum *named_datum(DatumKind kind, Span span) {
    if (!check_name(span))
        return NULL;
    Datum *datum = datum_new(kind, span);
    datum->name = without_operand_marks(span_name(span));
    return datum;
}

Datum *literal_datum(Node *literal) {
    if (!literal)
        return NULL;
    Datum *datum = datum_new(DATUM_LITERAL, literal->span);
    datum->literal = literal;
    return datum;
}

// It is a word too, since a field may have any name.
Datum *truth_datum(Span span, bool truth) {
    Datum *datum = named_datum(DATUM_WORD, span);
    datum->literal = ast_boolean(span, truth);
    return datum;
}
