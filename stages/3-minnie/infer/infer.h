// The parts of Minnie's type checking. It starts in infer.c.
#pragma once

#include "stages/2-v/infer/inferrer.h"
#include "stages/3-minnie/notation.h"

// ---- infer/definitions.c ----

// Gives each name in a LET_REC its declared type, and removes the forward declarations.
void declare_definitions(Inferrer *inferrer, Node *group);

void check_definition(Inferrer *inferrer, Node *let);

// Explains a clash with a rigid variable, if that is what this is.
void advise_on_rigid_variable(Diagnostic *error, Clash clash);

// ---- infer/actions.c ----

Type *infer_sequence(Inferrer *inferrer, Node *sequence, Expected expected);
Type *infer_return(Inferrer *inferrer, Node *node, Expected expected);
Type *infer_evaluate(Inferrer *inferrer, Node *evaluate);

// Reports `return x + 1` and `write x + 1`, given the operator's left operand.
void reject_action_as_operand(Inferrer *inferrer, const Node *operand, const char *symbol);

// Explains a clash that comes of one of the usual mistakes with actions.
void advise_on_action(Diagnostic *error, Type *actual, Expected expected, Clash clash);
