// Later passes call liveness.c's functions on code that the `liveness` pass never sees: it has
// registers in it, and live sets left over from before. A mistake there would be blamed on them.
// So the functions are tried here on a small sample of such code:
//
//     function sample(a0)
//       b0: %w0 = move a0
//           jump b1
//       b1: %w0 = add %w0, zero
//           branch %w0 == a0 ? b1 : b2
//       b2: a0 = move %w0
//           return a0
#include "stages/1-bella/liveness.h"
#include "stages/1-bella/verify/ir_checker.h"

static void add(Block *block, Operation operation, Temp result, Temp a, Temp b) {
    PUSH(block->instructions, ir_instruction(operation, (Span){0}, result, a, b));
}

static Function *make_sample(IrProgram *program) {
    Function *function = ir_new_function(program, intern("sample"), (Span){0});
    Temp sum = ir_new_temp(function, KIND_WORD), stale = ir_new_temp(function, KIND_WORD);
    Block *entry = ir_new_block(function), *loop = ir_new_block(function);
    Block *end = ir_new_block(function);
    PUSH(function->parameters, A0);
    PUSH(function->blocks, entry);
    PUSH(function->blocks, loop);
    PUSH(function->blocks, end);
    add(entry, IR_MOVE, sum, A0, NO_TEMP);
    add(entry, IR_JUMP, NO_TEMP, NO_TEMP, NO_TEMP);
    PUSH(entry->successors, loop);
    add(loop, IR_ADD, sum, sum, ZERO);
    add(loop, IR_BRANCH, NO_TEMP, sum, A0);
    PUSH(loop->successors, loop);
    PUSH(loop->successors, end);
    add(end, IR_MOVE, A0, sum, NO_TEMP);
    add(end, IR_RETURN, NO_TEMP, A0, NO_TEMP);
    PUSH(loop->live_in, stale);
    PUSH(loop->live_out, stale);
    function->has_liveness = true;
    return function;
}

static bool holds_just(const TempSet *set, Temps temps) {
    FOR_EACH (Temp, temp, temps)
        if (!temp_set_has(set, temp))
            return false;
    return set->members.count == temps.count;
}

// The sets are known to be right by now. What one block leaves in `live` is there for the next.
static bool try_steps(IrChecker *checker) {
    TempSet live = temp_set_new(checker->function);
    checker->instruction = NULL;
    FOR_EACH (const Block *, block, checker->function->blocks) {
        checker->block = block;
        live_at_end(&live, block);
        if (!holds_just(&live, block->live_out))
            return ir_breach(checker, "it must empty the set, then add each successor's live_in",
                             "does not get its live_out from live_at_end");
        for (int i = block->instructions.count - 1; i >= 0; i--)
            live_step_back(&live, block->instructions.items[i]);
        if (!holds_just(&live, block->live_in))
            return ir_breach(checker,
                             "it must remove the result, then add the operands, if is_tracked",
                             "does not get its live_in from live_step_back");
    }
    return true;
}

bool try_liveness_functions(void) {
    IrProgram *program = NEW(IrProgram);
    Function *sample = make_sample(program);
    IrChecker checker = {
        .program = program, .phase = AFTER_CONVENTION, .function = sample, .is_sample = true};
    compute_liveness(sample);
    bool passed = check_paths(&checker) && try_steps(&checker);
    scratch_release();
    return passed;
}
