// Walks a value and the descriptor of its type together.
#include "semantics/values/print.h"

#include "base/source/float_text.h"
#include "semantics/values/array.h"
#include "semantics/values/integer.h"
#include "semantics/values/thunk.h"

#include <string.h>
#include <utf8proc.h>

const Notation STANDARD_NOTATION = {.separator = ", ",
                                    .after_label = ": ",
                                    .true_word = "true",
                                    .false_word = "false",
                                    .function = "<function>",
                                    .accessor = "<accessor>",
                                    .escaped = "\b\n\r\t\\"};

const Notation DISPLAY_NOTATION = {.separator = ", ",
                                   .after_label = ": ",
                                   .true_word = "True",
                                   .false_word = "False",
                                   .function = "fn",
                                   .accessor = "fn",
                                   .escaped = "\n\\",
                                   .brackets_always = true};

enum { NO_QUOTE = 0 };

typedef struct Printer {
    Interpreter *interpreter;
    const Node *at;
    const Notation *notation;
    Buffer *message; // collects the text; NULL sends it to the output
} Printer;

static void write_value(const Printer *printer, Value value, const char *descriptor);

static void write_bytes(const Printer *printer, const char *bytes, size_t length) {
    Run *run = printer->interpreter->run;
    if (length == 0)
        return;
    if (!printer->message)
        run_write(run, bytes, length);
    else if (printer->message->length + length <= run->limits.output_bytes)
        buffer_add_bytes(printer->message, bytes, length);
    else
        run_reach_limit(run, printer->at->span, ENDED_BY_OUTPUT_LIMIT);
}

static void write_text(const Printer *printer, const char *text) {
    write_bytes(printer, text, strlen(text));
}

// The descriptor of a value's first part. Whatever has no parts to offer stands for `_` in each.
static const char *first_part(const char *descriptor) {
    return *descriptor == '(' ? descriptor + 1 : "";
}

static const char *next_part(const char *descriptor) {
    if (*descriptor == '\0' || *descriptor == ')')
        return descriptor;
    int depth = 0;
    do {
        depth += (*descriptor == '(') - (*descriptor == ')');
        descriptor++;
    } while (depth > 0 && *descriptor);
    return descriptor;
}

// Only between quotes does a character need an escape.
static const char *escape_for(const Printer *printer, int64_t character, char quote) {
    if (quote == NO_QUOTE || character > INT8_MAX)
        return NULL;
    if (character != quote && !strchr(printer->notation->escaped, (int)character))
        return NULL;
    switch (character) {
    case '\b': return "\\b";
    case '\n': return "\\n";
    case '\r': return "\\r";
    case '\t': return "\\t";
    case '\\': return "\\\\";
    case '\'': return "\\'";
    case '"': return "\\\"";
    default: return NULL;
    }
}

static Value field_of(Value object, int index) {
    return see_through(object.object->fields[index]);
}

static void write_character(const Printer *printer, Value character, char quote) {
    expect_sort(printer->interpreter, printer->at, character, SORT_CHARACTER);
    const char *escape = escape_for(printer, character.integer, quote);
    if (escape) {
        write_text(printer, escape);
        return;
    }
    utf8proc_uint8_t bytes[4];
    size_t length = (size_t)utf8proc_encode_char((int32_t)character.integer, bytes);
    write_bytes(printer, (const char *)bytes, length);
}

// Whatever is escaped takes one byte, so there is no need to decode the rest.
static void write_quoted(const Printer *printer, const Buffer *string) {
    write_text(printer, "\"");
    for (size_t i = 0; i < string->length; i++) {
        const char *escape = escape_for(printer, (unsigned char)string->bytes[i], '"');
        write_bytes(printer, escape ? escape : &string->bytes[i], escape ? strlen(escape) : 1);
    }
    write_text(printer, "\"");
}

static bool is_string(Value value, const char *descriptor) {
    if (has_shape(value, &CONS_SHAPE))
        return field_of(value, HEAD).sort == SORT_CHARACTER;
    return has_shape(value, &NIL_SHAPE) && *descriptor == '"';
}

static void expect_nil(const Printer *printer, Value end) {
    if (!has_shape(end, &NIL_SHAPE))
        run_fault(printer->interpreter->run, printer->at->span, "a list ends in %s that is not nil",
                  sort_description(end.sort));
}

static void write_characters(const Printer *printer, Value string, char quote) {
    for (; has_shape(string, &CONS_SHAPE); string = field_of(string, TAIL))
        write_character(printer, field_of(string, HEAD), quote);
    expect_nil(printer, string);
}

static void write_items(const Printer *printer, Value list, const char *descriptor) {
    while (has_shape(list, &CONS_SHAPE)) {
        write_value(printer, field_of(list, HEAD), first_part(descriptor));
        list = field_of(list, TAIL);
        if (has_shape(list, &CONS_SHAPE))
            write_text(printer, printer->notation->separator);
    }
    expect_nil(printer, list);
}

static void write_list(const Printer *printer, Value list, const char *descriptor) {
    bool is_text = is_string(list, descriptor);
    write_text(printer, is_text ? "\"" : "[");
    if (is_text)
        write_characters(printer, list, '"');
    else
        write_items(printer, list, descriptor);
    write_text(printer, is_text ? "\"" : "]");
}

