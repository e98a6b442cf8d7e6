// The general checker of trees. A pass's checker says what its tree may hold, and then runs it:
//
//     TreeChecker checker = core_checker();
//     ALLOW_NODES(&checker, LOOPS);                  // a table of Productions
//     ALLOW_PRIMITIVES(&checker, FLOAT_PRIMITIVES);  // a list from base/tree/primitive.h
//     add_rule(&checker, NODE_CALL, check_call);     // anything else that must be true
//     check_tree(&checker, program);
//
// One walk compares the tree with its grammar (tree_grammar.c). A second follows scopes and applies
// the rules (tree_scopes.c), so a rule may take any node's children for granted. The check ends at
// the first breach.
#pragma once

#include "base/program.h"

#include <setjmp.h>

// ---- Grammars ----

// The nonterminals of a tree's grammar. A set of them has a bit for each.
typedef unsigned Sorts;
enum {
    A_PROGRAM = 1 << 0,
    AN_EXPRESSION = 1 << 1,
    A_DECLARATION = 1 << 2,
    A_STATEMENT = 1 << 3,
    A_BLOCK = 1 << 4,
    A_NAME = 1 << 5,
    A_BINDER = 1 << 6,
    A_DEFINITION = 1 << 7, // one of a group
    A_FUNCTION = 1 << 8,
    A_PATTERN = 1 << 9,
    A_TYPE = 1 << 10,
    AN_ARM = 1 << 11,
    AN_ENTRY = 1 << 12,
    A_PATTERN_ENTRY = 1 << 13,
    A_TYPE_ENTRY = 1 << 14,
    A_STEP = 1 << 15,
    A_PART = 1 << 16, // has a meaning only in its parent
    MANY = 1 << 17,   // zero or more children of these sorts; at most once in a production
};

// What else a node must have, and how it binds variables.
enum {
    HAS_SPAN = 1 << 0,
    HAS_NAME = 1 << 1,
    HAS_TEXT = 1 << 2,
    HAS_SHAPE = 1 << 3,
    HAS_VARIABLE = 1 << 4, // once names are resolved
    OPENS_SCOPE = 1 << 5,  // what is declared inside it is not seen after it
    BINDS_LAST = 1 << 6,   // its other children cannot see what its first declares
};

enum { LONGEST_PRODUCTION = 4, MOST_PRODUCTIONS = 4, MOST_RULES = 8 };

// {NODE_CALL, AN_EXPRESSION, {A_NAME, MANY | AN_EXPRESSION}, HAS_SPAN}
typedef struct Production {
    NodeKind kind;
    Sorts sorts; // what such a node can stand for
    Sorts children[LONGEST_PRODUCTION];
    unsigned properties;
} Production;

// ---- What a rule is told ----

// A node, and the way to it from the root.
typedef struct Place {
    const Node *node;
    const struct Place *parent; // NULL at the root
    int index;                  // among the parent's children
    const Node *function;       // the innermost one round the node, or NULL

    // The outermost node that takes its value straight from this one, as an `if` does from its
    // arms. It is this very place if the parent does something else with the value.
    const struct Place *whole;
} Place;

// What the tree shows of a variable, whatever its own fields say.
typedef struct VariableFacts {
    const Node *binder;   // NULL if nothing declares it
    const Node *value;    // that its `let` gives it, or NULL
    const Node *function; // that declares it, or NULL
    const Place *target;  // of a label in scope: its catch or labelled node
    bool is_in_scope, is_assigned;
} VariableFacts;

// ---- Checkers ----

typedef struct TreeChecker TreeChecker;
typedef void TreeRule(TreeChecker *checker, const Place *place);

struct TreeChecker {
    Sorts root;
    bool is_resolved;    // names have variables, so scopes are checked
    bool has_built_ins;  // a primitive's or a constructor's variable needs no binder
    bool has_tail_marks; // otherwise no call may be marked yet
    const Production *productions[NODE_KIND_COUNT][MOST_PRODUCTIONS];
    unsigned properties[NODE_KIND_COUNT];
    bool primitives[PRIMITIVE_COUNT];
    TreeRule *rules[NODE_KIND_COUNT][MOST_RULES];

    // These are for one run.
    VariableFacts *facts; // indexed by Variable.id
    VECTOR(const Variable *) in_scope;
    jmp_buf *escape;
};

// Where two productions fit a node, the one that was allowed later counts.
void allow_nodes(TreeChecker *checker, const Production *productions, int count);
#define ALLOW_NODES(checker, table) allow_nodes(checker, table, COUNT_OF(table))

#define ALLOW_PRIMITIVE(identifier, name, arity) allowed[PRIMITIVE_##identifier] = true;
#define ALLOW_PRIMITIVES(checker, LIST)                                                            \
    do {                                                                                           \
        bool *allowed = (checker)->primitives;                                                     \
        LIST(ALLOW_PRIMITIVE)                                                                      \
    } while (false)

// The rule is applied to each node of the kind, after its children.
void add_rule(TreeChecker *checker, NodeKind kind, TreeRule *rule);
void add_rule_for_all(TreeChecker *checker, TreeRule *rule);

// Gives whether the tree passed. If not, one error has been recorded.
bool check_tree(TreeChecker *checker, const Program *program);

// Records the error, with a hint at what the pass must do, and ends the check.
_Noreturn void breach(TreeChecker *checker, const Place *place, const char *hint,
                      const char *format, ...) PRINTF_LIKE(4);

// What a message calls a node, such as "the name `x`" or "this `if`".
const char *node_phrase(const Node *node);

static inline VariableFacts *facts_of(const TreeChecker *checker, const Variable *variable) {
    return &checker->facts[variable->id];
}

// Whether the node is child number `index` of a node of this kind.
static inline bool is_child_of(const Place *place, NodeKind kind, int index) {
    return place->parent && place->parent->node->kind == kind && place->index == index;
}

// Whether the node's value is that of one of its children.
bool passes_value_on(const Node *node);

// Whether the node's value is at once the result of its function.
bool is_in_tail_position(const Place *place);

// The function that a `let` gives this name's variable for good, or NULL.
const Node *function_named(const TreeChecker *checker, const Node *name);

// The two walks.
void check_grammar(TreeChecker *checker, const Node *tree);
void check_scopes(TreeChecker *checker, const Node *tree);

// ---- Core trees (tree_core.c) ----

// Allows names, lets, functions, calls, blocks, `if`, Booleans, `fail` and primitives, though no
// particular primitive yet. A call of a known function must give it the right number of arguments.
TreeChecker core_checker(void);

// Allows `while` and assignment.
void allow_imperative_core(TreeChecker *checker);

// Each of these is a TreeRule.
void check_argument_count(TreeChecker *checker, const Place *call);
void check_not_marked_yet(TreeChecker *checker, const Place *call);

// Functions are not values: each is defined by a `let-rec`, and uses no other's local variables.
// Its name is only called, or made into a closure, and nothing else is called.
void require_first_order(TreeChecker *checker);

// Whether the node is a primitive that takes bare floats; and whether it also compares them.
bool takes_floats(const Node *node);
bool compares_floats(const Node *node);
