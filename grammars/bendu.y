/* The grammar of Bendu, a language by Graeme Lockley.

   A file is a block of imports and then other items; base/tree/node_kinds.h shows how declarations are
   held. Nothing need stand between two items, so wherever an expression could either end or go on,
   it goes on. The tokens that depend on the layout of the text come from bendu/layout.c. */

%require "3.6"
%define api.prefix {bendu_}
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

%code provides {
// After an error, makes the start of an item of the file the next token.
void bendu_skip_to_item(void *scanner);
}

%code {
#define bendu_lex bendu_next_token
#include "grammars/common/parser.h"
#include "grammars/bendu/actions.h"
#include "grammars/bendu/errors.h"
}

%token END_OF_FILE 0 "the end of the file"
%token <Node *> NUMBER "a number" CHARACTER "a character" STRING "a string"
%token NAME "a name" UPPER_NAME "a capitalised name"
%token IMPORT "import" AS "as" EXPOSING "exposing" TYPE "type" LET "let" AND "and" FN "fn"
%token IF "if" WHILE "while" MATCH "match" WITH "with" TRUE "True" FALSE "False"
%token PRINT "print" PRINTLN "println" ABORT "abort"
%token ARROW "->" ASSIGN ":=" ELLIPSIS "..." NATIVE "@@" EITHER "||" BOTH "&&" POWER "**"
%token EQUAL "==" UNEQUAL "!=" AT_MOST "<=" AT_LEAST ">="
%token APPEND "<<" PREPEND ">>" PUSH_BACK "<!" PUSH_FRONT ">!"

/* Second meanings of some symbols. In errors they go by the same names as the first. */
%token FRESH_PAREN "(" FRESH_BRACKET "[" FRESH_BANG "!" FRESH_MINUS "-"
%token RECORD_BRACE "{" LAST_COLON ":" TIMES "*" ARM_ARROW

/* From loosest to tightest. A rule marked SHORT gives way to any of these tokens. */
%precedence SHORT
%precedence "and" '|' "->" ARM_ARROW
%left "||"
%left "&&"
%nonassoc "==" "!=" '<' "<=" '>' ">="
%left "<<" ">>" "<!" ">!"
%left '+' '-'
%left '*' TIMES '/' '%'
%left "**"
%precedence ':' LAST_COLON
%precedence PREFIX
%precedence '(' '[' '{' '!' '.' RECORD_BRACE NUMBER CHARACTER STRING NAME UPPER_NAME
            "True" "False" "print" "println" "abort" "@@" FRESH_PAREN FRESH_BRACKET FRESH_MINUS

%type <Node *> item import exposed data_type constructor binding nameless parameter plain_parameter
%type <Node *> expression postfix bound path name atom literal element field entry arm guard
%type <Node *> capitalised spread pattern pattern_entry
%type <Node *> type type_name factor type_entry type_variable annotation
%type <Nodes> file_items items exposing exposed_names data_types constructors bindings
%type <Nodes> type_parameters type_variables parameters parameter_list branches arms
%type <Nodes> arguments expressions elements fields entries patterns pattern_list pattern_entries
%type <Nodes> factors types type_list type_entries
%type <Marks> marks type_marks
%type <Name> alias

%%

file: file_items                        { reader->tree = ast_node(NODE_BLOCK, @$, $1); };

file_items
    : %empty                            { $$ = (Nodes){0}; }
    | file_items item                   { $$ = add_to_file($1, $2); }
    | file_items ';'
    | file_items error                  { bendu_skip_to_item(scanner); yyclearin; yyerrok; }
    ;

item
    : import
    | "type" data_types                 { $$ = ast_node(NODE_DATA_TYPES, @$, $2); }
    | expression %prec SHORT
    ;

/* Where a symbol's two meanings make no difference. */
paren: '(' | FRESH_PAREN;
bracket: '[' | FRESH_BRACKET;
brace: '{' | RECORD_BRACE;
bang: '!' | FRESH_BANG;
minus: '-' | FRESH_MINUS;
colon: ':' | LAST_COLON;
arrow: "->" | ARM_ARROW;

