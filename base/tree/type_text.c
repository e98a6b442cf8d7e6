// What all notations for types have in common.
#include "base/tree/type_text.h"

static const char ELLIPSIS[] = "…";

enum { LETTER_COUNT = 26 };

// a to z, then a1 to z1, and so on.
static char *invent_name(const TypeWriter *writer, const Type *variable) {
    const char *prefix = writer->notation->unknown_prefix;
    if (prefix && variable->level != GENERIC_LEVEL)
        return arena_format("%s%zu", prefix, writer->names.count + 1);
    int letter = 'a' + (int)(writer->names.count % LETTER_COUNT);
    size_t round = writer->names.count / LETTER_COUNT;
    prefix = writer->notation->generic_prefix ? writer->notation->generic_prefix : "";
    return round ? arena_format("%s%c%zu", prefix, letter, round)
                 : arena_format("%s%c", prefix, letter);
}

const char *type_variable_name(TypeWriter *writer, Type *variable) {
    if (variable->name)
        return variable->name;
    if (!map_get(&writer->names, variable))
        map_put(&writer->names, variable, invent_name(writer, variable));
    return map_get(&writer->names, variable);
}

static void write_variable(TypeWriter *writer, Type *variable) {
    buffer_add(&writer->out, type_variable_name(writer, variable));
    FOR_EACH (Type *, earlier, writer->variables)
        if (earlier == variable)
            return;
    PUSH(writer->variables, variable);
}

static bool is_full(const TypeWriter *writer) {
    return writer->parts_written >= writer->most_parts;
}

void type_write(TypeWriter *writer, Type *type, int priority) {
    if (is_full(writer)) {
        buffer_add(&writer->out, ELLIPSIS);
        return;
    }
    writer->parts_written++;
    type = type_find(type);
    if (type_is_variable(type))
        write_variable(writer, type);
    else
        writer->notation->write(writer, type, priority);
}

void type_write_parts(TypeWriter *writer, Type *type, int count, const char *separator,
                      int priority) {
    for (int i = 0; i < count; i++) {
        buffer_add(&writer->out, i ? separator : "");
        if (is_full(writer)) {
            buffer_add(&writer->out, ELLIPSIS);
            return;
        }
        if (type->labels)
            buffer_printf(&writer->out, "%s: ", type->labels[i]);
        type_write(writer, type_part(type, i), priority);
    }
}

const char *type_text(TypeWriter *writer, Type *type) {
    writer->out = (Buffer){0};
    writer->parts_written = 0;
    writer->variables.count = 0;
    type_write(writer, type, 0);
    const char *text = buffer_text(&writer->out);
    return writer->notation->qualify ? writer->notation->qualify(writer, text) : text;
}
