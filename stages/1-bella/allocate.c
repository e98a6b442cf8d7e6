// Register allocation by graph colouring.
//
// Takes three-address code that follows the calling convention. Guarantees code that uses only
// registers and slots, where nothing that must survive a call is in a caller-saved register.
//
//     %f0 = move fa0
//     %f1 = fmul.d %f0, %f0     =>      fa0 = fmul.d fa0, fa0
//     fa0 = move %f1
//
// The steps are in interference.c, coalesce.c, colour.c and spill.c.
#include "stages/1-bella/interference.h"
#include "stages/1-bella/passes.h"

// Where very many values are live at once, some are spilled before the graph is worth colouring.
static Graph current_graph(Function *function, Temp first_unspillable) {
    for (;;) {
        compute_liveness(function);
        Graph graph = build_interference(function, first_unspillable);
        if (graph.spilled.members.count == 0)
            return graph;
        spill(function, &graph);
    }
}

Graph colour_with_spilling(Function *function) {
    // exercise
    Temp first_unspillable = temp_count(function);
    for (;;) {
        Graph graph = current_graph(function, first_unspillable);
        // Merging a spill's short-lived temporaries with long-lived ones would undo it.
        if (temp_count(function) == first_unspillable)
            coalesce(&graph);
        colour_graph(&graph);
        if (graph.spilled.members.count == 0)
            return graph;
        spill(function, &graph);
    }
}

static Temp register_of(const Graph *graph, Temp temp) {
    return temp == NO_TEMP ? NO_TEMP : graph->vertices[representative(graph, temp)].colour;
}

static void use_registers(const Graph *graph, Block *block) {
    int kept = 0;
    FOR_EACH (Instruction *, instruction, block->instructions) {
        instruction->result = register_of(graph, instruction->result);
        FOR_EACH (Temp, operand, instruction->operands)
            instruction->operands.items[operand_index] = register_of(graph, operand);
        bool does_nothing = instruction->operation == IR_MOVE &&
                            instruction->result == instruction->operands.items[0];
        if (!does_nothing)
            block->instructions.items[kept++] = instruction;
    }
    block->instructions.count = kept;
}

void allocate_registers(Program *program) {
    FOR_EACH (Function *, function, program->ir->functions) {
        Graph graph = colour_with_spilling(function);
        FOR_EACH (Block *, block, function->blocks)
            use_registers(&graph, block);
        function->has_liveness = false;
        scratch_release();
    }
}