first_bar: %empty | '|';
last_comma: %empty | ',';

/* ---- Imports ---- */

import: "import" STRING alias exposing  { $$ = import(span_join(@1, @2), $2, $alias, $exposing); };

alias
    : %empty                            { $$ = NULL; }
    | "as" UPPER_NAME                   { $$ = span_name(@2); }
    ;

exposing
    : %empty                                        { $$ = (Nodes){0}; }
    | "exposing" '(' exposed_names last_comma ')'   { $$ = $3; }
    ;

exposed_names
    : exposed                           { $$ = NODES($1); }
    | exposed_names ',' exposed         { $$ = append($1, $3); }
    ;

exposed
    : NAME                              { $$ = expose(@1, @1); }
    | NAME "as" NAME                    { $$ = expose(@1, @3); }
    | UPPER_NAME                        { $$ = expose(@1, @1); }
    | UPPER_NAME "as" UPPER_NAME        { $$ = expose(@1, @3); }
    ;

/* ---- Declarations ---- */

data_types
    : data_type                         { $$ = NODES($1); }
    | data_types "and" data_type        { $$ = append($1, $3); }
    ;

data_type: UPPER_NAME type_marks type_parameters '=' first_bar constructors {
        $$ = marked(named(NODE_DATA_TYPE, @1, @1, append_all($3, $constructors)), $2);
    };

type_marks
    : %empty                            { $$ = (Marks){0}; }
    | '*'                               { $$ = (Marks){.is_exported = true}; }
    | '-'                               { $$ = (Marks){.is_exported = true, .is_opaque = true}; }
    ;

constructors
    : constructor                       { $$ = NODES($1); }
    | constructors '|' constructor      { $$ = append($1, $3); }
    ;

constructor
    : UPPER_NAME %prec SHORT            { $$ = word(NODE_CONSTRUCTOR, @1); }
    | UPPER_NAME '[' type_list ']'      { $$ = named(NODE_CONSTRUCTOR, @$, @1, $3); }
    | UPPER_NAME '('                    { report_round_fields(@1, @2); $$ = NULL; YYERROR; }
    ;

type_parameters
    : %empty                            { $$ = (Nodes){0}; }
    | '[' type_variables ']'            { $$ = $2; }
    ;

type_variables
    : type_variable                     { $$ = NODES($1); }
    | type_variables ',' type_variable  { $$ = append($1, $3); }
    ;

bindings
    : binding                           { $$ = NODES($1); }
    | bindings "and" binding            { $$ = append($1, $3); }
    ;

binding
    : nameless annotation '=' expression %prec SHORT {
        $$ = binding(@$, $nameless, (Nodes){0}, annotate($expression, $annotation));
      }
    | NAME marks type_parameters parameters annotation '=' expression %prec SHORT {
        Node *value = function(@$, $parameters, $annotation, $expression);
        $$ = binding(@$, marked(word(NODE_BINDER, @1), $marks), $type_parameters, value);
      }
    | NAME marks type_parameters annotation '=' expression %prec SHORT {
        Node *value = annotate($expression, $annotation);
        $$ = binding(@$, marked(word(NODE_BINDER, @1), $marks), $type_parameters, value);
      }
    ;

marks
    : %empty                            { $$ = (Marks){0}; }
    | '!'                               { $$ = (Marks){.is_mutable = true}; }
    | '*'                               { $$ = (Marks){.is_exported = true}; }
    | '!' '*'                           { $$ = (Marks){.is_mutable = true, .is_exported = true}; }
    | '*' '!'                           { $$ = (Marks){.is_mutable = true, .is_exported = true}; }
    ;

parameters
    : paren ')'                             { $$ = (Nodes){0}; }
    | paren parameter_list last_comma ')'   { $$ = $2; }
    ;

parameter_list
    : parameter                         { $$ = NODES($1); }
    | parameter_list ',' parameter      { $$ = append($1, $3); }
    ;

