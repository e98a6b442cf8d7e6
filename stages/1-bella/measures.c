// What stage 1's optimisations are judged by. See base/measure.h.
#include "stages/1-bella/passes.h"

static int operation_cost(const Node *node) {
    return node->kind == NODE_PRIMITIVE || node->kind == NODE_IF;
}

static int instruction_cost(const Instruction *instruction) {
    (void)instruction;
    return 1;
}

// A value that is reused leaves a move in place of its computation.
static int computation_cost(const Instruction *instruction) {
    return instruction->operation != IR_MOVE;
}

// A temporary that has no register counts as spilled, so an allocator that does nothing costs as
// much as one that spills everything.
static int traffic_cost(const Instruction *instruction) {
    int cost = instruction->result >= REGISTER_COUNT;
    FOR_EACH (Temp, operand, instruction->operands)
        cost += operand >= REGISTER_COUNT;
    if (instruction->operation == IR_MOVE)
        return cost + (instruction->result != instruction->operands.items[0]);
    return cost + (instruction->operation == IR_SAVE || instruction->operation == IR_RESTORE);
}

const Measure MEASURE_OPERATIONS = {"operations and tests", .cost_of_node = operation_cost};
const Measure MEASURE_INSTRUCTIONS = {"instructions", .cost_of_instruction = instruction_cost};
const Measure MEASURE_COMPUTATIONS = {"instructions other than moves",
                                      .cost_of_instruction = computation_cost};
const Measure MEASURE_TRAFFIC = {"moves, saves and restores", .cost_of_instruction = traffic_cost};
