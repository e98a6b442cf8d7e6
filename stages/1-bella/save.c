// Saving values across calls.
//
// Takes three-address code with liveness. Guarantees that a value that is needed after a call
// spends the call in a slot of the frame, unless it is better off in a callee-saved register. A
// call during which the collector may run lists the slots that hold references.
//
//                                       save slot 0, %f0
//     %f1 = call f(%f0)                 %f1 = call f(%f0)
//     %f2 = fadd.d %f0, %f1     =>      %f3 = restore slot 0
//                                       %f2 = fadd.d %f3, %f1
//
// A callee-saved register costs a store and a load on every path through the function; a slot
// costs them only on the path with the call. So the register wins only for a call in a loop. A
// reference always goes to a slot, because that is where the collector looks for it.
#include "stages/1-bella/dead_code.h"
#include "stages/1-bella/liveness.h"
#include "stages/1-bella/passes.h"

enum { BLOCK_START = -1 };

// The textbooks' address descriptor: where one temporary's value is, at the current point of the
// current block.
typedef struct AddressDescriptor {
    Temp holder;    // the temporary that has it now, or NO_TEMP if only its slot has
    bool is_saved;  // its slot has it
    int defined_at; // the index of the instruction that set it
    int slot;       // -1 until it needs one
} AddressDescriptor;

typedef struct Saver {
    Function *function;
    AddressDescriptor *of; // indexed by temporary
    Blocks *predecessors;
    Temps *saved_at_end; // indexed by block id; empty for a block that is not yet done
    TempSet held;        // the live values that are in temporaries
    TempSet references;  // the live references, wherever they are
    TempSet scratch;
} Saver;

// Instructions to put around one of the block's own.
typedef struct Additions {
    Instructions saves, restores; // both go before it, in that order
    Temps deaths;                 // its operands and result, if they are not live after it
} Additions;

static bool belongs_in_slot(const Saver *saver, const Block *block, Temp temp) {
    return temp_kind(saver->function, temp) == KIND_REFERENCE || block->loop_depth == 0 ||
           block->is_cold;
}

static void find_deaths(Saver *saver, const Block *block, Additions *additions) {
    TempSet *live = &saver->scratch;
    temp_set_assign(live, block->live_out);
    for (int i = block->instructions.count - 1; i >= 0; i--) {
        const Instruction *instruction = block->instructions.items[i];
        if (is_tracked(instruction->result) && !temp_set_has(live, instruction->result))
            PUSH(additions[i].deaths, instruction->result);
        FOR_EACH (Temp, operand, instruction->operands)
            if (!temp_set_has(live, operand))
                PUSH(additions[i].deaths, operand);
        live_step_back(live, instruction);
    }
}

static void define(Saver *saver, Temp temp, int index) {
    saver->of[temp] = (AddressDescriptor){temp, false, index, saver->of[temp].slot};
    temp_set_add(&saver->held, temp);
    if (temp_kind(saver->function, temp) == KIND_REFERENCE)
        temp_set_add(&saver->references, temp);
}

static void forget(Saver *saver, Temp temp) {
    temp_set_remove(&saver->held, temp);
    temp_set_remove(&saver->references, temp);
}

static bool are_all_cold(Blocks blocks) {
    FOR_EACH (const Block *, block, blocks)
        if (!block->is_cold)
            return false;
    return true;
}

// A value is already in its slot on entry if it is there at the end of every predecessor. The
// exception is when all of them are cold blocks, which may open a frame and close it again
// (emit/frame.h).
static void enter_block(Saver *saver, const Block *block) {
    Blocks predecessors = saver->predecessors[block->id];
    saver->held.members.count = saver->references.members.count = 0;
    FOR_EACH (Temp, temp, block->live_in) {
        define(saver, temp, BLOCK_START);
        saver->of[temp].is_saved = !are_all_cold(predecessors);
    }
    FOR_EACH (Block *, predecessor, predecessors) {
        temp_set_assign(&saver->scratch, saver->saved_at_end[predecessor->id]);
        FOR_EACH (Temp, temp, block->live_in)
            saver->of[temp].is_saved &= temp_set_has(&saver->scratch, temp);
    }
}