parameter: plain_parameter annotation   { $$ = annotate($1, $2); };

plain_parameter
    : NAME                              { $$ = word(NODE_BINDER, @1); }
    | NAME '!'                          { $$ = word(NODE_BINDER, @1); $$->marks.is_mutable = true; }
    | nameless
    ;

nameless
    : '_'                               { $$ = ast_leaf(NODE_WILDCARD, @$); }
    | '(' parameter_list ')'            { $$ = tuple(@$, $2); }
    ;

annotation
    : %empty                            { $$ = NULL; }
    | colon type                        { $$ = $2; }
    ;

/* ---- Expressions ---- */

expression
    : postfix %prec SHORT
    | "let" bindings %prec SHORT        { $$ = ast_node(NODE_LET_GROUP, @$, $2); }
    | "fn" type_parameters parameters annotation equals expression %prec SHORT {
        /* A type variable means the same whether or not it is listed, so the list is dropped. */
        $$ = function(@$, $parameters, $annotation, $6);
      }
    | "if" branches %prec SHORT                 { $$ = conditional(@$, $2, NULL); }
    | "if" branches '|' expression %prec SHORT  { $$ = conditional(@$, $2, $4); }
    | "while" expression arrow expression %prec SHORT   { $$ = NODE(NODE_WHILE, @$, $2, $4); }
    | "match" expression "with" arms %prec SHORT { $$ = ast_node(NODE_MATCH, @$, prepend($2, $4)); }
    | postfix ":=" expression %prec SHORT       { $$ = assignment(@$, $1, $3); }
    | expression "||" expression        { $$ = NODE(NODE_OR, @$, $1, $3); }
    | expression "&&" expression        { $$ = NODE(NODE_AND, @$, $1, $3); }
    | expression "==" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression "!=" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression '<' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression "<=" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression '>' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression ">=" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression "<<" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression ">>" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression "<!" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression ">!" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression '+' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression '-' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression '*' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression TIMES expression       { $$ = binary(@$, $1, @2, $3); }
    | expression '/' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression '%' expression         { $$ = binary(@$, $1, @2, $3); }
    | expression "**" expression        { $$ = binary(@$, $1, @2, $3); }
    | expression colon type             { $$ = NODE(NODE_ANNOTATED, @$, $1, $3); }
    | bang expression %prec PREFIX      { $$ = unary(@$, @1, $2); }
    | '@' expression %prec PREFIX       { $$ = NODE(NODE_TYPE_OF, @$, $2); }
    ;

equals: %empty | '=';

/* Tests and their results, in turn. */
branches
    : first_bar expression arrow expression %prec SHORT     { $$ = NODES($2, $4); }
    | branches '|' expression arrow expression %prec SHORT  { $$ = append(append($1, $3), $5); }
    ;

arms
    : first_bar arm                     { $$ = NODES($2); }
    | arms '|' arm                      { $$ = append($1, $3); }
    ;

arm: pattern guard arrow expression %prec SHORT {
        $$ = NODE(NODE_ARM, @$, $pattern, $guard ? $guard : ast_boolean(@1, true), $expression);
    };

guard
    : %empty                            { $$ = NULL; }
    | ',' expression                    { $$ = $2; }
    ;

postfix
    : atom
    | name
    | postfix '(' arguments ')'                 { $$ = ast_node(NODE_CALL, @$, prepend($1, $3)); }
    | postfix '.' NAME                          { $$ = named(NODE_GET_LABEL, @$, @3, NODES($1)); }
    | postfix '!' bound %prec SHORT             { $$ = NODE(NODE_INDEX, @$, $1, $3); }
    | postfix '!' bound ':' bound               { $$ = slice(@$, $1, $3, $5); }
    | postfix '!' bound open_end                { $$ = slice(@$, $1, $3, NULL); }
    | postfix '!' ':' bound                     { $$ = slice(@$, $1, NULL, $4); }
    | postfix '!' open_end                      { $$ = slice(@$, $1, NULL, NULL); }
    ;

open_end: ':' %prec SHORT | LAST_COLON;

