// BitC's type inference, as its own files see it.
//
// Values have types and locations have mutability, which is inferred by the same unifier. A value
// is copied wherever it goes, so its type says nothing of where it was kept. Only behind a
// reference, in a cell, is mutability part of a type.
#pragma once

#include "base/exact/classes.h"
#include "stages/2-v/infer/inferrer.h"

typedef struct Cell {
    Type *mutability, *type;
} Cell;

typedef struct Typing {
    Inferrer core;                  // first, so that a rule can get from it to the whole
    int type_variable_level;        // of the declaration that owns any new 'a
    Constraints pending;            // from the declarations that we are inside, in order
    Constraints informative;        // those that may yet decide a variable
    Constraints leftovers;          // from finished declarations, for the end of the program
    Map mutabilities;               // a Variable, or a MEMBER -> its mutability
    Map cases;                      // the Variable of a CASE for constructors -> that CASE
    Map methods;                    // a Definition -> the ENTRYs of its methods
    Map signatures;                 // a FUNCTION -> its type
    Map proclaimed;                 // the Variables that have been
    VECTOR(Variable *) monomorphic; // of those; only inference needs their schemes
    Map verdicts;                   // a class and concrete types -> whether they are an instance
    const Class *integer_literals, *float_literals;
    Definition *exceptions;
} Typing;

static inline Typing *typing_of(Inferrer *inferrer) {
    return (Typing *)inferrer;
}

static inline Type *cell_type(Cell cell) {
    return TYPE(CELL_TYPE, cell.mutability, cell.type);
}

// The cell in a boxed, vector, ArrayRef or ByRef type.
static inline Cell cell_in(Type *reference) {
    Type *cell = type_part(type_find(reference), 0);
    return (Cell){type_part(cell, 0), type_part(cell, 1)};
}

// ---- infer.c ----

// Records an error, unless this declaration already has one. Gives it for a hint either way.
Diagnostic *type_error(Typing *typing, Span span, const char *format, ...) PRINTF_LIKE(3);

const char *shown(Type *type);

// ---- infer/top_level.c ----

void infer_top_level(Typing *typing, Node *program);

// ---- type_variables.c ----

Type *mutable_mark(void);
Type *immutable_mark(void);
// Unifies with the immutable mark, but also overrules `mutable` in the fields stored in line.
Type *const_mark(void);
Type *new_mutability(const Typing *typing);
Cell new_cell(const Typing *typing);

// Adds the variables of a type that are not there yet, leaving out mutabilities.
void collect_variables(Type *type, Types *variables);

bool mentions(Type *type, Type *variable);

// A copy with `arguments` for `parameters`. Any other variable, and any NULL argument, is renewed.
Type *substitute(const Typing *typing, Type *type, Types *parameters, Types *arguments);

// ---- written_types.c ----

Cell written_cell(Typing *typing, Node *written);

// The same, where ArrayRef and ByRef may also stand.
Cell written_parameter(Typing *typing, Node *written);

// The same, where a bitfield may stand. Sets a slot's type, mutability and bits.
void written_slot(Typing *typing, Node *written, Slot *slot);

Constraint *written_constraint(Typing *typing, Node *written);

// A defined type, boxed if it is declared so.
Cell defined_cell(const Definition *definition, Types cells);

// Type variables that are first written between these two belong to one declaration.
int open_type_scope(Typing *typing);
void close_type_scope(Typing *typing, int outer_level);

// ---- definitions.c, definition_checks.c ----

void define_type(Typing *typing, Node *data_type, Nodes constraints);
void check_type_definition(Typing *typing, const Definition *definition, const Leg *first_new);
void check_size(Typing *typing, Type *type, Span span);

// ---- constraints.c ----

Constraint *new_constraint(const Class *class, Types arguments, Span span);
void require(Typing *typing, Constraint *constraint);
bool is_same_constraint(const Constraint *first, const Constraint *second);

// A class constraint, with `substitute` applied to each of its types.
Constraint *substituted(Typing *typing, const Constraint *constraint, Types *parameters,
                        Types *arguments);

