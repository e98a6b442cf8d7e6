// BitC's name resolution, as its own files see it.
#pragma once

#include "base/exact/classes.h"
#include "base/source/diagnostic.h"
#include "base/tree/scope.h"

typedef struct Module Module;

// What the name of a type or a class means.
typedef struct TypeName {
    Definition *definition; // or NULL, for a class
    Class *class;
    Node *declaration;
    const Module *module;
    int arity;
    Map members; // Name -> the Variable of a constructor or a method, for T.name
} TypeName;

// Values and types have names apart, since a struct's name is both.
typedef struct Names {
    Scopes values; // Name -> Variable
    Scopes types;  // Name -> TypeName
} Names;

struct Module {
    const Node *node;
    Names visible, exported;
    Names provided;   // by their names in the interface
    Map interfaces;   // a local Name -> Module
    Map is_providing; // the Modules that it provides something of
};

typedef struct Label {
    Variable *variable;
    bool is_used;
} Label;

typedef struct Resolver {
    Module *module, *prelude;
    Map interfaces;  // Name -> Module
    Scopes locals;   // Name -> Variable
    Scopes labels;   // Name -> Label, in this function
    Map undefined;   // a Variable that is proclaimed and has no value yet -> its Module
    Map copiers;     // the set of Variables that are known to copy all their arguments
    Map constructed; // a constructor -> its Definition
    Map theorems, exception_names;
    Node *theorem; // the FUNCTION that gains each free name, while in one
    Definition *exceptions;
    Node *program; // the items so far
} Resolver;

// ---- resolve/main.c ----

// Ends the program with a call of its main, once every module is resolved.
void add_entry_point(Resolver *resolver, const Source *source);

// ---- resolve/names.c ----

// Each gives NULL if there is none. The name may have dots in it.
Variable *find_value(const Resolver *resolver, Name name);
TypeName *find_type(const Resolver *resolver, Name name);

// Whether what comes before a name's last dot is an interface.
bool is_qualified(const Resolver *resolver, Name name);

// Gives a NAME its variable, or reports that it has none.
Node *resolve_use(Resolver *resolver, Node *name);

// A use of something that the prelude defines, whatever the program means by that name.
Node *prelude_use(const Resolver *resolver, const char *name, Span span);

// Each adds a name to the current module, or reports that it is taken.
void bind_value(Resolver *resolver, Name name, Variable *variable, Span span);
void bind_type(Resolver *resolver, Name name, TypeName *type, Span span);

// The same, for something that the module itself declares.
Variable *declare_value(Resolver *resolver, Name name, Span span);

Name last_part(Name name);

// ---- resolve/imports.c ----

void resolve_import(Resolver *resolver, const Node *import);
void resolve_provide(Resolver *resolver, const Node *provide);
void resolve_alias(Resolver *resolver, const Node *alias);

// ---- resolve/types.c ----

void resolve_type(Resolver *resolver, Node *written);

// The type that an expression spells, or NULL.
Node *as_type(const Resolver *resolver, const Node *node);

bool mentions_borrowing(const Node *written);

// ---- resolve/data.c ----

// Adds the item to the program: the node, or the FORALL around it.
void resolve_data_type(Resolver *resolver, Node *node, Node *item);

int count_type_parameters(const Node *declaration);

// ---- resolve/classes.c ----

void resolve_class(Resolver *resolver, Node *node);
void resolve_instance(Resolver *resolver, Node *node);

// ---- resolve/bindings.c ----

// Adds to a block the lets that take a value apart as a pattern says. Their binders are in
// `binders` too, with no variable yet.
void expand_pattern(Resolver *resolver, Node *block, Node *pattern, Node *value, Nodes *binders);

void note_function(Resolver *resolver, Variable *variable, const Node *value);
Node *resolve_block(Resolver *resolver, Node *block);
Node *resolve_function(Resolver *resolver, Node *function);
void bind_locals(Resolver *resolver, Nodes binders);

// ---- resolve/expressions.c ----

Node *resolve_expression(Node *node, void *resolver);

// A copy of a whole tree, since no node may be in two places. The context is unused.
Node *copy_written(Node *node, void *context);

// Resolves a node that a `leave` of this name may end.
Node *resolve_with_label(Resolver *resolver, Name name, Node *body);

// a.b.c, if the expression is just names and dots; otherwise NULL.
Name dotted_name(const Node *expression);

// Notes that the variable that a location is in may change, or be lent.
void mark_located(const Node *location);

void resolve_theory(Resolver *resolver, const Node *theory);