/* An index that starts with a name takes the calls and labels after it, but no `!`. So a!f(x) is
   a!(f(x)), while a!0.x is (a!0).x and a!i!j is (a!i)!j. */
bound: atom | path %prec SHORT;

path
    : name
    | path '(' arguments ')'            { $$ = ast_node(NODE_CALL, @$, prepend($1, $3)); }
    | path '.' NAME                     { $$ = named(NODE_GET_LABEL, @$, @3, NODES($1)); }
    ;

name
    : NAME                              { $$ = word(NODE_NAME, @1); }
    | capitalised
    ;

capitalised
    : UPPER_NAME %prec SHORT            { $$ = word(NODE_NAME, @1); }
    | UPPER_NAME '.' NAME               { $$ = qualified(@1, @3); }
    | UPPER_NAME '.' UPPER_NAME         { $$ = qualified(@1, @3); }
    ;

atom
    : literal
    | paren arguments ')'               { $$ = tuple(@$, $2); }
    | bracket ']'                       { $$ = ast_leaf(NODE_ARRAY, @$); }
    | bracket elements last_comma ']'   { $$ = ast_node(NODE_ARRAY, @$, $2); }
    | '{' '}'                           { $$ = ast_leaf(NODE_RECORD, @$); }
    | '{' items '}'                     { $$ = block(@$, $2); }
    | RECORD_BRACE fields last_comma '}'        { $$ = ast_node(NODE_RECORD, @$, $2); }
    | '{' expression '|' entries last_comma '}' { $$ = ast_node(NODE_UPDATE, @$, prepend($2, $4)); }
    | "print" '(' arguments ')'         { $$ = named(NODE_OUTPUT, @$, @1, $3); }
    | "println" '(' arguments ')'       { $$ = named(NODE_OUTPUT, @$, @1, $3); }
    | "abort" '(' arguments ')'         { $$ = ast_node(NODE_ABORT, @$, $3); }
    | "@@" STRING '(' arguments ')'     { $$ = native(@$, $2, $4); }
    ;

literal
    : NUMBER                            { $$ = number(@$, $1, false); }
    | minus NUMBER                      { $$ = number(@$, $2, true); }
    | CHARACTER
    | STRING
    | "True"                            { $$ = ast_boolean(@$, true); }
    | "False"                           { $$ = ast_boolean(@$, false); }
    ;

items
    : expression %prec SHORT            { $$ = NODES($1); }
    | ';'                               { $$ = (Nodes){0}; }
    | items expression %prec SHORT      { $$ = append($1, $2); }
    | items ';'
    ;

arguments
    : %empty                            { $$ = (Nodes){0}; }
    | expressions last_comma
    ;

expressions
    : expression                        { $$ = NODES($1); }
    | expressions ',' expression        { $$ = append($1, $3); }
    ;

elements
    : element                           { $$ = NODES($1); }
    | elements ',' element              { $$ = append($1, $3); }
    ;

fields
    : field                             { $$ = NODES($1); }
    | fields ',' field                  { $$ = append($1, $3); }
    ;

entries
    : entry                             { $$ = NODES($1); }
    | entries ',' entry                 { $$ = append($1, $3); }
    ;

element: expression | spread;
field: entry | spread;
spread: "..." expression                { $$ = NODE(NODE_SPREAD, @$, $2); };
entry: NAME colon expression            { $$ = named(NODE_ENTRY, @$, @1, NODES($3)); };

/* ---- Patterns ---- */

