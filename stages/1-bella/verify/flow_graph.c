// Checks that a function's blocks make a control-flow graph.
#include "stages/1-bella/scratch.h"
#include "stages/1-bella/verify/ir_checker.h"

static const char ENDING_HINT[] =
    "end each block with one build_jump, build_branch or build_return, and put nothing after it";

static bool has_valid_id(const Function *function, const Block *block) {
    return block && block->id >= 0 && block->id < function->block_ids;
}

static bool check_ending(IrChecker *checker) {
    const Block *block = checker->block;
    if (block->instructions.count == 0)
        return ir_breach(checker, ENDING_HINT, "is empty");
    FOR_EACH (const Instruction *, instruction, block->instructions) {
        checker->instruction = instruction;
        if (!instruction || instruction->operation > IR_UNREACHABLE)
            return ir_breach(checker, "make instructions with ir_instruction or the builder",
                             instruction ? "has no known operation" : "has a NULL instruction");
        bool is_last = instruction_index == block->instructions.count - 1;
        if ((instruction->operation >= IR_JUMP) != is_last)
            return ir_breach(checker, ENDING_HINT,
                             is_last ? "is the last of its block, but does not leave it"
                                     : "leaves its block, but is not the last there");
    }
    Operation last = checker->instruction->operation;
    int wanted = last == IR_BRANCH ? 2 : last == IR_JUMP;
    return block->successors.count == wanted ||
           ir_breach(checker, ENDING_HINT, "needs its block to have %d successors, not %d", wanted,
                     block->successors.count);
}

static bool check_successors(IrChecker *checker, const Block **by_id) {
    const Function *function = checker->function;
    FOR_EACH (const Block *, successor, checker->block->successors) {
        if (!has_valid_id(function, successor) || by_id[successor->id] != successor)
            return ir_breach(checker, "call start_block for each block, after the first jump to it",
                             "leads to a block that is not among the function's blocks");
        if (successor == function->blocks.items[0])
            return ir_breach(checker, "the entry runs only once: give the loop a block of its own",
                             "leads back to the function's entry");
    }
    return true;
}

static bool check_reachable(IrChecker *checker) {
    const Function *function = checker->function;
    bool *is_reached = SCRATCH_ARRAY(bool, function->block_ids);
    const Block **waiting = SCRATCH_ARRAY(const Block *, function->blocks.count);
    int count = 0;
    waiting[count++] = function->blocks.items[0];
    is_reached[waiting[0]->id] = true;
    while (count) {
        const Block *block = waiting[--count];
        FOR_EACH (const Block *, successor, block->successors) {
            if (!is_reached[successor->id])
                waiting[count++] = successor;
            is_reached[successor->id] = true;
        }
    }
    checker->instruction = NULL;
    FOR_EACH (const Block *, block, function->blocks) {
        checker->block = block;
        if (!is_reached[block->id])
            return ir_breach(checker,
                             "leave out a block that nothing leads to, as start_block does",
                             "cannot be reached");
    }
    return true;
}

bool check_flow_graph(IrChecker *checker) {
    const Function *function = checker->function;
    if (function->blocks.count == 0)
        return ir_breach(checker, "start each function with build_function", "has no blocks");
    const Block **by_id = SCRATCH_ARRAY(const Block *, function->block_ids);
    FOR_EACH (const Block *, block, function->blocks) {
        if (!has_valid_id(function, block))
            return ir_breach(checker, "make each block with new_block, while building its function",
                             "has a block that was not made for it");
        if (by_id[block->id])
            return ir_breach(checker, "start each block only once", "has two blocks called b%d",
                             block->id);
        by_id[block->id] = block;
    }
    FOR_EACH (const Block *, block, function->blocks) {
        checker->block = block;
        checker->instruction = NULL;
        if (!check_ending(checker) || !check_successors(checker, by_id))
            return false;
    }
    return check_reachable(checker);
}
