/* The grammar of Bella, a language by Ray Toal. It has one rule for each level of precedence. */

%require "3.6"
%define api.prefix {bella_}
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
#define bella_lex bella_next_token
#include "grammars/common/parser.h"
#include "grammars/common/build.h"
}

%token END 0 "the end of the file"
%token <double> NUMBER "a number"
%token NAME "a name"
%token LET "let" FUNCTION "function" WHILE "while" TRUE "true" FALSE "false" PRINT "print"
%token OR "||" AND "&&" POWER "**" COMPARISON "a comparison"

%type <Node *> statement block expression disjunction conjunction comparison sum product power
%type <Node *> primary use binder
%type <Nodes> statements parameters some_parameters arguments some_arguments

%%

program
    : statements                        { reader->tree = ast_node(NODE_BLOCK, @$, $1); }
    ;

statements
    : statement                         { $$ = NODES($1); }
    | statements statement              { $$ = append($1, $2); }
    ;

statement
    : "let" binder '=' expression ';'   { $$ = NODE(NODE_LET, @$, $binder, $expression); }
    | "print" expression ';'            { $$ = NODE(NODE_PRINT, @$, $expression); }
    /* A function, an assignment and a loop. */
    /* exercise */
    | "function" binder '(' parameters ')' '=' expression ';' {
        Node *function = ast_node(NODE_FUNCTION, @$, append($parameters, $expression));
        $$ = NODE(NODE_LET_REC, @$, NODE(NODE_LET, @$, $binder, function));
      }
    | use '=' expression ';'            { $$ = NODE(NODE_ASSIGN, @$, $use, $expression); }
    | "while" expression block          { $$ = NODE(NODE_WHILE, @$, $expression, $block); }
    /* end */
    /* After an error, skip to the end of the statement and look for more. */
    | error ';'                         { $$ = NULL; yyerrok; }
    | error block                       { $$ = NULL; }
    ;

block
    : '{' '}'                           { $$ = ast_leaf(NODE_BLOCK, @$); }
    | '{' statements '}'                { $$ = ast_node(NODE_BLOCK, @$, $statements); }
    | '{' error '}'                     { $$ = NULL; }
    | '{' statements error '}'          { $$ = NULL; }
    ;

/* exercise */
parameters
    : %empty                            { $$ = (Nodes){0}; }
    | some_parameters
    ;

some_parameters
    : binder                            { $$ = NODES($1); }
    | some_parameters ',' binder        { $$ = append($1, $3); }
    ;
/* end */

/* A unary operator takes a primary, and gives a whole expression: -x + 1 is not Bella. */
/* exercise: expression: primary; */
expression
    : '-' primary                       { $$ = unary(@$, @1, $2); }
    | '!' primary                       { $$ = unary(@$, @1, $2); }
    | disjunction '?' disjunction ':' expression    { $$ = NODE(NODE_IF, @$, $1, $3, $5); }
    | disjunction
    ;

disjunction
    : disjunction "||" conjunction      { $$ = NODE(NODE_OR, @$, $1, $3); }
    | conjunction
    ;

conjunction
    : conjunction "&&" comparison       { $$ = NODE(NODE_AND, @$, $1, $3); }
    | comparison
    ;

comparison
    : sum COMPARISON sum                { $$ = binary(@$, $1, @2, $3); }
    | sum
    ;

sum
    : sum '+' product                   { $$ = binary(@$, $1, @2, $3); }
    | sum '-' product                   { $$ = binary(@$, $1, @2, $3); }
    | product
    ;

product
    : product '*' power                 { $$ = binary(@$, $1, @2, $3); }
    | product '/' power                 { $$ = binary(@$, $1, @2, $3); }
    | product '%' power                 { $$ = binary(@$, $1, @2, $3); }
    | power
    ;

power
    : primary "**" power                { $$ = binary(@$, $1, @2, $3); }
    | primary
    ;
/* end */

primary
    : NUMBER                            { $$ = ast_float(@$, $1); }
    | "true"                            { $$ = ast_boolean(@$, true); }
    | "false"                           { $$ = ast_boolean(@$, false); }
    | use '(' arguments ')'             { $$ = ast_node(NODE_CALL, @$, prepend($use, $arguments)); }
    | use
    | '(' expression ')'                { $$ = $2; }
    ;

arguments
    : %empty                            { $$ = (Nodes){0}; }
    | some_arguments
    ;

some_arguments
    : expression                        { $$ = NODES($1); }
    | some_arguments ',' expression     { $$ = append($1, $3); }
    ;

use:    name                            { $$ = word(NODE_NAME, @$); };
binder: name                            { $$ = word(NODE_BINDER, @$); };

/* `print` starts a statement, but it is not reserved. */
name:   NAME | "print";

%%

DEFINE_SYNTAX_ERROR_REPORT

#define OPERATORS "+\t-\t*\t/\t%\t**\ta comparison\t&&\t||\t?\t"

static const Phrase PHRASES[] = {
    {"a statement", "let", "let\tfunction\twhile\tprint\ta name\tthe end of the file\t"},
    {"an expression", "a number", "a number\ta name\tprint\ttrue\tfalse\t(\t-\t!\t=\t"},
    {"a name", "a name", "a name\tprint\t"},
    {"an operator", "a comparison", OPERATORS "(\t"},
    {"an arithmetic or logical operator", "+", OPERATORS "(\t"},
    {"`;`", ";", ";\t(\t"},
    {0},
};

static const char *hint_for(const SyntaxError *error) {
    const char *found = error->found;
    bool wants_operand = syntax_expects(error, "a number");
    bool ends_expression = syntax_expects(error, ";") || syntax_expects(error, ")") ||
                           syntax_expects(error, "{") || syntax_expects(error, ":");
    if (wants_operand && token_is_among(found, "-\t!\t"))
        return arena_format("put parentheses round `%s` and its operand: `(%sx)`", found, found);
    if (!wants_operand && ends_expression && token_is_among(found, OPERATORS)) {
        if (syntax_expects(error, "&&") && strcmp(found, "?") == 0)
            return "put parentheses round the inner `? :`";
        if (syntax_expects(error, "&&"))
            return "comparisons do not chain: add parentheses, or write `a < b && b < c`";
        if (!syntax_expects(error, "a name") && *span_text(error->previous) != '(')
            return "`-x` and `!x` are whole expressions, so add parentheses: `(-x) + 1`";
    }
    if (syntax_expects(error, "=") && !wants_operand && strcmp(found, "(") == 0)
        return "a call is not a statement, and only `function` declares parameters";
    if (syntax_expects(error, "a comparison") && strcmp(found, "=") == 0)
        return "to compare, write `==`";
    if (syntax_expects(error, ";") && span_line(error->span) > span_line(error->previous))
        return arena_format("is a `;` missing at the end of line %d?", span_line(error->previous));
    if (syntax_expects(error, "a name") && !wants_operand && !syntax_expects(error, "let") &&
        token_is_among(found, "let\tfunction\twhile\ttrue\tfalse\t"))
        return arena_format("`%s` is a reserved word", found);
    if (error->previous.end == 0 && strcmp(found, "the end of the file") == 0)
        return "a program has at least one statement";
    return NULL;
}

static void explain(const SyntaxError *error) {
    report_syntax_error(error, PHRASES)->hint = hint_for(error);
}
