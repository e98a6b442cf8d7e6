// How Bendu writes types.
#pragma once

#include "base/tree/type_text.h"

// For errors and listings. It says what is required of each variable.
extern const TypeNotation BENDU_TYPE_NOTATION;

// The value of `@e`, where e has this type.
const char *reflected_type(Type *type);
