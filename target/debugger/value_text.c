#include "target/debugger/value_text.h"

#include "base/source/text.h"
#include "target/debugger/objects.h"
#include "target/runtime/objects.h"

#include <gmp.h>
#include <inttypes.h>
#include <string.h>

enum { MOST_PARTS = 200, MOST_CHARACTERS = 1000, MOST_LIMBS = 256 };

typedef struct Printer {
    const Machine *machine;
    const Notation *notation;
    Buffer out;
    int parts;                     // begun so far
    uint64_t path[2 * MOST_PARTS]; // the objects that enclose the one being written
    int depth;
} Printer;

static void add_value(Printer *printer, uint64_t word);

static void add(Printer *printer, const char *text) {
    buffer_add(&printer->out, text);
}

static uint64_t field(const Printer *printer, SeenObject object, int index) {
    return seen_field(printer->machine, object, index).word;
}

static bool see_kind(const Printer *printer, uint64_t word, ObjectKind kind, SeenObject *object) {
    return see_object(printer->machine, word, object) && object->kind == kind;
}

// The value of a thunk that has one, or else the word itself.
static uint64_t settled(const Printer *printer, uint64_t word) {
    SeenObject thunk;
    return see_kind(printer, word, OBJECT_EVALUATED, &thunk) ? field(printer, thunk, 0) : word;
}

static bool is_on_path(const Printer *printer, uint64_t address) {
    for (int i = 0; i < printer->depth; i++)
        if (printer->path[i] == address)
            return true;
    return false;
}

static bool is_valid_character(uint64_t word) {
    return is_character(word) && word >> TAG_BITS <= LAST_CODE_POINT;
}

static void add_escaped(Printer *printer, int32_t code_point, char quote) {
    const Notation *notation = printer->notation;
    const char *escaped =
        code_point > 0 && code_point < 0x80 ? strchr(notation->escaped, code_point) : NULL;
    if (escaped || code_point == quote)
        add(printer, "\\");
    if (escaped)
        buffer_add_char(&printer->out, notation->escape_letters[escaped - notation->escaped]);
    else
        buffer_add_code_point(&printer->out, code_point < 0 ? 0xFFFD : code_point);
}

static void add_character(Printer *printer, uint64_t word) {
    char quote = printer->notation->character_quote;
    buffer_add_char(&printer->out, quote);
    add_escaped(printer, (int32_t)(word >> TAG_BITS), quote);
    buffer_add_char(&printer->out, quote);
}

static const void *raw_fields(const Printer *printer, SeenObject object) {
    return memory_at(&printer->machine->memory, object.address + WORD_SIZE, 0);
}

static void add_string(Printer *printer, SeenObject string) {
    const char *bytes = raw_fields(printer, string);
    size_t length = string.header >> HEADER_DETAIL_SHIFT, at = 0;
    char quote = printer->notation->string_quote;
    buffer_add_char(&printer->out, quote);
    for (int count = 0; at < length && count < MOST_CHARACTERS; count++) {
        int32_t code_point;
        at += (size_t)text_next_character(bytes + at, length - at, &code_point);
        add_escaped(printer, code_point, quote);
    }
    buffer_printf(&printer->out, "%c%s", quote, at < length ? "..." : "");
}

// Writes nothing, and gives false, unless the list is all characters that are already worked out.
static bool add_list_as_string(Printer *printer, uint64_t list) {
    Printer string = {.notation = printer->notation};
    char quote = printer->notation->string_quote;
    for (int count = 0; list != VALUE_NIL && count < MOST_CHARACTERS; count++) {
        SeenObject cell;
        if (!see_kind(printer, list, OBJECT_CONS, &cell))
            return false;
        uint64_t head = settled(printer, field(printer, cell, 0));
        if (!is_valid_character(head))
            return false;
        add_escaped(&string, (int32_t)(head >> TAG_BITS), quote);
        list = settled(printer, field(printer, cell, 1));
    }
    buffer_add_char(&printer->out, quote);
    buffer_add_bytes(&printer->out, string.out.bytes, string.out.length);
    buffer_printf(&printer->out, "%c%s", quote, list == VALUE_NIL ? "" : "...");
    return true;
}

// What ends a list in place of nil comes after a bar: [1, 2 | <thunk>].
static void add_list(Printer *printer, SeenObject cell) {
    add(printer, printer->notation->list.open);
    add_value(printer, field(printer, cell, 0));
    for (uint64_t rest; (rest = settled(printer, field(printer, cell, 1))) != VALUE_NIL;) {
        if (printer->parts >= MOST_PARTS) {
            buffer_printf(&printer->out, "%s...", printer->notation->list.separator);
            break;
        }
        if (!see_kind(printer, rest, OBJECT_CONS, &cell) || is_on_path(printer, rest)) {
            add(printer, " | ");
            add_value(printer, rest);
            break;
        }
        printer->path[printer->depth++] = rest;
        add(printer, printer->notation->list.separator);
        add_value(printer, field(printer, cell, 0));
    }
    add(printer, printer->notation->list.close);
}

