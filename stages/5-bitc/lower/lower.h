// Lowering for the raw core, as its own files see it.
#pragma once

#include "stages/2-v/lower/lower.h"

// A function's object on the frame stack.
typedef struct PushedFrame {
    Function *function;
    Temp object;
} PushedFrame;

typedef struct RawLowering {
    HeapLowering heap; // first, so that a rule can get from it to the whole
    Map labels;        // a label -> the Destination of its body
    Map maps;          // a PointerMap -> its Data
    Data *map_table, *transfer;
    Name frame_top, frame_limit; // two words of static data
    VECTOR(PushedFrame) frames;
} RawLowering;

static inline RawLowering *raw_lowering(Lowering *lowering) {
    return (RawLowering *)lowering;
}

// lower/words.c
bool is_raw_comparison(const Node *node);
void lower_raw_comparison(Lowering *lowering, Node *node, Destination *destination);
Temp lower_raw_primitive(Lowering *lowering, Node *node);
Temp build_word(Builder *builder, int64_t word);

// Like lower_value, where it does not matter that null would be a word and not a reference.
Temp lower_bits(Lowering *lowering, Node *node);

// lower/places.c
Temp lower_load(Lowering *lowering, Node *load);
void lower_store(Lowering *lowering, Node *store);
void lower_copy(Lowering *lowering, Node *copy);
void lower_clear(Lowering *lowering, Node *clear);
void build_clear(Builder *builder, Temp base, int64_t offset, int64_t size);

// lower/storage.c
Temp lower_new(Lowering *lowering, Node *node);
Temp lower_frame(Lowering *lowering, const PointerMap *map);
void open_frame_stack(Lowering *lowering);

// Once all the functions are lowered, pops each one's frame on every way out of it.
void pop_frames(Lowering *lowering);

// lower/data.c
void open_maps(Lowering *lowering);
int64_t map_number(Lowering *lowering, const PointerMap *map);
uint64_t mapped_header(Lowering *lowering, const PointerMap *map);
Name static_symbol(Lowering *lowering, const Constant *constant);
Name transfer_symbol(Lowering *lowering, int64_t size);

// lower/stores.c
void remove_overwritten_zeros(Block *block);
