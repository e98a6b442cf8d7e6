// A set of temporaries that can be tested, changed and emptied in constant time, and listed in
// time that depends only on how many it holds (Briggs and Torczon's sparse set).
#pragma once

#include "base/ir/ir.h"
#include "stages/1-bella/scratch.h"

typedef struct TempSet {
    Temps members; // in no particular order
    int *index_of; // where each temporary is among the members, if it is one
} TempSet;

static inline TempSet temp_set_new(const Function *function) {
    return (TempSet){.index_of = SCRATCH_ARRAY(int, temp_count(function))};
}

static inline bool temp_set_has(const TempSet *set, Temp temp) {
    int index = set->index_of[temp];
    return index < set->members.count && set->members.items[index] == temp;
}

static inline void temp_set_add(TempSet *set, Temp temp) {
    if (temp_set_has(set, temp))
        return;
    set->index_of[temp] = set->members.count;
    PUSH(set->members, temp);
}

static inline void temp_set_remove(TempSet *set, Temp temp) {
    if (!temp_set_has(set, temp))
        return;
    Temp last = POP(set->members);
    set->members.items[set->index_of[temp]] = last;
    set->index_of[last] = set->index_of[temp];
}

// Makes the set hold just these.
static inline void temp_set_assign(TempSet *set, Temps temps) {
    set->members.count = 0;
    FOR_EACH (Temp, temp, temps)
        temp_set_add(set, temp);
}

// A copy of the members.
static inline Temps temp_set_list(const TempSet *set) {
    int count = set->members.count;
    return (Temps){arena_copy(set->members.items, sizeof(Temp) * (size_t)count), count, count};
}
