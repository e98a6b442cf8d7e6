// A full vector moves to a place twice the size.
#include "base/support/vector.h"

#include <string.h>

void *vector_grow(void *items, int *capacity, size_t item_size) {
    size_t old_size = (size_t)*capacity * item_size;
    *capacity = *capacity ? *capacity * 2 : 2;
    void *larger = arena_allocate_array(*capacity, item_size, 0);
    return old_size ? memcpy(larger, items, old_size) : larger;
}
