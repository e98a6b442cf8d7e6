// A function's stack frame: its layout, and the part of the function that has it.
//
//     sp + size ->  the caller's frame, starting with our stack arguments
//                   ra
//                   callee-saved registers
//                   slots
//     sp ->         stack arguments for the calls that we make
#pragma once

#include "base/ir/ir.h"

typedef enum FrameUse {
    NO_FRAME,      // the block runs without one
    OPENS_FRAME,   // it starts with the prologue
    HAS_FRAME,     // an earlier block opened it
    BORROWS_FRAME, // a cold block that opens the frame and closes it again
} FrameUse;

typedef struct Frame {
    int size;
    int first_slot;    // its offset from sp
    RegisterSet saved; // at the top of the frame, lowest number first
    FrameUse *use;     // indexed by block id
} Frame;

Frame plan_frame(const Function *function);

static inline int64_t slot_offset(const Frame *frame, int64_t slot) {
    return frame->first_slot + slot * WORD_SIZE;
}
