// Writes assembly text: columns that line up, source positions, and static data.
#pragma once

#include "base/ir/ir.h"
#include "base/support/map.h"

typedef struct Writer {
    Buffer *out;
    VECTOR(const Source *) files; // file number n is at index n - 1
    Span position;                // of the last `.loc`
    VECTOR(double) floats;        // the constants that the code loads
    Map float_labels;             // the text of a constant -> its label
} Writer;

// One instruction or directive, with its operands.
void write_line(Writer *writer, const char *mnemonic, const char *format, ...) PRINTF_LIKE(3);
void write_bare(Writer *writer, const char *mnemonic);
void write_label(Writer *writer, const char *label);

// Adds a comment to the line just written. The text may be the user's.
void write_comment(Writer *writer, const char *text, size_t length);

// Says where the next instructions come from, if that is a new line, or a new column when
// `is_exact`. A new line is shown in a comment.
void write_position(Writer *writer, Span span, bool is_exact);

// The label of a constant that write_data will write.
const char *float_label(Writer *writer, double number);

// All but the frame table.
void write_data(Writer *writer, const IrProgram *program);