pattern
    : literal
    | NAME                              { $$ = word(NODE_BINDER, @1); }
    | '_'                               { $$ = ast_leaf(NODE_WILDCARD, @$); }
    | capitalised                       { $$ = recast(NODE_CONSTRUCTOR_PATTERN, @$, $1, (Nodes){0}); }
    | capitalised paren patterns ')'    { $$ = recast(NODE_CONSTRUCTOR_PATTERN, @$, $1, $3); }
    | paren patterns ')'                { $$ = tuple(@$, $2); }
    | bracket patterns ']'              { $$ = ast_node(NODE_ARRAY, @$, $2); }
    | brace '}'                                 { $$ = record_pattern(@$, (Nodes){0}, false); }
    | brace last_comma "..." '}'                { $$ = record_pattern(@$, (Nodes){0}, true); }
    | brace pattern_entries last_comma '}'      { $$ = record_pattern(@$, $2, false); }
    | brace pattern_entries ',' "..." '}'       { $$ = record_pattern(@$, $2, true); }
    | pattern colon type                { $$ = NODE(NODE_ANNOTATED, @$, $1, $3); }
    | pattern '@' NAME                  { $$ = NODE(NODE_BOTH, @$, $1, word(NODE_BINDER, @3)); }
    ;

patterns
    : %empty                            { $$ = (Nodes){0}; }
    | pattern_list last_comma
    ;

pattern_list
    : pattern                           { $$ = NODES($1); }
    | pattern_list ',' pattern          { $$ = append($1, $3); }
    ;

pattern_entries
    : pattern_entry                     { $$ = NODES($1); }
    | pattern_entries ',' pattern_entry { $$ = append($1, $3); }
    ;

pattern_entry: NAME colon pattern       { $$ = named(NODE_ENTRY, @$, @1, NODES($3)); };

/* ---- Types ---- */

type
    : factors %prec SHORT               { $$ = tuple_type(@$, $1); }
    | factors "->" type                 { $$ = NODE(NODE_TYPE_FUNCTION, @$, tuple_type(@1, $1), $3); }
    ;

factors
    : factor                            { $$ = NODES($1); }
    | factors '*' factor                { $$ = append($1, $3); }
    ;

/* Parentheses just before an arrow hold parameters, and any others hold a tuple. */
factor
    : type_variable
    | type_name %prec SHORT             { $$ = recast(NODE_TYPE_NAME, @$, $1, (Nodes){0}); }
    | type_name '[' type_list ']'       { $$ = recast(NODE_TYPE_NAME, @$, $1, $3); }
    | paren types ')' %prec SHORT       { $$ = tuple_type(@$, $2); }
    | paren types ')' "->" type         { $$ = ast_node(NODE_TYPE_FUNCTION, @$, append($2, $5)); }
    | bracket type ']'                  { $$ = ast_named(NODE_TYPE_NAME, @$, intern("Array"), NODES($2)); }
    | brace '}'                                 { $$ = ast_leaf(NODE_TYPE_RECORD, @$); }
    | brace type_variable '}'                   { $$ = NODE(NODE_TYPE_RECORD, @$, $2); }
    | brace ',' type_variable '}'               { $$ = NODE(NODE_TYPE_RECORD, @$, $3); }
    | brace type_entries last_comma '}'         { $$ = ast_node(NODE_TYPE_RECORD, @$, $2); }
    | brace type_entries ',' type_variable '}'  { $$ = ast_node(NODE_TYPE_RECORD, @$, append($2, $4)); }
    | brace type_entries '|' type_variable '}'  { $$ = ast_node(NODE_TYPE_RECORD, @$, append($2, $4)); }
    ;

type_variable: NAME                     { $$ = word(NODE_TYPE_VARIABLE, @1); };

type_name
    : UPPER_NAME                        { $$ = word(NODE_NAME, @1); }
    | UPPER_NAME '.' UPPER_NAME         { $$ = qualified(@1, @3); }
    ;

types
    : %empty                            { $$ = (Nodes){0}; }
    | type_list
    ;

type_list
    : type                              { $$ = NODES($1); }
    | type_list ',' type                { $$ = append($1, $3); }
    ;

type_entries
    : type_entry                        { $$ = NODES($1); }
    | type_entries ',' type_entry       { $$ = append($1, $3); }
    ;

type_entry: NAME colon type             { $$ = named(NODE_ENTRY, @$, @1, NODES($3)); };

%%

DEFINE_SYNTAX_ERROR_REPORT

static void explain(const SyntaxError *error) {
    explain_bendu_error(error);
}
