// Concrete types: those with no variables and no cells. Equal concrete types are the same pointer.
#pragma once

#include "base/exact/type.h"
#include "base/support/map.h"

// Polymorphic recursion would make ever deeper types, so whatever instantiates stops here.
enum { DEEPEST_CONCRETE_TYPE = 200 };

// What the type parameters of the enclosing polymorphic declarations stand for.
typedef struct Substitution {
    Types parameters; // generic variables
    Types arguments;  // concrete types
    const struct Substitution *outer;
} Substitution;

// What a type variable stands for, or NULL if the substitution does not say.
Type *type_argument_for(Type *variable, const Substitution *substitution);

// The substitution may be NULL. A variable that nothing decides is unit.
Type *concrete_type(Type *type, const Substitution *substitution);
Types concrete_types(Types types, const Substitution *substitution);

// The one type with this constructor and these concrete parts, and whether a type was made so.
Type *intern_concrete(const TypeConstructor *constructor, Types parts);
bool is_interned_concrete(const Type *type);

// One pointer for a whole list of concrete types, to use as a key.
Type *concrete_key(Types types);

int concrete_depth(Type *concrete);

// The concrete type of a slot, in a concrete type whose form is IS_DEFINED.
Type *slot_type(Type *owner, const Slot *slot);

// What a concrete type refers to if it is boxed; otherwise the type itself.
Type *contents_of(Type *concrete);
