/* The tokens of BitC's S-expression syntax. No word is reserved here: what a word means depends
   on where it stands in a list. */

%option reentrant prefix="bitc_"
%option noyywrap nounput noinput nodefault never-interactive 8bit warn

%{
#include "grammars/bitc.parser.h"
#include "grammars/common/build.h"
#include "grammars/common/parsers.h"

#define YYSTYPE BITC_STYPE
#define ERROR_TOKEN MISTAKE
#define SCAN_TOKEN bitc_next_token
#include "grammars/common/scanner.h"
#include "grammars/bitc/literals.h"
#include "grammars/bitc/tokens.h"

#define LITERAL(node) return (value->ATOM = literal_datum(node)) ? ATOM : MISTAKE
#define NAMED(token, kind) return (value->token = named_datum(kind, *span)) ? token : MISTAKE
#define STOP() do { bitc_reader(yyextra)->is_lost = true; BEGIN(STOPPED); return 0; } while (0)
%}

%x STOPPED

LETTER      [A-Za-z_\x80-\xff]
SYMBOL      [-!$%&+<=>?|~@#]
    /* A name may hold a slash, but not the start of a comment. */
SLASHED     "/"({LETTER}|{SYMBOL}|[0-9])
FIRST       {LETTER}|{SYMBOL}|"*"|{SLASHED}
NEXT        {FIRST}|[0-9]
CHARACTER   [^'\\\n]|[\xc0-\xff][\x80-\xbf]+

%%

[ \t\n\r\f]+                    ;
"//".*|";".*                    ;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
"/*"([^*]|"*"+[^*/])*"*"* {
    span->end = span->start + 2;
    add_hint(error_at(*span, "this comment is never closed"), "end it with `*/`");
    STOP();
}
<STOPPED>(.|\n)+                ;

[(\[]                           { PUSH(bitc_reader(yyextra)->open, *span); return yytext[0]; }
[)\]}]                          { close_bracket(yyextra); return yytext[0]; }
"."                             return '.';
":"|","|"->"                    NAMED(ATOM, DATUM_SIGN);
"^"                             { if (!follows_token(yyextra, "(")) return '^'; NAMED(WORD, DATUM_WORD); }

    /* Block syntax has `;` between statements, so it cannot be read on as if that were a comment. */
"{" {
    if (is_in_parentheses(yyextra)) {
        report_block_syntax(*span);
        STOP();
    }
    PUSH(bitc_reader(yyextra)->open, *span);
    return '{';
}
"def" {
    if (!is_in_parentheses(yyextra) && !follows_token(yyextra, ".")) {
        report_block_syntax(*span);
        STOP();
    }
    NAMED(WORD, DATUM_WORD);
}

"true"|"false"                  { value->WORD = truth_datum(*span, yytext[0] == 't'); return WORD; }
-?[0-9]+"."[0-9]+([eE][-+]?[0-9]+)?  LITERAL(bitc_float_literal(*span));
-?[0-9][0-9A-Za-z]*             LITERAL(whole_literal(*span));
[0-9]+"."[0-9]+"+"              NAMED(ATOM, DATUM_VERSION);
'({CHARACTER})'|'\\.[^' \n()]*' LITERAL(character_in_quotes(*span));
\"([^"\\\n]|\\.)*\"             LITERAL(string_in_quotes(*span));
'{LETTER}(-?({LETTER}|[0-9]))*  NAMED(ATOM, DATUM_TYPE_VARIABLE);

    /* Of two rules that match as much, Flex takes the earlier. So these two come before names. */
-?[0-9]+"."([0-9]+{LETTER}({LETTER}|[0-9])*)? |
-?[0-9]+[eE][-+][0-9]+          REFUSE("this is not a number", FLOAT_HINT);
-?[0-9]({SYMBOL}|[A-Za-z0-9_*])*             REFUSE("a name cannot start with a digit", "put a space after a number");

({FIRST})({NEXT})*"/"?|"/"|"_^_" {
    if (starts_comment(span->source, span->end - 1))
        KEEP(yyleng - 1);
    if (strncmp(yytext, "->", 2) == 0 && span->start == yyextra->token.end && follows_token(yyextra, ")")) {
        KEEP(2);
        NAMED(ATOM, DATUM_SIGN);
    }
    NAMED(WORD, DATUM_WORD);
}

    /* The rest are mistakes. */
''|'''|'({LETTER}|[0-9])+'      REFUSE("single quotes hold exactly one character", "a string goes in double quotes, and a quote is '\\''");
'\\?                            REFUSE_UNCLOSED("this character has no closing quote", "write 'a' for a character, or 'a for a type variable");
"#\\"({NEXT})*                  REFUSE("this is not how a character is written", "write 'a' or '\\space'");
\"([^"\\\n]|\\.)* {
    bitc_reader(yyextra)->is_lost = true;
    REFUSE_UNCLOSED("this string has no closing quote", "end it with `\"` on the same line; a new line is written \\n");
}
. {
    report_stray_character(*span);
    return MISTAKE;
}

%%

Node *bitc_parse_source(const Source *source) {
    if (!check_is_text(source))
        return NULL;
    BitcReader state = {.reader = reader_start(source)};
    yyscan_t scanner;
    yylex_init_extra(&state.reader, &scanner);
    yy_scan_bytes(source->text, source->length, scanner);
    bitc_parse(scanner, &state.reader);
    yylex_destroy(scanner);
    return reader_finish(&state.reader);
}
