// What stage 3's optimisations are judged by. See base/measure.h.
#include "stages/3-minnie/passes.h"

static int thunk_cost(const Node *node) {
    return node->kind == NODE_DELAY;
}

const Measure MEASURE_THUNKS = {"thunks", .cost_of_node = thunk_cost};