// Learns what type functions and members can tell of variables.
void improve(Typing *typing);

// An expression's type, once everything that can be is known of it.
Type *known_type(Typing *typing, Node *expression);

// Whether a constraint follows from some that are given.
bool is_entailed(Typing *typing, const Constraint *wanted, Constraints given);

// ---- solve.c ----

// The integer types that can hold a literal, with a bit for each.
unsigned literal_range(const Node *literal);

// Decides the variables that are still open, and finds an instance for every constraint.
void solve_leftovers(Typing *typing);

// ---- schemes.c ----

// The type of one use of a variable. Requires its constraints, and sets the type arguments.
Type *use_variable(Typing *typing, Node *name);

// Makes types polymorphic, with the constraints from `first_pending` on that concern them.
void generalise_scheme(Typing *typing, Scheme *scheme, Types types, int first_pending);

// Takes from the pending constraints those that mention any of these variables.
Constraints take_constraints(Typing *typing, Types variables, int first_pending);

// ---- infer/bindings.c ----

// Takes the annotation off a binder, and gives its variable a type and a mutability.
Expected declare_binder(Typing *typing, Node **binder, Type *unless_annotated);

void infer_bindings(Typing *typing, Node *declaration, Nodes constraints);
void proclaim(Typing *typing, Variable *variable, Type *type, Scheme *scheme);
void infer_proclaim(Typing *typing, Node *node, Nodes constraints, const Class *class);

// Checks a value against a polymorphic type, whose parameters stand for the given types.
Constraints check_against(Typing *typing, Node *let, const Variable *declared, Types *arguments,
                          Constraints *given);

// ---- infer/values.c ----

bool may_be_polymorphic(Node *let);

// Whether `mutable` is written in an expression, outside any function.
bool says_mutable(const Node *node);

// ---- infer/classes.c ----

void define_class(Typing *typing, Node *node, Nodes superclasses);
Instance *declare_instance(Typing *typing, Node *node, Nodes context);
void infer_instance(Typing *typing, Node *node, Instance *instance);

// ---- infer/calls.c ----

// Declares a function's parameters, and gives its type with the result still open.
Type *signature_of(Typing *typing, Node *function, Expected expected);
Type *infer_lambda(Typing *typing, Node *function, Expected expected);
Type *infer_application(Typing *typing, Node *call);
void infer_argument(Typing *typing, Node **argument, Expected expected);
Type *infer_use(Typing *typing, Node *name, Expected expected);

// (lambda (x y) (callee x y))
Node *forwarding_function(Node *callee, int parameter_count);

// ---- infer/objects.c ----

// The ENTRY of a type's method, or NULL.
const Node *find_method(Typing *typing, Type *type, Name name);
void define_object(Typing *typing, Definition *object, Node *constructor);

// Each rewrites a call in place, as forms that have rules already.
void rewrite_method_call(Node *call, const Node *method);
void rewrite_object_construction(Typing *typing, Node *call);

// ---- infer/locations.c ----

Type *infer_member(Typing *typing, Node *member);
Type *infer_index(Typing *typing, Node *index);
Type *infer_deref(Typing *typing, Node *deref);
Type *infer_set(Typing *typing, Node *set);
Type *mutability_of(Typing *typing, Node *expression);
bool is_location(const Node *expression);

// ---- members.c ----

// The member of a type that is known. After an error, it is a new variable.
Cell member_cell(Typing *typing, Cell owner, Name name, Span span);

// A leg's slot, in a value of this type. The type may be boxed.
Cell field_cell(Typing *typing, Cell owner, const Leg *leg, int index);

// Looks through one `boxed`.
Cell referent(Cell cell);

// The slot that a MEMBER means, or NULL.
const Slot *member_slot(const Node *member);

// ---- infer/control.c ----

Type *infer_switch(Typing *typing, Node *node, Expected expected);
Type *infer_loop(Typing *typing, Node *loop, Expected expected);
Type *infer_try(Typing *typing, Node *node, Expected expected);
Type *exception_type(const Typing *typing);
