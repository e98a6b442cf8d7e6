// The second stack (target/abi.h), where a function keeps values that must have an address.
#pragma once

#include "target/runtime/guest.h"

// Visits the references in all its objects, which do not move. Gives how many words they take.
uint64_t frame_stack_visit(RootVisitor *visit);

void frame_stack_close(void);
