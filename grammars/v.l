/* The tokens of V, a language by Arthur Giesel Vedana. */

%option reentrant prefix="v_"
%option noyywrap nounput noinput nodefault never-interactive 8bit warn

%{
#include "grammars/common/literals.h"
#include "grammars/common/parsers.h"
#include "grammars/v.parser.h"

#include <string.h>

#define YYSTYPE V_STYPE
#define ERROR_TOKEN V_error
#define SCAN_TOKEN v_next_token
#include "grammars/common/scanner.h"

#define LITERAL(token, node) return (value->token = (node)) ? token : ERROR_TOKEN

static int symbol_token(const char *text);
static int name_token(Span span);
%}

SYMBOL  [-:?!%$&*+./<=>@^|~]
/* Any byte beyond ASCII may be part of a letter. name_token looks more closely. */
LETTER  [A-Za-z_\x80-\xff]
/* The curly single quotes, in UTF-8. */
CURLY   \xe2\x80[\x98\x99]

%%

[ \t\n\r\f]+    ;
"//".*          ;

"let"           return LET;
"rec"           return REC;
"if"            return IF;
"then"          return THEN;
"else"          return ELSE;
"match"         return MATCH;
"with"          return WITH;
"when"          return WHEN;
"for"           return FOR;
"in"            return IN;
"import"        return IMPORT;
"type"          return TYPE;
"alias"         return ALIAS;
"infix"         return INFIX;
"infixl"        return INFIXL;
"infixr"        return INFIXR;
"nil"           return NIL;
"raise"         return RAISE;
[tT]"rue"       return TRUE;
[fF]"alse"      return FALSE;
"try"|"except"  REFUSE("this word is reserved, and has no use", "an exception cannot be caught in V");

[_;,(){}\[\]#`\\]       return yytext[0];

[0-9]+                  LITERAL(INTEGER, integer_literal(*span, yytext, 10));
0[bB][01]+              LITERAL(INTEGER, integer_literal(*span, yytext + 2, 2));
0[oO][0-7]+             LITERAL(INTEGER, integer_literal(*span, yytext + 2, 8));
0[xX][0-9a-fA-F]+       LITERAL(INTEGER, integer_literal(*span, yytext + 2, 16));
[0-9][0-9A-Za-z_]*      REFUSE("this is not a number", "numbers look like 42, 0b101, 0o17 or 0xFF, and a name cannot start with a digit");
[0-9]+"."[0-9]+         REFUSE("V has no fractions", "its only numbers are integers");

'([^'\\\n]|\\.)*'|'\n'  LITERAL(CHARACTER, character_literal(*span));
\"([^"\\]|\\(.|\n))*\"  LITERAL(STRING, string_literal(*span));
'([^'\n]{CURLY})?       REFUSE_UNCLOSED("this character has no closing quote", "write 'a'; a quote is '\\'' and a backslash is '\\\\'");
\"                      REFUSE_UNCLOSED("this string has no closing quote", "end it with `\"`");

{LETTER}({LETTER}|[0-9'?])*     return name_token(*span);

    /* In {x:-1} and [5,4..-1], the minus sign belongs to what follows it. */
(":"|"="|"->"|"..")"-"[0-9a-z(]|"|-"[0-9] {
    KEEP((int)yyleng - 2);
    return symbol_token(yytext);
}

{SYMBOL}+ {
    const char *comment = strstr(yytext, "//");
    if (comment)
        KEEP((int)(comment - yytext));
    return symbol_token(yytext);
}

. {
    report_stray_character(*span);
    return ERROR_TOKEN;
}

%%

// A run of symbols is an operator, unless the grammar has a use of its own for it.
static int symbol_token(const char *text) {
    static const struct {
        const char *text;
        int token;
    } PUNCTUATION[] = {{"=", '='},   {"-", '-'},    {":", ':'},   {"|", '|'},
                       {"::", CONS}, {"->", ARROW}, {"..", DOTS}, {"...", ELLIPSIS}};
    for (int i = 0; i < COUNT_OF(PUNCTUATION); i++)
        if (strcmp(text, PUNCTUATION[i].text) == 0)
            return PUNCTUATION[i].token;
    return OPERATOR;
}

static int name_token(Span span) {
    const char *text = span.source->text;
    char first = text[span.start];
    // Each turn passes some letters and digits, and the `'` or `?` after them.
    for (; span.start < span.end; span.start++) {
        span.start += count_name_bytes(text + span.start, span.end - span.start);
        if (span.start < span.end && text[span.start] != '\'' && text[span.start] != '?') {
            report_stray_character(span);
            return ERROR_TOKEN;
        }
    }
    return first >= 'A' && first <= 'Z' ? TYPE_NAME : NAME;
}

Node *v_parse_source(const Source *source) {
    PARSE_SOURCE(v_parse, source);
}
