// The table that lets the collector walk the stack (target/abi.h). Bella has no heap, and so no
// table; the later stages do.
#pragma once

#include "stages/1-bella/emit/frame.h"
#include "stages/1-bella/emit/writer.h"

typedef VECTOR(const char *) FrameTable; // a row of words for each call

// Labels the return address of the call just written, and adds its row.
void note_call(FrameTable *table, Writer *writer, const Frame *frame, const Instruction *call);

void write_frame_table(const FrameTable *table, Writer *writer, Name symbol);
