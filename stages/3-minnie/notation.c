// Minnie's own types, and its notation for types:
//
//     int   list (maybe a)   (int, char, bool)   (a -> b) -> list a -> list b
//
// A type that is not yet known is t1, t2 and so on. No program can write those names.
#include "stages/3-minnie/notation.h"

const TypeConstructor STATE_TYPE = {"state", NO_TRAITS};
const TypeConstructor MAYBE_TYPE = {"maybe", EQUATABLE};

Type *type_state(void) {
    static Type type = {.constructor = &STATE_TYPE};
    return &type;
}

Type *type_action(Type *outcome) {
    return TYPE(&FUNCTION_TYPE, type_state(), TYPE(&MAYBE_TYPE, outcome));
}

Type *type_action_giving(Type *result) {
    return type_action(TYPE(&TUPLE_TYPE, type_state(), result));
}

enum { ANYWHERE, AFTER_COMMA, BEFORE_ARROW, AS_ARGUMENT };

static const char *constructor_word(const TypeConstructor *constructor) {
    if (constructor == &INTEGER_TYPE)
        return "int";
    if (constructor == &BOOLEAN_TYPE)
        return "bool";
    return constructor == &CHARACTER_TYPE ? "char" : constructor->name;
}

// The comma groups to the right, so (a, (b, c)) is written (a, b, c).
static bool needs_parentheses(const Type *type, int priority) {
    if (type->constructor == &TUPLE_TYPE)
        return priority != AFTER_COMMA;
    if (type->constructor == &FUNCTION_TYPE)
        return priority >= BEFORE_ARROW;
    return type->parts.count > 0 && priority == AS_ARGUMENT;
}

static void write_infix(TypeWriter *writer, Type *type, int left, const char *symbol, int right) {
    type_write(writer, type_part(type, 0), left);
    buffer_add(&writer->out, symbol);
    type_write(writer, type_part(type, 1), right);
}

static void write_named(TypeWriter *writer, Type *type) {
    buffer_add(&writer->out, constructor_word(type->constructor));
    FOR_EACH (Type *, argument, type->parts) {
        buffer_add(&writer->out, " ");
        type_write(writer, argument, AS_ARGUMENT);
    }
}

static void write_type(TypeWriter *writer, Type *type, int priority) {
    bool is_enclosed = needs_parentheses(type, priority);
    buffer_add(&writer->out, is_enclosed ? "(" : "");
    if (type->constructor == &TUPLE_TYPE)
        write_infix(writer, type, ANYWHERE, ", ", AFTER_COMMA);
    else if (type->constructor == &FUNCTION_TYPE)
        write_infix(writer, type, BEFORE_ARROW, " -> ", ANYWHERE);
    else
        write_named(writer, type);
    buffer_add(&writer->out, is_enclosed ? ")" : "");
}

const TypeNotation MINNIE_TYPE_NOTATION = {
    .write = write_type,
    .unknown_prefix = "t",
    .constructors = (const TypeConstructor *const[]){&STATE_TYPE, &MAYBE_TYPE, NULL}};
