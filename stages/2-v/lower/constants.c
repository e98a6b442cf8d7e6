// The lowering of constants. One that needs an object gets it in static data, so that a literal
// list or a function that captures nothing costs no allocation.
#include "stages/2-v/lower/lower.h"

#include <gmp.h>

bool is_constant(const Node *node) {
    switch (node->kind) {
    case NODE_BOOLEAN:
    case NODE_INTEGER:
    case NODE_BIG_INTEGER:
    case NODE_CHARACTER: return true;
    case NODE_CLOSURE: return node->kids.count == 1;
    case NODE_CONSTRUCT:
    case NODE_LIST:
        if (node->kind == NODE_CONSTRUCT && node->shape->kind == SHAPE_CELL)
            return false; // it will change
        for (int i = node->kids.count - 1; i >= 0; i--)
            if (!is_constant(kid(node, i)))
                return false;
        return true;
    default: return false;
    }
}

static DataWord constant_word(Lowering *lowering, const Node *node);

static DataWord immediate(Value value) {
    return (DataWord){.bits = (int64_t)value};
}

static DataWord address_of(const Data *data) {
    return (DataWord){.symbol = data->symbol};
}

Data *new_constant_object(Lowering *lowering, const char *name, uint64_t header) {
    Data *data = ir_new_data(lowering->builder.program, build_symbol(&lowering->builder, name));
    PUSH(data->words, immediate(header));
    return data;
}

Name labels_symbol(Lowering *lowering, const Shape *record) {
    Data *labels = map_get(&heap_lowering(lowering)->constants, record);
    if (!labels) {
        labels = new_constant_object(lowering, "labels",
                                     make_header(OBJECT_TUPLE, (uint64_t)record->field_count, 0));
        for (int i = 0; i < record->field_count; i++)
            PUSH(labels->words,
                 (DataWord){.symbol = build_text(&lowering->builder, record->labels[i])});
        map_put(&heap_lowering(lowering)->constants, record, labels);
    }
    return labels->symbol;
}

static DataWord constant_closure(Lowering *lowering, const Variable *code) {
    Data *closure = map_get(&heap_lowering(lowering)->constants, code);
    if (!closure) {
        closure = new_constant_object(lowering, arena_format("%s_closure", code->name),
                                      make_header(OBJECT_CLOSURE, 1, 0));
        PUSH(closure->words, (DataWord){.symbol = variable_location(lowering, code)->symbol});
        map_put(&heap_lowering(lowering)->constants, code, closure);
    }
    return address_of(closure);
}

static DataWord constant_big_integer(Lowering *lowering, const char *digits) {
    mpz_t number;
    mpz_init_set_str(number, digits, 10);
    Data *data =
        new_constant_object(lowering, "integer",
                            make_header(OBJECT_BIG_INTEGER, mpz_size(number), mpz_sgn(number) < 0));
    for (size_t i = 0; i < mpz_size(number); i++)
        PUSH(data->words, immediate(mpz_getlimbn(number, (mp_size_t)i)));
    mpz_clear(number);
    return address_of(data);
}

static DataWord constant_list(Lowering *lowering, Nodes items) {
    DataWord rest = immediate(VALUE_NIL);
    while (items.count) {
        DataWord item = constant_word(lowering, POP(items));
        Data *cell = new_constant_object(lowering, "cons", make_header(OBJECT_CONS, 2, 0));
        PUSH(cell->words, item);
        PUSH(cell->words, rest);
        rest = address_of(cell);
    }
    return rest;
}

static DataWord constant_construct(Lowering *lowering, const Node *node) {
    if (node->shape->kind == SHAPE_NIL || node->shape->kind == SHAPE_UNIT)
        return immediate(node->shape->kind == SHAPE_NIL ? VALUE_NIL : VALUE_UNIT);
    Data *data = new_constant_object(lowering, node->shape->name, object_header(node));
    FOR_EACH (const Node *, field, node->kids)
        PUSH(data->words, constant_word(lowering, field));
    if (node->shape->kind == SHAPE_RECORD)
        PUSH(data->words, (DataWord){.symbol = labels_symbol(lowering, node->shape)});
    return address_of(data);
}

static DataWord constant_word(Lowering *lowering, const Node *node) {
    switch (node->kind) {
    case NODE_BOOLEAN: return immediate(node->truth ? VALUE_TRUE : VALUE_FALSE);
    case NODE_INTEGER: return immediate(integer_value(node->integer));
    case NODE_CHARACTER: return immediate(character_value(node->integer));
    case NODE_BIG_INTEGER: return constant_big_integer(lowering, node->text);
    case NODE_CLOSURE: return constant_closure(lowering, variable_of(node));
    case NODE_LIST: return constant_list(lowering, node->kids);
    default: return constant_construct(lowering, node);
    }
}

Temp lower_constant(Lowering *lowering, const Node *node) {
    DataWord word = constant_word(lowering, node);
    if (word.symbol)
        return build_from_symbol(&lowering->builder, KIND_REFERENCE, IR_ADDRESS, word.symbol);
    return build_constant(&lowering->builder, KIND_REFERENCE, word.bits);
}
