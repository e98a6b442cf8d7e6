// Follows each temporary and slot backwards, from every read, along every path, to the writes that
// feed it. A path that meets the function's entry, or a call that destroys the value, is a breach.
//
// The blocks on those paths are exactly those where the temporary is live, so the same walk checks
// the live sets. This is liveness by path exploration (Brandner and others, "Computing
// Liveness Sets for SSA-Form Programs"). Its time is in proportion to the size of the sets.
#include "stages/1-bella/liveness.h"
#include "stages/1-bella/verify/ir_checker.h"

#include <stdlib.h>
#include <string.h>

// A temporary, or a slot, which is numbered after the last temporary.
typedef int Place;

enum { NEVER = -1 };

// An instruction of a block, in a list of them.
typedef struct Site {
    const Block *block;
    int index;
    struct Site *next;
} Site;

// The latest block comes first in both lists.
typedef struct Accesses {
    Site *reads;  // in each block that reads the place before writing it, the first read
    Site *writes; // in each block that writes it, the last write
    bool is_parameter;
} Accesses;

// A live set that the pass recorded. Temporaries are followed in order, so it is sorted, and each
// one that is found to be live must be the next.
typedef struct Claim {
    Temp *next, *end;
} Claim;

typedef struct BlockFacts {
    Site *ways_in;                  // the last instruction of each predecessor
    int last_call, last_collection; // as indices of instructions, or NEVER
    Claim live_in, live_out;

    // Each of these holds the latest place for which it was true, so none needs clearing.
    Place written, live_on_entry, live_on_exit;
    int written_at;
} BlockFacts;

typedef struct Walker {
    IrChecker *checker;
    const Function *function;
    Accesses *of;       // indexed by place
    BlockFacts *blocks; // indexed by id
    Site *spare_sites;
    const Block **waiting; // to be walked back from
    Place place;           // that is being followed
} Walker;

static void add_site(Walker *walker, Site **list, const Block *block, int index) {
    *walker->spare_sites = (Site){block, index, *list};
    *list = walker->spare_sites++;
}

static const char *place_name(const Function *function, Place place) {
    return place < temp_count(function) ? temp_name(function, place)
                                        : arena_format("slot %d", place - temp_count(function));
}

static const IrChecker *at(const Walker *walker, const Block *block, int index) {
    walker->checker->block = block;
    walker->checker->instruction = index == NEVER ? NULL : block->instructions.items[index];
    return walker->checker;
}

// The index of the block's latest call, so far, that the place's value does not survive.
static int last_destroyer(const Walker *walker, const Block *block, Place place) {
    if (is_register(place))
        return register_in(CALLER_SAVED, place) ? walker->blocks[block->id].last_call : NEVER;
    bool may_move = walker->checker->phase >= AFTER_SAVING &&
                    place < temp_count(walker->function) &&
                    temp_kind(walker->function, place) == KIND_REFERENCE;
    return may_move ? walker->blocks[block->id].last_collection : NEVER;
}

static bool report_destroyed(const Walker *walker, const Block *block, Place place) {
    return ir_breach(
        at(walker, block, last_destroyer(walker, block, place)),
        is_register(place)
            ? "a value that is live across a call needs a callee-saved register or a slot"
            : "the collector may move the object, so keep the reference in a slot",
        "destroys %s, which is read later", place_name(walker->function, place));
}

static bool note_read(Walker *walker, Place place, const Block *block, int index) {
    Accesses *accesses = &walker->of[place];
    bool is_written = accesses->writes && accesses->writes->block == block;
    if (last_destroyer(walker, block, place) > (is_written ? accesses->writes->index : NEVER))
        return report_destroyed(walker, block, place);
    if (!is_written && !(accesses->reads && accesses->reads->block == block))
        add_site(walker, &accesses->reads, block, index);
    return true;
}

static void note_write(Walker *walker, Place place, const Block *block, int index) {
    Site **writes = &walker->of[place].writes;
    if (*writes && (*writes)->block == block)
        (*writes)->index = index;
    else
        add_site(walker, writes, block, index);
}

