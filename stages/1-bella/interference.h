// The interference graph, and the steps of register allocation that work on it.
#pragma once

#include "stages/1-bella/liveness.h"

// One temporary. Registers are not vertices: a clash with one is a bit in `forbidden`.
typedef struct Vertex {
    Temps neighbours;      // temporaries of its class that are live when it is written, or it them
    RegisterSet forbidden; // registers that it cannot have, those of the other class included
    Temps move_related;    // temporaries and registers that it is moved to or from
    double spill_cost;     // its reads and writes, counting those in loops for more
    Temp merged_into;      // itself, until coalescing joins it to another
    Temp colour;           // its register, or NO_TEMP
} Vertex;

typedef struct Graph {
    const Function *function;
    Vertex *vertices; // indexed by temporary
    Temps temps;      // those that the code mentions
    TempSet spilled;  // those that must go to the frame before the graph can be coloured
} Graph;

// The function's liveness must be up to date. Temporaries from `first_unspillable` on were made by
// spilling; they live for one instruction, so spilling them again would gain nothing.
Graph build_interference(const Function *function, Temp first_unspillable);

// Merges vertices that a move joins, where that cannot make the graph harder to colour.
void coalesce(Graph *graph);

// Gives each vertex a colour, or adds it to `spilled`.
void colour_graph(Graph *graph);

// Rewrites the function so that each spilled temporary lives in a slot.
void spill(Function *function, const Graph *graph);

// Repeats those steps until every temporary that is left in the function has a colour.
Graph colour_with_spilling(Function *function);

// The vertex that stands for a temporary after coalescing. A register stands for itself.
Temp representative(const Graph *graph, Temp temp);

static inline int colours_allowed(const Vertex *vertex) {
    return __builtin_popcountll(~vertex->forbidden);
}
