// Makes the values of built-in functions.
#include "semantics/values/partial.h"

#include "semantics/common/heap.h"

Value builtin_value(Primitive builtin) {
    static const Partial UNAPPLIED[PRIMITIVE_COUNT] = {
#define X(identifier, name, arity) [PRIMITIVE_##identifier] = {.builtin = PRIMITIVE_##identifier},
        PRIMITIVES(X)
#undef X
    };
    return (Value){SORT_BUILTIN, .partial = &UNAPPLIED[builtin]};
}

Value with_argument(const Partial *partial, Value argument) {
    Partial *longer = heap_take(sizeof(Partial));
    *longer = (Partial){partial->builtin, partial->count + 1, argument, partial};
    return (Value){SORT_BUILTIN, .partial = longer};
}
