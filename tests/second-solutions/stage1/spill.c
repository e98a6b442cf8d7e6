// Spilling. A spilled temporary lives in a slot, and visits a register for one instruction at a
// time. With %f0 spilled:
//
//                                       %f8 = restore slot 0
//     %f0 = fadd.d %f0, %f1     =>      %f9 = fadd.d %f8, %f1
//                                       save slot 0, %f9
#include "stages/1-bella/interference.h"

enum { NOT_SPILLED = -1 };

static int slot_of(const Graph *graph, const int *slots, Temp temp) {
    if (temp == NO_TEMP || !temp_set_has(&graph->spilled, representative(graph, temp)))
        return NOT_SPILLED;
    return slots[representative(graph, temp)];
}

static void spill_in_block(Function *function, const Graph *graph, const int *slots, Block *block) {
    Instructions rewritten = {0};
    FOR_EACH (Instruction *, instruction, block->instructions) {
        Span span = instruction->span;
        FOR_EACH (Temp, operand, instruction->operands) {
            int slot = slot_of(graph, slots, operand);
            if (slot != NOT_SPILLED) {
                Temp fresh = ir_new_temp(function, temp_kind(function, operand));
                PUSH(rewritten, ir_with_constant(IR_RESTORE, span, fresh, NO_TEMP, slot));
                instruction->operands.items[operand_index] = fresh;
            }
        }
        PUSH(rewritten, instruction);
        int slot = slot_of(graph, slots, instruction->result);
        if (slot != NOT_SPILLED) {
            Temp fresh = ir_new_temp(function, temp_kind(function, instruction->result));
            instruction->result = fresh;
            PUSH(rewritten, ir_with_constant(IR_SAVE, span, NO_TEMP, fresh, slot));
        }
    }
    block->instructions = rewritten;
}

void spill(Function *function, const Graph *graph) {
    int *slots = SCRATCH_ARRAY(int, temp_count(function));
    FOR_EACH (Temp, temp, graph->spilled.members)
        slots[temp] = ir_new_slot(function, temp_kind(function, temp));
    FOR_EACH (Block *, block, function->blocks)
        spill_in_block(function, graph, slots, block);
}
