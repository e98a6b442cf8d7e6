// Type classes, their instances, and the types of polymorphic declarations.
#pragma once

#include "base/exact/concrete.h"
#include "base/tree/ast.h"
#include "base/tree/type_text.h"

// These types must be an instance of this class. One with no class says that a type has a member;
// its arguments are that type and its mutability, and then the member's.
typedef struct Constraint {
    const Class *class;
    Types arguments;
    Name member;
    const Node *literal; // that the type must also be able to hold, or NULL
    Span span;           // of what needs it
    bool is_settled;     // inference has nothing more to learn from it
} Constraint;

typedef VECTOR(Constraint *) Constraints;

// A polymorphic variable has one of these. Each NAME that uses it has `type_arguments`, one for
// each parameter. The variables of a LET_REC all share one.
struct Scheme {
    Types parameters; // type variables; a method's begin with its class's
    Constraints constraints;
};

static inline bool is_polymorphic(const Variable *variable) {
    return variable->scheme && variable->scheme->parameters.count > 0;
}

// A set of a class's parameters, with a bit for each.
typedef uint64_t Positions;
#define ALL_POSITIONS UINT64_MAX
enum { MOST_CLASS_PARAMETERS = 64 };

// (tyfn ('a 'b) 'c)
typedef struct Dependency {
    Positions from;
    int to;
} Dependency;

typedef struct Instance {
    Span span;
    Types parameters;     // type variables
    Types head;           // the class's arguments
    Constraints context;  // that the parameters must meet
    Variable **functions; // for each method; a top-level LET_REC gives it a FUNCTION
} Instance;

struct Class {
    Name name;
    Span span;

    // Set by inference.
    Types parameters; // type variables
    Constraints superclasses;
    VECTOR(Dependency) dependencies;
    VECTOR(Variable *) methods; // each has `class` set, and no declaration
    VECTOR(Instance *) instances;
};

// What a cell holds, or any other type itself.
Type *without_cell(Type *type);

// Whether two types are the same but for mutability.
bool is_same_type(Type *first, Type *second);

// An instance, and what its parameters stand for. Those that the match left open are NULL.
typedef struct Choice {
    const Instance *instance; // NULL if none fits
    Types arguments;
    const Instance *rival; // another that fits, and is not more general
    bool is_undecided;     // the answer may change when more is known of the types
} Choice;

// The most specific instance whose head fits these types, at these positions.
Choice choose_instance(const Class *class, Types types, Positions positions);

// The same for concrete types, with every argument worked out.
Choice choose_concrete_instance(const Class *class, Types types);

// Whether whatever fits `specific` at these positions also fits `general`.
bool instance_covers(const Instance *general, const Instance *specific, Positions positions);

// A polymorphic variable, with concrete types for its parameters.
typedef struct Use {
    Variable *variable;
    Types type_arguments;
} Use;

// The function that stands for a method at these concrete types. Inference has shown that there is
// one. Its variable always has a scheme, though that may have no parameters.
Use choose_method(const Variable *method, Types type_arguments);

// (Ord 'a)
const char *constraint_text(TypeWriter *writer, const Constraint *constraint);

// A variable's type, inside a `forall` if it has constraints.
const char *scheme_text(TypeWriter *writer, const Variable *variable);