// Saves as early as the block allows, which frees the register soonest.
static void put_in_slot(Saver *saver, Temp temp, Additions *additions, Span span) {
    AddressDescriptor *value = &saver->of[temp];
    if (value->slot < 0)
        value->slot = ir_new_slot(saver->function, temp_kind(saver->function, temp));
    if (!value->is_saved)
        PUSH(additions[value->defined_at + 1].saves,
             ir_with_constant(IR_SAVE, span, NO_TEMP, temp, value->slot));
    value->is_saved = true;
    value->holder = NO_TEMP;
    temp_set_remove(&saver->held, temp);
}

static void prepare_call(Saver *saver, const Block *block, Instruction *call,
                         Additions *additions) {
    for (int i = saver->held.members.count - 1; i >= 0; i--)
        if (belongs_in_slot(saver, block, saver->held.members.items[i]))
            put_in_slot(saver, saver->held.members.items[i], additions, call->span);
    if (call->roots) {
        FOR_EACH (Temp, reference, saver->references.members)
            PUSH(*call->roots, saver->of[reference].slot);
    }
}

// Restores as late as possible, into a new temporary that is free to have another register.
static Temp fetch(Saver *saver, Temp temp, Additions *here, Span span) {
    AddressDescriptor *value = &saver->of[temp];
    if (value->holder == NO_TEMP) {
        value->holder = ir_new_temp(saver->function, temp_kind(saver->function, temp));
        PUSH(here->restores,
             ir_with_constant(IR_RESTORE, span, value->holder, NO_TEMP, value->slot));
        temp_set_add(&saver->held, temp);
    }
    return value->holder;
}

// The next block expects each live value in its original temporary, so it is put back there. If
// that block does not read it before another call, dead-code removal takes the instruction away.
static void leave_block(Saver *saver, const Block *block, Additions *last) {
    Span span = LAST(block->instructions)->span;
    FOR_EACH (Temp, temp, block->live_out) {
        const AddressDescriptor *value = &saver->of[temp];
        if (value->holder == NO_TEMP)
            PUSH(last->restores, ir_with_constant(IR_RESTORE, span, temp, NO_TEMP, value->slot));
        else if (value->holder != temp)
            PUSH(last->restores, ir_instruction(IR_MOVE, span, temp, value->holder, NO_TEMP));
        if (value->is_saved)
            PUSH(saver->saved_at_end[block->id], temp);
    }
}

static void insert(Block *block, const Additions *additions) {
    Instructions all = {0};
    FOR_EACH (Instruction *, instruction, block->instructions) {
        FOR_EACH (Instruction *, save, additions[instruction_index].saves)
            PUSH(all, save);
        FOR_EACH (Instruction *, restore, additions[instruction_index].restores)
            PUSH(all, restore);
        PUSH(all, instruction);
    }
    block->instructions = all;
}

static void save_in_block(Saver *saver, Block *block) {
    Additions *additions = SCRATCH_ARRAY(Additions, block->instructions.count);
    find_deaths(saver, block, additions);
    enter_block(saver, block);
    FOR_EACH (Instruction *, instruction, block->instructions) {
        Additions *here = &additions[instruction_index];
        FOR_EACH (Temp, operand, instruction->operands)
            if (is_tracked(operand))
                instruction->operands.items[operand_index] =
                    fetch(saver, operand, here, instruction->span);
        Temp result = instruction->result;
        bool result_lives = is_tracked(result);
        FOR_EACH (Temp, temp, here->deaths) {
            forget(saver, temp);
            result_lives &= temp != result;
        }
        if (is_tracked(result))
            forget(saver, result);
        if (instruction->operation == IR_CALL)
            prepare_call(saver, block, instruction, additions);
        if (result_lives)
            define(saver, result, instruction_index);
    }
    leave_block(saver, block, &additions[block->instructions.count - 1]);
    insert(block, additions);
}

static void save_in_function(Function *function) {
    Saver saver = {.function = function,
                   .of = SCRATCH_ARRAY(AddressDescriptor, temp_count(function)),
                   .predecessors = ir_predecessors(function),
                   .saved_at_end = SCRATCH_ARRAY(Temps, function->block_ids),
                   .held = temp_set_new(function),
                   .references = temp_set_new(function),
                   .scratch = temp_set_new(function)};
    for (Temp temp = 0; temp < temp_count(function); temp++)
        saver.of[temp].slot = -1;
    FOR_EACH (Block *, block, function->blocks)
        save_in_block(&saver, block);
    function->has_roots = true;
    compute_liveness(function);
    remove_dead_instructions(function);
}

void save_across_calls(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        save_in_function(function);
        scratch_release();
    }
}