static bool note_instruction(Walker *walker, const Block *block, int index) {
    const Instruction *instruction = block->instructions.items[index];
    Place first_slot = temp_count(walker->function);
    FOR_EACH (Temp, operand, instruction->operands)
        if (is_tracked(operand) && !note_read(walker, operand, block, index))
            return false;
    if (instruction->operation == IR_RESTORE)
        note_read(walker, first_slot + (int)instruction->constant, block, index);
    if (instruction->operation == IR_SAVE)
        note_write(walker, first_slot + (int)instruction->constant, block, index);
    if (instruction->operation == IR_CALL)
        walker->blocks[block->id].last_call = index;
    if (instruction->operation == IR_CALL && instruction->roots) {
        walker->blocks[block->id].last_collection = index;
        FOR_EACH (int, slot, *instruction->roots)
            note_read(walker, first_slot + slot, block, index);
    }
    if (is_tracked(instruction->result))
        note_write(walker, instruction->result, block, index);
    return true;
}

static int by_number(const void *left, const void *right) {
    Temp a = *(const Temp *)left, b = *(const Temp *)right;
    return (a > b) - (a < b);
}

static Claim sorted_claim(Temps set, Temp **room) {
    Claim claim = {*room, *room + set.count};
    FOR_EACH (Temp, temp, set)
        claim.next[temp_index] = temp;
    qsort(claim.next, (size_t)set.count, sizeof(Temp), by_number);
    *room = claim.end;
    return claim;
}

static void note_claims(Walker *walker) {
    size_t total = 1;
    FOR_EACH (const Block *, block, walker->function->blocks)
        total += (size_t)block->live_in.count + (size_t)block->live_out.count;
    Temp *room = SCRATCH_ARRAY(Temp, total);
    FOR_EACH (const Block *, block, walker->function->blocks) {
        walker->blocks[block->id].live_in = sorted_claim(block->live_in, &room);
        walker->blocks[block->id].live_out = sorted_claim(block->live_out, &room);
    }
}

static bool report_surplus(const Walker *walker, const Block *block, const char *set, Temp temp) {
    const char *name = temp >= 0 && temp < temp_count(walker->function)
                           ? temp_name(walker->function, temp)
                           : arena_format("the number %d", temp);
    Temps members = strcmp(set, "live_in") == 0 ? block->live_in : block->live_out;
    int times = 0;
    FOR_EACH (Temp, member, members)
        times += member == temp;
    if (times > 1)
        return ir_breach(at(walker, block, NEVER), "a set lists each temporary once",
                         "has %s twice in its %s", name, set);
    if (!is_tracked(temp))
        return ir_breach(at(walker, block, NEVER), "leave out whatever is_tracked rejects",
                         "has %s in its %s, which liveness does not track", name, set);
    return ir_breach(at(walker, block, NEVER),
                     "the sets must be the least solution for the code as it now is, so start them "
                     "empty, and call compute_liveness again after removing instructions",
                     "has %s in its %s, but no path from there reads it before writing it", name,
                     set);
}

// The place that is being followed is live here, because of `read`.
static bool confirm(const Walker *walker, const Block *block, const char *set, Claim *claim,
                    const Site *read) {
    if (!walker->function->has_liveness || walker->place >= temp_count(walker->function))
        return true;
    if (claim->next < claim->end && *claim->next < walker->place)
        return report_surplus(walker, block, set, *claim->next);
    if (claim->next < claim->end && *claim->next++ == walker->place)
        return true;
    return ir_breach(at(walker, block, NEVER),
                     "a temporary is live wherever some path leads to a read of it with no write "
                     "on the way, round loops too",
                     "lacks %s in its %s, though `%s` in b%d may read that value",
                     temp_name(walker->function, walker->place), set,
                     ir_instruction_text(walker->function, read->block,
                                         read->block->instructions.items[read->index]),
                     read->block->id);
}

static bool report_unwritten(const Walker *walker, const Site *read) {
    static const char *const HINTS[] = {
        "write it on every path to here, and remove no instruction whose result is needed",
        "temporaries that are live together need different registers, and a spilled one must be "
        "saved after each write and restored before each read"};
    return ir_breach(at(walker, read->block, read->index),
                     HINTS[walker->checker->phase == AFTER_ALLOCATION],
                     "reads %s, which is not written on every path to it",
                     place_name(walker->function, walker->place));
}

