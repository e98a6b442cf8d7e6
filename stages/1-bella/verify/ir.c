// Runs the checks on three-address code in order, and words their messages.
//
// Nothing here reads a block's `loop_depth` or `is_cold`. They are hints about speed, and the later
// passes give correct code whatever they say.
#include "stages/1-bella/verify/ir.h"

#include "stages/1-bella/scratch.h"
#include "stages/1-bella/verify/ir_checker.h"

static bool exists(const Function *function, Temp temp) {
    return temp >= 0 && temp < temp_count(function);
}

// The printer trusts its input, so an instruction that it would trip over is only named.
static const char *quoted(const IrChecker *checker) {
    const Instruction *instruction = checker->instruction;
    Operation operation = instruction->operation;
    if (operation > IR_UNREACHABLE)
        return "an instruction";
    bool needs_symbol = operation == IR_ADDRESS || operation == IR_LOAD_GLOBAL ||
                        operation == IR_STORE_GLOBAL ||
                        (is_call(instruction) && instruction->operands.count == 0);
    int successors = operation == IR_BRANCH ? 2 : operation == IR_JUMP;
    bool is_printable =
        (instruction->result == NO_TEMP || exists(checker->function, instruction->result)) &&
        (instruction->symbol || !needs_symbol) && checker->block->successors.count >= successors &&
        (operation != IR_BRANCH || instruction->condition <= IF_NOT_BELOW);
    FOR_EACH (Temp, operand, instruction->operands)
        is_printable &= exists(checker->function, operand);
    FOR_EACH (const Block *, successor, checker->block->successors)
        is_printable &= successor != NULL;
    if (!is_printable)
        return arena_format("an instruction `%s`", operation_name(operation));
    return arena_format("`%s`",
                        ir_instruction_text(checker->function, checker->block, instruction));
}

static const char *place_text(const IrChecker *checker) {
    if (!checker->function)
        return "the program";
    if (!checker->block)
        return arena_format("function %s", checker->function->symbol);
    const char *block =
        arena_format("block b%d of %s", checker->block->id, checker->function->symbol);
    return checker->instruction ? arena_format("%s, in %s,", quoted(checker), block) : block;
}

static Span place_span(const IrChecker *checker) {
    const Instruction *instruction = checker->instruction;
    if (!instruction && checker->block && checker->block->instructions.count)
        instruction = checker->block->instructions.items[0];
    if (instruction && instruction->span.source)
        return instruction->span;
    return checker->function ? checker->function->span : (Span){0};
}

bool ir_breach(const IrChecker *checker, const char *hint, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vformat(format, arguments);
    va_end(arguments);
    if (checker->is_sample)
        text = arena_format("%s (the sample is in stages/1-bella/verify/liveness_trial.c: like the "
                            "code in later passes, it has registers and old live sets)",
                            text);
    add_hint(error_at(place_span(checker), "%s %s", place_text(checker), text), "%s", hint);
    return false;
}

static bool each_function(IrChecker *checker, bool (*check)(IrChecker *)) {
    FOR_EACH (const Function *, function, checker->program->functions) {
        checker->function = function;
        checker->block = NULL;
        checker->instruction = NULL;
        bool passed = check(checker);
        scratch_release();
        if (!passed)
            return false;
    }
    return true;
}

static bool verify(const Program *program, Phase phase) {
    IrChecker checker = {.program = program->ir, .phase = phase};
    if (!program->ir || program->ir->functions.count == 0)
        return ir_breach(&checker, "the pass must set `program->ir`, and build `main` first",
                         "has no three-address code");
    return each_function(&checker, check_flow_graph) && each_function(&checker, check_operands) &&
           define_symbols(&checker) && each_function(&checker, check_symbols) &&
           each_function(&checker, check_paths);
}

static bool has_liveness(IrChecker *checker) {
    return checker->function->has_liveness ||
           ir_breach(checker, "fill in each block's live_in and live_out, then set `has_liveness`",
                     "has no live sets");
}

static bool has_roots(IrChecker *checker) {
    return checker->function->has_roots ||
           ir_breach(checker, "list each call's roots, then set `has_roots`",
                     "does not say where its references are during calls");
}

void verify_ir(const Program *program) {
    verify(program, AFTER_LOWERING);
}

void verify_liveness(const Program *program) {
    if (verify(program, AFTER_LOWERING) &&
        each_function(&(IrChecker){.program = program->ir}, has_liveness))
        try_liveness_functions();
}

void verify_saves(const Program *program) {
    if (verify(program, AFTER_SAVING))
        each_function(&(IrChecker){.program = program->ir}, has_roots);
}

void verify_convention(const Program *program) {
    verify(program, AFTER_CONVENTION);
}

void verify_allocation(const Program *program) {
    verify(program, AFTER_ALLOCATION);
}
