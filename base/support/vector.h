// Growable arrays of any type, in the arena. A zeroed vector is empty.
//
//     VECTOR(int) primes = {0};
//     PUSH(primes, 2);
//     FOR_EACH (int, prime, primes)
//         printf("%d\n", prime);
#pragma once

#include "base/support/arena.h"

#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        int count, capacity;                                                                       \
    }

// The item must not be an expression that itself adds to this vector.
#define PUSH(vector, ...)                                                                          \
    ((vector).items = vector_make_room((vector).items, (vector).count, &(vector).capacity,         \
                                       sizeof *(vector).items),                                    \
     (vector).items[(vector).count] = (__VA_ARGS__), (void)(vector).count++)

#define POP(vector) ((vector).items[--(vector).count])
#define LAST(vector) ((vector).items[(vector).count - 1])

// Runs the statement that follows with `item` set to each item in turn, including any that the
// statement adds. `break` and `continue` work as in any loop.
#define FOR_EACH(Type, item, vector)                                                               \
    for (int item##_index = 0, item##_ended = 1; item##_ended && item##_index < (vector).count;    \
         item##_index++)                                                                           \
        for (Type item = (item##_ended = 0, (vector).items[item##_index]); !item##_ended;          \
             item##_ended = 1)

void *vector_grow(void *items, int *capacity, size_t item_size);

static inline void *vector_make_room(void *items, int count, int *capacity, size_t item_size) {
    return count < *capacity ? items : vector_grow(items, capacity, item_size);
}
