// Liveness analysis.
//
// Takes three-address code. Guarantees that each block lists every temporary whose value on entry,
// or on exit, may be read later. It finds the least solution of
//
//     live_out(b) = the union of live_in(s), over the successors s of b
//     live_in(b)  = what b reads before writing, and what it leaves alone of live_out(b)
//
//     b1:                               b1: live {%f0, %f1}
//       %f2 = fadd.d %f0, %f1     =>      %f2 = fadd.d %f0, %f1
//       return %f2                        return %f2
#include "stages/1-bella/liveness.h"

#include "stages/1-bella/passes.h"

void live_at_end(TempSet *live, const Block *block) {
    live->members.count = 0;
    FOR_EACH (Block *, successor, block->successors)
        FOR_EACH (Temp, temp, successor->live_in)
            temp_set_add(live, temp);
}

void live_step_back(TempSet *live, const Instruction *instruction) {
    if (is_tracked(instruction->result))
        temp_set_remove(live, instruction->result);
    FOR_EACH (Temp, operand, instruction->operands)
        if (is_tracked(operand))
            temp_set_add(live, operand);
}

// Applies the equations to one block, and says whether its live_in grew. Sets never shrink, so it
// is enough to compare their sizes.
static bool update(Block *block, TempSet *live) {
    int old_size = block->live_in.count;
    live_at_end(live, block);
    block->live_out = temp_set_list(live);
    for (int i = block->instructions.count - 1; i >= 0; i--)
        live_step_back(live, block->instructions.items[i]);
    block->live_in = temp_set_list(live);
    return block->live_in.count > old_size;
}

void compute_liveness(Function *function) {
    Blocks *predecessors = ir_predecessors(function);
    bool *is_waiting = SCRATCH_ARRAY(bool, function->block_ids);
    TempSet live = temp_set_new(function);

    // The worklist is a stack, so the last block is taken first.
    Blocks worklist = {0};
    FOR_EACH (Block *, block, function->blocks) {
        block->live_in = (Temps){0};
        block->live_out = (Temps){0};
        PUSH(worklist, block);
        is_waiting[block->id] = true;
    }

    while (worklist.count > 0) {
        Block *block = POP(worklist);
        is_waiting[block->id] = false;
        if (!update(block, &live))
            continue;
        FOR_EACH (Block *, predecessor, predecessors[block->id]) {
            if (!is_waiting[predecessor->id]) {
                PUSH(worklist, predecessor);
                is_waiting[predecessor->id] = true;
            }
        }
    }
    function->has_liveness = true;
}

void analyse_liveness(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        compute_liveness(function);
        scratch_release();
    }
}
