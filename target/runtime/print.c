#include "target/runtime/print.h"

#include "base/source/float_text.h"
#include "target/runtime/data.h"
#include "target/runtime/integers.h"
#include "target/runtime/runtime.h"
#include "target/runtime/walk.h"

#include <string.h>

enum { NO_QUOTE = '\0' };

static Writer *write_bytes; // where the value that is being printed goes

static void write_text(const char *text) {
    write_bytes(text, strlen(text));
}

static void write_utf8(uint64_t code_point) {
    static const uint8_t FIRST_BYTE_MARKS[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    size_t length = code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
    char bytes[4];
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        bytes[i] = (char)(0x80 | (code_point & 0x3F));
    bytes[0] = (char)(FIRST_BYTE_MARKS[length] | code_point);
    write_bytes(bytes, length);
}

static void write_escaped(const Notation *notation, uint64_t code_point, char quote) {
    if (quote == NO_QUOTE) {
        write_utf8(code_point);
        return;
    }
    const char *escaped =
        code_point > 0 && code_point < 0x80 ? strchr(notation->escaped, (int)code_point) : NULL;
    if (escaped || code_point == (uint64_t)quote)
        write_text("\\");
    if (escaped)
        write_bytes(&notation->escape_letters[escaped - notation->escaped], 1);
    else
        write_utf8(code_point);
}

static void print_character(const Notation *notation, Value character) {
    write_bytes(&notation->character_quote, 1);
    write_escaped(notation, code_point_of(character), notation->character_quote);
    write_bytes(&notation->character_quote, 1);
}

static bool is_string(Value value, const char *descriptor) {
    if (!is_object(value))
        return value == VALUE_NIL && *descriptor == '"';
    Object object = object_at(value);
    return object.kind == OBJECT_STRING ||
           (object.kind == OBJECT_CONS && is_character(evaluated(object.fields[0])));
}

// Only ASCII characters are escaped, so there is no need to decode the others.
static void write_encoded_characters(const Notation *notation, ForeignString string, char quote) {
    if (quote == NO_QUOTE) {
        write_bytes(string.bytes, string.length);
        return;
    }
    for (size_t i = 0; i < string.length; i++) {
        uint8_t byte = (uint8_t)string.bytes[i];
        if (byte < 0x80)
            write_escaped(notation, byte, quote);
        else
            write_bytes(&string.bytes[i], 1);
    }
}

static void write_listed_characters(const Notation *notation, Value list, char quote) {
    for (Trail trail = {0}; list != VALUE_NIL;) {
        Object cell = object_of_kind(list, OBJECT_CONS);
        trail = trail_through(trail, list);
        write_escaped(notation, code_point_of(evaluated(cell.fields[0])), quote);
        list = evaluated(cell.fields[1]);
    }
}

static void write_characters(const Notation *notation, Value string, char quote) {
    if (is_object(string) && object_at(string).kind == OBJECT_STRING)
        write_encoded_characters(notation, string_of(string), quote);
    else
        write_listed_characters(notation, string, quote);
}

static void print_string(const Notation *notation, Value string) {
    write_bytes(&notation->string_quote, 1);
    write_characters(notation, string, notation->string_quote);
    write_bytes(&notation->string_quote, 1);
}

// A descriptor that runs out says nothing about the fields that are left.
static const char *first_inner_descriptor(const char *descriptor) {
    return *descriptor == '(' ? descriptor + 1 : "";
}

static const char *next_descriptor(const char *descriptor) {
    int depth = 0;
    while (*descriptor && (depth > 0 || *descriptor != ')')) {
        depth += (*descriptor == '(') - (*descriptor == ')');
        descriptor++;
        if (depth == 0)
            break;
    }
    return descriptor;
}

static const Brackets *brackets_of(const Notation *notation, ObjectKind kind) {
    return kind == OBJECT_CONS || kind == OBJECT_ARRAY ? &notation->list
           : kind == OBJECT_TUPLE                      ? &notation->tuple
           : kind == OBJECT_DATA                       ? &notation->data
                                                       : &notation->record;
}

static void begin_object(const Notation *notation, Value value, const char *descriptor,
                         Trail trail) {
    Object object = object_at(value);
    if (object.kind == OBJECT_ARRAY) {
        object = array_items(object);
        trail.has_array = true;
    }
    if (object.kind == OBJECT_DATA)
        write_text(constructor_name(object));
    if (object.kind == OBJECT_BIG_INTEGER) {
        write_text(integer_text(value));
    } else if (object.kind == OBJECT_FLOAT) {
        FloatText number = float_text_with_point(real_of(value));
        write_text(number.text);
    } else if (object.kind == OBJECT_CLOSURE) {
        write_text(notation->function_text);
    } else if (object.kind == OBJECT_ACCESSOR) {
        write_text(notation->accessor_text);
    } else if (object.kind != OBJECT_DATA || object.field_count > 0 ||
               notation->brackets_empty_data) {
        write_text(brackets_of(notation, object.kind)->open);
        walk_push((Visit){object, .trail = trail_through(trail, value),
                          .descriptor = first_inner_descriptor(descriptor)});
    }
}

// Prints a simple value whole. A compound one is opened, and left on the walk.
static void begin_value(const Notation *notation, Value value, const char *descriptor,
                        Trail trail) {
    value = evaluated(value);
    if (is_small_integer(value)) {
        write_text(integer_text(value));
    } else if (is_character(value)) {
        print_character(notation, value);
    } else if (value == VALUE_FALSE || value == VALUE_TRUE) {
        write_text(value == VALUE_TRUE ? notation->true_text : notation->false_text);
    } else if (value == VALUE_UNIT) {
        write_text(notation->unit_text);
    } else if (is_string(value, descriptor)) {
        print_string(notation, value);
    } else if (value == VALUE_NIL) {
        write_text(notation->list.open);
        write_text(notation->list.close);
    } else {
        begin_object(notation, value, descriptor, trail);
    }
}

static bool has_more(const Visit *visit) {
    Object object = visit->object;
    if (object.kind == OBJECT_CONS)
        return visit->next == 0 || evaluated(object.fields[1]) != VALUE_NIL;
    return visit->next < object.field_count - (object.kind == OBJECT_RECORD);
}

// A list has one visit, which moves from cell to cell.
static void begin_item(const Notation *notation, Visit *visit) {
    if (visit->next++ > 0) {
        Value tail = evaluated(visit->object.fields[1]);
        visit->object = object_of_kind(tail, OBJECT_CONS);
        visit->trail = trail_through(visit->trail, tail);
    }
    begin_value(notation, visit->object.fields[0], visit->descriptor, visit->trail);
}

static void begin_field(const Notation *notation, Visit *visit) {
    uint64_t index = visit->next++;
    if (visit->object.kind == OBJECT_RECORD) {
        write_text(guest_text(record_labels(visit->object)[index]));
        write_text(notation->after_label);
    }
    const char *descriptor = visit->descriptor;
    visit->descriptor = next_descriptor(descriptor);
    begin_value(notation, visit->object.fields[index], descriptor, visit->trail);
}

static void print_quoted(const Notation *notation, Value value, const char *descriptor) {
    walk_start();
    begin_value(notation, value, descriptor, (Trail){0});
    for (Visit *visit; (visit = walk_top());) {
        const Brackets *brackets = brackets_of(notation, visit->object.kind);
        if (!has_more(visit)) {
            write_text(brackets->close);
            walk_pop();
            continue;
        }
        if (visit->next > 0)
            write_text(brackets->separator);
        if (visit->object.kind == OBJECT_CONS)
            begin_item(notation, visit);
        else
            begin_field(notation, visit);
    }
}

void print_value(Writer *writer, const Notation *notation, Value value, const char *descriptor) {
    write_bytes = writer;
    value = evaluated(value);
    if (notation->writes_text_bare && is_character(value))
        write_utf8(code_point_of(value));
    else if (notation->writes_text_bare && is_string(value, descriptor))
        write_characters(notation, value, NO_QUOTE);
    else
        print_quoted(notation, value, descriptor);
}
