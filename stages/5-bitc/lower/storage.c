// The lowering of new objects, in the heap or on the frame stack. Pushing a frame is much like
// allocating, but popping it gives the room back at once:
//
//     %r1 = load [frame_top]
//     %w2 = add %r1, size          ... the stack is full if that is past [frame_limit]
//     store [frame_top], %w2
//     store [%r1 + 0], header      ... and zeros
//     ...
//     store [frame_top], %r1
//     return
#include "stages/5-bitc/lower/lower.h"

enum { MOST_FIELDS_IN_LINE = 16 };

Temp lower_new(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    int64_t number = map_number(lowering, node->map);
    if (node->kids.count) {
        Temp length = lower_value(lowering, kid(node, 0));
        return build_collecting_call(builder, "rt_new_vector",
                                     TEMPS(build_word(builder, number), length));
    }
    uint64_t header = mapped_header(lowering, node->map);
    if (runs_once(builder) || words_for((uint64_t)node->map->size) > MOST_FIELDS_IN_LINE)
        return build_collecting_call(builder, "rt_new_object", TEMPS(build_word(builder, number)));
    Temps zeros = {0};
    while ((uint64_t)zeros.count < header_field_count(header))
        PUSH(zeros, ZERO);
    return build_object(builder, header, zeros);
}

static Name new_global(Builder *builder, const char *name) {
    Data *global = ir_new_data(builder->program, build_symbol(builder, name));
    PUSH(global->words, (DataWord){0});
    return global->symbol;
}

void open_frame_stack(Lowering *lowering) {
    RawLowering *raw = raw_lowering(lowering);
    Builder *builder = &lowering->builder;
    raw->frame_top = new_global(builder, "frame_top");
    raw->frame_limit = new_global(builder, "frame_limit");
    Temp top = build_from_symbol(builder, KIND_WORD, IR_ADDRESS, raw->frame_top);
    Temp limit = build_call(builder, KIND_WORD, "rt_open_frame_stack", TEMPS(top));
    build(builder, IR_STORE_GLOBAL, limit, NO_TEMP)->symbol = raw->frame_limit;
}

static void build_stack_check(Lowering *lowering, Temp end) {
    Builder *builder = &lowering->builder;
    Block *full = new_cold_block(builder), *fits = new_block(builder);
    Temp limit =
        build_from_symbol(builder, KIND_WORD, IR_LOAD_GLOBAL, raw_lowering(lowering)->frame_limit);
    build_branch(builder, limit, IF_BELOW, end, full, fits);
    start_block(builder, full);
    build_procedure_call(builder, "rt_stack_is_full", (Temps){0});
    build_unreachable(builder);
    start_block(builder, fits);
}

Temp lower_frame(Lowering *lowering, const PointerMap *map) {
    RawLowering *raw = raw_lowering(lowering);
    Builder *builder = &lowering->builder;
    int64_t size = (int64_t)words_for((uint64_t)map->size) * WORD_SIZE;
    Temp object = build_from_symbol(builder, KIND_REFERENCE, IR_LOAD_GLOBAL, raw->frame_top);
    Temp end = build_immediate(builder, KIND_WORD, IR_ADD, object, CONTENTS_OFFSET + size);
    build_stack_check(lowering, end);
    build(builder, IR_STORE_GLOBAL, end, NO_TEMP)->symbol = raw->frame_top;
    build_store(builder, object, 0, build_word(builder, (int64_t)mapped_header(lowering, map)));
    build_clear(builder, object, CONTENTS_OFFSET, size);
    PUSH(raw->frames, (PushedFrame){builder->function, object});
    return object;
}

// A tail call of the function itself has become a jump to its start, which pushes the frame again.
static bool leaves_function(Lowering *lowering, const Function *function, const Block *block) {
    Operation last = LAST(block->instructions)->operation;
    if (last == IR_JUMP && block != function->blocks.items[0])
        return block->successors.items[0] == map_get(&heap_lowering(lowering)->loops, function);
    return last == IR_RETURN || last == IR_TAIL_CALL;
}

void pop_frames(Lowering *lowering) {
    RawLowering *raw = raw_lowering(lowering);
    FOR_EACH (PushedFrame, frame, raw->frames) {
        FOR_EACH (Block *, block, frame.function->blocks) {
            if (!leaves_function(lowering, frame.function, block))
                continue;
            Instruction *last = POP(block->instructions);
            Instruction *pop =
                ir_instruction(IR_STORE_GLOBAL, last->span, NO_TEMP, frame.object, NO_TEMP);
            pop->symbol = raw->frame_top;
            PUSH(block->instructions, pop);
            PUSH(block->instructions, last);
        }
    }
}
