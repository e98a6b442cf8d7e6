// The checkers of three-address code: each test breaks a correct program in one way.
#include "driver/compilation.h"
#include "driver/files.h"
#include "stages/1-bella/passes.h"
#include "target/abi.h"
#include "tests/unit/unit.h"

static const char SAMPLE[] = "let g = 2;\n"
                             "function f(x, y) = x < y ? sin(x) + y : g;\n"
                             "let n = 0;\n"
                             "while n < 3 { print f(n, g) + n; n = n + 1; g = n; }\n";

static Compilation compilation;

static Function *function_f(void) {
    return compilation.program.ir->functions.items[1];
}

static const char *verdict(void) {
    compilation.last_pass->check(&compilation.program);
    Diagnostics breaches = diagnostics_take();
    CU_ASSERT(breaches.count <= 1);
    CU_ASSERT(breaches.count == 0 || breaches.items[0]->hint);
    return breaches.count ? breaches.items[0]->message : "none";
}

// Gives `f`, after the pass.
static Function *after(const char *pass) {
    const Language *language = language_of_path("sample.bella");
    compilation = compilation_start(language, source_from_text("sample.bella", SAMPLE), true);
    compilation_run_through(&compilation, find_pass(language->pipeline, pass));
    ASSERT_TEXT(verdict(), "none");
    return function_f();
}

static Instruction *first_in(const Function *function, Operation operation) {
    FOR_EACH (Block *, block, function->blocks)
        FOR_EACH (Instruction *, instruction, block->instructions)
            if (instruction->operation == operation)
                return instruction;
    CU_FAIL_FATAL("the sample has no such instruction");
    return NULL;
}

static Instruction *first(const char *pass, Operation operation) {
    return first_in(after(pass), operation);
}

static Instruction *call_of_f(const char *pass) {
    after(pass);
    return first_in(compilation.program.ir->functions.items[0], IR_CALL);
}

static Block *entry(const char *pass) {
    return after(pass)->blocks.items[0];
}

#define BREAKS(change, words)                                                                      \
    do {                                                                                           \
        change;                                                                                    \
        ASSERT_CONTAINS(verdict(), words);                                                         \
    } while (0)

TEST(an_idle_pass_is_told_what_is_missing) {
    after("lower");
    BREAKS(verify_liveness(&compilation.program), "function main has no live sets");
    BREAKS(verify_saves(&compilation.program), "does not say where its references are");
    BREAKS(verify_convention(&compilation.program), "takes a parameter in %f0");
    after("convention");
    BREAKS(verify_allocation(&compilation.program), "which is not a register");
    BREAKS(compilation.program.ir = NULL, "has no three-address code");
}

TEST(blocks_make_a_flow_graph) {
    BREAKS(after("lower")->blocks.count = 0, "has no blocks");
    BREAKS(entry("lower")->id = 99, "was not made for it");
    BREAKS(entry("lower")->id = 1, "two blocks called b1");
    BREAKS(entry("lower")->instructions.count = 0, "is empty");
    BREAKS(entry("lower")->instructions.count--, "does not leave it");
    BREAKS(entry("lower")->instructions.items[0] = NULL, "has a NULL instruction");
    BREAKS(first("lower", IR_FLOAT_LESS)->operation = IR_RETURN, "is not the last there");
    BREAKS(entry("lower")->successors.count = 1, "2 successors, not 1");
    BREAKS(after("lower")->blocks.count--, "is not among the function's blocks");
    Block *block = entry("lower");
    BREAKS(block->successors.items[1] = block->successors.items[0], "cannot be reached");
    BREAKS(block->successors.items[1] = block, "leads back to the function's entry");
}

TEST(operands_fit_their_operation) {
    Instruction *less = first("lower", IR_FLOAT_LESS);
    BREAKS(less->operands.items[0] = less->result,
           "`%w2 = flt.d %w2, %f1`, in block b0 of f.1, reads %w2, but needs a float there");
    less = first("lower", IR_FLOAT_LESS);
    BREAKS(less->result = less->operands.items[0], "writes %f0, but needs a word");
    BREAKS(first("lower", IR_FLOAT_LESS)->operands.count = 1, "too few operands");
    BREAKS(first("lower", IR_FLOAT_ADD)->operation = IR_FLOAT_SQRT, "too many operands");
    BREAKS(first("lower", IR_FLOAT_LESS)->result = NO_TEMP, "nowhere to put its result");
    BREAKS(first("lower", IR_BRANCH)->result = ZERO, "its operation gives none");
    BREAKS(first("lower", IR_BRANCH)->condition = 9, "no known condition");
    BREAKS(first("lower", IR_FLOAT_LESS)->operands.items[0] = 999, "does not have");
    BREAKS(first("lower", IR_FLOAT_LESS)->result = T0, "uses the register t0");
    BREAKS(first("lower", IR_LOAD_GLOBAL)->operation = IR_TAKE_ARGUMENT, "stack argument");
    Temps parameters = after("lower")->parameters;
    BREAKS(parameters.items[1] = parameters.items[0], "two parameters in %f0");
}