static void add_raw_field(Printer *printer, SeenField raw) {
    printer->parts++;
    add(printer, raw.text);
}

static void add_fields(Printer *printer, SeenObject object, Brackets brackets) {
    add(printer, brackets.open);
    for (int i = 0; i < object.field_count; i++) {
        add(printer, i > 0 ? brackets.separator : "");
        if (printer->parts >= MOST_PARTS) {
            add(printer, "...");
            break;
        }
        SeenField seen = seen_field(printer->machine, object, i);
        if (seen.name)
            buffer_printf(&printer->out, "%s%s", seen.name, printer->notation->after_label);
        if (seen.is_reference)
            add_value(printer, seen.word);
        else
            add_raw_field(printer, seen);
    }
    add(printer, brackets.close);
}

static void add_array(Printer *printer, SeenObject array) {
    uint64_t length = field(printer, array, ARRAY_LENGTH_FIELD);
    SeenObject items;
    if (!see_kind(printer, field(printer, array, ARRAY_ITEMS_FIELD), OBJECT_TUPLE, &items) ||
        !is_small_integer(length) || length >> 1 > (uint64_t)items.field_count) {
        add(printer, "<corrupt array>");
        return;
    }
    items.field_count = (int)small_integer_of(length);
    add_fields(printer, items, printer->notation->list);
}

static void add_big_integer(Printer *printer, SeenObject object) {
    int count = (int)header_field_count(object.header);
    if (count > MOST_LIMBS) {
        buffer_printf(&printer->out, "<integer of %d words>", count);
        return;
    }
    mpz_t number;
    mpz_roinit_n(number, raw_fields(printer, object),
                 object.header >> HEADER_DETAIL_SHIFT ? -count : count);
    add(printer, mpz_get_str(arena_allocate(mpz_sizeinbase(number, 10) + 2), 10, number));
}

static void add_object(Printer *printer, SeenObject object) {
    const Notation *notation = printer->notation;
    switch (object.kind) {
    case OBJECT_CONS:
        if (!add_list_as_string(printer, object.address))
            add_list(printer, object);
        break;
    case OBJECT_DATA:
        add(printer, seen_label(printer->machine, object));
        if (object.field_count > 0 || notation->brackets_empty_data)
            add_fields(printer, object, notation->data);
        break;
    case OBJECT_MAPPED:
    case OBJECT_VECTOR:
        add(printer, seen_label(printer->machine, object));
        add_fields(printer, object, notation->record);
        break;
    case OBJECT_TUPLE: add_fields(printer, object, notation->tuple); break;
    case OBJECT_RECORD: add_fields(printer, object, notation->record); break;
    case OBJECT_ARRAY: add_array(printer, object); break;
    case OBJECT_CLOSURE: add(printer, notation->function_text); break;
    case OBJECT_ACCESSOR: add(printer, notation->accessor_text); break;
    case OBJECT_BIG_INTEGER: add_big_integer(printer, object); break;
    case OBJECT_STRING: add_string(printer, object); break;
    case OBJECT_FLOAT: add(printer, seen_field(printer->machine, object, 0).text); break;
    default: buffer_printf(&printer->out, "<%s>", object_kind_name(object.kind));
    }
}

static void add_immediate(Printer *printer, uint64_t word) {
    const Notation *notation = printer->notation;
    if (is_small_integer(word))
        add(printer, immediate_text(word));
    else if (is_valid_character(word))
        add_character(printer, word);
    else if (word == VALUE_FALSE || word == VALUE_TRUE)
        add(printer, word == VALUE_TRUE ? notation->true_text : notation->false_text);
    else if (word == VALUE_UNIT)
        add(printer, notation->unit_text);
    else if (word == VALUE_NIL)
        buffer_printf(&printer->out, "%s%s", notation->list.open, notation->list.close);
    else
        buffer_printf(&printer->out, "<no value: 0x%" PRIx64 ">", word);
}

// A part adds at most two entries to the path: itself, and the list cell that holds it.
static void add_value(Printer *printer, uint64_t word) {
    word = settled(printer, word);
    SeenObject object;
    if (printer->parts++ >= MOST_PARTS) {
        add(printer, "...");
    } else if (!see_object(printer->machine, word, &object)) {
        add_immediate(printer, word);
    } else if (is_on_path(printer, object.address)) {
        add(printer, "<cycle>");
    } else {
        int depth = printer->depth;
        printer->path[printer->depth++] = object.address;
        add_object(printer, object);
        printer->depth = depth;
    }
}

const char *value_text(const Machine *machine, const Notation *notation, uint64_t word) {
    if (!immediate_text(word) && !see_object(machine, word, &(SeenObject){0}))
        return NULL;
    Printer printer = {.machine = machine, .notation = notation};
    add_value(&printer, word);
    Buffer printable = {0};
    text_add_printable(&printable, printer.out.bytes, printer.out.length);
    return buffer_text(&printable);
}
