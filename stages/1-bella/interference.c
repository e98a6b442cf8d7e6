// Builds the interference graph: a temporary that is written clashes with all that are then live.
#include "stages/1-bella/interference.h"

#include <math.h>

// With more than this live at once, some must be spilled whatever the colouring. Spilling the
// excess at once keeps the graph's size linear in the function's.
enum { MOST_LIVE = 2 * REGISTER_COUNT };

typedef struct Scan {
    Graph graph;
    TempSet live, mentioned;
    Temp first_unspillable;
} Scan;

static RegisterSet class_of(const Function *function, Temp temp) {
    return temp_kind(function, temp) == KIND_FLOAT ? FLOAT_REGISTERS : ~FLOAT_REGISTERS;
}

static bool same_class(const Graph *graph, Temp a, Temp b) {
    return class_of(graph->function, a) == class_of(graph->function, b);
}

static void add_half_edge(Graph *graph, Temp from, Temp to) {
    if (is_register(from))
        return;
    if (is_register(to))
        graph->vertices[from].forbidden |= REGISTER_BIT(to);
    else
        PUSH(graph->vertices[from].neighbours, to);
}

static void add_edge(Graph *graph, Temp a, Temp b) {
    if (a != b && same_class(graph, a, b)) {
        add_half_edge(graph, a, b);
        add_half_edge(graph, b, a);
    }
}

static void mention(Scan *scan, Temp temp, const Block *block) {
    if (is_register(temp))
        return;
    temp_set_add(&scan->mentioned, temp);
    double weight = block->is_cold ? 0.1 : pow(10, fmin(block->loop_depth, 6));
    scan->graph.vertices[temp].spill_cost += temp < scan->first_unspillable ? weight : INFINITY;
}

static void make_live(Scan *scan, Temp temp) {
    if (!is_tracked(temp) || temp_set_has(&scan->live, temp))
        return;
    if (scan->live.members.count >= MOST_LIVE && !is_register(temp) &&
        temp < scan->first_unspillable)
        temp_set_add(&scan->graph.spilled, temp);
    else
        temp_set_add(&scan->live, temp);
}

static void scan_instruction(Scan *scan, const Instruction *instruction, const Block *block) {
    // exercise
    Graph *graph = &scan->graph;
    Temp result = instruction->result;
    Temp source = instruction->operation == IR_MOVE ? instruction->operands.items[0] : NO_TEMP;
    if (is_tracked(result)) {
        mention(scan, result, block);
        temp_set_remove(&scan->live, result);
        // The two ends of a move hold the same value, so they may share a register.
        FOR_EACH (Temp, other, scan->live.members)
            if (other != source)
                add_edge(graph, result, other);
        if (is_tracked(source) && same_class(graph, result, source)) {
            PUSH(graph->vertices[result].move_related, source);
            PUSH(graph->vertices[source].move_related, result);
        }
    }
    if (instruction->operation == IR_CALL) {
        FOR_EACH (Temp, survivor, scan->live.members)
            graph->vertices[survivor].forbidden |= CALLER_SAVED;
    }
    FOR_EACH (Temp, operand, instruction->operands) {
        mention(scan, operand, block);
        make_live(scan, operand);
    }
}

static void remove_repeats(Temps *temps, TempSet *scratch) {
    temp_set_assign(scratch, *temps);
    temps->count = 0;
    FOR_EACH (Temp, temp, scratch->members)
        PUSH(*temps, temp);
}

Graph build_interference(const Function *function, Temp first_unspillable) {
    Scan scan = {.graph = {.function = function,
                           .vertices = SCRATCH_ARRAY(Vertex, temp_count(function)),
                           .spilled = temp_set_new(function)},
                 .live = temp_set_new(function),
                 .mentioned = temp_set_new(function),
                 .first_unspillable = first_unspillable};
    for (Temp temp = 0; temp < temp_count(function); temp++)
        scan.graph.vertices[temp] = (Vertex){
            .forbidden = RESERVED_REGISTERS | ~class_of(function, temp),
            .merged_into = temp,
            .colour = is_register(temp) ? temp : NO_TEMP,
        };
    FOR_EACH (Block *, block, function->blocks) {
        scan.live.members.count = 0;
        FOR_EACH (Temp, temp, block->live_out)
            make_live(&scan, temp);
        for (int i = block->instructions.count - 1; i >= 0; i--)
            scan_instruction(&scan, block->instructions.items[i], block);
    }
    scan.graph.temps = scan.mentioned.members;
    FOR_EACH (Temp, temp, scan.graph.temps)
        remove_repeats(&scan.graph.vertices[temp].neighbours, &scan.live);
    return scan.graph;
}
