// Nested scopes: what each name means at the place that a walk over the tree has reached.
#pragma once

#include "base/support/map.h"
#include "base/support/name.h"
#include "base/support/vector.h"

typedef struct Binding {
    Name name;
    void *meaning;
    int depth;
    struct Binding *hidden; // the binding of the same name that this one shadows
} Binding;

// A zeroed Scopes has one open scope, with nothing in it.
typedef struct Scopes {
    Map visible;                // Name -> Binding
    VECTOR(Binding *) bindings; // of all open scopes, oldest first
    int depth;
} Scopes;

void scope_open(Scopes *scopes);
void scope_close(Scopes *scopes);
void scope_bind(Scopes *scopes, Name name, void *meaning);

// The innermost meaning of a name, or NULL.
void *scope_find(const Scopes *scopes, Name name);

// The same, looking in the innermost scope alone.
void *scope_find_here(const Scopes *scopes, Name name);

// A visible name that this one may be a misspelling of, or NULL.
Name scope_suggest(const Scopes *scopes, Name name);
