// Makes values.
#include "semantics/values/object.h"

#include "semantics/common/heap.h"
#include "semantics/values/integer.h"

#include <string.h>

const char *sort_description(Sort sort) {
    static const char *const DESCRIPTIONS[] = {
#define X(identifier, description) description,
        SORTS(X)
#undef X
    };
    return DESCRIPTIONS[sort];
}

Value literal_value(const Node *literal) {
    switch (literal->kind) {
    case NODE_FLOAT: return float_value(literal->number);
    case NODE_BOOLEAN: return boolean_value(literal->truth);
    case NODE_CHARACTER: return character_value(literal->integer);
    case NODE_INTEGER: return integer_value(literal->integer);
    case NODE_BIG_INTEGER: return integer_from_text(literal->text);
    case NODE_STRING: return (Value){SORT_STRING, .string = literal->string};
    default: ast_unexpected(literal, "reading a literal");
    }
}

// The bytes follow the buffer, in one piece of memory.
Value joined_string(const Buffer *left, const Buffer *right) {
    size_t length = left->length + right->length;
    Buffer *made = heap_take_bytes(sizeof(Buffer) + length);
    *made = (Buffer){(char *)(made + 1), length, length};
    if (left->length)
        memcpy(made->bytes, left->bytes, left->length);
    if (right->length)
        memcpy(made->bytes + left->length, right->bytes, right->length);
    return (Value){SORT_STRING, .string = made};
}

Value string_value(const char *bytes, size_t length) {
    return joined_string(&(Buffer){(char *)bytes, length, length}, &(Buffer){0});
}

Value unit_value(void) {
    static Object unit = {.shape = &UNIT_SHAPE};
    return (Value){SORT_OBJECT, .object = &unit};
}

Value function_value(const Node *function, Environment *environment) {
    Function *made = heap_take(sizeof(Function));
    *made = (Function){function, environment, NULL};
    return (Value){SORT_FUNCTION, .function = made};
}

Value object_new(const Shape *shape, int count) {
    Object *object = heap_take(sizeof(Object) + sizeof(Value) * (size_t)count);
    object->shape = shape;
    object->count = count;
    return (Value){SORT_OBJECT, .object = object};
}

Value object_of(const Shape *shape, int count, const Value *fields) {
    Value made = object_new(shape, count);
    for (int i = 0; i < count; i++)
        made.object->fields[i] = fields[i];
    return made;
}

Value object_with(const Object *object, int index, Value field) {
    Value copy = object_of(object->shape, object->count, object->fields);
    copy.object->fields[index] = field;
    return copy;
}

ListBuilder list_start(void) {
    return (ListBuilder){.list = object_new(&NIL_SHAPE, 0)};
}

void list_add(ListBuilder *builder, Value item) {
    Value *end = builder->last_cell ? &builder->last_cell->fields[TAIL] : &builder->list;
    *end = object_of(&CONS_SHAPE, 2, (Value[]){item, *end});
    builder->last_cell = end->object;
}
