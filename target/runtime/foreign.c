// Calls a native (base/native_interface.h): its signature says how to convert each value.
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

static ForeignValue to_foreign(ForeignType type, Value value) {
    switch (type) {
    case FOREIGN_UNIT: break;
    case FOREIGN_BOOL: return (ForeignValue){.integer = value != VALUE_FALSE};
    case FOREIGN_INT: return (ForeignValue){.integer = checked_small_integer(value)};
    case FOREIGN_FLOAT: return (ForeignValue){.real = real_of(value)};
    case FOREIGN_CHAR: return (ForeignValue){.integer = (int64_t)code_point_of(value)};
    case FOREIGN_STRING: return (ForeignValue){.string = string_of(value)};
    case FOREIGN_ARRAY: {
        Object items = array_items(object_of_kind(value, OBJECT_ARRAY));
        return (ForeignValue){.integer = (int64_t)items.field_count};
    }
    }
    return (ForeignValue){0};
}

static Value from_foreign(ForeignType type, ForeignValue value) {
    switch (type) {
    case FOREIGN_BOOL: return value.integer ? VALUE_TRUE : VALUE_FALSE;
    case FOREIGN_INT: return integer_value(value.integer);
    case FOREIGN_FLOAT: return heap_float(value.real);
    case FOREIGN_CHAR: return character_value(value.integer);
    case FOREIGN_STRING: return heap_string(value.string, (ForeignString){0});
    default: return VALUE_UNIT;
    }
}

Value rt_call_native(Value array, Address name) {
    const Foreign *native = guest_native(name);
    Object given = array_items(object_of_kind(array, OBJECT_ARRAY));
    uint64_t count = 0;
    while (count < FOREIGN_MAX_PARAMETERS && native->parameters[count])
        count++;
    if (given.field_count != count)
        guest_fault("a native is given the wrong number of arguments", given.field_count);
    ForeignValue arguments[FOREIGN_MAX_PARAMETERS] = {0};
    for (uint64_t i = 0; i < count; i++)
        arguments[i] = to_foreign(native->parameters[i], given.fields[i]);
    return heap_collect_if_due(from_foreign(native->result, guest_call_native(native, arguments)));
}
