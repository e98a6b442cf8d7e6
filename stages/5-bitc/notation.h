// How BitC writes types.
#pragma once

#include "base/tree/type_text.h"

extern const TypeNotation BITC_TYPE_NOTATION;
