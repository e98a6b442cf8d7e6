/* The grammar of BitC's data: words and literals, lists of them, and the postfix forms.

   The same text can be an expression, a type or a pattern: `(pair a b)` is all three. So the
   grammar finds only the brackets, and a function for each form then reads its list:

       bitc/cursor.h         stepping through a list, and saying what was expected
       bitc/types.c          types and constraints
       bitc/bindings.c       patterns, functions, def, let
       bitc/control.c        conditions, loops, switch, try
       bitc/forms.c          the other forms of expression
       bitc/expressions.c    calls, pairs and postfix forms
       bitc/data_types.c     struct, union, repr, object, exception
       bitc/definitions.c    the other definitions
       bitc/modules.c        a whole file

   The tree that they build is described in base/exact/node_kinds.h. */

%require "3.6"
%define api.prefix {bitc_}
%define api.pure full
%define api.value.type union
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%param {void *scanner} {Reader *reader}

%code requires {
#include "grammars/bitc/data.h"
}

%code {
#define bitc_lex bitc_next_token
#include "grammars/common/build.h"
#include "grammars/common/parser.h"
#include "grammars/bitc/brackets.h"
#include "grammars/bitc/readers.h"
}

%token END_OF_FILE 0 "the end of the file"
%token <Datum *> WORD "a name"
%token <Datum *> ATOM "a literal"       /* or a type variable, or one of : , -> */
%token MISTAKE "a mistake"              /* which the scanner has reported */

%type <Datum *> datum
%type <Data> data

%%

file: data                      { reader->tree = read_file_of(bitc_reader(reader), @$, $1); };

data
    : %empty                    { $$ = (Data){0}; }
    | data datum                { $$ = $1; PUSH($$, $2); }
    /* After an error, skip to the next datum and look for more. */
    | data error
    ;

datum
    : WORD
    | ATOM
    | MISTAKE                   { $$ = datum_new(DATUM_MISTAKE, @$); }
    | '(' data ')'              { $$ = compound(reader, DATUM_LIST, @$, NULL, $2); }
    | '{' data '}'              { $$ = compound(reader, DATUM_BRACES, @$, NULL, $2); }
    | datum '[' data ']'        { $$ = compound(reader, DATUM_INDEX, @$, $1, $3); }
    | datum '^'                 { $$ = compound(reader, DATUM_DEREF, @$, $1, (Data){0}); }
    | datum '.' WORD            { $$ = compound(reader, DATUM_MEMBER, @$, $1, (Data){0});
                                  $$->name = $3->name; }
    ;

%%

DEFINE_SYNTAX_ERROR_REPORT

static void explain(const SyntaxError *error) {
    explain_bitc_error(error);
}
