// A fence is a stretch of memory on each side of an array that no correct code touches. The build
// has the C compiler check every load and store in the passes, so an overrun stops the process on
// the line that makes it, before it can damage what another pass will read.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Whether new arrays get fences, which cost time and memory. In a student's repository they always
// do; elsewhere, only in the commands that look for faults.
extern bool fences_are_wanted;

// The room that a block of `size` bytes takes, with a fence of at least `width` bytes on each side.
size_t fenced_size(size_t size, size_t width);

// Puts up the fences in that much room, which must be aligned for a pointer. Gives the block.
void *fence_in(void *room, size_t size, size_t width);

// Takes them down, as must be done before the room is freed.
void fence_remove(void *room, size_t size, size_t width);

// The bytes that an array takes. A count that no array can have stops the process.
size_t array_size(ptrdiff_t count, size_t item_size);

// What went wrong, such as "wrote past the end of an array", if that is why the process aborts.
// Otherwise NULL.
const char *fence_breach(void);