TEST(symbols_are_defined_and_calls_agree_with_them) {
    BREAKS(first("lower", IR_LOAD_GLOBAL)->symbol = NULL, "has no symbol");
    BREAKS(first("lower", IR_LOAD_GLOBAL)->symbol = intern("h"), "`h`, which nothing defines");
    BREAKS(first("lower", IR_LOAD_GLOBAL)->symbol = intern("main"), "not that of a word of data");
    BREAKS(after("lower")->symbol = intern("rt_sin"), "defines `rt_sin` twice");
    BREAKS(compilation.program.ir->functions.items[0]->symbol = intern("start"), "proper `main`");
    BREAKS(first("lower", IR_CALL)->symbol = NULL, "no address as its last operand");
    BREAKS(first_in(function_f(), IR_CALL)->symbol = LAST(compilation.program.ir->data)->symbol,
           "calls data");
    BREAKS(first("lower", IR_CALL)->operands.count = 0, "passes 0 arguments, but rt_sin takes 1");
    BREAKS(first("lower", IR_CALL)->symbol = intern("rt_print_float"), "can return nothing");
    BREAKS(call_of_f("lower")->operands.items[1] = ZERO, "passes zero, but f.1 takes a float");
    BREAKS(first("lower", IR_RETURN)->operands.items[0] = ZERO, "f.1 can return a word");
    BREAKS(call_of_f("lower")->span = (Span){0}, "has no source position");
    Instruction *last = first("lower", IR_RETURN);
    last->operation = IR_TAIL_CALL;
    for (int i = 0; i < 2 * ARGUMENT_REGISTER_COUNT; i++)
        PUSH(last->operands, ZERO);
    ASSERT_CONTAINS(verdict(), "more arguments than fit in registers");
}

TEST(a_value_is_written_on_every_path_to_its_use) {
    Temp sum = first("lower", IR_FLOAT_ADD)->result;
    BREAKS(LAST(LAST(function_f()->blocks)->instructions)->operands.items[0] = sum,
           "which is not written on every path");
    BREAKS(first("save", IR_SAVE)->constant = 9, "slot 9, which the frame does not have");
    Instruction *restore = first("save", IR_RESTORE);
    BREAKS(restore->constant = ir_new_slot(function_f(), KIND_FLOAT), "reads slot 1, which is not");
}

TEST(live_sets_are_exact) {
    BREAKS(entry("liveness")->live_in.count--, "in its live_in, though");
    BREAKS(entry("liveness")->live_out.count = 0, "lacks %f0 in its live_out");
    Temp test = first("dead-code", IR_FLOAT_LESS)->result;
    Block *block = function_f()->blocks.items[0];
    BREAKS(PUSH(block->live_out, test), "has %w2 in its live_out, but no path");
    BREAKS(LAST(block->live_out) = block->live_out.items[0], "twice in its live_out");
    BREAKS(LAST(block->live_out) = ZERO, "which liveness does not track");
    BREAKS(LAST(block->live_out) = 999, "has the number 999");
}

TEST(the_collector_is_shown_every_reference_and_nothing_else) {
    Instruction *call = first("save", IR_CALL);
    call->roots = NEW(Roots);
    BREAKS(PUSH(*call->roots, 0), "lists slot 0 as a root");
    call->roots->count = 0;
    Temp test = first_in(function_f(), IR_FLOAT_LESS)->result;
    function_f()->kinds.items[test - REGISTER_COUNT] = KIND_REFERENCE;
    Instruction *restore = first_in(function_f(), IR_RESTORE);
    BREAKS(*restore = *ir_instruction(IR_MOVE, restore->span, restore->result, test, NO_TEMP),
           "destroys %r2");
}

TEST(registers_are_used_as_the_abi_says) {
    BREAKS(first("convention", IR_CALL)->operands.items[0] = FA1, "rt_sin looks in fa0");
    BREAKS(first("convention", IR_RETURN)->operands.items[0] = FA1, "has its result in fa1");
    BREAKS(first("allocate", IR_FLOAT_LESS)->result = SCRATCH, "t6, which is reserved");
    BREAKS(first("allocate", IR_FLOAT_LESS)->result = HEAP_POINTER, "s11, which is reserved");
    BREAKS(first("allocate", IR_FLOAT_LESS)->result = FT0, "writes ft0, but needs a word");
    BREAKS(first("allocate", IR_FLOAT_LESS)->operands.items[0] = NO_TEMP, "reads NO_TEMP");
    BREAKS(first("allocate", IR_FLOAT_ADD)->operands.items[0] = FA1, "destroys fa1");
    BREAKS(first("allocate", IR_FLOAT_ADD)->operands.items[0] = FS5, "reads fs5, which is not");
}

TEST(any_operation_on_words_may_take_a_constant) {
    Instruction *less = first("allocate", IR_FLOAT_LESS);
    *less = *ir_with_constant(IR_SUBTRACT, less->span, less->result, ZERO, 1);
    ASSERT_TEXT(verdict(), "none");
    compilation_run_through(&compilation, NULL);
    CU_ASSERT_PTR_NOT_NULL(compilation_assemble(&compilation));
}
