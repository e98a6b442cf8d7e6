// Hindley-Milner inference over the nodes that the languages share. A language adds its own rules.
//
// Each node is inferred together with what its place expects of it, and hands that down to its
// parts where it can. So in `sum [1, 'a']` the error is at 'a', and it can say why Int was wanted.
#pragma once

#include "base/source/diagnostic.h"
#include "base/tree/ast.h"
#include "base/tree/scope.h"
#include "base/tree/type_text.h"
#include "stages/2-v/unify.h"

// The memory that a program's types may take: so many megabytes, and a little for each node.
enum { TYPE_MEGABYTES = 256, TYPE_BYTES_PER_NODE = 1024 };

typedef enum Reason {
    BECAUSE_OF_RULE,       // the language says so, in the words of `text`
    BECAUSE_OF_NODE,       // `origin` has that type, or one around it; `text` says what it is
    BECAUSE_OF_ANNOTATION, // `origin` is a written type
    BECAUSE_OF_CALL,       // `origin` is a call, and this is one of its arguments
} Reason;

typedef struct Expected {
    Type *type; // NULL if anything will do
    Reason reason;
    const Node *origin;
    const char *text;
} Expected;

#define ANYTHING ((Expected){0})

typedef struct Inferrer Inferrer;

struct Inferrer {
    // Set by the language.
    const TypeNotation *notation;
    Type *(*own_rule)(Inferrer *inferrer, Node *node, Expected expected); // NULL if it has none
    Type *(*primitive_type)(Primitive primitive);
    Scopes type_names; // Name -> Type

    // Each of these may be NULL. The first gives the type that a type expression stands for, or
    // NULL for the general meaning. The second infers the value of a LET.
    Type *(*own_written_type)(Inferrer *inferrer, Node *node, Types parts);
    Type *(*own_value_rule)(Inferrer *inferrer, Node *let, Expected expected);

    // May give the error for a clash a better hint. NULL if the language has none.
    void (*advise)(Diagnostic *error, Type *actual, Expected expected, Clash clash);

    int level;
    bool is_in_pattern;
    bool has_failed;   // in this declaration, so further errors might only be echoes of that one
    bool has_given_up; // types grew too large
    size_t byte_limit; // on `type_bytes_used`
    Map functions;     // Variable -> the function that it names, for notes on errors
};

// ---- inferrer.c ----

// Makes an inferrer ready for a program, once the language has set its fields.
void start_inferring(Inferrer *inferrer);

// Each sets the `type` of a node and of the nodes and variables in it. It gives the node's type,
// after an error if that is not what is expected.
Type *infer(Inferrer *inferrer, Node *node, Expected expected);
Type *infer_pattern(Inferrer *inferrer, Node *pattern, Expected expected);

Type *new_variable(const Inferrer *inferrer);

// A polymorphic type, made ready for one use.
Type *new_instance(Inferrer *inferrer, Type *type, Span use);

Expected by_rule(Type *type, const char *rule);
Expected like_node(const Node *node, const char *description);

// What is expected of a part, if the whole is expected to have this constructor and part count.
Expected expected_part(Expected whole, const TypeConstructor *constructor, int count, int index);

// What is expected of the next in a row of branches or items, which must all have one type.
Expected expected_after(Expected expected, const Node *previous, const char *description);

// ---- infer/data.c ----

Type *infer_construct(Inferrer *inferrer, Node *construct, Expected expected);
Type *infer_list(Inferrer *inferrer, Node *list, Expected expected);
Type *infer_record(Inferrer *inferrer, Node *record, Expected expected);

// What is expected of a field, if the whole is expected to be a record that has it.
Expected expected_field(Expected whole, Name label);

// The type of a record of entries whose own types are set.
Type *record_of_entries(const Node *record, Type *rest);

// ---- infer/functions.c ----

Type *infer_function(Inferrer *inferrer, Node *function, Expected expected);
Type *infer_call(Inferrer *inferrer, Node *call);

// The type of a function of one parameter.
static inline Type *arrow(Type *parameter, Type *result) {
    return TYPE(&FUNCTION_TYPE, parameter, result);
}

// The polymorphic type of an operation on integers, a comparison or `::`; NULL for any other.
Type *value_primitive_type(Primitive primitive);

// ---- infer/declarations.c ----

Type *infer_block(Inferrer *inferrer, Node *block, Expected expected);
Type *infer_annotated(Inferrer *inferrer, Node *annotated, Expected expected);

// For a LET or a LET_REC. Unless it is polymorphic, all uses of a name share one type.
void infer_declaration(Inferrer *inferrer, Node *declaration, bool is_polymorphic);

// The type that a type expression stands for, by the `type_names` in scope.
Type *written_type(Inferrer *inferrer, Node *node);

// ---- type_errors.c ----

// Whether an error may be reported now. No other will be, until the next declaration.
bool claim_error(Inferrer *inferrer);

// Unifies a node's type with the expected one, or reports why that cannot be done.
void require_type(Inferrer *inferrer, const Node *node, Type *actual, Expected expected);

// For a call of what is not a function, or with the wrong number of arguments.
void report_not_callable(Inferrer *inferrer, const Node *call);

// ---- type_notes.c ----

// Adds to an error where the expectation came from.
void explain_expectation(const Inferrer *inferrer, Diagnostic *error, TypeWriter *writer,
                         Expected expected);

// The `f` of `f a b` or `f(a, b)`, and all the arguments that it is given.
const Node *split_calls(const Node *call, Nodes *arguments);

// Adds to an error the declared type of a function that is called.
void explain_function(const Inferrer *inferrer, Diagnostic *error, const Node *function);
