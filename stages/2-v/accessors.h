// Accessors, spelt out in the core. An accessor is a pair of functions: a getter that takes a
// record, and a setter that takes a record and a new value.
//
// Each function here takes operands that are already desugared, except that a NODE_LABEL may be
// left as it is: knowing the label saves making the two functions.
#pragma once

#include "base/tree/ast.h"

Node *label_accessor(const Node *label);
Node *joined_accessor(Nodes parts, Span span);
Node *stacked_accessor(Node *outer, Node *inner, Span span);
Node *distorted_accessor(Node *accessor, Node *on_get, Node *on_set, Span span);

Node *accessor_get(Node *accessor, Node *record, Span span);
Node *accessor_set(Node *accessor, Node *value, Node *record, Span span);
