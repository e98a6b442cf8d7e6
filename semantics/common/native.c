// Turns values into what a native takes, and its result back, as its signature says.
#include "semantics/common/native.h"

#include "base/natives/native.h"
#include "semantics/values/array.h"

static ForeignValue to_foreign(Interpreter *interpreter, const Node *at, Value value,
                               ForeignType type) {
    static const Sort SORT_FOR[] = {
        [FOREIGN_UNIT] = SORT_OBJECT,    [FOREIGN_BOOL] = SORT_BOOLEAN,
        [FOREIGN_INT] = SORT_INTEGER,    [FOREIGN_FLOAT] = SORT_BOXED_FLOAT,
        [FOREIGN_CHAR] = SORT_CHARACTER, [FOREIGN_STRING] = SORT_STRING,
        [FOREIGN_ARRAY] = SORT_ARRAY,
    };
    expect_sort(interpreter, at, value, SORT_FOR[type]);
    switch (type) {
    case FOREIGN_UNIT: return (ForeignValue){0};
    case FOREIGN_FLOAT: return (ForeignValue){.real = value.number};
    case FOREIGN_ARRAY: return (ForeignValue){.integer = value.array->count};
    case FOREIGN_STRING:
        return (ForeignValue){
            .string = {value.string->length ? value.string->bytes : "", value.string->length}};
    default: return (ForeignValue){.integer = value.integer};
    }
}

static Value from_foreign(ForeignValue value, ForeignType type) {
    switch (type) {
    case FOREIGN_BOOL: return boolean_value(value.integer);
    case FOREIGN_INT: return integer_value(value.integer);
    case FOREIGN_FLOAT: return boxed_float_value(value.real);
    case FOREIGN_CHAR: return character_value(value.integer);
    case FOREIGN_STRING: return string_value(value.string.bytes, value.string.length);
    default: return unit_value();
    }
}

// Nothing is converted until all is evaluated: a later argument may change an array's length.
Value call_native(Interpreter *interpreter, Evaluator *evaluate, const Node *node,
                  Environment *environment) {
    const Foreign *native = foreign_named(node->text);
    Value values[FOREIGN_MAX_PARAMETERS];
    ForeignValue arguments[FOREIGN_MAX_PARAMETERS] = {0};
    int count = node->kids.count;
    for (int i = 0; i < count; i++)
        values[i] = evaluate(interpreter, kid(node, i), environment);
    for (int i = 0; i < count; i++)
        arguments[i] = to_foreign(interpreter, kid(node, i), values[i], native->parameters[i]);
    return from_foreign(foreign_call(native, arguments, interpreter->run, node->span),
                        native->result);
}
