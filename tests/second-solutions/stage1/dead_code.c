// Dead-code removal.
//
// Takes three-address code with liveness. Guarantees the same behaviour, without the instructions
// that only compute a value that nothing reads.
//
//     %f1 = fmul.d %f0, %f0
//     %f2 = fneg.d %f1          =>      return %f0
//     return %f0
#include "stages/1-bella/dead_code.h"

#include "stages/1-bella/liveness.h"
#include "stages/1-bella/passes.h"

// A sweep removes a whole chain of dead values unless the chain runs round a loop. So later sweeps
// find little, and a limit keeps the time linear.
enum { MOST_SWEEPS = 3 };

static bool is_dead(const Instruction *instruction, const TempSet *live) {
    return instruction->operation != IR_CALL && is_tracked(instruction->result) &&
           !temp_set_has(live, instruction->result);
}

// Works backwards, so that removing a use can kill the instruction that made the value.
static bool sweep_block(Block *block, TempSet *live) {
    Instructions kept = {0};
    live_at_end(live, block);
    for (int i = block->instructions.count - 1; i >= 0; i--) {
        Instruction *instruction = block->instructions.items[i];
        if (!is_dead(instruction, live)) {
            live_step_back(live, instruction);
            PUSH(kept, instruction);
        }
    }
    bool removed_any = kept.count < block->instructions.count;

    // The survivors were collected last first, so popping them restores their order.
    block->instructions.count = 0;
    while (kept.count > 0)
        PUSH(block->instructions, POP(kept));

    if (live->members.count < block->live_in.count)
        block->live_in = temp_set_list(live);
    return removed_any;
}

void remove_dead_instructions(Function *function) {
    TempSet live = temp_set_new(function);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        bool changed = false;
        for (int i = function->blocks.count - 1; i >= 0; i--)
            if (sweep_block(function->blocks.items[i], &live))
                changed = true;
        if (!changed)
            return;
        compute_liveness(function);
    }
}

void remove_dead_code(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        remove_dead_instructions(function);
        scratch_release();
    }
}
