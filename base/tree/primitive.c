// The name and the arity of each primitive.
#include "base/tree/primitive.h"

const PrimitiveInfo PRIMITIVE_INFO[PRIMITIVE_COUNT] = {
#define X(identifier, name, arity) [PRIMITIVE_##identifier] = {name, arity},
    PRIMITIVES(X)
#undef X
};
