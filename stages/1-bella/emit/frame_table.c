#include "stages/1-bella/emit/frame_table.h"

#include <inttypes.h>

void note_call(FrameTable *table, Writer *writer, const Frame *frame, const Instruction *call) {
    const char *label = arena_format(".Lreturn%d", table->count);
    write_label(writer, label);
    Roots roots = call->roots ? *call->roots : (Roots){0};
    Buffer row = {0};
    buffer_printf(&row, "%s, %d, %d", label, frame->size, roots.count);
    FOR_EACH (int, slot, roots)
        buffer_printf(&row, ", %" PRId64, slot_offset(frame, slot));
    PUSH(*table, row.bytes);
}

void write_frame_table(const FrameTable *table, Writer *writer, Name symbol) {
    buffer_add(writer->out, "\n# For each call: return address, frame size, root count, roots.\n");
    write_label(writer, symbol);
    write_line(writer, ".dword", "%d", table->count);
    FOR_EACH (const char *, row, *table)
        write_line(writer, ".dword", "%s", row);
}
