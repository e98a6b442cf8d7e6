// BitC's notation for types:
//
//     (fn (vector (mutable int32)) 'a -> (pair 'a bool))
#include "stages/5-bitc/notation.h"

#include "base/exact/type.h"

static void write_application(TypeWriter *writer, Type *type) {
    const char *name = type->constructor->name;
    buffer_printf(&writer->out, type->parts.count ? "(%s " : "%s", name);
    type_write_parts(writer, type, type->parts.count, " ", 0);
    buffer_add(&writer->out, type->parts.count ? ")" : "");
}

static void write_cell(TypeWriter *writer, Type *cell) {
    bool is_mutable = is_mutable_cell(cell);
    buffer_add(&writer->out, is_mutable ? "(mutable " : "");
    type_write(writer, type_part(cell, 1), 0);
    buffer_add(&writer->out, is_mutable ? ")" : "");
}

static void write_function(TypeWriter *writer, Type *function) {
    buffer_add(&writer->out, "(fn ");
    if (function->parts.count == 2 && form_of(type_part(function, 0)) == IS_UNIT)
        buffer_add(&writer->out, "unit"); // since () would mean no parameters
    else
        type_write_parts(writer, function, function->parts.count - 1, " ", 0);
    buffer_add(&writer->out, function->parts.count > 1 ? " -> " : "-> ");
    type_write(writer, type_last_part(function), 0);
    buffer_add(&writer->out, ")");
}

static bool is_declared_boxed(Type *type) {
    return definition_of(type) && definition_of(type)->is_boxed;
}

// The name of a boxed type means the reference, and not what it leads to.
static void write_boxed(TypeWriter *writer, Type *boxed) {
    Type *contents = type_part(boxed, 0);
    if (form_of(contents) == IS_CELL && !is_mutable_cell(contents))
        contents = type_part(contents, 1);
    write_application(writer, is_declared_boxed(contents) ? contents : boxed);
}

static void write_type(TypeWriter *writer, Type *type, int priority) {
    (void)priority;
    switch (form_of(type)) {
    case IS_UNIT: buffer_add(&writer->out, "()"); break;
    case IS_BOOL: buffer_add(&writer->out, "bool"); break;
    case IS_CHAR: buffer_add(&writer->out, "char"); break;
    case IS_CELL: write_cell(writer, type); break;
    case IS_FUNCTION: write_function(writer, type); break;
    case IS_BOXED: write_boxed(writer, type); break;
    default:
        buffer_add(&writer->out, is_declared_boxed(type) ? "(unboxed " : "");
        write_application(writer, type);
        buffer_add(&writer->out, is_declared_boxed(type) ? ")" : "");
    }
}

const TypeNotation BITC_TYPE_NOTATION = {
    .write = write_type, .unknown_prefix = "'t", .generic_prefix = "'"};
