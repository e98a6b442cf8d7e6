// Working storage for the back end's analysis of one function. In the arena, the tables for a
// hundred thousand small functions would add up to gigabytes.
#pragma once

#include <stddef.h>

// Zeroed, and valid until the next scratch_release.
#define SCRATCH_ARRAY(Type, count)                                                                 \
    ((Type *)scratch_allocate_array((ptrdiff_t)(count), sizeof(Type)))

void *scratch_allocate(size_t size);
void *scratch_allocate_array(ptrdiff_t count, size_t item_size);
void scratch_release(void);
