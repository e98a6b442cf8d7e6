// V's notation for types:
//
//     Int   String   [Int]   (a, b)   {x: Int}   {x: a, ...} # a   Equatable a => a -> a -> Bool
#include "stages/2-v/notation.h"

const TypeConstructor ACCESSOR_TYPE = {"accessor", NO_TRAITS};

enum { ANYWHERE, BEFORE_ARROW, BESIDE_HASH };

// An infix type needs parentheses in a place that binds as tightly as its own left side.
static void write_infix(TypeWriter *writer, Type *type, const char *symbol, int left, int right,
                        int priority) {
    buffer_add(&writer->out, priority >= left ? "(" : "");
    type_write(writer, type_part(type, 0), left);
    buffer_add(&writer->out, symbol);
    type_write(writer, type_part(type, 1), right);
    buffer_add(&writer->out, priority >= left ? ")" : "");
}

static void write_bracketed(TypeWriter *writer, Type *type, char open, char close) {
    buffer_add_char(&writer->out, open);
    type_write_parts(writer, type, type->parts.count, ", ", ANYWHERE);
    buffer_add_char(&writer->out, close);
}

// The other fields of an open record are named only if there is a trait to state about them.
static void write_record(TypeWriter *writer, Type *record) {
    buffer_add(&writer->out, "{");
    type_write_parts(writer, record, type_gather_fields(record), ", ", ANYWHERE);
    Type *rest = type_last_part(record);
    if (type_is_variable(rest)) {
        buffer_add(&writer->out, ", ...");
        if (rest->traits)
            type_write(writer, rest, ANYWHERE);
    }
    buffer_add(&writer->out, "}");
}

static void write_type(TypeWriter *writer, Type *type, int priority) {
    if (type_is_string(type))
        buffer_add(&writer->out, "String");
    else if (type->constructor == &LIST_TYPE)
        write_bracketed(writer, type, '[', ']');
    else if (type->constructor == &TUPLE_TYPE)
        write_bracketed(writer, type, '(', ')');
    else if (type->constructor == &RECORD_TYPE)
        write_record(writer, type);
    else if (type->constructor == &FUNCTION_TYPE)
        write_infix(writer, type, " -> ", BEFORE_ARROW, ANYWHERE, priority);
    else if (type->constructor == &ACCESSOR_TYPE)
        write_infix(writer, type, " # ", BESIDE_HASH, BESIDE_HASH, priority);
    else
        buffer_add(&writer->out, type->constructor->name);
}

static const char *state_traits(TypeWriter *writer, const char *text) {
    Buffer traits = {0};
    int count = 0;
    FOR_EACH (Type *, variable, writer->variables)
        if (variable->traits)
            buffer_printf(&traits, "%s%s %s", count++ ? ", " : "", trait_name(variable->traits),
                          type_variable_name(writer, variable));
    if (count == 0)
        return text;
    return arena_format(count == 1 ? "%s => %s" : "(%s) => %s", buffer_text(&traits), text);
}

const TypeNotation V_TYPE_NOTATION = {.write = write_type,
                                      .qualify = state_traits,
                                      .constructors =
                                          (const TypeConstructor *const[]){&ACCESSOR_TYPE, NULL}};
