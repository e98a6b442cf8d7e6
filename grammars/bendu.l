/* The tokens of Bendu, a language by Graeme Lockley. */

%option reentrant prefix="bendu_"
%option noyywrap nounput noinput nodefault never-interactive 8bit warn

%{
#include "grammars/bendu.parser.h"
#include "grammars/common/literals.h"
#include "grammars/common/parsers.h"

#define YYSTYPE BENDU_STYPE
#define ERROR_TOKEN BENDU_error
#define SCAN_TOKEN bendu_scan_token
#include "grammars/common/scanner.h"

#include "grammars/bendu/literals.h"
#include "grammars/bendu/layout.h"

#define LITERAL(token, node) return (value->token = (node)) ? token : ERROR_TOKEN
%}

%x COMMENT

DIGITS      [0-9]+
EXPONENT    [eE][-+]?{DIGITS}
FOLLOWER    [A-Za-z0-9_]
/* The curly single quotes, in UTF-8. */
CURLY       \xe2\x80[\x98\x99]

%%

    /* Each call of the scanner reads a whole comment, so these need not outlive it. */
    int comment_depth = 0;
    Span comment_start = {0};

[ \t\n\r\f]+    ;
("//"|"#").*    ;

"/*"                    { comment_start = *span; comment_depth = 1; BEGIN(COMMENT); }
<COMMENT>"/*"           comment_depth++;
<COMMENT>"*/"           if (--comment_depth == 0) BEGIN(INITIAL);
<COMMENT>[^*/]+|[*/]    ;
<COMMENT><<EOF>> {
    BEGIN(INITIAL);
    *span = comment_start;
    REFUSE("this comment is never closed", "comments nest, so each `/*` needs a `*/` of its own");
}

"import"        return IMPORT;
"as"            return AS;
"exposing"      return EXPOSING;
"type"          return TYPE;
"let"           return LET;
"and"           return AND;
"fn"            return FN;
"if"            return IF;
"while"         return WHILE;
"match"         return MATCH;
"with"          return WITH;
"True"          return TRUE;
"False"         return FALSE;
"print"         return PRINT;
"println"       return PRINTLN;
"abort"         return ABORT;

"->"            return ARROW;
":="            return ASSIGN;
"..."           return ELLIPSIS;
"@@"            return NATIVE;
"||"            return EITHER;
"&&"            return BOTH;
"**"            return POWER;
"=="            return EQUAL;
"!="            return UNEQUAL;
"<="            return AT_MOST;
">="            return AT_LEAST;
"<<"            return APPEND;
">>"            return PREPEND;
"<!"            return PUSH_BACK;
">!"            return PUSH_FRONT;
"=>"            REFUSE("`=>` is not part of Bendu", "a branch uses `->`, and a function is `fn(x) = body`");

[-+*/%<>=!@|.,:;_(){}\[\]]      return yytext[0];

[a-z_]{FOLLOWER}*               return NAME;
[A-Z]{FOLLOWER}*                return UPPER_NAME;

    /* A sign is a token of its own, so that i-1 subtracts. */
{DIGITS}                            LITERAL(NUMBER, integer_literal(*span, yytext, 10));
{DIGITS}("."{DIGITS})?{EXPONENT}?   LITERAL(NUMBER, bendu_float_literal(*span));
{DIGITS}("."{DIGITS})?{FOLLOWER}+   REFUSE("this is not a number", "numbers look like 42, 1.5 or 6.02e23, and a name cannot start with a digit");

'([^'\\\n]|\\.)*'       LITERAL(CHARACTER, quoted_character(*span));
\"([^"\\\n]|\\.)*\"     LITERAL(STRING, quoted_string(*span));
'([^'\n]{CURLY})?       REFUSE_UNCLOSED("this character has no closing quote", "write 'a'; a quote is '\\'' and a backslash is '\\\\'");
\"([^"\\\n]|\\.)*       REFUSE_UNCLOSED("this string has no closing quote", "end it with `\"` on the same line; a line break is `\\n`");

[\xc0-\xff][\x80-\xbf]*|. {
    report_stray_character(*span);
    return ERROR_TOKEN;
}

%%

Node *bendu_parse_source(const Source *source) {
    PARSE_SOURCE(parse_with_layout, source);
}
