// Reuse of values: copy propagation and common subexpressions.
//
// Takes three-address code. Guarantees the same behaviour, in which an instruction reads an
// original rather than its copy, and does not work out or load what a recent one already has. The
// moves that this leaves unread are for `dead-code` to remove.
//
//     %f1 = move %f0                    %f1 = move %f0
//     %f2 = fmul.d %f1, %f1     =>      %f2 = fmul.d %f0, %f0
//     %f3 = fmul.d %f0, %f0             %f3 = move %f2
//     %f4 = fadd.d %f2, %f3             %f4 = fadd.d %f2, %f2
#include "stages/1-bella/optional/definitions.h"
#include "stages/1-bella/passes.h"
#include "stages/1-bella/scratch.h"

// Looking no further back keeps the time linear, and keeps few values waiting in registers.
enum { FURTHEST_BACK = 40 };

// The instructions that are sure to have just run, latest first. A block with one predecessor
// carries on that block's history; any other starts with none.
typedef struct History {
    const Instruction *instruction;
    const struct History *earlier;
} History;

typedef struct Reuser {
    const Function *function;
    Instruction **sole_definition;
    Blocks *predecessors;
} Reuser;

static bool is_load(const Instruction *instruction) {
    Operation operation = instruction->operation;
    return operation == IR_LOAD || operation == IR_LOAD_GLOBAL || is_raw_load(operation);
}

static bool is_store(const Instruction *instruction) {
    Operation operation = instruction->operation;
    return operation == IR_STORE || operation == IR_STORE_GLOBAL || is_raw_store(operation);
}

// Whether `value` might give another result after `event` than before it. Nothing is kept over a
// call: it would have to be saved, and the collector may move what an address points into.
static bool spoils(const Instruction *event, const Instruction *value) {
    FOR_EACH (Temp, operand, value->operands)
        if (operand == event->result)
            return true;
    return is_call(event) || (is_store(event) && is_load(value));
}

// Whether an instruction is recent, and would give the same result now.
static bool still_holds(const History *history, const Instruction *value) {
    for (int i = 0; history && i < FURTHEST_BACK; i++, history = history->earlier) {
        if (spoils(history->instruction, value))
            return false;
        if (history->instruction == value)
            return true;
    }
    return false;
}

static Temp original_of(const Reuser *reuser, const History *history, Temp temp) {
    const Instruction *copy = reuser->sole_definition[temp];
    if (!copy || copy->operation != IR_MOVE)
        return temp;
    Temp source = copy->operands.items[0];
    if (is_register(source) ||
        temp_kind(reuser->function, source) != temp_kind(reuser->function, temp))
        return temp;
    return reuser->sole_definition[source] || still_holds(history, copy) ? source : temp;
}

static bool adds_constant(const Instruction *instruction) {
    return instruction && instruction->operation == IR_ADD && instruction->operands.count == 1 &&
           !is_register(instruction->operands.items[0]);
}

// (x + 1) + 2 is x + 3. Tagged arithmetic is full of these.
static void combine_constants(const Reuser *reuser, const History *history, Instruction *sum) {
    const Instruction *inner = reuser->sole_definition[sum->operands.items[0]];
    if (!adds_constant(inner) || !still_holds(history, inner))
        return;
    sum->operands.items[0] = inner->operands.items[0];
    sum->constant = (int64_t)((uint64_t)sum->constant + (uint64_t)inner->constant);
    if (sum->constant == 0)
        turn_into_move(sum, sum->operands.items[0]);
}

static void reuse_result(const Reuser *reuser, const History *history, Instruction *value) {
    for (int i = 0; history && i < FURTHEST_BACK; i++, history = history->earlier) {
        const Instruction *earlier = history->instruction;
        if (spoils(earlier, value))
            return;
        if (are_alike(reuser->function, earlier, value) &&
            reuser->sole_definition[earlier->result]) {
            turn_into_move(value, earlier->result);
            return;
        }
    }
}

static void reuse_from(const Reuser *reuser, Block *block, const History *history) {
    History *entries = SCRATCH_ARRAY(History, block->instructions.count);
    FOR_EACH (Instruction *, instruction, block->instructions) {
        FOR_EACH (Temp, operand, instruction->operands)
            instruction->operands.items[operand_index] = original_of(reuser, history, operand);
        if (!block->is_cold && adds_constant(instruction))
            combine_constants(reuser, history, instruction);
        if (!block->is_cold && (is_calculation(instruction) || is_load(instruction)))
            reuse_result(reuser, history, instruction);
        entries[instruction_index] = (History){instruction, history};
        history = &entries[instruction_index];
    }
    FOR_EACH (Block *, successor, block->successors)
        if (reuser->predecessors[successor->id].count == 1)
            reuse_from(reuser, successor, history);
}

void reuse_values(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        Reuser reuser = {function, find_sole_definitions(function), ir_predecessors(function)};
        FOR_EACH (Block *, block, function->blocks)
            if (reuser.predecessors[block->id].count != 1)
                reuse_from(&reuser, block, NULL);
        scratch_release();
    }
}
