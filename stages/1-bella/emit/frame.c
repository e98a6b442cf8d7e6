// Opening a frame costs instructions, so it is put off until a block needs one. The base case of a
// recursive function then returns without touching the stack. This is called shrink-wrapping.
#include "stages/1-bella/emit/frame.h"

#include "target/abi.h"

static RegisterSet callee_saved_in(const Block *block) {
    RegisterSet used = 0;
    FOR_EACH (Instruction *, instruction, block->instructions) {
        if (instruction->result != NO_TEMP)
            used |= REGISTER_BIT(instruction->result);
        FOR_EACH (Temp, operand, instruction->operands)
            used |= REGISTER_BIT(operand);
    }
    return used & CALLEE_SAVED & ~RESERVED_REGISTERS;
}

static bool uses_stack(const Block *block) {
    FOR_EACH (Instruction *, instruction, block->instructions) {
        Operation operation = instruction->operation;
        if (operation == IR_CALL || operation == IR_SAVE || operation == IR_RESTORE ||
            operation == IR_TAKE_ARGUMENT)
            return true;
    }
    return false;
}

static void lay_out(Frame *frame, const Function *function) {
    int stack_arguments = 0;
    FOR_EACH (Block *, block, function->blocks) {
        frame->saved |= callee_saved_in(block);
        FOR_EACH (Instruction *, instruction, block->instructions) {
            if (instruction->operation == IR_CALL)
                frame->saved |= REGISTER_BIT(RA);
            if (instruction->operation == IR_PASS_ARGUMENT &&
                instruction->constant >= stack_arguments)
                stack_arguments = (int)instruction->constant + 1;
        }
    }
    int words = stack_arguments + function->slots.count + __builtin_popcountll(frame->saved);
    frame->first_slot = stack_arguments * WORD_SIZE;
    frame->size = (words * WORD_SIZE + STACK_ALIGNMENT - 1) / STACK_ALIGNMENT * STACK_ALIGNMENT;
}

static void give_frame(Frame *frame, Block *block, Blocks *framed) {
    if (frame->use[block->id] == NO_FRAME)
        PUSH(*framed, block);
    frame->use[block->id] = OPENS_FRAME;
}

// Once open, the frame stays open. And the paths into a block must agree on whether it is open.
static void spread_frame(Frame *frame, const Function *function, Blocks framed) {
    Blocks *predecessors = ir_predecessors(function);
    bool *inherits = NEW_ARRAY(bool, function->block_ids);
    FOR_EACH (Block *, block, framed) {
        FOR_EACH (Block *, successor, block->successors) {
            if (inherits[successor->id])
                continue;
            inherits[successor->id] = true;
            give_frame(frame, successor, &framed);
            FOR_EACH (Block *, sibling, predecessors[successor->id])
                give_frame(frame, sibling, &framed);
        }
    }
    FOR_EACH (Block *, block, framed)
        if (inherits[block->id])
            frame->use[block->id] = HAS_FRAME;
}

Frame plan_frame(const Function *function) {
    Frame frame = {.use = NEW_ARRAY(FrameUse, function->block_ids)};
    lay_out(&frame, function);
    Blocks framed = {0};
    FOR_EACH (Block *, block, function->blocks)
        if (callee_saved_in(block) || (uses_stack(block) && !block->is_cold))
            give_frame(&frame, block, &framed);
    spread_frame(&frame, function, framed);
    FOR_EACH (Block *, block, function->blocks)
        if (frame.use[block->id] == NO_FRAME && uses_stack(block))
            frame.use[block->id] = BORROWS_FRAME;
    return frame;
}
