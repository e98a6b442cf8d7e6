// Minnie's own types, and how it writes types.
#pragma once

#include "base/tree/type_text.h"

extern const TypeConstructor STATE_TYPE, MAYBE_TYPE;

extern const TypeNotation MINNIE_TYPE_NOTATION;

Type *type_state(void);

// state -> maybe outcome
Type *type_action(Type *outcome);

// state -> maybe (state, result)
Type *type_action_giving(Type *result);
