// Colours the interference graph, by Chaitin's method (1982), with the optimistic colouring of
// Briggs, Cooper and Torczon (1994).
//
// Simplify: take vertices out of the graph, choosing if possible one with fewer neighbours left
// than it has colours. Select: put them back in the reverse order, giving each a colour that its
// neighbours lack. When every vertex has too many neighbours, one is taken out as a potential
// spill, and only such a vertex can find that no colour is left.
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
    double spill_priority; // its spill cost over its degree; the lowest is spilled first
    Temp temp;
} Candidate;

typedef struct Simplifier {
    const Graph *graph;
    int *degree; // neighbours still in the graph
    bool *is_out;
    Temps order;
} Simplifier;

static int by_spill_priority(const void *left, const void *right) {
    const Candidate *a = left, *b = right;
    return a->spill_priority < b->spill_priority   ? -1
           : a->spill_priority > b->spill_priority ? 1
                                                   : a->temp - b->temp;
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
    // exercise
    Simplifier simplifier = {.graph = graph,
                             .degree = SCRATCH_ARRAY(int, temp_count(graph->function)),
                             .is_out = SCRATCH_ARRAY(bool, temp_count(graph->function))};
    Candidate *candidates = SCRATCH_ARRAY(Candidate, graph->temps.count);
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
    qsort(candidates, (size_t)count, sizeof *candidates, by_spill_priority);

    for (int done = 0; done < count; done++) {
        if (done == simplifier.order.count) {
            while (simplifier.is_out[candidates->temp])
                candidates++;
            take_out(&simplifier, candidates->temp);
        }
        FOR_EACH (Temp, neighbour, graph->vertices[simplifier.order.items[done]].neighbours) {
            simplifier.degree[neighbour]--;
            take_out_if_easy(&simplifier, neighbour);
        }
    }
    return simplifier.order;
}

// Biased selection: the colour of a move-related vertex is best, since the move then does nothing.
static Temp choose_colour(const Graph *graph, const Vertex *vertex) {
    // exercise
    RegisterSet taken = vertex->forbidden;
    FOR_EACH (Temp, neighbour, vertex->neighbours)
        if (graph->vertices[neighbour].colour != NO_TEMP)
            taken |= REGISTER_BIT(graph->vertices[neighbour].colour);
    FOR_EACH (Temp, related, vertex->move_related) {
        Temp colour = graph->vertices[representative(graph, related)].colour;
        if (colour != NO_TEMP && !register_in(taken, colour))
            return colour;
    }
    for (int i = 0; i < COUNT_OF(PREFERENCE); i++)
        if (!register_in(taken, PREFERENCE[i]))
            return PREFERENCE[i];
    return NO_TEMP;
}

void colour_graph(Graph *graph) {
    // exercise
    for (Temps order = simplify(graph); order.count;) {
        Temp temp = POP(order);
        Vertex *vertex = &graph->vertices[temp];
        vertex->colour = choose_colour(graph, vertex);
        if (vertex->colour == NO_TEMP)
            temp_set_add(&graph->spilled, temp);
    }
}
