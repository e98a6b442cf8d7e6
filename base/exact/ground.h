// Ground types: those with no variables and no cells. Equal ground types are the same pointer.
#pragma once

#include "base/exact/type.h"
#include "base/support/map.h"

// Polymorphic recursion would make ever deeper types, so whatever instantiates stops here.
enum { DEEPEST_GROUND_TYPE = 200 };

// What the type parameters of the enclosing polymorphic declarations stand for.
typedef struct Substitution {
    Types parameters; // generic variables
    Types arguments;  // ground types
    const struct Substitution *outer;
} Substitution;

// What a type variable stands for, or NULL if the substitution does not say.
Type *type_argument_for(Type *variable, const Substitution *substitution);

// The substitution may be NULL. A variable that nothing decides is unit.
Type *ground_type(Type *type, const Substitution *substitution);
Types ground_types(Types types, const Substitution *substitution);

// The one type with this constructor and these ground parts, and whether a type was made so.
Type *intern_ground(const TypeConstructor *constructor, Types parts);
bool is_interned_ground(const Type *type);

// One pointer for a whole list of ground types, to use as a key.
Type *ground_key(Types types);

int ground_depth(Type *ground);

// The ground type of a slot, in a ground type whose form is IS_DEFINED.
Type *slot_type(Type *owner, const Slot *slot);

// What a ground type refers to if it is boxed; otherwise the type itself.
Type *contents_of(Type *ground);
