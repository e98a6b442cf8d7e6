#include "target/memory.h"

#include "base/support/pages.h"
#include "target/abi.h"

bool memory_open(Memory *memory, Limits limits, size_t data_size) {
    memory->low = DATA_START - limits.stack_bytes;
    memory->high = DATA_START + (data_size + 15) / 16 * 16;
    memory->ceiling = memory->high + limits.heap_bytes;
    memory->reserved =
        memory->ceiling - memory->low + 2 * (size_t)HEAP_SLACK_BYTES + limits.stack_bytes;
    memory->bytes = reserve_pages(memory->reserved);
    if (!memory->bytes)
        return false;
    // Even a program that allocates little goes through megabytes, and one huge page costs less
    // than a few dozen small ones.
    prefer_huge_pages(memory->bytes, memory->reserved);
    return true;
}

void memory_close(Memory *memory) {
    release_pages(memory->bytes, memory->reserved);
    memory->bytes = NULL;
}

uint64_t memory_grow(Memory *memory, uint64_t size) {
    if (size > memory->ceiling - memory->high)
        return 0;
    memory->high += size;
    return memory->high - size;
}

uint64_t memory_grow_fully(Memory *memory) {
    uint64_t stack_bytes = DATA_START - memory->low;
    memory->ceiling = memory->low + memory->reserved - stack_bytes;
    return memory_grow(memory, memory->ceiling - memory->high);
}

uint64_t memory_add_frame_stack(Memory *memory) {
    memory->ceiling = memory->low + memory->reserved;
    return memory_grow(memory, memory->ceiling - memory->high);
}
