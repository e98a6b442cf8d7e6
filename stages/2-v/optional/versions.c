// The second version has temporaries of its own, so it takes no registers from the first. A jump
// from one version to the other crosses a bridge: a block that moves the live values over.
#include "stages/2-v/optional/versions.h"

#include "stages/1-bella/liveness.h"
#include "stages/1-bella/scratch.h"

typedef struct Copier {
    Function *function;
    Temp *temps;     // by original temporary: its copy, or 0 if it has none yet
    Block **blocks;  // by original block's id: its copy, or NULL
    bool *is_passed; // likewise: whether copying has reached it
    Blocks added;
} Copier;

static Temp copy_temp(Copier *copier, Temp temp) {
    if (temp == NO_TEMP || is_register(temp))
        return temp;
    if (!copier->temps[temp])
        copier->temps[temp] = ir_new_temp(copier->function, temp_kind(copier->function, temp));
    return copier->temps[temp];
}

static Instruction *copy_instruction(Copier *copier, const Instruction *original) {
    Instruction *copy = arena_copy(original, sizeof(Instruction));
    copy->result = copy_temp(copier, original->result);
    copy->operands = (Temps){0};
    FOR_EACH (Temp, operand, original->operands)
        PUSH(copy->operands, copy_temp(copier, operand));
    copy->roots = original->roots ? NEW(Roots) : NULL;
    return copy;
}

// The copy starts empty, and is filled in when its turn comes.
static Block *copy_of(Copier *copier, const Block *block) {
    if (!copier->blocks[block->id])
        copier->blocks[block->id] = ir_new_block(copier->function);
    return copier->blocks[block->id];
}

// A way into an original block from the second version, or into its copy from the first.
static Block *bridge(Copier *copier, Block *block, bool is_to_copy, Span span) {
    Block *bridge = ir_new_block(copier->function);
    bridge->is_cold = true;
    FOR_EACH (Temp, temp, block->live_in) {
        Temp copy = copy_temp(copier, temp);
        PUSH(bridge->instructions, ir_instruction(IR_MOVE, span, is_to_copy ? copy : temp,
                                                  is_to_copy ? temp : copy, NO_TEMP));
    }
    PUSH(bridge->instructions, ir_instruction(IR_JUMP, span, NO_TEMP, NO_TEMP, NO_TEMP));
    PUSH(bridge->successors, is_to_copy ? copy_of(copier, block) : block);
    PUSH(copier->added, bridge);
    return bridge;
}

static void fill_copy(Copier *copier, const Block *block) {
    Block *copy = copy_of(copier, block);
    copy->is_cold = block->is_cold;
    PUSH(copier->added, copy);
    FOR_EACH (const Instruction *, instruction, block->instructions)
        PUSH(copy->instructions, copy_instruction(copier, instruction));
    Span span = LAST(block->instructions)->span;
    FOR_EACH (Block *, successor, block->successors)
        PUSH(copy->successors, copier->is_passed[successor->id]
                                   ? bridge(copier, successor, false, span)
                                   : copy_of(copier, successor));
}

void divert_slow_paths(Function *function, const bool *is_slow) {
    compute_liveness(function);
    function->has_liveness = false; // it will not be true of the new blocks
    Copier copier = {.function = function,
                     .temps = SCRATCH_ARRAY(Temp, temp_count(function)),
                     .blocks = SCRATCH_ARRAY(Block *, function->block_ids),
                     .is_passed = SCRATCH_ARRAY(bool, function->block_ids)};
    Block **detours = SCRATCH_ARRAY(Block *, function->block_ids);
    FOR_EACH (Block *, block, function->blocks) {
        copier.is_passed[block->id] = true;
        if (is_slow[block->id])
            detours[block->id] = bridge(&copier, block, true, block->instructions.items[0]->span);
        if (copier.blocks[block->id])
            fill_copy(&copier, block);
    }
    FOR_EACH (Block *, block, function->blocks)
        FOR_EACH (Block *, successor, block->successors)
            if (is_slow[successor->id])
                block->successors.items[successor_index] = detours[successor->id];
    FOR_EACH (Block *, block, copier.added)
        PUSH(function->blocks, block);
}

// Counts the ways into each block that can be reached from this one.
static void count_entries(const Block *block, int *entries) {
    if (entries[block->id]++ == 0) {
        FOR_EACH (const Block *, successor, block->successors)
            count_entries(successor, entries);
    }
}

static bool can_absorb_next(const Block *block, const int *entries) {
    return block->successors.count == 1 && entries[block->successors.items[0]->id] == 1 &&
           block->is_cold == block->successors.items[0]->is_cold;
}

void tidy_blocks(Function *function) {
    int *entries = SCRATCH_ARRAY(int, function->block_ids);
    count_entries(function->blocks.items[0], entries);
    FOR_EACH (Block *, block, function->blocks) {
        while (entries[block->id] && can_absorb_next(block, entries)) {
            Block *next = block->successors.items[0];
            block->instructions.count--;
            FOR_EACH (Instruction *, instruction, next->instructions)
                PUSH(block->instructions, instruction);
            block->successors = next->successors;
            entries[next->id] = 0;
        }
    }
    Blocks kept = {0};
    FOR_EACH (Block *, block, function->blocks)
        if (entries[block->id])
            PUSH(kept, block);
    function->blocks = kept;
}
