#include "stages/1-bella/liveness.h"
#include "stages/1-bella/dead_code.h"
#include "stages/1-bella/lower/builder.h"
#include "tests/unit/unit.h"

static Builder start(void) {
    Builder builder = {.program = NEW(IrProgram)};
    build_function(&builder, intern("main"), (Span){0});
    return builder;
}

static bool holds_exactly(Temps actual, Temps expected) {
    int found = 0;
    FOR_EACH (Temp, wanted, expected)
        FOR_EACH (Temp, temp, actual)
            found += temp == wanted;
    return found == expected.count && actual.count == expected.count;
}

TEST(each_arm_of_a_branch_needs_only_what_it_reads) {
    Builder b = start();
    Block *entry = b.block, *yes = new_block(&b), *no = new_block(&b);
    Temp test = build_constant(&b, KIND_WORD, 1), x = build_float(&b, 1), y = build_float(&b, 2);
    build_branch(&b, test, IF_EQUAL, ZERO, yes, no);
    start_block(&b, yes);
    build_return(&b, x);
    start_block(&b, no);
    build_return(&b, y);

    compute_liveness(b.function);
    CU_ASSERT_EQUAL(entry->live_in.count, 0);
    CU_ASSERT(holds_exactly(entry->live_out, TEMPS(x, y)));
    CU_ASSERT(holds_exactly(yes->live_in, TEMPS(x)));
    CU_ASSERT(holds_exactly(no->live_in, TEMPS(y)));
}

TEST(a_value_that_the_next_turn_reads_is_live_all_round_a_loop) {
    Builder b = start();
    Block *test = new_block(&b), *body = new_block(&b), *after = new_block(&b);
    Temp i = build_constant(&b, KIND_WORD, 0), limit = build_constant(&b, KIND_WORD, 9);
    build_jump(&b, test);
    start_block(&b, test);
    build_branch(&b, i, IF_LESS, limit, body, after);
    start_block(&b, body);
    build_move(&b, i, build_immediate(&b, KIND_WORD, IR_ADD, i, 1));
    build_jump(&b, test);
    start_block(&b, after);
    build_return(&b, ZERO);

    compute_liveness(b.function);
    CU_ASSERT(holds_exactly(body->live_in, TEMPS(i, limit)));
    CU_ASSERT(holds_exactly(body->live_out, TEMPS(i, limit)));
    CU_ASSERT_EQUAL(after->live_in.count, 0);
}

TEST(a_value_that_is_overwritten_before_it_is_read_is_not_live) {
    Builder b = start();
    Block *next = new_block(&b);
    Temp x = build_float(&b, 1), y = build_float(&b, 2);
    build_jump(&b, next);
    start_block(&b, next);
    build_move(&b, x, y);
    build_return(&b, x);

    compute_liveness(b.function);
    CU_ASSERT(holds_exactly(next->live_in, TEMPS(y)));
}

TEST(a_dead_chain_goes_even_across_blocks_but_a_call_stays) {
    Builder b = start();
    Block *entry = b.block, *next = new_block(&b);
    Temp x = build_float(&b, 1);
    Temp square = build_value(&b, KIND_FLOAT, IR_FLOAT_MULTIPLY, x, x);
    build_call(&b, KIND_FLOAT, "rt_sin", TEMPS(x));
    build_jump(&b, next);
    start_block(&b, next);
    build_value(&b, KIND_FLOAT, IR_FLOAT_NEGATE, square, NO_TEMP);
    build_return(&b, ZERO);

    compute_liveness(b.function);
    remove_dead_instructions(b.function);
    CU_ASSERT_EQUAL(next->instructions.count, 1);
    CU_ASSERT_EQUAL_FATAL(entry->instructions.count, 3);
    CU_ASSERT_EQUAL(entry->instructions.items[1]->operation, IR_CALL);
    CU_ASSERT_EQUAL(entry->live_out.count, 0);
}
