// How V writes types.
#pragma once

#include "base/tree/type_text.h"

// record, part: reaches that part of that record.
extern const TypeConstructor ACCESSOR_TYPE;

extern const TypeNotation V_TYPE_NOTATION;
