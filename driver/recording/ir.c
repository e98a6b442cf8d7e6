// The IR: functions, blocks, instructions and static data.
#include "driver/recording/contents.h"

// Passes make arrays with an item for each id.
enum { MOST_BLOCK_IDS = 1 << 24 };

static void stream_temps(Stream *stream, const Function *function, Temps *temps) {
    for (int i = 0, count = stream_count(stream, temps->count); i < count; i++) {
        if (stream->is_loading)
            PUSH(*temps, NO_TEMP);
        STREAM_ENUM(stream, temps->items[i], temp_count(function));
    }
}

static void stream_roots(Stream *stream, const Function *function, Roots *roots) {
    for (int i = 0, count = stream_count(stream, roots->count); i < count; i++) {
        if (stream->is_loading)
            PUSH(*roots, 0);
        STREAM_ENUM(stream, roots->items[i], function->slots.count);
    }
}

static void stream_instruction(Stream *stream, const Function *function, Instruction *instruction) {
    STREAM_ENUM(stream, instruction->operation, IR_UNREACHABLE + 1);
    stream_int(stream, &instruction->result, NO_TEMP, temp_count(function) - 1);
    stream_temps(stream, function, &instruction->operands);
    switch (instruction->operation) {
    case IR_FLOAT_CONSTANT: stream_double(stream, &instruction->number); break;
    case IR_BRANCH: STREAM_ENUM(stream, instruction->condition, IF_NOT_BELOW + 1); break;
    case IR_SAVE:
    case IR_RESTORE: STREAM_ENUM(stream, instruction->constant, function->slots.count); break;
    case IR_PASS_ARGUMENT:
    case IR_TAKE_ARGUMENT: STREAM_ENUM(stream, instruction->constant, MAX_SOURCE_BYTES); break;
    case IR_JUMP: break;
    default: stream_int64(stream, &instruction->constant);
    }
    stream_optional_name(stream, &instruction->symbol);
    stream_span(stream, &instruction->span);
    if (STREAM_OPTIONAL(stream, instruction->roots))
        stream_roots(stream, function, instruction->roots);
}

static void stream_block(Stream *stream, const Function *function, Block *block) {
    STREAM_ENUM(stream, block->id, function->block_ids);
    for (int i = 0, count = stream_count(stream, block->instructions.count); i < count; i++) {
        if (stream->is_loading)
            PUSH(block->instructions, NEW(Instruction));
        stream_instruction(stream, function, block->instructions.items[i]);
    }
    stream_int(stream, &block->loop_depth, 0, INT_MAX);
    stream_bool(stream, &block->is_cold);
    if (function->has_liveness) {
        stream_temps(stream, function, &block->live_in);
        stream_temps(stream, function, &block->live_out);
    }
}

// A successor is written as its position among the function's blocks.
static void stream_edges(Stream *stream, const Function *function) {
    Blocks blocks = function->blocks;
    Map places = {0};
    FOR_EACH (Block *, block, blocks)
        map_put(&places, block, (void *)&blocks.items[block_index]);
    FOR_EACH (Block *, block, blocks) {
        for (int i = 0, count = stream_count(stream, block->successors.count); i < count; i++) {
            Block **place =
                stream->is_loading ? NULL : (Block **)map_get(&places, block->successors.items[i]);
            int position =
                stream_choice(stream, place ? (int)(place - blocks.items) : -1, blocks.count);
            if (stream->is_loading)
                PUSH(block->successors, blocks.items[position]);
        }
    }
}

static void stream_function(Stream *stream, Function **place) {
    if (stream->is_loading)
        *place = NEW(Function);
    Function *function = *place;
    stream_name(stream, &function->symbol);
    stream_span(stream, &function->span);
    STREAM_VECTOR(stream, Kind, function->kinds, stream_kind);
    STREAM_VECTOR(stream, Kind, function->slots, stream_kind);
    stream_temps(stream, function, &function->parameters);
    stream_bool(stream, &function->has_liveness);
    stream_bool(stream, &function->has_roots);
    STREAM_ENUM(stream, function->block_ids, MOST_BLOCK_IDS);
    for (int i = 0, count = stream_count(stream, function->blocks.count); i < count; i++) {
        if (stream->is_loading)
            PUSH(function->blocks, NEW(Block));
        stream_block(stream, function, function->blocks.items[i]);
    }
    stream_edges(stream, function);
}

static void stream_word(Stream *stream, DataWord *word) {
    stream_optional_name(stream, &word->symbol);
    stream_int64(stream, &word->bits);
}

static void stream_data(Stream *stream, Data **place) {
    if (stream->is_loading)
        *place = NEW(Data);
    Data *data = *place;
    stream_name(stream, &data->symbol);
    STREAM_VECTOR(stream, DataWord, data->words, stream_word);
    if (stream_choice(stream, data->bytes != NULL, 2)) {
        STREAM_ENUM(stream, data->byte_count, INT_MAX);
        STREAM_SET(stream, data->bytes, stream_bytes(stream, data->bytes, data->byte_count));
    }
    STREAM_ENUM(stream, data->zero_count, INT_MAX);
}

void stream_ir(Stream *stream, IrProgram *ir) {
    STREAM_VECTOR(stream, Function *, ir->functions, stream_function);
    STREAM_VECTOR(stream, Data *, ir->data, stream_data);
    int frame_table = -1;
    FOR_EACH (const Data *, data, ir->data)
        if (data == ir->frame_table)
            frame_table = data_index;
    stream_int(stream, &frame_table, -1, ir->data.count - 1);
    if (frame_table >= 0)
        STREAM_SET(stream, ir->frame_table, ir->data.items[frame_table]);
}
