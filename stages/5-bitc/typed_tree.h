// Makes nodes and variables that have types, for the passes that leave a typed program.
#pragma once

#include "base/tree/ast.h"

Node *with_type(Type *type, Node *node);
Variable *typed_variable(const char *name, Type *type, Span span);

Node *typed_unit(Span span);
Node *typed_boolean(bool truth, Span span);
Node *typed_undefined(Type *type, Span span);
Node *typed_use(Variable *variable, Span span);
Node *typed_binder(Variable *variable);
Node *typed_let(Variable *variable, Node *value);
Node *typed_if(Node *test, Node *yes, Node *no);
Node *typed_labelled(Variable *label, Node *body);

// Also marks the variable as assigned.
Node *typed_set(Variable *variable, Node *value);

// Does the action, which has type unit, only if the test holds.
Node *typed_when(Node *test, Node *action);

// It gives no value, so it has whatever type its place asks for.
Node *typed_leave(Variable *label, Node *value, Type *type);

// Whether a variable that holds a union has a value of this leg.
Node *typed_leg_test(Variable *subject, const Leg *leg, Span span);

// Adds `let name = value` to a block, and gives the new variable.
Variable *hold_in(Node *block, Node *value, const char *name);

// The same, but a value that is just a variable is not copied. So nothing that could set it may
// come between here and its uses.
Variable *name_in(Node *block, Node *value, const char *name);

// Ends a block with the node that gives its value. A block with nothing else is just that node.
Node *end_typed_block(Node *block, Node *value);
