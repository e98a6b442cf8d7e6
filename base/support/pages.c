// Pages from mmap.
#include "base/support/pages.h"

#include <stdint.h>
#include <sys/mman.h>

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

enum { HUGE_PAGE_SIZE = 2 << 20 };

void *reserve_pages(size_t size) {
    void *pages =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON | MAP_NORESERVE, -1, 0);
    return pages == MAP_FAILED ? NULL : pages;
}

void release_pages(void *pages, size_t size) {
    if (pages)
        munmap(pages, size);
}

void prefer_huge_pages(void *start, size_t size) {
    uintptr_t first = ((uintptr_t)start + HUGE_PAGE_SIZE - 1) / HUGE_PAGE_SIZE * HUGE_PAGE_SIZE;
    uintptr_t end = ((uintptr_t)start + size) / HUGE_PAGE_SIZE * HUGE_PAGE_SIZE;
    if (first >= end)
        return;
#ifdef MADV_HUGEPAGE
    madvise((void *)first, end - first, MADV_HUGEPAGE);
#endif
}
