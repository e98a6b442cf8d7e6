// Says what was expected at a syntax error in V, and chooses a hint from the tokens around it.
#include "grammars/v/errors.h"

#include "grammars/common/hints.h"

#define LITERALS "a number\ta character\ta string\ttrue\tfalse\tnil\t"
#define SIMPLE_PATTERNS LITERALS "a name\t_\t-\t(\t[\t{\t"
#define DECLARATIONS "let\ttype\timport\t"
#define TERMS LITERALS DECLARATIONS "a name\traise\t(\t[\t{\t#\tif\tmatch\t\\\trec\t"
#define OPERATORS "an operator\t-\t=\t::\t`\t"
#define KEYWORDS                                                                                   \
    DECLARATIONS "rec\tif\tthen\telse\tmatch\twith\twhen\tfor\tin\talias\traise\tinfix\tinfixl\t"  \
                 "infixr\t"

static const Phrase PHRASES[] = {
    {"more of the expression", "`", TERMS OPERATORS},
    {"an expression", "raise", TERMS "-\t"},
    {"a name or a pattern", "infixl", SIMPLE_PATTERNS "rec\tinfix\tinfixl\tinfixr\t"},
    {"a pattern", "_", SIMPLE_PATTERNS},
    {"a type", "a type name", "a type name\ta name\t(\t[\t{\t"},
    {"an operator", "an operator", OPERATORS},
    {0},
};

// Hints for when an expression could have ended here.
static const char *hint_after_expression(const SyntaxError *error) {
    if (found(error, "in\t"))
        return "a declaration ends with `;`, not `in`: `let x = 1; x + 1`";
    if (syntax_expects(error, "then"))
        return "a conditional is `if test then this else that`";
    if (syntax_expects(error, "else"))
        return "every `if` needs an `else`";
    if (syntax_expects(error, "with"))
        return "a match is `match value with | pattern -> result`";
    if (syntax_expects(error, ";") && found(error, "the end of the file\t"))
        return "each declaration ends with `;`, and the program's expression comes after them";
    if (syntax_expects(error, "the end of the file") && found(error, ";\t"))
        return "only a declaration ends with `;`, and it starts with `let`";
    if (found(error, "->\t"))
        return "a function is `\\x -> body`, and each arm of a match starts with `|`";
    if (found(error, ":\t"))
        return "`::` builds a list, and a type can follow only a pattern or a function's "
               "parameters";
    return NULL;
}

static const char *hint_for(const SyntaxError *error) {
    bool wants_operand = syntax_expects(error, "raise") && !syntax_expects(error, "`");
    if (found(error, "a type name\t") && syntax_expects(error, "a name"))
        return "only the name of a type starts with a capital letter";
    if (found(error, "_\t") && syntax_expects(error, "raise"))
        return "`_` is a pattern, and has no value";
    if (syntax_expects(error, "`") && syntax_expects(error, "raise"))
        return hint_after_expression(error);
    if (follows(error, "type\t"))
        return "an alias is `type alias Name = Int;`";
    if (found(error, KEYWORDS) && syntax_expects(error, "a name") && !wants_operand)
        return arena_format("`%s` is a reserved word", error->found);
    if (found(error, "}\t") && follows(error, "{\t"))
        return "a record has at least one field";
    if (found(error, ")\t") && follows(error, "(\t"))
        return "a tuple has at least two items";
    if (found(error, "|\t->\t..\t...\t:\t") && follows(error, "(\t"))
        return arena_format("`%s` is reserved, so it cannot be an operator", error->found);
    if (found(error, OPERATORS) && follows(error, "let\t"))
        return "an operator is declared in parentheses: `let (<+>) a b = ...;`";
    return NULL;
}

// `let a = 1 let b = 2; b` reads as 1 applied to `let b = 2; b`, so the parser misses the `;` only
// when it reaches the end. This remembers the first declaration that was taken for an argument.
void suspect_missing_semicolon(Reader *reader) {
    if (!reader->unended.source)
        reader->unended = reader->previous;
}

void explain_v_error(const SyntaxError *error) {
    const Reader *reader = error->reader;
    bool is_at_end = found(error, "the end of the file\t");
    bool is_surplus = found(error, ";\t") && syntax_expects(error, "the end of the file");
    // Skipping to a `;` after an earlier error may have upset the count of them.
    if (error_count() > reader->errors_before && (is_at_end || is_surplus))
        return;
    if (is_at_end && syntax_expects(error, ";") && reader->unended.source) {
        Span place = {reader->source, reader->unended.end, reader->unended.end};
        add_hint(error_at(place, "expected `;` before the next declaration"),
                 "each declaration ends with `;`");
        return;
    }
    report_syntax_error(error, PHRASES)->hint = hint_for(error);
}
