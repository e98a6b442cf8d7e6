// Name resolution for any language with nested scopes and patterns. It knows blocks, lets,
// functions, arms, records and names; a language adds a rule for nodes of its own.
#pragma once

#include "base/tree/ast.h"
#include "base/tree/scope.h"

// The built-ins are at depth 0.
enum { TOP_LEVEL_DEPTH = 1 };

typedef struct Resolver Resolver;

struct Resolver {
    // Sees each expression and declaration first. Gives NULL to leave it to the general rules.
    Node *(*own_rule)(Resolver *resolver, Node *node);
    // Likewise for each part of a pattern, if it is not NULL. Gives false to leave it to them.
    bool (*own_pattern_rule)(Resolver *resolver, Node *pattern);
    Scopes scopes; // Name -> Variable
    Map library;   // Name -> the library's top-level Variable, even if it is shadowed
};

// Call this before resolving the program's outermost block.
Variable *declare_builtin(Resolver *resolver, const char *name, Primitive primitive);

Node *resolve_node(Resolver *resolver, Node *node);

// Declares a pattern's names in the innermost scope.
void declare_pattern(Resolver *resolver, Node *pattern);

// Resolves the children from `first` on, in a new scope. `pattern_count` of them are patterns,
// and the rest can use their names.
void resolve_scope(Resolver *resolver, Node *node, int first, int pattern_count);

// What a name means here, or NULL. The library's names that start with `__` are its own.
Variable *find_variable(const Resolver *resolver, const Node *name);
