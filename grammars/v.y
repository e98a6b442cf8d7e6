/* The grammar of V, a language by Arthur Giesel Vedana.

   A program can declare operators, so the parser cannot know how `a <+> b * c` groups. It leaves
   operands and operators in a flat row, for the fixity pass. */

%require "3.6"
%define api.prefix {v_}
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
#define v_lex v_next_token
#include "grammars/common/parser.h"
#include "grammars/v/actions.h"
#include "grammars/v/errors.h"
}

%token END 0 "the end of the file"
%token <Node *> INTEGER "a number" CHARACTER "a character" STRING "a string"
%token NAME "a name" TYPE_NAME "a type name" OPERATOR "an operator"
%token LET "let" REC "rec" IF "if" THEN "then" ELSE "else" MATCH "match" WITH "with" WHEN "when"
%token FOR "for" IN "in" IMPORT "import" TYPE "type" ALIAS "alias"
%token INFIX "infix" INFIXL "infixl" INFIXR "infixr"
%token NIL "nil" RAISE "raise" TRUE "true" FALSE "false"
%token CONS "::" ARROW "->" DOTS ".." ELLIPSIS "..."

/* A `|` belongs to the nearest match. */
%precedence LAST_ARM
%precedence '|'

%type <Node *> expression block formula operand application open_term term literal operator
%type <Node *> arm arm_pattern guard entry binder operator_binder function_name result simple_result
%type <Node *> pattern cons_pattern simple_pattern pattern_entry type simple_type type_entry
%type <Nodes> declarations declaration row arms expressions entries parameters optional_parameters
%type <Nodes> patterns pattern_entries types type_entries
%type <Associativity> associativity

%%

/* A library is declarations alone. The import pass knows which kind of file it wants. */
file
    : %empty                            { reader->tree = ast_leaf(NODE_BLOCK, @$); }
    | declarations                      { reader->tree = ast_node(NODE_BLOCK, @$, $1); }
    | formula                           { reader->tree = NODE(NODE_BLOCK, @$, $1); }
    | block                             { reader->tree = $1; }
    ;

/* ---- Declarations ---- */

declarations
    : declaration
    | declarations declaration          { $$ = append_all($1, $2); }
    | declarations ';'
    ;

declaration
    : "let" pattern '=' expression ';'  { $$ = NODES(NODE(NODE_LET, @$, $pattern, $expression)); }
    | "let" binder parameters result '=' expression ';' {
        $$ = NODES(NODE(NODE_LET, @$, $binder, curry($parameters, $result, $expression)));
      }
    | "let" operator_binder optional_parameters result '=' expression ';' {
        $$ = NODES(NODE(NODE_LET, @$, $2, curry($3, $result, $expression)));
      }
    | "let" "rec" function_name optional_parameters result '=' expression ';' {
        $$ = let_rec(@$, $function_name, curry($4, $result, $expression));
      }
    | "type" "alias" type_name '=' type ';'     { $$ = NODES(type_alias(@$, @type_name, $type)); }
    | "import" STRING                   { $$ = NODES(import(@$, $2)); }
    /* After an error, skip to the end of the declaration and look for more. */
    | "let" error ';'                   { $$ = (Nodes){0}; yyerrok; }
    | "type" error ';'                  { $$ = (Nodes){0}; yyerrok; }
    ;

function_name: binder | operator_binder;

binder: NAME                            { $$ = word(NODE_BINDER, @$); };

operator_binder
    : '(' symbol ')'                    { $$ = operator_binder(@symbol); }
    | associativity INTEGER '(' symbol ')' {
        $$ = operator_binder(@symbol);
        $$->fixity = (Fixity){$associativity, priority($2)};
      }
    ;

associativity
    : "infixl"                          { $$ = GROUPS_LEFT; }
    | "infixr"                          { $$ = GROUPS_RIGHT; }
    | "infix"                           { $$ = DOES_NOT_GROUP; }
    ;

optional_parameters
    : %empty                            { $$ = (Nodes){0}; }
    | parameters
    ;

parameters
    : simple_pattern                    { $$ = NODES($1); }
    | parameters simple_pattern         { $$ = append($1, $2); }
    ;

result
    : %empty                            { $$ = NULL; }
    | ':' type                          { $$ = $2; }
    ;

/* Where `->` comes next, a function type needs parentheses. */
simple_result
    : %empty                            { $$ = NULL; }
    | ':' simple_type                   { $$ = $2; }
    ;

/* ---- Expressions ---- */

expression: block | formula;

block: declarations formula             { $$ = ast_node(NODE_BLOCK, @$, append($1, $2)); };

formula
    : operand
    | row operand                       { $$ = ast_node(NODE_OPERATORS, @$, add_operand($1, @2, $2)); }
    | row block                         { $$ = ast_node(NODE_OPERATORS, @$, append($1, $2)); }
    ;

/* All that comes before the last operand. */
row
    : '-'                               { $$ = NODES(word(NODE_UNARY, @1)); }
    | row '-'                           { $$ = append($1, word(NODE_UNARY, @2)); }
    | application operator              { $$ = append(add_operand((Nodes){0}, @1, $1), $2); }
    | row application operator          { $$ = append(add_operand($1, @2, $2), $3); }
    ;

operator
    : symbol                            { $$ = word(NODE_NAME, @1); }
    | '`' NAME '`'                      { $$ = word(NODE_NAME, @2); }
    ;

symbol: OPERATOR | '-' | '=' | "::";

/* A last operand may end in a form that reaches as far to the right as it can. */
operand
    : application
    | open_term
    | application open_term             { $$ = NODE(NODE_CALL, @$, $1, $2); }
    | application { suspect_missing_semicolon(reader); } block {
        $$ = NODE(NODE_CALL, @$, $1, $block);
      }
    ;

