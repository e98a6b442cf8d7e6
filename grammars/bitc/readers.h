// What the readers of BitC's forms call in each other. A `take_` function reads the next item of a
// list. A `read_` function reads the rest of a list, after the word that names its form.
#pragma once

#include "grammars/bitc/cursor.h"

typedef struct Form {
    const char *word;
    Node *(*read)(Cursor *in);
} Form;

// Each table ends with a zeroed row.
extern const Form EXPRESSION_FORMS[], DEFINITION_FORMS[];

// ---- types.c ----

#define TYPE_QUALIFIERS "mutable const boxed unboxed ref ByRef ArrayRef"

Node *unit_type(Span span);
Node *take_type_variable(Cursor *in);
Node *take_function_type(Cursor *in, NodeKind kind, bool is_enclosed);
Node *as_constraint(Cursor *in, Node *type);
Nodes take_constraint_list(Cursor *in);
Node *qualified(Span span, Nodes constraints, Node *inner);
Node *type_in_list(Cursor *in);
Node *take_type(Cursor *in);
Node *take_annotations(Cursor *in, Node *node);

// ---- bindings.c ----

Node *pair_of(Span span, Node *first, Node *second);
Name hidden_name(const char *stem, int number);
void check_bindable(Cursor *in, Span span, Name name);
Node *take_binder(Cursor *in, const char *what);
Node *take_pattern(Cursor *in);
Node *take_body(Cursor *in);
Node *read_lambda(Cursor *in);
Node *read_def(Cursor *in);
Node *read_let(Cursor *in);
Node *read_letrec(Cursor *in);
Node *read_mentions(Cursor *in);

// ---- control.c ----

Node *read_if(Cursor *in);
Node *read_when(Cursor *in);
Node *read_not(Cursor *in);
Nodes take_expressions(Cursor *in);
Node *read_and(Cursor *in);
Node *read_or(Cursor *in);
Node *read_cond(Cursor *in);
Node *read_loop(Cursor *in);
Node *read_block(Cursor *in);
Node *read_from(Cursor *in);
Node *read_return(Cursor *in);
Node *read_continue(Cursor *in);
Node *read_switch(Cursor *in);
Node *read_case(Cursor *in);
Node *read_try(Cursor *in);
Node *read_throw(Cursor *in);

// ---- forms.c ----

Node *take_size(Cursor *in, Name word);
const Form *find_form(const Form *forms, Name word);
bool starts_expression_form(Name word);

// ---- expressions.c ----

Node *expression_in_list(Cursor in);
Node *take_expression(Cursor *in);

// ---- data_types.c ----

#define REPRESENTATIONS "boxed unboxed opaque ref val"

Node *take_heading(Cursor *in, NodeKind kind);
void set_representation(Node *type, Name word);
Node *take_type_heading(Cursor *in, DefinitionKind kind);
bool accept_external(Cursor *in);
Node *read_struct(Cursor *in);
Node *read_union(Cursor *in);
Node *read_repr(Cursor *in);
Node *read_object(Cursor *in);
Node *read_exception(Cursor *in);

// ---- definitions.c ----

Node *read_definition(Cursor *in);

// ---- modules.c ----

Node *read_file_of(BitcReader *state, Span span, Data items);
