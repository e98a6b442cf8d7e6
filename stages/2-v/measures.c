// What stage 2's optimisations are judged by. See base/measure.h.
#include "stages/2-v/passes.h"

static int call_cost(const Node *node) {
    return node->kind == NODE_CALL || node->kind == NODE_CALL_CLOSURE;
}

static int branch_cost(const Instruction *instruction) {
    return instruction->operation == IR_BRANCH;
}

const Measure MEASURE_CALLS = {"calls", .cost_of_node = call_cost};
const Measure MEASURE_BRANCHES = {"branches", .cost_of_instruction = branch_cost};
