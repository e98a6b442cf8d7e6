// Removal of repeated tag checks.
//
// Takes lowered code in which only a tail call to the same function jumps back. Guarantees the
// same behaviour, and that while integers stay small, one that has been checked, or is the result
// of arithmetic, is not checked again.
//
//     b0: %w1 = and %r0, 1                   b0: %w1 = and %r0, 1
//         branch %w1 != zero ? b1 : slow         branch %w1 != zero ? b1 : slow
//     b1: %r2 = add %r0, 2            =>     b1: %r2 = add %r0, 2
//         %w3 = and %r2, 1                       jump b2
//         branch %w3 != zero ? b2 : ...
//
// That would be false if the slow path came back with a big integer. So it never comes back: it
// goes on in a second version of the function, which keeps all its checks (versions.c).
#include "stages/1-bella/scratch.h"
#include "stages/2-v/optional/versions.h"
#include "stages/2-v/passes.h"
#include "target/abi.h"

#include <string.h>

// A larger function is left alone, which bounds the tables here.
enum { MOST_BLOCKS = 300, MOST_TEMPORARIES = 3000 };

// What is known of a word's lowest bit. An odd reference is a small integer.
typedef enum Parity { UNKNOWN, EVEN, ODD } Parity;

// The end of a block that tests `(a & b & mask) != 0`, and has a slow path if it is not.
typedef struct Check {
    Instruction *test; // NULL if the block does not end in one
    Temp a, b;
} Check;

static Check check_ending(const Block *block) {
    Instruction **end = block->instructions.items + block->instructions.count;
    if (block->instructions.count < 2 || end[-1]->operation != IR_BRANCH ||
        end[-1]->condition != IF_NOT_EQUAL || end[-1]->operands.items[1] != ZERO ||
        !block->successors.items[1]->is_cold)
        return (Check){0};
    Instruction *test = end[-2];
    if (test->operation != IR_AND || test->result != end[-1]->operands.items[0] ||
        test->operands.count != 1 || !(test->constant & TAG_INTEGER))
        return (Check){0};
    Temp both = test->operands.items[0];
    if (block->instructions.count > 2 && end[-3]->operation == IR_AND && end[-3]->result == both &&
        end[-3]->operands.count == 2)
        return (Check){test, end[-3]->operands.items[0], end[-3]->operands.items[1]};
    return (Check){test, both, both};
}

static Parity parity_of_result(const Parity *known, const Instruction *instruction) {
    Temps operands = instruction->operands;
    Parity constant = instruction->constant & 1 ? ODD : EVEN;
    Parity a = operands.count > 0 ? known[operands.items[0]] : UNKNOWN;
    Parity b = operands.count > 1 ? known[operands.items[1]] : constant;
    switch (instruction->operation) {
    case IR_CONSTANT: return constant;
    case IR_MOVE: return a;
    case IR_ADD:
    case IR_SUBTRACT: return a == UNKNOWN || b == UNKNOWN ? UNKNOWN : a == b ? EVEN : ODD;
    case IR_MULTIPLY: return a == EVEN || b == EVEN ? EVEN : UNKNOWN;
    case IR_REMAINDER: return a == EVEN && b == EVEN ? EVEN : UNKNOWN;
    case IR_SHIFT_LEFT: return operands.count == 1 && instruction->constant == 1 ? EVEN : UNKNOWN;
    default: return UNKNOWN;
    }
}

// A check that can be cut down, to a test of this temporary; or, with NO_TEMP, to nothing.
typedef struct Saving {
    Block *block;
    Temp unchecked;
} Saving;

typedef struct Analysis {
    const Function *function;
    Parity **on_entry; // by block id, then temporary; NULL until a fast path reaches the block
    bool *is_slow;     // by block id
    VECTOR(Saving) savings;
} Analysis;

// A block knows what all the ways into it know.
static void flow_into(Analysis *analysis, const Block *block, const Parity *known) {
    size_t count = (size_t)temp_count(analysis->function);
    Parity **entry = &analysis->on_entry[block->id];
    if (!*entry)
        *entry = memcpy(SCRATCH_ARRAY(Parity, count), known, count * sizeof(Parity));
    for (size_t i = 0; i < count; i++)
        if ((*entry)[i] != known[i])
            (*entry)[i] = UNKNOWN;
}

// A comparison lets characters pass too, but it need not if one operand is an integer.
static void learn_from_check(Analysis *analysis, Block *block, Check check, Parity *known) {
    analysis->is_slow[block->successors.items[1]->id] = true;
    Temp unchecked = known[check.a] != ODD ? check.a : known[check.b] != ODD ? check.b : NO_TEMP;
    bool knows_one = known[check.a] == ODD || known[check.b] == ODD;
    if (knows_one)
        PUSH(analysis->savings, (Saving){block, unchecked});
    if (knows_one || check.test->constant == TAG_INTEGER)
        known[check.a] = known[check.b] = ODD;
}

// One sweep is enough: a loop goes back to the function's start, where nothing is known.
static void analyse_block(Analysis *analysis, Block *block) {
    Parity *known = analysis->on_entry[block->id];
    if (!known || analysis->is_slow[block->id])
        return;
    FOR_EACH (const Instruction *, instruction, block->instructions)
        if (instruction->result != NO_TEMP && !is_register(instruction->result))
            known[instruction->result] = parity_of_result(known, instruction);
    Check check = check_ending(block);
    if (check.test)
        learn_from_check(analysis, block, check, known);
    FOR_EACH (const Block *, successor, block->successors)
        flow_into(analysis, successor, known);
}

static void make_saving(Saving saving) {
    Block *block = saving.block;
    if (saving.unchecked == NO_TEMP) {
        Span span = LAST(block->instructions)->span;
        LAST(block->instructions) = ir_instruction(IR_JUMP, span, NO_TEMP, NO_TEMP, NO_TEMP);
        block->successors.count = 1;
    } else {
        Instruction *test = check_ending(block).test;
        test->operands.items[0] = saving.unchecked;
        test->constant = TAG_INTEGER;
    }
}

static void remove_checks_in(Function *function) {
    Analysis analysis = {.function = function,
                         .on_entry = SCRATCH_ARRAY(Parity *, function->block_ids),
                         .is_slow = SCRATCH_ARRAY(bool, function->block_ids)};
    analysis.on_entry[function->blocks.items[0]->id] = SCRATCH_ARRAY(Parity, temp_count(function));
    FOR_EACH (Block *, block, function->blocks)
        analyse_block(&analysis, block);
    if (analysis.savings.count == 0)
        return;
    divert_slow_paths(function, analysis.is_slow);
    FOR_EACH (Saving, saving, analysis.savings)
        make_saving(saving);
    tidy_blocks(function);
}

// `main` runs once, so it is left short.
void remove_tag_checks(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        if (function_index > 0 && function->blocks.count <= MOST_BLOCKS &&
            temp_count(function) <= MOST_TEMPORARIES)
            remove_checks_in(function);
        scratch_release();
    }
}
