// A depth-first search numbers the blocks as it reaches them. An edge back to a block that it has
// not yet left closes a loop, and that block is the loop's header. The loop's other blocks are
// those that can reach such an edge without passing the header.
#include "stages/1-bella/optional/loops.h"

#include "stages/1-bella/scratch.h"

#include <stdlib.h>

typedef struct Visit {
    Block *block;
    int number; // from 1
    bool is_open;
    Blocks latches;      // the blocks that jump back to this one
    const Block *header; // of the first loop to claim it
} Visit;

typedef struct Search {
    Visit *of; // indexed by block id
    Blocks *predecessors;
    int count;
    Loops loops;
} Search;

typedef VECTOR(Visit *) Visits;

static int by_number(const void *left, const void *right) {
    return (*(Visit *const *)left)->number - (*(Visit *const *)right)->number;
}

// Adds blocks to a loop, and says whether no inner loop had any of them.
static bool claim(Search *search, const Block *header, Blocks blocks, Visits *members) {
    FOR_EACH (Block *, block, blocks) {
        Visit *visit = &search->of[block->id];
        if (visit->header == header)
            continue;
        if (visit->header || visit->number < search->of[header->id].number)
            return false;
        visit->header = header;
        PUSH(*members, visit);
    }
    return true;
}

static Block *entrance_of(const Search *search, const Block *header) {
    Blocks ways_in = search->predecessors[header->id];
    if (ways_in.count != search->of[header->id].latches.count + 1)
        return NULL;
    FOR_EACH (Block *, block, ways_in)
        if (search->of[block->id].header != header && block->successors.count == 1)
            return block;
    return NULL;
}

static void gather_loop(Search *search, Block *header) {
    Visits members = {0};
    search->of[header->id].header = header;
    PUSH(members, &search->of[header->id]);
    FOR_EACH (Visit *, member, members) {
        Blocks before = member_index ? search->predecessors[member->block->id] : member->latches;
        if (!claim(search, header, before, &members))
            return;
    }
    Loop loop = {.entrance = entrance_of(search, header)};
    qsort(members.items, (size_t)members.count, sizeof(Visit *), by_number);
    FOR_EACH (Visit *, member, members)
        PUSH(loop.blocks, member->block);
    if (loop.entrance)
        PUSH(search->loops, loop);
}

// The search leaves an inner loop's header first, so inner loops claim their blocks first.
static void search_from(Search *search, Block *block) {
    Visit *visit = &search->of[block->id];
    *visit = (Visit){.block = block, .number = ++search->count, .is_open = true};
    FOR_EACH (Block *, successor, block->successors) {
        Visit *next = &search->of[successor->id];
        if (next->is_open)
            PUSH(next->latches, block);
        else if (!next->number)
            search_from(search, successor);
    }
    visit->is_open = false;
    if (visit->latches.count)
        gather_loop(search, block);
}

Loops find_innermost_loops(const Function *function) {
    Search search = {.of = SCRATCH_ARRAY(Visit, function->block_ids),
                     .predecessors = ir_predecessors(function)};
    search_from(&search, function->blocks.items[0]);
    return search.loops;
}
