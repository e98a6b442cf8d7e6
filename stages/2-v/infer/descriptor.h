// Type descriptors: what printing needs to know about a type.
//
// Values describe themselves, except that an empty list does not know that it is a string. In an
// descriptor, `"` is a string; parentheses hold a descriptor for each part of a type; and `_` is a
// type with no string inside. So the descriptor of (Int, [String]) is (_(")).
#pragma once

#include "base/source/source.h"
#include "base/tree/type.h"

enum { MOST_DESCRIPTOR_BYTES = 4 << 20 };

// The descriptor of a type that is printed at `span`. One that is too long is an error.
const char *type_descriptor(Type *type, Span span);
