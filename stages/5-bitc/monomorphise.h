// What the parts of monomorphisation share.
#pragma once

#include "base/exact/classes.h"

// One copy of a declaration's value, as it is being made. The program's top level is one too.
typedef struct Copy {
    Substitution substitution;
    Map variables;      // an original Variable -> the one that this copy has in its place
    Map templates;      // an original Variable -> its Template
    struct Copy *outer; // that the declaration is in
} Copy;

// A declaration that is copied only when it is used: one that is polymorphic, or at the top level.
typedef struct Template {
    const Node *let;
    Copy *home;
    Map variables; // the concrete_key of some type arguments -> the Variable of that copy
    Node *place;   // gathers the LETs of the copies
} Template;

// A copy whose variable is in use, but whose value is yet to be made.
typedef struct Order {
    const Template *template;
    Types arguments;
    Variable *variable;
    Span use;
} Order;

typedef struct Copier {
    Copy top_level;
    VECTOR(Order) orders;
    Map places;         // the set of every Template's `place`
    Nodes blocks;       // that may have places among their items
    int64_t nodes_left; // that may yet be made
} Copier;

// What a NAME stands for under a substitution; never a method. The variable is NULL if it is a
// method that has no instance.
Use concrete_use(const Node *name, const Substitution *substitution);

// The PRIMITIVE or MAKE that this function does nothing but pass its parameters to; or NULL.
const Node *forwarded_operation(const Copier *copier, Use function);

// Gives a LET a template, whose copies will be gathered in `place`.
void add_template(Copy *home, const Node *let, Node *place);

// A new place, of the declaration's kind.
Node *new_place(Copier *copier, const Node *declaration);

// The variable of a template's copy for these concrete types, which is ordered if it is new.
Variable *order_copy(Copier *copier, Template *template, Types arguments, Span use);

// A copy of an expression, with concrete types and variables of its own.
Node *copy_concrete(Copier *copier, Copy *copy, const Node *node);

// What the type variables in a template's copy for these concrete types stand for.
Substitution substitution_for(const Template *template, Types arguments);
