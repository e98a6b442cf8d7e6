// What stage 4's optimisations are judged by. See base/measure.h.
#include "base/tree/children.h"
#include "stages/4-bendu/passes.h"

static bool is_primitive_from(const Node *node, Primitive first, Primitive last) {
    return node->kind == NODE_PRIMITIVE && node->primitive >= first && node->primitive <= last;
}

static int test_cost(const Node *node) {
    return node->kind == NODE_IF;
}

// These must look at their operands to find out what to do.
static int overloading_cost(const Node *node) {
    return is_primitive_from(node, PRIMITIVE_ANY_ADD, PRIMITIVE_ANY_POWER) ||
           is_primitive_from(node, PRIMITIVE_EQUAL, PRIMITIVE_GREATER_EQUAL) ||
           node->kind == NODE_NATIVE;
}

static int search_cost(const Node *node) {
    return node->kind == NODE_GET_LABEL ||
           (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_MERGE);
}

// The box of a literal is made once, by the compiler.
static int box_cost(const Node *node) {
    return node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_BOX &&
           first_operand(node)->kind != NODE_FLOAT;
}

const Measure MEASURE_TESTS = {"tests", .cost_of_node = test_cost};
const Measure MEASURE_OVERLOADINGS = {"overloaded operators and natives",
                                      .cost_of_node = overloading_cost};
const Measure MEASURE_SEARCHES = {"searches for labels", .cost_of_node = search_cost};
const Measure MEASURE_BOXES = {"boxed floats", .cost_of_node = box_cost};
