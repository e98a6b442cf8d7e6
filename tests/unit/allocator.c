#include "stages/1-bella/emit/frame.h"
#include "stages/1-bella/interference.h"
#include "stages/1-bella/lower/builder.h"
#include "stages/1-bella/passes.h"
#include "target/ir_interpreter.h"
#include "tests/unit/unit.h"

static Builder start(void) {
    Builder builder = {.program = NEW(IrProgram)};
    build_function(&builder, intern("main"), (Span){0});
    return builder;
}

static void allocate(Builder *builder) {
    Program program = {.ir = builder->program};
    apply_convention(&program);
    allocate_registers(&program);
}

static int count_of(const Function *function, Operation operation) {
    int count = 0;
    FOR_EACH (Block *, block, function->blocks)
        FOR_EACH (Instruction *, instruction, block->instructions)
            count += instruction->operation == operation;
    return count;
}

static const char *output_of(const IrProgram *program) {
    Buffer output = {0};
    Run run = {.limits = DEFAULT_LIMITS, .capture = &output};
    ir_interpret(program, &run);
    return run.error ? run.error->message : buffer_text(&output);
}

// Makes the numbers 1 to `count`, all live at once, and then prints their sum.
static Builder sum_of_many(int count, bool calls_between) {
    Builder b = start();
    Temps numbers = {0};
    for (int i = 1; i <= count; i++)
        PUSH(numbers, build_float(&b, i));
    if (calls_between)
        build_call(&b, KIND_FLOAT, "rt_sin", TEMPS(numbers.items[0]));
    Temp sum = POP(numbers);
    FOR_EACH (Temp, number, numbers)
        sum = build_value(&b, KIND_FLOAT, IR_FLOAT_ADD, sum, number);
    build_procedure_call(&b, "rt_print_float", TEMPS(sum));
    build_return(&b, ZERO);
    allocate(&b);
    return b;
}

TEST(as_many_values_as_there_are_registers_need_no_spill) {
    Builder b = sum_of_many(32, false);
    CU_ASSERT_EQUAL(b.function->slots.count, 0);
    ASSERT_TEXT(output_of(b.program), "528\n");
}

TEST(one_value_more_is_spilled) {
    Builder b = sum_of_many(33, false);
    CU_ASSERT(b.function->slots.count >= 1 && b.function->slots.count <= 2);
    ASSERT_TEXT(output_of(b.program), "561\n");
}

TEST(values_survive_a_call_in_the_callee_saved_registers_and_then_in_slots) {
    Builder few = sum_of_many(12, true), many = sum_of_many(20, true);
    CU_ASSERT_EQUAL(few.function->slots.count, 0);
    ASSERT_TEXT(output_of(few.program), "78\n");
    CU_ASSERT_EQUAL(many.function->slots.count, 8);
    ASSERT_TEXT(output_of(many.program), "210\n");
}

TEST(thousands_of_live_values_are_handled) {
    ASSERT_TEXT(output_of(sum_of_many(5000, true).program), "12502500\n");
}

TEST(a_chain_of_moves_is_coalesced_away) {
    Builder b = start();
    Temp value = build_float(&b, 7);
    for (int i = 0; i < 5; i++)
        value = build_copy(&b, value);
    build_procedure_call(&b, "rt_print_float", TEMPS(value));
    build_return(&b, build_constant(&b, KIND_WORD, 0));
    allocate(&b);
    CU_ASSERT_EQUAL(count_of(b.function, IR_MOVE), 0);
    ASSERT_TEXT(output_of(b.program), "7\n");
}

TEST(a_copy_is_kept_apart_from_an_original_that_changes) {
    Builder b = start();
    Temp x = build_float(&b, 1), old = build_copy(&b, x);
    build_move(&b, x, build_float(&b, 5));
    Temp difference = build_value(&b, KIND_FLOAT, IR_FLOAT_SUBTRACT, x, old);
    build_procedure_call(&b, "rt_print_float", TEMPS(difference));
    build_return(&b, ZERO);

    compute_liveness(b.function);
    Graph graph = build_interference(b.function, temp_count(b.function));
    coalesce(&graph);
    CU_ASSERT_NOT_EQUAL(representative(&graph, x), representative(&graph, old));
    allocate(&b);
    ASSERT_TEXT(output_of(b.program), "4\n");
}

TEST(a_path_with_no_call_opens_no_frame) {
    Builder b = start();
    Block *entry = b.block, *quick = new_block(&b), *slow = new_block(&b);
    build_branch(&b, build_constant(&b, KIND_WORD, 0), IF_EQUAL, ZERO, quick, slow);
    start_block(&b, quick);
    build_return(&b, ZERO);
    start_block(&b, slow);
    build_procedure_call(&b, "rt_print_float", TEMPS(build_float(&b, 1)));
    build_return(&b, ZERO);
    allocate(&b);

    Frame frame = plan_frame(b.function);
    CU_ASSERT_EQUAL(frame.size, 16);
    CU_ASSERT_EQUAL(frame.use[entry->id], NO_FRAME);
    CU_ASSERT_EQUAL(frame.use[quick->id], NO_FRAME);
    CU_ASSERT_EQUAL(frame.use[slow->id], OPENS_FRAME);
}
