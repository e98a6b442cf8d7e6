// What the parts of Bendu's `resolve` pass share.
#pragma once

#include "base/source/diagnostic.h"
#include "stages/2-v/resolve/resolver.h"

// A type and a constructor may share a name. Constructors are values.
typedef enum Namespace { VALUES, TYPES, NAMESPACE_COUNT } Namespace;

// Something that a file declares at its top level.
typedef struct Member {
    Namespace space;
    Variable *variable;
    bool is_exported;
    const Node *data_type; // that it is, or is a constructor of; NULL for a variable
} Member;

typedef struct Module {
    const Source *source;
    VECTOR(Member *) members;     // in the order of the text
    Map by_name[NAMESPACE_COUNT]; // Name -> Member
} Module;

// A module as one file sees it.
typedef struct Import {
    const Node *node;
    const Module *module;
} Import;

// Each file has a resolver of its own, so it sees only what it imports.
typedef struct BenduResolver {
    Resolver general; // first, so that a rule can get from it to the whole
    Scopes types;     // Name -> Variable
    Module *module;   // what the file has declared so far
    Map *data_types;  // a type's Variable -> its NODE_DATA_TYPE, for all the files
    VECTOR(Import *) imports;
    Map qualifiers;                   // the Name after `as` -> Import
    Map imported_at[NAMESPACE_COUNT]; // Name -> the Node that brought it in
    const Map *type_parameters;       // Name -> Node, of the data type being resolved, if any
    const Node *letting;              // the pattern of the innermost plain `let` being resolved
} BenduResolver;

// ---- exports.c ----

// Gives the node a new variable, in the innermost scope. `data_type` is as in a Member.
Variable *declare_name(BenduResolver *bendu, Namespace space, Node *node, const Node *data_type);

void import_module(BenduResolver *bendu, const Node *node, const Module *module);

// Sets the variable of a node whose name is qualified, or reports why it has none.
void resolve_qualified(BenduResolver *bendu, Namespace space, Node *use);

// If an imported module declares this name, which is not in scope, reports why and gives true.
bool explain_not_imported(const BenduResolver *bendu, Namespace space, const Node *use);

// ---- resolve/types.c ----

void resolve_data_types(BenduResolver *bendu, Node *group);
void resolve_type_name(BenduResolver *bendu, Node *type);
void check_type_variable(const BenduResolver *bendu, const Node *variable);

// Reports any that is repeated, and gives a map from each Name to its Node.
Map collect_type_parameters(Nodes nodes);

// ---- resolve/groups.c ----

// Adds a group's declarations to a block, as LETs and LET_RECs.
void resolve_let_group(BenduResolver *bendu, Node *block, Node *group);

// ---- resolve.c ----

// Reports an error unless the node has as many children as `name` takes of `noun`.
void check_count(const Node *node, const char *name, int expected, const char *noun);
