/* The tokens of Bella, a language by Ray Toal. */

%option reentrant prefix="bella_"
%option noyywrap nounput noinput nodefault never-interactive 8bit warn

%{
#include "grammars/bella.parser.h"
#include "grammars/common/parsers.h"

#include <stdlib.h>

#define YYSTYPE BELLA_STYPE
#define ERROR_TOKEN BELLA_error
#define SCAN_TOKEN bella_next_token
#include "grammars/common/scanner.h"
%}

DIGITS  [0-9]+
/* Any byte beyond ASCII may be part of a letter. The action looks more closely. */
LETTER  [A-Za-z\x80-\xff]

%%

[\x01-\x20]+    ;
"//".*          ;

"let"           return LET;
"function"      return FUNCTION;
"while"         return WHILE;
"true"          return TRUE;
"false"         return FALSE;
"print"         return PRINT;

"||"            return OR;
"&&"            return AND;
"**"            return POWER;
"<="|"<"|"=="|"!="|">="|">"     return COMPARISON;
[-+*/%!?:=;,(){}]               return yytext[0];

{DIGITS}("."{DIGITS})?([Ee][+-]?{DIGITS})? {
    value->NUMBER = strtod(yytext, NULL);
    return NUMBER;
}

    /* What other languages have taught people to write. */
\"[^"\n]*\"     REFUSE("Bella has no strings", "its only values are numbers");
"/*"            REFUSE("Bella has no block comments", "start each line of a comment with `//`");
"&"|"|"         REFUSE("Bella has no bitwise operators", "the logical ones are `&&` and `||`");
"."             REFUSE("this point is not part of a number", "it needs a digit on each side: `0.5`, `5.0`");

{LETTER}({LETTER}|[0-9_])* {
    int length = count_name_bytes(yytext, (int)yyleng);
    if (length == (int)yyleng)
        return NAME;
    report_stray_character((Span){span->source, span->start + length, span->end});
    return BELLA_error;
}

. {
    report_stray_character(*span);
    return BELLA_error;
}

%%

Node *bella_parse_source(const Source *source) {
    PARSE_SOURCE(bella_parse, source);
}
