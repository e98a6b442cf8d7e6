// Each concrete type is made once, and found again by following its parts through a trie.
#include "base/exact/concrete.h"

typedef struct Trie {
    Map branches; // a constructor or a concrete type -> Trie
    Type *type;
} Trie;

static Map depths; // a concrete type -> an int

static Trie *branch(Trie *trie, const void *key) {
    if (!map_get(&trie->branches, key))
        map_put(&trie->branches, key, NEW(Trie));
    return map_get(&trie->branches, key);
}

Type *intern_concrete(const TypeConstructor *constructor, Types parts) {
    static Trie root;
    Trie *trie = branch(&root, constructor);
    FOR_EACH (Type *, part, parts)
        trie = branch(trie, part);
    if (!trie->type) {
        int *depth = NEW(int);
        FOR_EACH (Type *, part, parts)
            *depth = concrete_depth(part) < *depth ? *depth : concrete_depth(part) + 1;
        trie->type = type_new(constructor, parts.items, parts.count);
        map_put(&depths, trie->type, depth);
    }
    return trie->type;
}

bool is_interned_concrete(const Type *type) {
    return map_get(&depths, type) != NULL;
}

int concrete_depth(Type *concrete) {
    const int *depth = map_get(&depths, concrete);
    return depth ? *depth : 0;
}

Type *type_argument_for(Type *variable, const Substitution *substitution) {
    for (; substitution; substitution = substitution->outer)
        FOR_EACH (Type *, parameter, substitution->parameters)
            if (type_find(parameter) == variable)
                return substitution->arguments.items[parameter_index];
    return NULL;
}

// A type with no parts is one of a kind already, unless a program defined it.
static Type *concrete(Type *type, const Substitution *substitution, size_t walk) {
    type = type_find(type);
    if (type_is_variable(type)) {
        Type *argument = type_argument_for(type, substitution);
        return argument ? argument : type_unit();
    }
    if (type->constructor == CELL_TYPE)
        return concrete(type_part(type, 1), substitution, walk);
    if ((type->parts.count == 0 && !definition_of(type)) || is_interned_concrete(type))
        return type;
    if (type_first_visit(type, walk)) {
        Types parts = {NEW_ARRAY(Type *, type->parts.count), type->parts.count, type->parts.count};
        FOR_EACH (Type *, part, type->parts)
            parts.items[part_index] = concrete(part, substitution, walk);
        type->copy = intern_concrete(type->constructor, parts);
    }
    return type->copy;
}

Type *concrete_type(Type *type, const Substitution *substitution) {
    return concrete(type, substitution, type_begin_walk());
}

Types concrete_types(Types types, const Substitution *substitution) {
    Types concrete_copy = {0};
    FOR_EACH (Type *, type, types)
        PUSH(concrete_copy, concrete_type(type, substitution));
    return concrete_copy;
}

Type *concrete_key(Types types) {
    return intern_concrete(&TUPLE_TYPE, types);
}

Type *slot_type(Type *owner, const Slot *slot) {
    Substitution arguments = {definition_of(owner)->parameters, owner->parts, NULL};
    return concrete_type(slot->type, &arguments);
}

Type *contents_of(Type *concrete) {
    return form_of(concrete) == IS_BOXED ? type_part(concrete, 0) : concrete;
}
