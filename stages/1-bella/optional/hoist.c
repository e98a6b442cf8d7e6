// Loop-invariant code motion.
//
// Takes three-address code. Guarantees the same behaviour, with constants, and calculations that
// give the same result on each turn of an innermost loop, worked out once before it.
//
//     b0: jump b1                           b0: %f1 = float 1
//     b1: %f1 = float 1                         jump b1
//         %f0 = fadd.d %f0, %f1     =>      b1: %f0 = fadd.d %f0, %f1
//         jump b1                               jump b1
#include "stages/1-bella/optional/definitions.h"
#include "stages/1-bella/optional/loops.h"
#include "stages/1-bella/passes.h"
#include "stages/1-bella/temp_set.h"

// Each takes a register for the whole loop. There are more to spare for floats.
enum { MOST_WORDS = 5, MOST_FLOATS = 12 };

typedef struct Hoister {
    const Function *function;
    Instruction **sole_definition;
    TempSet varying; // what the loop sets
    bool may_collect;
    Instructions hoisted;
    int words, floats; // how many of those give each
} Hoister;

// Notes what the loop sets. Gives false if it makes a call: a hoisted value would have to be saved
// during the call, which costs as much as working it out again.
static bool survey(Hoister *hoister, Loop loop) {
    FOR_EACH (Block *, block, loop.blocks) {
        FOR_EACH (Instruction *, instruction, block->instructions) {
            if (is_call(instruction) && !block->is_cold)
                return false;
            hoister->may_collect |= instruction->roots != NULL;
            if (instruction->result != NO_TEMP)
                temp_set_add(&hoister->varying, instruction->result);
        }
    }
    return true;
}

static bool collector_sees(const Hoister *hoister, Temp temp) {
    return hoister->may_collect && temp_kind(hoister->function, temp) == KIND_REFERENCE;
}

static bool is_invariant(const Hoister *hoister, Temp temp) {
    return temp == ZERO || (!is_register(temp) && !temp_set_has(&hoister->varying, temp));
}

// The loop might never have reached the instruction. So a division stays behind its test for zero,
// and a load behind whatever makes its address good.
static bool can_hoist(const Hoister *hoister, const Instruction *instruction) {
    Operation operation = instruction->operation;
    if (!is_calculation(instruction) || !hoister->sole_definition[instruction->result] ||
        (operation >= IR_DIVIDE && operation <= IR_REMAINDER_UNSIGNED))
        return false;
    // A collection in the loop may move the object that an operand points to. It would also follow
    // a result that is a reference, which may be invalid if the loop never reaches this point.
    FOR_EACH (Temp, operand, instruction->operands)
        if (!is_invariant(hoister, operand) || collector_sees(hoister, operand) ||
            collector_sees(hoister, instruction->result))
            return false;
    return true;
}

// Says whether the instruction has left the loop.
static bool try_to_hoist(Hoister *hoister, Instruction *instruction) {
    if (!can_hoist(hoister, instruction))
        return false;
    FOR_EACH (Instruction *, earlier, hoister->hoisted) {
        if (are_alike(hoister->function, earlier, instruction)) {
            turn_into_move(instruction, earlier->result);
            return false;
        }
    }
    bool is_float = temp_kind(hoister->function, instruction->result) == KIND_FLOAT;
    if (is_float ? ++hoister->floats > MOST_FLOATS : ++hoister->words > MOST_WORDS)
        return false;
    temp_set_remove(&hoister->varying, instruction->result);
    PUSH(hoister->hoisted, instruction);
    return true;
}

static void hoist_from(Hoister hoister, Loop loop) {
    if (!survey(&hoister, loop))
        return;
    FOR_EACH (Block *, block, loop.blocks) {
        int kept = 0;
        FOR_EACH (Instruction *, instruction, block->instructions)
            if (block->is_cold || !try_to_hoist(&hoister, instruction))
                block->instructions.items[kept++] = instruction;
        block->instructions.count = kept;
    }
    Instruction *jump = POP(loop.entrance->instructions);
    FOR_EACH (Instruction *, instruction, hoister.hoisted) {
        instruction->span = jump->span; // or a breakpoint in the loop would stop here too
        PUSH(loop.entrance->instructions, instruction);
    }
    PUSH(loop.entrance->instructions, jump);
}

void hoist_invariants(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        Loops loops = find_innermost_loops(function);
        Hoister fresh = {.function = function,
                         .sole_definition = find_sole_definitions(function),
                         .varying = temp_set_new(function)};
        FOR_EACH (Loop, loop, loops)
            hoist_from(fresh, loop);
        scratch_release();
    }
}
