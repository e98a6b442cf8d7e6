// BitC's values as text, in the notation of the expressions that would make them.
#include "base/source/float_text.h"
#include "base/tree/children.h"
#include "semantics/bitc/rules.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { PARTS_IN_A_SKETCH = 10, LONGEST_SKETCH = 44, MOST_DIGITS_OF_A_SINGLE = 9 };

typedef struct Writer {
    Buffer out;
    int parts_left; // which also stops a cycle
} Writer;

static bool is_printable(int64_t code) {
    if (code == ' ' || code > INT32_MAX)
        return code == ' ';
    utf8proc_category_t category = utf8proc_category((int32_t)code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO;
}

static void write_character(Buffer *out, int64_t code, char quote) {
    static const char SPECIAL[] = "\n\r\t\b\f\\", LETTERS[] = "nrtbf\\";
    const char *special = code > 0 && code <= '\\' ? strchr(SPECIAL, (int)code) : NULL;
    if (special || code == quote)
        buffer_printf(out, "\\%c", special ? LETTERS[special - SPECIAL] : quote);
    else if (is_printable(code))
        buffer_add_code_point(out, (int32_t)code);
    else
        buffer_printf(out, quote == '"' ? "\\{U+%" PRIX64 "}" : "\\U+%" PRIX64, (uint64_t)code);
}

static void write_quoted(Buffer *out, const Datum *characters, int64_t count, char quote) {
    buffer_add_char(out, quote);
    for (int64_t i = 0; i < count; i++)
        write_character(out, characters[i].integer, quote);
    buffer_add_char(out, quote);
}

// The double with the fewest digits that rounds to this single.
static double shortest_for_single(double single) {
    for (int digits = 1; digits <= MOST_DIGITS_OF_A_SINGLE; digits++) {
        double candidate = strtod(arena_format("%.*g", digits, single), NULL);
        if ((float)candidate == (float)single)
            return candidate;
    }
    return single;
}

static void write_datum(Writer *writer, Datum value);

// Gives false once there is no room for more.
static bool write_part(Writer *writer, Datum part) {
    buffer_add_char(&writer->out, ' ');
    if (writer->parts_left-- <= 0) {
        buffer_add(&writer->out, "…");
        return false;
    }
    write_datum(writer, part);
    return true;
}

static void write_sequence(Writer *writer, const char *maker, const Datum *items, int64_t count) {
    buffer_printf(&writer->out, "(%s", maker);
    for (int64_t i = 0; i < count; i++)
        if (!write_part(writer, items[i]))
            break;
    buffer_add_char(&writer->out, ')');
}

static void write_leg(Writer *writer, Parts *parts) {
    const Leg *leg = parts->leg;
    VECTOR(Datum) arguments = {0};
    FOR_EACH (Slot, slot, leg->slots)
        if (takes_argument(&slot))
            PUSH(arguments, *slot_location(parts, slot_index).place);
    if (leg->definition->kind == DEFINES_OBJECT)
        buffer_printf(&writer->out, "⟨%s⟩", leg->name);
    else if (arguments.count == 0)
        buffer_add(&writer->out, leg->name);
    else
        write_sequence(writer, leg->name, arguments.items, arguments.count);
}

static bool is_boxed_by_definition(Datum contents) {
    return contents.sort == DATUM_AGGREGATE && contents.parts->leg &&
           contents.parts->leg->definition->is_boxed;
}

static void write_procedure(Buffer *out, const Procedure *procedure) {
    if (procedure->is_intrinsic) {
        buffer_printf(out, "⟨%s⟩",
                      PRIMITIVE_INFO[function_body(procedure->function)->primitive].name);
        return;
    }
    buffer_add(out, "⟨fn");
    FOR_EACH (const Node *, parameter, parameters_of(procedure->function))
        buffer_printf(out, " %s", parameter->variable->name);
    buffer_add(out, "⟩");
}

static void write_datum(Writer *writer, Datum value) {
    Buffer *out = &writer->out;
    switch (value.sort) {
    case DATUM_UNIT: buffer_add(out, "()"); break;
    case DATUM_BOOL: buffer_add(out, value.integer ? "true" : "false"); break;
    case DATUM_CHAR: write_quoted(out, &value, 1, '\''); break;
    case DATUM_STRING: write_quoted(out, value.parts->items, value.parts->count, '"'); break;
    case DATUM_SIGNED: buffer_printf(out, "%" PRId64, value.integer); break;
    case DATUM_UNSIGNED: buffer_printf(out, "%" PRIu64, (uint64_t)value.integer); break;
    case DATUM_FLOATING: {
        double number = value.width == 32 ? shortest_for_single(value.number) : value.number;
        buffer_printf(out, "%s", float_text_with_point(number).text);
        break;
    }
    case DATUM_AGGREGATE:
    case DATUM_ARRAY_REF:
    case DATUM_VECTOR:
        if (value.parts->leg)
            write_leg(writer, value.parts);
        else
            write_sequence(writer, value.sort == DATUM_VECTOR ? "vector" : "array",
                           value.parts->items, value.parts->count);
        break;
    case DATUM_BOXED:
        if (is_boxed_by_definition(*value.target))
            write_datum(writer, *value.target);
        else
            write_sequence(writer, "dup", value.target, 1);
        break;
    case DATUM_FUNCTION: write_procedure(out, value.procedure); break;
    case DATUM_ALIAS: write_sequence(writer, "ByRef", value.alias->place, 1); break;
    case DATUM_DECLARATION: buffer_add(out, "⟨polymorphic⟩"); break;
    default: buffer_add(out, "⟨undefined⟩"); break;
    }
}

const char *datum_text(Datum value, int most_parts) {
    Writer writer = {.parts_left = most_parts};
    write_datum(&writer, value);
    return buffer_text(&writer.out);
}

const char *bitc_sketch(const Evaluation *evaluation, Datum outcome) {
    if (outcome.sort == DATUM_LEAVING)
        return arena_format("leave %s", evaluation->label->name);
    if (outcome.sort == DATUM_THROWING)
        return arena_format("throw %s", bitc_sketch(evaluation, evaluation->carried));
    const char *text = datum_text(outcome, PARTS_IN_A_SKETCH);
    return abridged(text, strlen(text), LONGEST_SKETCH);
}
