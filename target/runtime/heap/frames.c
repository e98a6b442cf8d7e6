#include "target/runtime/heap/frames.h"

#include "target/runtime/objects.h"

#include <stdlib.h>

enum { ROW_WORDS = 3, SHORTEST_INSTRUCTION = 2, LONGEST_CODE = 1 << 28 };

// A collection looks up every frame on the stack, so there is an entry for each place where an
// instruction could start: the number of the call that returns there, from 1, or else 0.
static struct {
    CallSite *sites;
    uint32_t *site_numbers;
    Address first;
    uint64_t place_count;
} table;

static void *zeroed_array(uint64_t count, size_t size) {
    void *array = calloc(count, size);
    if (!array)
        guest_heap_is_full();
    return array;
}

// Reads a row, and moves past it.
static CallSite read_row(Address *row) {
    const uint64_t *words = guest_words(*row, ROW_WORDS);
    CallSite site = {words[0], words[1], words[2], NULL};
    if (site.frame_size == 0 || site.frame_size % sizeof(Value) ||
        site.root_count >= site.frame_size / sizeof(Value))
        guest_fault("a row of the frame table describes an impossible frame", *row);
    site.root_offsets = guest_words(*row, ROW_WORDS + site.root_count) + ROW_WORDS;
    *row += (ROW_WORDS + site.root_count) * sizeof(Value);
    return site;
}

static uint64_t place_of(Address address) {
    return (address - table.first) / SHORTEST_INSTRUCTION;
}

static void index_sites(uint64_t count) {
    table.first = table.sites[0].return_address;
    Address last = table.sites[count - 1].return_address;
    if (last - table.first > LONGEST_CODE)
        guest_fault("the frame table holds a wild return address", last);
    table.site_numbers = zeroed_array(place_of(last) + 1, sizeof(uint32_t));
    table.place_count = place_of(last) + 1;
    for (uint32_t i = 0; i < count; i++)
        table.site_numbers[place_of(table.sites[i].return_address)] = i + 1;
}

void frames_open(Address address) {
    uint64_t count = *guest_words(address, 1);
    if (count > LONGEST_CODE / SHORTEST_INSTRUCTION)
        guest_fault("the frame table has an impossible number of calls", count);
    if (count == 0)
        return;
    table.sites = zeroed_array(count, sizeof(CallSite));
    Address row = address + sizeof(Value);
    for (uint64_t i = 0; i < count; i++) {
        table.sites[i] = read_row(&row);
        if (i > 0 && table.sites[i].return_address <= table.sites[i - 1].return_address)
            guest_fault("the frame table is not in order of address",
                        table.sites[i].return_address);
    }
    index_sites(count);
}

void frames_close(void) {
    free(table.sites);
    free(table.site_numbers);
    table.sites = NULL;
    table.site_numbers = NULL;
    table.place_count = 0;
}

const CallSite *call_site_at(Address return_address) {
    uint64_t place = place_of(return_address);
    if (place >= table.place_count || !table.site_numbers[place])
        return NULL;
    return &table.sites[table.site_numbers[place] - 1];
}

uint64_t frames_visit(Address return_address, Address sp, RootVisitor *visit) {
    uint64_t depth = 0;
    for (const CallSite *site; (site = call_site_at(return_address)); depth += site->frame_size) {
        uint64_t words = site->frame_size / sizeof(Value);
        Value *frame = guest_words(sp + depth, words);
        for (uint64_t i = 0; i < site->root_count; i++) {
            uint64_t offset = site->root_offsets[i];
            if (offset >= site->frame_size || offset % sizeof(Value))
                guest_fault("the frame table gives a root an offset that is not in its frame",
                            offset);
            visit(&frame[offset / sizeof(Value)]);
        }
        return_address = frame[words - 1];
    }
    return depth;
}
