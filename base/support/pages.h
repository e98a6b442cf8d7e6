// Large stretches of memory, straight from the operating system.
#pragma once

#include <stddef.h>

// Zeroed memory that costs nothing until it is touched, or NULL.
void *reserve_pages(size_t size);
void release_pages(void *pages, size_t size);

// Asks for huge pages where the system has them. They make a large stack or heap much faster to
// fill, and a small one slower, so leave out the part that every run touches.
void prefer_huge_pages(void *start, size_t size);
