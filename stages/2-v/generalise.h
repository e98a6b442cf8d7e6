// Let-polymorphism. A polymorphic type is simply one with generic variables in it.
#pragma once

#include "base/tree/type.h"

// Each `let` can double the size of a type, so a few lines could otherwise fill the memory.
enum { MOST_TYPE_PARTS = 100000 };

// Makes generic the variables of a type that nothing at `level` or outside it can see.
void generalise(Type *type, int level);

// A copy of a type with new variables, of this level, for its generic ones. Gives NULL if more
// than MOST_TYPE_PARTS parts would have to be copied.
Type *instantiate(Type *type, int level);

// Whether some generic variable is in both types.
bool share_generic_variable(Type *first, Type *second);
