// Conservative coalescing, by Briggs's test. Two vertices that a move joins become one, so that the
// move vanishes, if the merged vertex would have fewer neighbours of significant degree than it has
// colours. A vertex's degree is significant if it has at least as many neighbours as colours.
#include "stages/1-bella/interference.h"

// Larger vertices are left alone, to keep the time linear. Biased selection still helps them.
enum { LARGEST_MERGE = 200 };

Temp representative(const Graph *graph, Temp temp) {
    while (graph->vertices[temp].merged_into != temp)
        temp = graph->vertices[temp].merged_into;
    return temp;
}

static bool has_significant_degree(const Vertex *vertex) {
    return vertex->neighbours.count >= colours_allowed(vertex);
}

static int size_of(const Vertex *vertex) {
    return vertex->neighbours.count + vertex->move_related.count;
}

// Adds a vertex's neighbours to a set, each under the name that it has after the merges so far.
static void gather_neighbours(const Graph *graph, Temp temp, TempSet *set) {
    FOR_EACH (Temp, neighbour, graph->vertices[temp].neighbours)
        temp_set_add(set, representative(graph, neighbour));
}

static void try_to_merge(Graph *graph, Temp keep, Temp absorb, TempSet *neighbours) {
    Vertex *kept = &graph->vertices[keep], *absorbed = &graph->vertices[absorb];
    if (keep == absorb || size_of(kept) + size_of(absorbed) > LARGEST_MERGE)
        return;
    neighbours->members.count = 0;
    gather_neighbours(graph, keep, neighbours);
    if (temp_set_has(neighbours, absorb))
        return;
    gather_neighbours(graph, absorb, neighbours);

    Vertex merged = *kept;
    merged.forbidden |= absorbed->forbidden;
    int significant = 0;
    FOR_EACH (Temp, neighbour, neighbours->members)
        significant += has_significant_degree(&graph->vertices[neighbour]);
    if (significant >= colours_allowed(&merged))
        return;

    merged.neighbours = temp_set_list(neighbours);
    merged.spill_cost += absorbed->spill_cost;
    FOR_EACH (Temp, related, absorbed->move_related)
        PUSH(merged.move_related, related);
    *kept = merged;
    absorbed->merged_into = keep;
}

void coalesce(Graph *graph) {
    TempSet neighbours = temp_set_new(graph->function);
    FOR_EACH (Temp, temp, graph->temps) {
        Temps move_related = graph->vertices[temp].move_related;
        FOR_EACH (Temp, related, move_related)
            if (!is_register(related))
                try_to_merge(graph, representative(graph, temp), representative(graph, related),
                             &neighbours);
    }
    // Now that the merges are known, each edge can name the vertices that remain.
    FOR_EACH (Temp, temp, graph->temps) {
        neighbours.members.count = 0;
        gather_neighbours(graph, temp, &neighbours);
        Temps *list = &graph->vertices[temp].neighbours;
        list->count = 0;
        FOR_EACH (Temp, neighbour, neighbours.members)
            PUSH(*list, neighbour);
    }
}
