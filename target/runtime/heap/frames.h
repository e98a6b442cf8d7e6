// The frame table (target/abi.h), indexed by return address, and the walk up the stack.
#pragma once

#include "target/runtime/guest.h"

typedef struct CallSite {
    Address return_address;
    uint64_t frame_size, root_count;
    const uint64_t *root_offsets;
} CallSite;

void frames_open(Address address);
void frames_close(void);

// The call that returns to an address, or NULL. It never faults.
const CallSite *call_site_at(Address return_address);

// Visits the roots of the frame at `sp`, whose call returns to that address, and those of its
// callers. Gives the total size of the frames.
uint64_t frames_visit(Address return_address, Address sp, RootVisitor *visit);
