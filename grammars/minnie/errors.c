// Says what was expected at a syntax error in Minnie, and chooses a hint from the tokens around it.
#include "grammars/minnie/errors.h"

#include "grammars/common/build.h"
#include "grammars/common/hints.h"

#include <ctype.h>

#define TERMS "a number\ta character\ta string\ta name\ttrue\tfalse\t(\t[\tlet\tcase\t\\\t"
#define OPERATORS "*\t/\t+\t-\t:\t++\t==\t<\tand\tor\t;\t"
#define TYPE_WORDS "int\tbool\tchar\tstate\tlist\tmaybe\t"
#define BETWEEN_DECLARATIONS "type\tdef\tevaluate\tthe end of the file\t"
#define CLOSERS "end\t)\t]\t,\tin\t|\telse\t"
#define KEYWORDS                                                                                   \
    TYPE_WORDS "type\tdef\tevaluate\tend\tlet\tin\tcase\telse\ttrue\tfalse\tand\tor\tnot\treturn"  \
               "\t"

static const Phrase PHRASES[] = {
    {"more of the expression", "*", TERMS OPERATORS},
    {"an expression", "not", TERMS "not\treturn\t"},
    {"a type", "int", TYPE_WORDS "a name\t(\t"},
    {"a declaration", "evaluate", BETWEEN_DECLARATIONS},
    {0},
};

// Whether this word comes before the error, in the same declaration.
static bool comes_after(const SyntaxError *error, const char *word) {
    const Source *source = error->span.source;
    for (int end = error->span.start; end > 0; end--) {
        int start = end;
        while (start > 0 && isalpha((unsigned char)source->text[start - 1]))
            start--;
        Name earlier = span_name((Span){source, start, end});
        if (earlier == intern(word))
            return true;
        if (earlier == intern("def") || earlier == intern("evaluate"))
            break;
        end = start;
    }
    return false;
}

static const char *reserved_word_hint(const SyntaxError *error) {
    return arena_format("`%s` is a reserved word, so it cannot be a name", error->found);
}

static const char *hint_before_expression(const SyntaxError *error) {
    if (found(error, "-\t"))
        return "Minnie has no unary minus: write `-x` as `(0 - x)`";
    if (follows(error, ";\t") && found(error, CLOSERS BETWEEN_DECLARATIONS))
        return "`;` goes between two actions, and not after the last";
    if (follows(error, "case\t") && found(error, "else\t"))
        return "a `case` has at least one condition before `else`";
    if (follows(error, "case\t") && found(error, "|\t"))
        return "`|` goes between the arms of a `case`, and not before the first";
    if (follows(error, "(\t") && found(error, ")\t"))
        return "Minnie has no empty tuple";
    if (follows(error, "(\t") && found(error, OPERATORS))
        return "an operator is not a value: write a function, such as `\\x -> \\y -> x + y`";
    return found(error, TYPE_WORDS) ? reserved_word_hint(error) : NULL;
}

static const char *hint_after_expression(const SyntaxError *error) {
    if (found(error, "<-\t"))
        return "a binding has its own parentheses, and is a step of a sequence: `(x <- A); B`";
    if (found(error, "==\t<\t"))
        return "comparisons do not chain: write `a < b and b < c`";
    if (found(error, "not\treturn\t"))
        return arena_format("put a `;` or an operator before `%s`, or write `(%s ...)` to make it "
                            "an argument",
                            error->found, error->found);
    if (found(error, "::\t"))
        return "`:` builds a list, and `::` belongs only in a `type` declaration";
    if (found(error, "=\t"))
        return "`==` compares two integers, and `let x = A in B end` names a value";
    if (found(error, TYPE_WORDS))
        return reserved_word_hint(error);
    if (syntax_expects(error, "else") && found(error, "=>\t"))
        return "put `|` between the arms of a `case`";
    if (syntax_expects(error, "else"))
        return "every `case` ends with `| else => ... end`";
    if (syntax_expects(error, "=>"))
        return "an arm of a `case` is `condition => result`";
    if (syntax_expects(error, "in"))
        return "write `let x = A in B end`";
    if (syntax_expects(error, "end") && found(error, CLOSERS BETWEEN_DECLARATIONS))
        return "each `case`, `let`, `def` and `evaluate` needs an `end` of its own";
    return NULL;
}

static const char *hint_in_declaration(const SyntaxError *error) {
    if (syntax_expects(error, "evaluate"))
        return found(error, "end\t") ? "this `end` has nothing to close"
                                     : "write `type x :: T def x = A end` or `evaluate A end`";
    if (syntax_expects(error, "int"))
        return found(error, "[\t") ? "the type of a list is written `list T`" : NULL;
    if (syntax_expects(error, "a name") && found(error, KEYWORDS))
        return reserved_word_hint(error);
    if (syntax_expects(error, "a name") && found(error, "(\t[\ta number\t"))
        return "Minnie has no patterns: use a name, and take its value apart with functions";
    if (syntax_expects(error, "::"))
        return "a declaration starts `type x :: T`";
    if (syntax_expects(error, "def"))
        return "after the type comes `def x = A end`, or just `end` if the definition comes later";
    return NULL;
}

// Hints for when just one token would do.
static const char *hint_for_only_choice(const SyntaxError *error) {
    if (syntax_expects(error, ";"))
        return "`(x <- A)` cannot end a sequence: follow it with `; B`, or write just `A`";
    if (syntax_expects(error, "->"))
        return "a function has one parameter and an arrow: `\\x -> \\y -> A`";
    if (syntax_expects(error, "="))
        return "`let` names one value; for a function write `let f = \\x -> A in B end`";
    if (syntax_expects(error, "=>"))
        return "the last arm of a `case` is `else => result`";
    return hint_in_declaration(error);
}

static const char *hint_for(const SyntaxError *error) {
    // `if` and `then` are ordinary names, so nothing seems wrong until the `else`.
    if ((found(error, "else\t") || follows(error, "else\t")) && comes_after(error, "if"))
        return "Minnie has no `if`: write `case test => A | else => B end`";
    if (syntax_expects(error, "not"))
        return hint_before_expression(error);
    if (syntax_expects(error, "*"))
        return hint_after_expression(error);
    return error->expected.count == 1 ? hint_for_only_choice(error) : hint_in_declaration(error);
}

void explain_minnie_error(const SyntaxError *error) {
    report_syntax_error(error, PHRASES)->hint = hint_for(error);
}
