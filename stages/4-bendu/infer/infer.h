// The parts of Bendu's type inference. It starts in infer.c.
#pragma once

#include "stages/2-v/infer/inferrer.h"

// ---- infer/operators.c ----

Type *infer_binary(Inferrer *inferrer, Node *binary);
Type *infer_array(Inferrer *inferrer, Node *array, Expected expected);

// For an INDEX or a SLICE.
Type *infer_subscript(Inferrer *inferrer, Node *subscript);

Type *infer_native(Inferrer *inferrer, Node *call);

// ---- infer/records.c ----

// A variable that can only turn out to be a record.
Type *new_row(const Inferrer *inferrer);

Type *infer_projection(Inferrer *inferrer, Node *projection);
Type *infer_update(Inferrer *inferrer, Node *update);
Type *infer_record_literal(Inferrer *inferrer, Node *record, Expected expected);

// ---- infer/declarations.c ----

void infer_lets(Inferrer *inferrer, Node *declaration);
void declare_data_types(Inferrer *inferrer, Node *group);

// The inferrer's `own_value_rule` and `own_written_type`.
Type *infer_with_type_parameters(Inferrer *inferrer, Node *let, Expected expected);
Type *bendu_written_type(Inferrer *inferrer, Node *node, Types parts);
