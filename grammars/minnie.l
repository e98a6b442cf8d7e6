/* The tokens of Minnie, the project language of the course CSCI 5220. */

%option reentrant prefix="minnie_"
%option noyywrap nounput noinput nodefault never-interactive 8bit warn

%{
#include "grammars/common/literals.h"
#include "grammars/minnie.parser.h"
#include "grammars/common/parsers.h"

#define YYSTYPE MINNIE_STYPE
#define ERROR_TOKEN MINNIE_error
#define SCAN_TOKEN minnie_next_token
#include "grammars/common/scanner.h"

#define LITERAL(token, node) return (value->token = (node)) ? token : ERROR_TOKEN
#define LACKS(hint) REFUSE(arena_format("Minnie has no `%s`", yytext), hint)
%}

/* The curly single quotes, in UTF-8. */
CURLY   \xe2\x80[\x98\x99]

%%

[ \t\n\r\f]+    ;
"//".*          ;

"and"           return AND;
"bool"          return BOOL;
"case"          return CASE;
"char"          return CHAR;
"def"           return DEF;
"else"          return ELSE;
"end"           return END;
"evaluate"      return EVALUATE;
"false"         return FALSE;
"in"            return IN;
"int"           return INT;
"let"           return LET;
"list"          return LIST;
"maybe"         return MAYBE;
"not"           return NOT;
"or"            return OR;
"return"        return RETURN;
"state"         return STATE;
"true"          return TRUE;
"type"          return TYPE;

"::"            return HAS_TYPE;
"->"            return ARROW;
"=>"            return GIVES;
"<-"            return FROM;
"=="            return EQUALS;
"++"            return APPEND;
[-+*/:<=|;,()\[\]\\]    return yytext[0];

[A-Za-z]+               return NAME;
[0-9]+                  LITERAL(INTEGER, integer_literal(*span, yytext, 10));
'([^'\\\n]|\\.)*'|'''   LITERAL(CHARACTER, character_literal(*span));
\"([^"\\\n]|\\.)*\"     LITERAL(STRING, string_literal(*span));

    /* The rest are mistakes. Of two rules that match as much, Flex takes the earlier. */
[0-9][0-9A-Za-z]*       REFUSE("a digit cannot touch a name", "a name has only letters; put a space between a number and a name");
[A-Za-z][0-9A-Za-z]*    REFUSE("a name cannot have a digit in it", "a name has only letters; put a space between a name and a number");
[0-9A-Za-z_]+           REFUSE("a name cannot have `_` in it", "a name has only letters, as in `sumOfSquares`");
[0-9]+"."[0-9]+         REFUSE("Minnie has no fractions", "its only numbers are integers");
'([^'\n]{CURLY})?       REFUSE_UNCLOSED("this character has no closing quote", "write 'a'; a backslash is '\\\\', and a name has only letters");
\"([^"\\\n]|\\.)*       REFUSE_UNCLOSED("this string has no closing quote", "end it with `\"` on the same line; a new line is written \\n");
"--".*|"#".*|"/*".*     REFUSE("this is not how a comment starts", "a comment runs from `//` to the end of the line");

">"             LACKS("write `a > b` as `b < a`; the arrow of a function is `->`");
"<="            LACKS("write `a <= b` as `not (b < a)`");
">="            LACKS("write `a >= b` as `not (a < b)`");
"!="|"/="|"<>"  LACKS("write `not (a == b)`");
"&&"            LACKS("write `and`");
"||"            LACKS("write `or`");
"!"             LACKS("write `not`");
"%"             LACKS("the remainder of `a / b` is `a - a / b * b`");

[\xc0-\xff][\x80-\xbf]*|. {
    report_stray_character(*span);
    return ERROR_TOKEN;
}

%%

Node *minnie_parse_source(const Source *source) {
    PARSE_SOURCE(minnie_parse, source);
}
