#include "stages/1-bella/emit/writer.h"

#include "base/source/float_text.h"
#include "base/source/text.h"

#include <inttypes.h>
#include <string.h>

enum { MNEMONIC_WIDTH = 8, COMMENT_COLUMN = 44, LONGEST_COMMENT = 100 };

void write_line(Writer *writer, const char *mnemonic, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_add(writer->out, "        ");
    buffer_add(writer->out, mnemonic);
    buffer_add_bytes(writer->out, "        ",
                     strlen(mnemonic) < MNEMONIC_WIDTH ? MNEMONIC_WIDTH - strlen(mnemonic) : 1);
    buffer_add(writer->out, arena_vformat(format, arguments));
    buffer_add_char(writer->out, '\n');
    va_end(arguments);
}

void write_bare(Writer *writer, const char *mnemonic) {
    buffer_printf(writer->out, "        %s\n", mnemonic);
}

void write_label(Writer *writer, const char *label) {
    buffer_printf(writer->out, "%s:\n", label);
}

void write_comment(Writer *writer, const char *text, size_t length) {
    Buffer *out = writer->out;
    out->length--;
    int column = 0;
    while (column < COMMENT_COLUMN && out->bytes[out->length - (size_t)column - 1] != '\n')
        column++;
    buffer_printf(out, "%*s # ", COMMENT_COLUMN - column, "");
    size_t shown = length < LONGEST_COMMENT ? length : LONGEST_COMMENT;
    while (shown > 0 && shown < length && (text[shown] & 0xC0) == 0x80)
        shown--;
    text_add_printable(out, text, shown);
    buffer_add(out, shown < length ? "...\n" : "\n");
}

static const char *quoted(const char *bytes, size_t length) {
    Buffer text = {0};
    for (size_t i = 0; i < length; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (byte == '"' || byte == '\\')
            buffer_printf(&text, "\\%c", byte);
        else if (byte < ' ' || byte > '~')
            buffer_printf(&text, "\\%03o", byte);
        else
            buffer_add_char(&text, (char)byte);
    }
    return arena_format("\"%s\"", buffer_text(&text));
}

static int file_number(Writer *writer, const Source *source) {
    FOR_EACH (const Source *, file, writer->files)
        if (file == source)
            return file_index + 1;
    PUSH(writer->files, source);
    write_line(writer, ".file", "%d %s", writer->files.count,
               quoted(source->path, strlen(source->path)));
    return writer->files.count;
}

void write_position(Writer *writer, Span span, bool is_exact) {
    if (!span.source)
        return;
    Span last = writer->position;
    bool is_new_line = span.source != last.source || span_line(span) != span_line(last);
    if (!is_new_line && (!is_exact || span.start == last.start))
        return;
    writer->position = span;
    Position position = span_position(span);
    int file = file_number(writer, span.source);
    write_line(writer, ".loc", "%d %d %d", file, position.line, position.column);
    if (is_new_line) {
        Span line = source_line(span.source, position.line);
        const char *text = span.source->text;
        while (line.start < line.end && (text[line.start] == ' ' || text[line.start] == '\t'))
            line.start++;
        write_comment(writer, text + line.start, (size_t)(line.end - line.start));
    }
}

const char *float_label(Writer *writer, double number) {
    Name key = intern(arena_format("%a", number));
    char *label = map_get(&writer->float_labels, key);
    if (!label) {
        label = arena_format(".LC%d", writer->floats.count);
        map_put(&writer->float_labels, key, label);
        PUSH(writer->floats, number);
    }
    return label;
}

static void write_datum(Writer *writer, const Data *data) {
    write_label(writer, data->symbol);
    Buffer line = {0};
    FOR_EACH (DataWord, word, data->words) {
        buffer_add(&line, line.length ? ", " : "");
        buffer_add(&line, word.symbol ? word.symbol : arena_format("%" PRId64, word.bits));
        if (line.length > COMMENT_COLUMN || word_index == data->words.count - 1) {
            write_line(writer, ".dword", "%s", line.bytes);
            line.length = 0;
        }
    }
    if (data->bytes) {
        write_line(writer, ".asciz", "%s", quoted(data->bytes, data->byte_count));
        write_line(writer, ".balign", "%d", WORD_SIZE);
    }
    if (data->zero_count)
        write_line(writer, ".zero", "%zu", data->zero_count * WORD_SIZE);
}

void write_data(Writer *writer, const IrProgram *program) {
    if (writer->floats.count + program->data.count == 0)
        return;
    buffer_add(writer->out, "\n");
    write_bare(writer, ".data");
    write_line(writer, ".balign", "%d", WORD_SIZE);
    FOR_EACH (double, number, writer->floats) {
        // Its bits are exact, and need no spelling for NaN or for an infinity.
        uint64_t bits;
        memcpy(&bits, &number, sizeof bits);
        FloatText text = float_text(number);
        write_label(writer, float_label(writer, number));
        write_line(writer, ".dword", "0x%016" PRIx64, bits);
        write_comment(writer, text.text, strlen(text.text));
    }
    FOR_EACH (Data *, data, program->data)
        if (data != program->frame_table)
            write_datum(writer, data);
}
