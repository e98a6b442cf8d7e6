/* The grammar of Minnie, the project language of the course CSCI 5220.

   A file is a block of declarations:

       type x :: T end              (typed x T)
       type x :: T def x = A end    (let x (typed A T))
       def x = A end                (let x A)
       evaluate A end               (evaluate A) */

%require "3.6"
%define api.prefix {minnie_}
%define api.pure full
%define api.value.type union
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%param {void *scanner} {Reader *reader}

%code requires {
#include "grammars/common/syntax.h"
}

%code {
#define minnie_lex minnie_next_token
#include "grammars/common/parser.h"
#include "grammars/minnie/actions.h"
#include "grammars/minnie/errors.h"
}

%token END_OF_FILE 0 "the end of the file"
%token <Node *> INTEGER "a number" CHARACTER "a character" STRING "a string"
%token NAME "a name"
%token TYPE "type" DEF "def" EVALUATE "evaluate" END "end"
%token LET "let" IN "in" CASE "case" ELSE "else" TRUE "true" FALSE "false"
%token AND "and" OR "or" NOT "not" RETURN "return"
%token INT "int" BOOL "bool" CHAR "char" STATE "state" LIST "list" MAYBE "maybe"
%token HAS_TYPE "::" ARROW "->" GIVES "=>" FROM "<-" EQUALS "==" APPEND "++"

/* From loosest to tightest. `;` is looser than all of these and application is tighter, and each
   has rules of its own. */
/* exercise */
%precedence LAMBDA
%left "or"
%left "and"
%nonassoc "==" '<'
%right "++"
%right ':'
%left '+' '-'
%left '*' '/'
%precedence "not" "return"
/* end */

%type <Node *> declaration binder expression step formula lambda application term
%type <Node *> type applied_type simple_type
%type <Nodes> declarations parameters steps arms expressions types

%%

file: declarations                      { reader->tree = ast_node(NODE_BLOCK, @$, $1); };

/* ---- Declarations ---- */

declarations
    : %empty                            { $$ = (Nodes){0}; }
    | declarations declaration          { $$ = append($1, $2); }
    /* After an error, skip to the next declaration and look for more. */
    | declarations error
    ;

declaration
    : "type" binder "::" type "end"     { $$ = NODE(NODE_ANNOTATED, @$, $binder, $type); }
    | "type" binder[declared] "::" type "def" binder[defined] parameters '=' expression "end" {
        check_same_name($declared, $defined);
        $$ = NODE(NODE_LET, @$, $defined, typed(curry($parameters, $expression), $type));
      }
    | "def" binder parameters '=' expression "end" {
        $$ = NODE(NODE_LET, @$, $binder, curry($parameters, $expression));
      }
    | "evaluate" expression "end"       { $$ = NODE(NODE_EVALUATE, @$, $expression); }
    ;

parameters
    : %empty                            { $$ = (Nodes){0}; }
    | parameters binder                 { $$ = append($1, $2); }
    ;

binder: NAME                            { $$ = word(NODE_BINDER, @$); };

/* ---- Expressions ---- */

/* `;` groups to the right, but the steps are gathered from the left into one flat node. That way
   a long sequence needs no room on the parser's stack. */
/* exercise: expression: term; */
expression
    : formula
    | steps formula                     { $$ = ast_node(NODE_SEQUENCE, @$, append($1, $2)); }
    ;

steps
    : step ';'                          { $$ = NODES($1); }
    | steps step ';'                    { $$ = append($1, $2); }
    ;

step
    : formula
    | '(' binder "<-" expression ')'    { $$ = NODE(NODE_BIND, @$, $binder, $expression); }
    ;

formula
    : application
    | lambda
    | application lambda                { $$ = NODE(NODE_CALL, @$, $1, $2); }
    | "not" formula                     { $$ = unary(@$, @1, $2); }
    | "return" formula                  { $$ = NODE(NODE_RETURN, @$, $2); }
    | formula '*' formula               { $$ = PRIMITIVE(PRIMITIVE_MULTIPLY, @$, $1, $3); }
    | formula '/' formula               { $$ = PRIMITIVE(PRIMITIVE_DIVIDE, @$, $1, $3); }
    | formula '+' formula               { $$ = PRIMITIVE(PRIMITIVE_ADD, @$, $1, $3); }
    | formula '-' formula               { $$ = PRIMITIVE(PRIMITIVE_SUBTRACT, @$, $1, $3); }
    | formula ':' formula               { $$ = ast_construct(&CONS_SHAPE, @$, NODES($1, $3)); }
    | formula "++" formula              { $$ = call_operator(@$, $1, @2, $3); }
    | formula "==" formula              { $$ = PRIMITIVE(PRIMITIVE_EQUAL, @$, $1, $3); }
    | formula '<' formula               { $$ = PRIMITIVE(PRIMITIVE_LESS, @$, $1, $3); }
    | formula "and" formula             { $$ = NODE(NODE_AND, @$, $1, $3); }
    | formula "or" formula              { $$ = NODE(NODE_OR, @$, $1, $3); }
    ;

lambda: '\\' binder "->" formula %prec LAMBDA   { $$ = NODE(NODE_FUNCTION, @$, $binder, $formula); };

application
    : term
    | application term                  { $$ = NODE(NODE_CALL, @$, $1, $2); }
    ;
/* end */

term
    : INTEGER
    | CHARACTER
    | STRING
    | NAME                              { $$ = word(NODE_NAME, @$); }
    | "true"                            { $$ = ast_boolean(@$, true); }
    | "false"                           { $$ = ast_boolean(@$, false); }
    | '(' expressions ')'               { $$ = nest_pairs(@$, $2, pair); }
    | '[' ']'                           { $$ = ast_construct(&NIL_SHAPE, @$, (Nodes){0}); }
    | '[' expressions ']'               { $$ = ast_node(NODE_LIST, @$, $2); }
    | "let" binder '=' expression[value] "in" expression[body] "end" {
        $$ = NODE(NODE_BLOCK, @$, NODE(NODE_LET, span_join(@1, @value), $binder, $value), $body);
      }
    | "case" arms else "=>" expression "end"    { $$ = nest_conditions(@$, $arms, $expression); }
    ;

/* Tests and their results, in turn. */
arms
    : expression "=>" expression                { $$ = NODES($1, $3); }
    | arms '|' expression "=>" expression       { $$ = append(append($1, $3), $5); }
    ;

else: "else" | '|' "else";

expressions
    : expression                        { $$ = NODES($1); }
    | expressions ',' expression        { $$ = append($1, $3); }
    ;

/* ---- Types ---- */

/* exercise: type: simple_type; */
type
    : applied_type
    | applied_type "->" type            { $$ = NODE(NODE_TYPE_FUNCTION, @$, $1, $3); }
    ;

applied_type
    : simple_type
    | "list" applied_type               { $$ = NODE(NODE_TYPE_LIST, @$, $2); }
    | "maybe" applied_type              { $$ = ast_named(NODE_TYPE_NAME, @$, span_name(@1), NODES($2)); }
    ;
/* end */

simple_type
    : type_name                         { $$ = word(NODE_TYPE_NAME, @$); }
    | '(' types ')'                     { $$ = nest_pairs(@$, $2, pair_type); }
    ;

/* A name is a type variable. */
type_name: "int" | "bool" | "char" | "state" | NAME;

types
    : type                              { $$ = NODES($1); }
    | types ',' type                    { $$ = append($1, $3); }
    ;

%%

DEFINE_SYNTAX_ERROR_REPORT

static void explain(const SyntaxError *error) {
    explain_minnie_error(error);
}