static bool walk_back_from(Walker *walker, const Site *read) {
    Place place = walker->place;
    int count = 0;
    walker->waiting[count++] = read->block;
    walker->blocks[read->block->id].live_on_entry = place;
    while (count) {
        const Block *block = walker->waiting[--count];
        BlockFacts *facts = &walker->blocks[block->id];
        if (!facts->ways_in && !walker->of[place].is_parameter)
            return report_unwritten(walker, read);
        if (!confirm(walker, block, "live_in", &facts->live_in, read))
            return false;
        for (const Site *way = facts->ways_in; way; way = way->next) {
            BlockFacts *before = &walker->blocks[way->block->id];
            if (before->live_on_exit == place)
                continue;
            before->live_on_exit = place;
            int written_at = before->written == place ? before->written_at : NEVER;
            if (last_destroyer(walker, way->block, place) > written_at)
                return report_destroyed(walker, way->block, place);
            if (!confirm(walker, way->block, "live_out", &before->live_out, read))
                return false;
            if (written_at == NEVER && before->live_on_entry != place) {
                before->live_on_entry = place;
                walker->waiting[count++] = way->block;
            }
        }
    }
    return true;
}

static bool follow(Walker *walker, Place place) {
    walker->place = place;
    for (const Site *write = walker->of[place].writes; write; write = write->next) {
        walker->blocks[write->block->id].written = place;
        walker->blocks[write->block->id].written_at = write->index;
    }
    for (const Site *read = walker->of[place].reads; read; read = read->next)
        if (walker->blocks[read->block->id].live_on_entry != place && !walk_back_from(walker, read))
            return false;
    return true;
}

static size_t most_sites(const Function *function) {
    size_t count = 0;
    FOR_EACH (const Block *, block, function->blocks) {
        count += (size_t)block->successors.count;
        FOR_EACH (const Instruction *, instruction, block->instructions)
            count += 2 + (size_t)instruction->operands.count +
                     (size_t)(instruction->roots ? instruction->roots->count : 0);
    }
    return count;
}

static bool note_function(Walker *walker) {
    const Function *function = walker->function;
    for (int id = 0; id < function->block_ids; id++)
        walker->blocks[id] = (BlockFacts){.last_call = NEVER, .last_collection = NEVER};
    FOR_EACH (Temp, parameter, function->parameters)
        walker->of[parameter].is_parameter = true;
    FOR_EACH (const Block *, block, function->blocks) {
        FOR_EACH (const Block *, successor, block->successors)
            add_site(walker, &walker->blocks[successor->id].ways_in, block,
                     block->instructions.count - 1);
        for (int i = 0; i < block->instructions.count; i++)
            if (!note_instruction(walker, block, i))
                return false;
    }
    if (function->has_liveness)
        note_claims(walker);
    return true;
}

bool check_paths(IrChecker *checker) {
    const Function *function = checker->function;
    int places = temp_count(function) + function->slots.count;
    Walker walker = {.checker = checker,
                     .function = function,
                     .of = SCRATCH_ARRAY(Accesses, places),
                     .blocks = SCRATCH_ARRAY(BlockFacts, function->block_ids),
                     .spare_sites = SCRATCH_ARRAY(Site, most_sites(function)),
                     .waiting = SCRATCH_ARRAY(const Block *, function->blocks.count)};
    if (!note_function(&walker))
        return false;
    // Place 0 is the register `zero`, which is never followed, so 0 can mean "no place yet".
    for (Place place = 0; place < places; place++)
        if (walker.of[place].reads && !follow(&walker, place))
            return false;
    FOR_EACH (const Block *, block, function->blocks) {
        const BlockFacts *facts = &walker.blocks[block->id];
        if (facts->live_in.next != facts->live_in.end)
            return report_surplus(&walker, block, "live_in", *facts->live_in.next);
        if (facts->live_out.next != facts->live_out.end)
            return report_surplus(&walker, block, "live_out", *facts->live_out.next);
    }
    return true;
}