// An array that contains itself would be written until the stack was full.
static void write_array(const Printer *printer, Array *array) {
    if (array->is_being_printed)
        run_reach_limit(printer->interpreter->run, printer->at->span, ENDED_BY_STACK_LIMIT);
    array->is_being_printed = true;
    write_text(printer, "[");
    for (int64_t i = 0; i < array->count; i++) {
        if (i > 0)
            write_text(printer, printer->notation->separator);
        write_value(printer, array_items(array)[i], "_");
    }
    write_text(printer, "]");
    array->is_being_printed = false;
}

// Of a tuple, a record or a named constructor.
static void write_fields(const Printer *printer, const Object *object, const char *descriptor) {
    bool is_record = object->shape->kind == SHAPE_RECORD;
    write_text(printer, is_record ? "{" : "(");
    const char *part = first_part(descriptor);
    for (int i = 0; i < object->count; i++, part = next_part(part)) {
        if (i > 0)
            write_text(printer, printer->notation->separator);
        if (is_record) {
            write_text(printer, object->shape->labels[i]);
            write_text(printer, printer->notation->after_label);
        }
        write_value(printer, see_through(object->fields[i]), part);
    }
    write_text(printer, is_record ? "}" : ")");
}

static void write_object(const Printer *printer, Value value, const char *descriptor) {
    switch (value.object->shape->kind) {
    case SHAPE_NIL:
    case SHAPE_CONS: write_list(printer, value, descriptor); break;
    case SHAPE_UNIT:
    case SHAPE_TUPLE:
    case SHAPE_RECORD: write_fields(printer, value.object, descriptor); break;
    case SHAPE_DATA:
        write_text(printer, value.object->shape->name);
        if (value.object->count > 0 || printer->notation->brackets_always)
            write_fields(printer, value.object, descriptor);
        break;
    case SHAPE_ACCESSOR: write_text(printer, printer->notation->accessor); break;
    case SHAPE_CELL:
        run_fault(printer->interpreter->run, printer->at->span,
                  "found a cell where a value to print is needed");
    }
}

static void write_value(const Printer *printer, Value value, const char *descriptor) {
    const Notation *notation = printer->notation;
    take_step(printer->interpreter, printer->at);
    switch (value.sort) {
    case SORT_FLOAT:
    case SORT_BOXED_FLOAT: {
        FloatText number =
            (value.sort == SORT_FLOAT ? float_text : float_text_with_point)(value.number);
        write_text(printer, number.text);
        break;
    }
    case SORT_BOOLEAN:
        write_text(printer, value.integer ? notation->true_word : notation->false_word);
        break;
    case SORT_CHARACTER:
        write_text(printer, "'");
        write_character(printer, value, '\'');
        write_text(printer, "'");
        break;
    case SORT_INTEGER:
    case SORT_BIG_INTEGER: write_text(printer, integer_to_text(value)); break;
    case SORT_STRING: write_quoted(printer, value.string); break;
    case SORT_ARRAY: write_array(printer, value.array); break;
    case SORT_OBJECT: write_object(printer, value, descriptor); break;
    case SORT_FUNCTION:
    case SORT_BUILTIN:
    case SORT_CONSTRUCTOR:
    case SORT_ACTION:
    case SORT_CLOSURE: write_text(printer, notation->function); break;
    default:
        run_fault(printer->interpreter->run, printer->at->span,
                  "found %s where a value to print is needed", sort_description(value.sort));
    }
}

void print_in_notation(Interpreter *interpreter, const Node *at, const Notation *notation,
                       Value value, const char *descriptor) {
    write_value(&(Printer){interpreter, at, notation, NULL}, value, descriptor);
}

void print_line(Interpreter *interpreter, const Node *print, Value value) {
    print_in_notation(interpreter, print, &STANDARD_NOTATION, value,
                      print->text ? print->text : "_");
    run_write(interpreter->run, "\n", 1);
}

void print_plainly(Interpreter *interpreter, const Node *write, Value value) {
    Notation compact = STANDARD_NOTATION;
    compact.separator = ",";
    Printer printer = {interpreter, write, &compact, NULL};
    const char *descriptor = write->text ? write->text : "_";
    value = see_through(value);
    if (value.sort == SORT_CHARACTER)
        write_character(&printer, value, NO_QUOTE);
    else if (is_string(value, descriptor))
        write_characters(&printer, value, NO_QUOTE);
    else
        write_value(&printer, value, descriptor);
}

static void write_bare(const Printer *printer, Value value) {
    if (value.sort == SORT_CHARACTER)
        write_character(printer, value, NO_QUOTE);
    else if (value.sort == SORT_STRING)
        write_bytes(printer, value.string->bytes, value.string->length);
    else
        write_value(printer, value, "_");
}

void display(Interpreter *interpreter, const Node *at, Value value) {
    write_bare(&(Printer){interpreter, at, &DISPLAY_NOTATION, NULL}, value);
}

void abort_with(Interpreter *interpreter, const Node *at, const Array *items) {
    Buffer message = {0};
    for (int64_t i = 0; i < items->count; i++)
        write_bare(&(Printer){interpreter, at, &DISPLAY_NOTATION, &message}, array_items(items)[i]);
    run_error(interpreter->run, at->span, "%s", message.length ? buffer_text(&message) : "aborted");
}