application
    : term
    | application term                  { $$ = NODE(NODE_CALL, @$, $1, $2); }
    ;

open_term
    : "if" expression "then" expression "else" expression { $$ = NODE(NODE_IF, @$, $2, $4, $6); }
    | "match" expression "with" arms %prec LAST_ARM { $$ = ast_node(NODE_MATCH, @$, prepend($2, $4)); }
    | '\\' parameters "->" expression   { $$ = curry($2, NULL, $4); $$->span = @$; }
    | "rec" binder parameters simple_result "->" expression {
        Nodes items = let_rec(@$, $binder, curry($parameters, $simple_result, $expression));
        $$ = ast_node(NODE_BLOCK, @$, append(items, word(NODE_NAME, @binder)));
      }
    ;

arms
    : arm                               { $$ = NODES($1); }
    | '|' arm                           { $$ = NODES($2); }
    | arms '|' arm                      { $$ = append($1, $3); }
    ;

arm: arm_pattern guard "->" expression  { $$ = NODE(NODE_ARM, @$, $1, $2, $4); };

arm_pattern: cons_pattern simple_result { $$ = annotate(@$, $1, $2); };

guard
    : %empty                            { $$ = ast_boolean(@$, true); }
    | "when" expression                 { $$ = $2; }
    ;

term
    : literal
    | NAME                              { $$ = word(NODE_NAME, @$); }
    | "raise"                           { $$ = ast_fail(@$, "an exception was raised"); }
    | '(' symbol ')'                    { $$ = word(NODE_NAME, @2); $$->span = @$; }
    | '(' expressions ')'               { $$ = tuple(@$, $2); }
    | '{' entries '}'                   { $$ = ast_node(NODE_RECORD, @$, $2); }
    | '#' NAME                          { $$ = word(NODE_LABEL, @2); $$->span = @$; }
    | '#' '(' expression ',' expressions ')'    { $$ = ast_node(NODE_JOINED, @$, prepend($3, $5)); }
    | '[' expressions ']'               { $$ = ast_node(NODE_LIST, @$, $2); }
    | '[' expressions ".." expression ']'       { $$ = range(@$, $2, $4); }
    | '[' expression "for" pattern "in" expression ']' {
        $$ = NODE(NODE_COMPREHENSION, @$, $6, $pattern, $2);
      }
    ;

literal
    : INTEGER
    | CHARACTER
    | STRING
    | "true"                            { $$ = ast_boolean(@$, true); }
    | "false"                           { $$ = ast_boolean(@$, false); }
    | "nil"                             { $$ = ast_construct(&NIL_SHAPE, @$, (Nodes){0}); }
    | '[' ']'                           { $$ = ast_construct(&NIL_SHAPE, @$, (Nodes){0}); }
    ;

expressions
    : expression                        { $$ = NODES($1); }
    | expressions ',' expression        { $$ = append($1, $3); }
    ;

entries
    : entry                             { $$ = NODES($1); }
    | entries ',' entry                 { $$ = append($1, $3); }
    ;

entry: NAME ':' expression              { $$ = entry(@$, @1, $3); };

/* ---- Patterns ---- */

pattern: cons_pattern result            { $$ = annotate(@$, $1, $2); };

cons_pattern
    : simple_pattern
    | simple_pattern "::" cons_pattern  { $$ = ast_construct(&CONS_SHAPE, @$, NODES($1, $3)); }
    ;

simple_pattern
    : literal
    | binder
    | '_'                               { $$ = ast_leaf(NODE_WILDCARD, @$); }
    | '-' INTEGER                       { $$ = negative_literal(@$, $2); }
    | '(' patterns ')'                  { $$ = tuple(@$, $2); }
    | '[' patterns ']'                  { $$ = ast_node(NODE_LIST, @$, $2); }
    | '{' pattern_entries '}'           { $$ = ast_node(NODE_RECORD, @$, $2); }
    | '{' pattern_entries ',' "..." '}' { $$ = ast_node(NODE_RECORD, @$, $2); $$->is_open = true; }
    ;

patterns
    : pattern                           { $$ = NODES($1); }
    | patterns ',' pattern              { $$ = append($1, $3); }
    ;

pattern_entries
    : pattern_entry                     { $$ = NODES($1); }
    | pattern_entries ',' pattern_entry { $$ = append($1, $3); }
    ;

pattern_entry: NAME ':' pattern         { $$ = entry(@$, @1, $3); };

/* ---- Types ---- */

type
    : simple_type
    | simple_type "->" type             { $$ = NODE(NODE_TYPE_FUNCTION, @$, $1, $3); }
    ;

simple_type
    : type_name                         { $$ = word(NODE_TYPE_NAME, @$); }
    | '(' type ')'                      { $$ = $2; }
    | '(' type ',' types ')'            { $$ = ast_node(NODE_TYPE_TUPLE, @$, prepend($2, $4)); }
    | '[' type ']'                      { $$ = NODE(NODE_TYPE_LIST, @$, $2); }
    | '{' type_entries '}'              { $$ = ast_node(NODE_TYPE_RECORD, @$, $2); }
    ;

/* A name that starts with `_`, or with a letter beyond ASCII, serves for a value or a type. */
type_name
    : TYPE_NAME
    | NAME                              { check_type_name(@1); }
    ;

types
    : type                              { $$ = NODES($1); }
    | types ',' type                    { $$ = append($1, $3); }
    ;

type_entries
    : type_entry                        { $$ = NODES($1); }
    | type_entries ',' type_entry       { $$ = append($1, $3); }
    ;

type_entry: NAME ':' type               { $$ = entry(@$, @1, $3); };

%%

DEFINE_SYNTAX_ERROR_REPORT

static void explain(const SyntaxError *error) {
    explain_v_error(error);
}
