// The lowering of loads, stores and copies.
//
// An object plus an offset is an address inside the object, which the collector could not follow.
// So the two are added only after every operand has been evaluated, when nothing more can collect.
#include "base/exact/children.h"
#include "stages/5-bitc/lower/lower.h"

// In bytes. Anything longer is left to the runtime.
enum { LONGEST_COPY_IN_LINE = 64, LONGEST_CLEAR_IN_LINE = 128 };

static const struct {
    Operation load, store;
    Kind kind;
} ACCESSES[] = {
    [ACCESS_INT8] = {IR_LOAD_INT8, IR_STORE_8, KIND_WORD},
    [ACCESS_UINT8] = {IR_LOAD_UINT8, IR_STORE_8, KIND_WORD},
    [ACCESS_INT16] = {IR_LOAD_INT16, IR_STORE_16, KIND_WORD},
    [ACCESS_UINT16] = {IR_LOAD_UINT16, IR_STORE_16, KIND_WORD},
    [ACCESS_INT32] = {IR_LOAD_INT32, IR_STORE_32, KIND_WORD},
    [ACCESS_UINT32] = {IR_LOAD_UINT32, IR_STORE_32, KIND_WORD},
    [ACCESS_WORD] = {IR_LOAD_64, IR_STORE_64, KIND_WORD},
    [ACCESS_SINGLE] = {IR_LOAD_SINGLE, IR_STORE_SINGLE, KIND_FLOAT},
    [ACCESS_DOUBLE] = {IR_LOAD, IR_STORE, KIND_FLOAT},
    [ACCESS_REFERENCE] = {IR_LOAD, IR_STORE, KIND_REFERENCE},
};

// The address is `object + index + offset`.
typedef struct Place {
    Temp object, index; // the index is ZERO if there is none
    int64_t offset;
} Place;

// Lowers the terms of a sum that are not constants, and adds those that are to `offset`.
static Temp lower_index(Lowering *lowering, Node *sum, int64_t *offset) {
    if (sum->kind == NODE_WORD) {
        *offset = (int64_t)((uint64_t)*offset + (uint64_t)sum->integer);
        return ZERO;
    }
    if (sum->kind != NODE_PRIMITIVE || sum->primitive != PRIMITIVE_RAW_ADD)
        return lower_value(lowering, sum);
    Temp a = lower_index(lowering, first_operand(sum), offset);
    Temp b = lower_index(lowering, second_operand(sum), offset);
    return a == ZERO ? b : b == ZERO ? a : build_value(&lowering->builder, KIND_WORD, IR_ADD, a, b);
}

static Place lower_place(Lowering *lowering, Node *node, int first_kid) {
    Place place = {.object = lower_value(lowering, kid(node, first_kid))};
    place.index = lower_index(lowering, kid(node, first_kid + 1), &place.offset);
    return place;
}

static Temp build_base(Builder *builder, Place place) {
    if (place.index == ZERO)
        return place.object;
    return build_value(builder, KIND_WORD, IR_ADD, place.object, place.index);
}

static Temp build_load(Builder *builder, Access access, Temp base, int64_t offset) {
    return build_immediate(builder, ACCESSES[access].kind, ACCESSES[access].load, base, offset);
}

static void build_store_by(Builder *builder, Access access, Temp base, int64_t offset, Temp value) {
    build(builder, ACCESSES[access].store, base, value)->constant = offset;
}

Temp lower_load(Lowering *lowering, Node *load) {
    Builder *builder = &lowering->builder;
    Place place = lower_place(lowering, load, 0);
    Temp value = build_load(builder, load->access, build_base(builder, place), place.offset);
    if (load->access == ACCESS_SINGLE)
        return build_value(builder, KIND_FLOAT, IR_FROM_SINGLE, value, NO_TEMP);
    return value;
}

// Making a single rounds it, so it need not be rounded first.
static Temp lower_single(Lowering *lowering, Node *number) {
    bool is_rounded =
        number->kind == NODE_PRIMITIVE && number->primitive == PRIMITIVE_ROUND_TO_SINGLE;
    Temp value = lower_value(lowering, is_rounded ? first_operand(number) : number);
    return build_value(&lowering->builder, KIND_FLOAT, IR_TO_SINGLE, value, NO_TEMP);
}

void lower_store(Lowering *lowering, Node *store) {
    Builder *builder = &lowering->builder;
    Place place = lower_place(lowering, store, 0);
    Temp value = store->access == ACCESS_SINGLE ? lower_single(lowering, stored_value(store))
                                                : lower_bits(lowering, stored_value(store));
    build_store_by(builder, store->access, build_base(builder, place), place.offset, value);
}

typedef struct Piece {
    Access access;
    int64_t offset;
} Piece;

typedef VECTOR(Piece) Pieces;

// Cuts a run of bytes into the widest pieces that one instruction can move.
static Pieces pieces_of(int64_t size) {
    static const Access BY_WIDTH[] = {
        [1] = ACCESS_UINT8, [2] = ACCESS_UINT16, [4] = ACCESS_UINT32, [8] = ACCESS_WORD};
    Pieces pieces = {0};
    int64_t offset = 0;
    for (int width = WORD_SIZE; width > 0; width /= 2)
        for (; size - offset >= width; offset += width)
            PUSH(pieces, (Piece){BY_WIDTH[width], offset});
    return pieces;
}

static Temp build_sum(Builder *builder, Temp base, int64_t offset) {
    return build_immediate(builder, KIND_WORD, IR_ADD, base, offset);
}

// All is loaded before anything is stored, since the two places may overlap.
void lower_copy(Lowering *lowering, Node *copy) {
    Builder *builder = &lowering->builder;
    Place to = lower_place(lowering, copy, 0), from = lower_place(lowering, copy, 2);
    Temp to_base = build_base(builder, to), from_base = build_base(builder, from);
    if (copy->integer > LONGEST_COPY_IN_LINE) {
        Temp target = build_sum(builder, to_base, to.offset);
        Temp source = build_sum(builder, from_base, from.offset);
        build_procedure_call(builder, "rt_copy",
                             TEMPS(target, source, build_word(builder, copy->integer)));
        return;
    }
    Pieces pieces = pieces_of(copy->integer);
    Temps values = {0};
    FOR_EACH (Piece, piece, pieces)
        PUSH(values, build_load(builder, piece.access, from_base, from.offset + piece.offset));
    FOR_EACH (Piece, piece, pieces)
        build_store_by(builder, piece.access, to_base, to.offset + piece.offset,
                       values.items[piece_index]);
}

void build_clear(Builder *builder, Temp base, int64_t offset, int64_t size) {
    if (size > LONGEST_CLEAR_IN_LINE) {
        Temp start = build_sum(builder, base, offset);
        build_procedure_call(builder, "rt_clear", TEMPS(start, build_word(builder, size)));
        return;
    }
    Pieces pieces = pieces_of(size);
    FOR_EACH (Piece, piece, pieces)
        build_store_by(builder, piece.access, base, offset + piece.offset, ZERO);
}

void lower_clear(Lowering *lowering, Node *clear) {
    Builder *builder = &lowering->builder;
    Place place = lower_place(lowering, clear, 0);
    build_clear(builder, build_base(builder, place), place.offset, clear->integer);
}
