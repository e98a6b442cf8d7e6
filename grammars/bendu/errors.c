// Says what was expected at a syntax error in Bendu, and chooses a hint from the tokens around it.
#include "grammars/bendu/errors.h"

#include "grammars/common/hints.h"

#include <string.h>

#define NAMES "a name\ta capitalised name\t"
#define OPENERS "(\t[\t{\t"
#define LITERALS "a number\ta character\ta string\tTrue\tFalse\t-\t"
#define EXPRESSION_WORDS "let\tfn\tif\twhile\tmatch\tprint\tprintln\tabort\t"
#define TERMS NAMES OPENERS LITERALS EXPRESSION_WORDS "!\t@\t@@\t"
#define OPERATORS "||\t&&\t==\t!=\t<\t<=\t>\t>=\t<<\t>>\t<!\t>!\t+\t-\t*\t/\t%\t**\t"
#define CONTINUATIONS OPERATORS ":\t:=\t.\t(\t[\t!\t"
#define KEYWORDS EXPRESSION_WORDS "import\tas\texposing\ttype\tand\twith\t"
#define ENDINGS ")\t]\t}\tthe end of the file\t"

static const Phrase PHRASES[] = {
    {"an expression", "@@", TERMS "import\ttype\t;\tthe end of the file\t"},
    {"an operator", "&&", CONTINUATIONS},
    {"a pattern", "a character", NAMES OPENERS LITERALS "_\t"},
    {"a type", "{", NAMES OPENERS},
    {0},
};

static const char *hint_before_expression(const SyntaxError *error) {
    if (found(error, "_\t"))
        return follows(error, "|\t") ? "the default branch of an `if` is `| result`; inside a "
                                       "match, put braces round an `if` that has none"
                                     : "`_` is a pattern, and has no value";
    if (found(error, "type\timport\t"))
        return arena_format("`%s` belongs at the top level of a file", error->found);
    if (found(error, "...\t"))
        return "`...` spreads an array inside `[ ]`, or a record inside `{ }`";
    if (found(error, ">\t") && follows(error, "=\t"))
        return "the arrow is `->`";
    return NULL;
}

static const char *hint_after_expression(const SyntaxError *error) {
    if (found(error, "=\t"))
        return "`:=` assigns, `==` compares, and `let x = e` declares";
    if (found(error, "==\t!=\t<\t<=\t>\t>=\t"))
        return "comparisons do not chain: write `a < b && b < c`";
    if (found(error, "and\t"))
        return "`and` joins declarations; for truth values, use `&&`";
    if (found(error, "->\t"))
        return "each branch starts with `|`, and a function is `fn(x) = body`";
    if (found(error, "type\timport\t") && syntax_expects(error, "}"))
        return arena_format("`%s` belongs at the top level of a file; is a `}` missing?",
                            error->found);
    if (syntax_expects(error, "with"))
        return "a match is `match value with | pattern -> result`";
    if (syntax_expects(error, "->") && !syntax_expects(error, "@@"))
        return "a condition is followed by `->`: `if test -> this | that`, `while test -> body`";
    if (found(error, "|\t"))
        return "`|` starts a branch of an `if` or a `match`, and `||` means or";
    if (syntax_expects(error, ")") || syntax_expects(error, "]"))
        return found(error, ENDINGS "let\t") ? "a bracket before this is not closed"
                                             : "put `,` between items; a sequence goes in `{ }`";
    if (syntax_expects(error, "}"))
        return found(error, ENDINGS) ? "a `{` before this is not closed"
                                     : "a record is `{a: 1, b: 2}`, and a block is `{ e; e }`";
    return found(error, ENDINGS) ? "this bracket has nothing to close" : NULL;
}

static const char *hint_elsewhere(const SyntaxError *error) {
    if (follows(error, "-\t") && syntax_expects(error, "a number"))
        return "only a number can have a sign: write `-x` as `0 - x` or `0.0 - x`";
    if (follows(error, "print\tprintln\tabort\t"))
        return arena_format("`%s` is always called, with its arguments in parentheses",
                            span_text(error->previous));
    if (follows(error, "import\t"))
        return "a file's name goes in quotes: `import \"Data/Option.bendu\" as Option`";
    if (follows(error, "@@\t"))
        return "a native function is called as `@@\"name\"(arguments)`";
    if (follows(error, ".\t") && found(error, "a number\t"))
        return "take a tuple apart with a pattern, and index an array with `a!0`";
    if (found(error, KEYWORDS) && syntax_expects(error, "a name"))
        return arena_format("`%s` is a reserved word", error->found);
    if (found(error, "a capitalised name\t") && syntax_expects(error, "a name"))
        return "the name of a variable, a label or a type variable starts with a small letter";
    if (found(error, "a name\t") && syntax_expects(error, "a capitalised name"))
        return "the name of a type, a constructor or a module starts with a capital letter";
    if (found(error, "...\t"))
        return "only a record pattern can end with `...`";
    if (found_text(error, ":=\t==\t") && syntax_expects(error, "="))
        return "a declaration uses `=`; a variable that can change is `let x! = e`";
    if (syntax_expects(error, "=") && syntax_expects(error, ":"))
        return "write `let x = e`, or `let f(x, y) = e`";
    if (syntax_expects(error, "->") && syntax_expects(error, "@"))
        return "an arm is `| pattern -> result`, or `| pattern, guard -> result`";
    return NULL;
}

static const char *hint_for(const SyntaxError *error) {
    if (syntax_expects(error, "&&"))
        return hint_after_expression(error);
    return syntax_expects(error, "@@") ? hint_before_expression(error) : hint_elsewhere(error);
}

// Bison does not let two tokens have the name "->".
static const char *spelling(const char *token) {
    return strcmp(token, "ARM_ARROW") == 0 ? "->" : token;
}

void explain_bendu_error(const SyntaxError *parser_error) {
    SyntaxError error = *parser_error;
    error.found = spelling(error.found);
    for (int i = 0; i < error.expected.count; i++)
        error.expected.items[i] = spelling(error.expected.items[i]);
    report_syntax_error(&error, PHRASES)->hint = hint_for(&error);
}
