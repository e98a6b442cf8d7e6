// The static data of a program with exact layouts: pointer maps (target/abi.h), constants, and the
// object through which large arguments and results travel.
#include "stages/5-bitc/lower/lower.h"

#include <string.h>

static void add_word(Data *data, int64_t bits) {
    PUSH(data->words, (DataWord){.bits = bits});
}

static Data *new_data(Lowering *lowering, const char *name) {
    Builder *builder = &lowering->builder;
    return ir_new_data(builder->program, build_symbol(builder, name));
}

void open_maps(Lowering *lowering) {
    Builder *builder = &lowering->builder;
    Data *table = raw_lowering(lowering)->map_table = new_data(lowering, "maps");
    add_word(table, 0);
    build_procedure_call(builder, "rt_open_maps",
                         TEMPS(build_from_symbol(builder, KIND_WORD, IR_ADDRESS, table->symbol)));
}

static void add_row(Data *data, MapRow row, Name part) {
    add_word(data, row.offset);
    add_word(data, row.count);
    PUSH(data->words, (DataWord){.symbol = part});
    add_word(data, row.guards.count);
    FOR_EACH (Guard, guard, row.guards) {
        add_word(data, guard.offset);
        add_word(data, guard.bytes);
        add_word(data, (int64_t)guard.mask);
        add_word(data, (int64_t)guard.value);
    }
}

// A map joins the table after its parts.
static const Data *map_data(Lowering *lowering, const PointerMap *map) {
    RawLowering *raw = raw_lowering(lowering);
    Data *data = map_get(&raw->maps, map);
    if (data)
        return data;
    FOR_EACH (MapRow, row, map->rows)
        if (row.part)
            map_data(lowering, row.part);
    data = new_data(lowering, arena_format("map_%s", map->name));
    add_word(data, raw->map_table->words.items[0].bits++);
    PUSH(data->words, (DataWord){.symbol = build_text(&lowering->builder, map->name)});
    add_word(data, map->size);
    add_word(data, map->rows.count);
    FOR_EACH (MapRow, row, map->rows)
        add_row(data, row, row.part ? map_data(lowering, row.part)->symbol : NULL);
    PUSH(raw->map_table->words, (DataWord){.symbol = data->symbol});
    map_put(&raw->maps, map, data);
    return data;
}

int64_t map_number(Lowering *lowering, const PointerMap *map) {
    return map_data(lowering, map)->words.items[MAP_NUMBER].bits;
}

uint64_t mapped_header(Lowering *lowering, const PointerMap *map) {
    return make_header(OBJECT_MAPPED, words_for((uint64_t)map->size),
                       (uint64_t)map_number(lowering, map));
}

static void add_bytes_as_words(Data *data, const uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i += WORD_SIZE) {
        int64_t word = 0;
        memcpy(&word, bytes + i, size - i < WORD_SIZE ? size - i : WORD_SIZE);
        add_word(data, word);
    }
}

// A vector is most likely a string, so its items are written as text.
static void add_vector(Lowering *lowering, Data *data, const Constant *vector) {
    data->byte_count = (size_t)(vector->length * vector->map->size);
    data->bytes = data->byte_count ? (const char *)vector->bytes : NULL;
    add_word(data, (int64_t)make_header(OBJECT_VECTOR, 1 + words_for(data->byte_count),
                                        (uint64_t)map_number(lowering, vector->map)));
    add_word(data, vector->length);
}

Name static_symbol(Lowering *lowering, const Constant *constant) {
    Data *data = map_get(&heap_lowering(lowering)->constants, constant);
    if (data)
        return data->symbol;
    data = new_data(lowering, constant->name);
    map_put(&heap_lowering(lowering)->constants, constant, data);
    if (constant->length >= 0) {
        add_vector(lowering, data, constant);
    } else {
        add_word(data, (int64_t)mapped_header(lowering, constant->map));
        add_bytes_as_words(data, constant->bytes, (size_t)constant->map->size);
    }
    return data->symbol;
}

// It grows to fit the largest use. Nothing reads the word where its header would be.
Name transfer_symbol(Lowering *lowering, int64_t size) {
    RawLowering *raw = raw_lowering(lowering);
    if (!raw->transfer)
        raw->transfer = new_data(lowering, "transfer");
    size_t words = words_for((uint64_t)(CONTENTS_OFFSET + size));
    if (words > raw->transfer->zero_count)
        raw->transfer->zero_count = words;
    return raw->transfer->symbol;
}
