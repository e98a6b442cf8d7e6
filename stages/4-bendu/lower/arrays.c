// The lowering of arrays. An array is its length and a tuple of its items, which may have room to
// spare. Growing replaces the tuple, so every reference to the array sees the change.
#include "base/tree/children.h"
#include "stages/4-bendu/lower/lower.h"

// A longer array is filled as its items arrive, so that they need not all be live at once.
enum { LONGEST_SHORT_ARRAY = 8 };

enum { INDEXED_OFFSET = WORD_SIZE - 4 };

static Temp build_integer(Builder *builder, int64_t integer) {
    return build_constant(builder, KIND_REFERENCE, (int64_t)integer_value(integer));
}

Temp lower_array(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    int count = node->kids.count;
    if (count <= LONGEST_SHORT_ARRAY) {
        Temp items = build_object(builder, make_header(OBJECT_TUPLE, (uint64_t)count, 0),
                                  lower_values(lowering, node->kids));
        return build_object(builder, make_header(OBJECT_ARRAY, 2, 0),
                            TEMPS(build_integer(builder, count), items));
    }
    Temp array =
        build_collecting_call(builder, "rt_new_array", TEMPS(build_integer(builder, count)));
    FOR_EACH (Node *, item, node->kids) {
        Temp value = lower_value(lowering, item);
        build_store(builder, build_field(builder, array, ARRAY_ITEMS_FIELD),
                    field_offset(item_index), value);
    }
    return array;
}

// The index i is the word 2i + 1, and four times that is 8i + 4. So the item is INDEXED_OFFSET
// bytes beyond the address that this gives.
static Temp build_indexed(Builder *builder, Temp items, Temp index) {
    return build_value(builder, KIND_WORD, IR_ADD, items,
                       build_immediate(builder, KIND_WORD, IR_SHIFT_LEFT, index, 2));
}

// Gets or sets an item. Compared without sign, a negative index is larger than any length.
Temp lower_array_access(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Temps operands = lower_values(lowering, node->kids);
    Temp array = operands.items[0], index = operands.items[1];
    Block *outside = new_cold_block(builder), *inside = new_block(builder);
    Temp length = build_field(builder, array, ARRAY_LENGTH_FIELD);
    build_branch(builder, index, IF_BELOW, length, inside, outside);
    start_block(builder, outside);
    build_procedure_call(builder, "rt_bad_index", TEMPS(index, length));
    build_unreachable(builder);
    start_block(builder, inside);

    Temp base = build_field(builder, array, ARRAY_ITEMS_FIELD);
    int64_t offset = INDEXED_OFFSET;
    if (second_operand(node)->kind == NODE_INTEGER &&
        second_operand(node)->integer == (int8_t)second_operand(node)->integer)
        offset = field_offset(second_operand(node)->integer);
    else
        base = build_indexed(builder, base, index);
    if (node->primitive == PRIMITIVE_ARRAY_GET)
        return build_immediate(builder, KIND_REFERENCE, IR_LOAD, base, offset);
    build_store(builder, base, offset, operands.items[2]);
    return operands.items[2];
}

// Adds an item at the end. The runtime is needed only when the tuple is full.
Temp lower_push(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Temps operands = lower_values(lowering, node->kids);
    if (!is_worth_a_fast_path(builder))
        return build_collecting_call(builder, "rt_push", operands);
    Temp array = operands.items[0], item = operands.items[1];
    Block *full = new_cold_block(builder), *done = new_block(builder);
    Temp length = build_field(builder, array, ARRAY_LENGTH_FIELD);
    Temp items = build_field(builder, array, ARRAY_ITEMS_FIELD);

    // The bit below a tuple's size is clear, so this is twice the size, to match the length's tag.
    Temp header = build_immediate(builder, KIND_WORD, IR_LOAD_UINT32, items, 0);
    Temp room = build_immediate(builder, KIND_WORD, IR_SHIFT_RIGHT, header, HEADER_SIZE_SHIFT - 1);
    build_guard(builder, length, IF_LESS, room, full);
    build_store(builder, build_indexed(builder, items, length), INDEXED_OFFSET, item);
    build_store(builder, array, field_offset(ARRAY_LENGTH_FIELD),
                build_immediate(builder, KIND_REFERENCE, IR_ADD, length, 2));
    build_jump(builder, done);
    start_block(builder, full);
    build_collecting_call(builder, "rt_push", operands);
    build_jump(builder, done);
    start_block(builder, done);
    return array;
}
