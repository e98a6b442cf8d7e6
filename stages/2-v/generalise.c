// Generalisation and instantiation, by levels (Rémy's refinement of Milner's Algorithm W).
//
// The value of a `let` is inferred one level deeper than the `let`. Unification lowers the level of
// any variable that becomes visible from outside, so those that are still deep afterwards belong to
// the value alone. There is no need to search the environment.
//
//     \x -> let pair y = (x, y); ...      x: a at level 1      pair: b -> (a, b), with b generic
#include "stages/2-v/generalise.h"

// A part that has been visited is generic or no deeper than `level`, so it is not visited again.
void generalise(Type *type, int level) {
    // exercise
    type = type_find(type);
    if (type->level <= level || type->level == GENERIC_LEVEL)
        return;
    FOR_EACH (Type *, part, type->parts)
        generalise(part, level);
    if (type_is_variable(type))
        type->level = GENERIC_LEVEL;
    else
        type_update_level(type);
}

typedef struct Copier {
    int level;
    size_t walk;
} Copier;

// Parts with nothing generic in them are shared with the original.
static Type *copy(Copier *copier, Type *type) {
    // exercise
    type = type_find(type);
    if (type->level != GENERIC_LEVEL)
        return type;
    if (!type_first_visit(type, copier->walk))
        return type->copy;
    if (type_is_variable(type)) {
        type->copy = type_variable(copier->level, type->traits);
        type->copy->absent = type->absent;
        return type->copy;
    }
    Type *fresh = type_new(type->constructor, type->parts.items, type->parts.count);
    fresh->labels = type->labels;
    for (int i = 0; i < fresh->parts.count; i++)
        fresh->parts.items[i] = copy(copier, fresh->parts.items[i]);
    type_update_level(fresh);
    return type->copy = fresh;
}

static int count_generic_parts(Type *type, size_t walk) {
    type = type_find(type);
    if (type->level != GENERIC_LEVEL || !type_first_visit(type, walk))
        return 0;
    int count = 1;
    FOR_EACH (Type *, part, type->parts)
        count += count_generic_parts(part, walk);
    return count;
}

Type *instantiate(Type *type, int level) {
    if (count_generic_parts(type, type_begin_walk()) > MOST_TYPE_PARTS)
        return NULL;
    return copy(&(Copier){level, type_begin_walk()}, type);
}

// Visits the generic parts of a type, and gives whether it meets one that the earlier walk did.
static bool meets(Type *type, size_t walk, size_t earlier_walk) {
    type = type_find(type);
    if (type->level != GENERIC_LEVEL)
        return false;
    if (type->last_walk == earlier_walk)
        return true;
    if (type_first_visit(type, walk))
        FOR_EACH (Type *, part, type->parts)
            if (meets(part, walk, earlier_walk))
                return true;
    return false;
}

bool share_generic_variable(Type *first, Type *second) {
    size_t no_walk = type_begin_walk(), first_walk = type_begin_walk();
    meets(first, first_walk, no_walk);
    return meets(second, type_begin_walk(), first_walk);
}
