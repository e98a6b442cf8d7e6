// Colours the interference graph, by Chaitin's method with Briggs's optimism.
//
// Simplify: take vertices out of the graph, choosing if possible one with fewer neighbours left
// than it has colours. Select: put them back in the reverse order, giving each a colour that its
// neighbours lack. Only a vertex that was taken out as a gamble can find that none is left.
#include "stages/1-bella/interference.h"

#include <stdlib.h>

// Cheapest first. Argument registers are wanted for arguments, and a callee-saved register has to
// be saved and restored.
static const Register PREFERENCE[] = {
    T0,  T1,  T2,  T3,  T4,  T5,  A7,   A6,   A5,  A4,  A3,  A2,  A1,   A0,
    S0,  S1,  S2,  S3,  S4,  S5,  S6,   S7,   S8,  S9,  FT0, FT1, FT2,  FT3,
    FT4, FT5, FT6, FT7, FT8, FT9, FT10, FT11, FA7, FA6, FA5, FA4, FA3,  FA2,
    FA1, FA0, FS0, FS1, FS2, FS3, FS4,  FS5,  FS6, FS7, FS8, FS9, FS10, FS11,
};

typedef struct Candidate {
    double regret; // what spilling it would cost, for each neighbour that this would relieve
    Temp temp;
} Candidate;

typedef struct Simplifier {
    const Graph *graph;
    int *degree; // neighbours still in the graph
    bool *is_out;
    Temps order;
} Simplifier;

static int by_regret(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    return a->regret < b->regret ? -1 : a->regret > b->regret ? 1 : a->temp - b->temp;
}

static void take_out(Simplifier *simplifier, Temp temp) {
    simplifier->is_out[temp] = true;
    PUSH(simplifier->order, temp);
}

static void take_out_if_easy(Simplifier *simplifier, Temp temp) {
    if (!simplifier->is_out[temp] &&
        simplifier->degree[temp] < colours_allowed(&simplifier->graph->vertices[temp]))
        take_out(simplifier, temp);
}

static Temps simplify(const Graph *graph) {
    int size = temp_count(graph->function);
    Simplifier simplifier = {
        .graph = graph, .degree = SCRATCH_ARRAY(int, size), .is_out = SCRATCH_ARRAY(bool, size)};
    Candidate *candidates = SCRATCH_ARRAY(Candidate, size);
    int count = 0;
    FOR_EACH (Temp, temp, graph->temps) {
        const Vertex *vertex = &graph->vertices[temp];
        if (vertex->merged_into != temp)
            continue;
        simplifier.degree[temp] = vertex->neighbours.count;
        candidates[count++] =
            (Candidate){vertex->spill_cost / (vertex->neighbours.count + 1), temp};
        take_out_if_easy(&simplifier, temp);
    }
    qsort(candidates, (size_t)count, sizeof(Candidate), by_regret);

    // The order is also the queue of vertices whose neighbours have yet to lose a degree.
    int cheapest = 0;
    for (int next = 0; next < count; next++) {
        if (next == simplifier.order.count) {
            // No easy vertex is left, so gamble on the one that is cheapest to spill.
            while (simplifier.is_out[candidates[cheapest].temp])
                cheapest++;
            take_out(&simplifier, candidates[cheapest].temp);
        }
        const Vertex *vertex = &graph->vertices[simplifier.order.items[next]];
        FOR_EACH (Temp, neighbour, vertex->neighbours) {
            simplifier.degree[neighbour]--;
            take_out_if_easy(&simplifier, neighbour);
        }
    }
    return simplifier.order;
}

// Gives the first register that is neither forbidden nor a neighbour's colour, or NO_TEMP.
static Temp choose_colour(const Graph *graph, const Vertex *vertex) {
    RegisterSet taken = vertex->forbidden;
    FOR_EACH (Temp, neighbour, vertex->neighbours) {
        Temp colour = graph->vertices[neighbour].colour;
        if (colour != NO_TEMP)
            taken |= REGISTER_BIT(colour);
    }
    for (int i = 0; i < COUNT_OF(PREFERENCE); i++)
        if (!register_in(taken, PREFERENCE[i]))
            return PREFERENCE[i];
    return NO_TEMP;
}

void colour_graph(Graph *graph) {
    Temps stack = simplify(graph);
    while (stack.count > 0) {
        Temp temp = POP(stack);
        Vertex *vertex = &graph->vertices[temp];
        vertex->colour = choose_colour(graph, vertex);
        if (vertex->colour == NO_TEMP)
            temp_set_add(&graph->spilled, temp);
    }
}
