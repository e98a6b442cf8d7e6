// The tree that all the languages share.
//
// There is one node type, and a node keeps all its children in one array. So `ast_rewrite_kids`
// can walk any node, and a pass need mention only the kinds of node that it changes.
#pragma once

#include "base/exact/storage.h"
#include "base/exact/type.h"
#include "base/ir/kind.h"
#include "base/source/source.h"
#include "base/support/buffer.h"
#include "base/support/name.h"
#include "base/tree/node_kinds.h"
#include "base/tree/primitive.h"
#include "base/tree/shape.h"

typedef struct Node Node;
typedef struct Class Class;
typedef struct Scheme Scheme;
typedef VECTOR(Node *) Nodes;

// One declaration of a name. Every use points to it, so after name resolution no pass need think
// about shadowing.
typedef struct Variable {
    Name name;
    int id;              // unique, and counts from 0
    Span span;           // where it is declared
    Kind kind;           // of its value; for a function that is called directly, of its result
    Type *type;          // set by type inference
    Primitive primitive; // what it stands for, if the language defines it
    const Shape *shape;  // what it makes, if it is a constructor
    bool is_top_level;   // there is only ever one of it, so functions can use it without a closure
    bool is_assigned;    // somewhere, after its declaration

    // For programs with exact types.
    Scheme *scheme;     // if it is polymorphic
    const Class *class; // if it is a method
    const Leg *leg;     // if it is a constructor
    bool is_alias;      // a ByRef parameter
    bool is_located;    // some part of it may be set, or be given to a ByRef or an ArrayRef
} Variable;

typedef enum Associativity { GROUPS_LEFT, GROUPS_RIGHT, DOES_NOT_GROUP } Associativity;

// How an infix operator takes its operands. A higher priority binds more tightly.
typedef struct Fixity {
    Associativity associativity;
    int priority; // 0 if none was declared
} Fixity;

// The signs after the name that a binder or a data type declares.
typedef struct Marks {
    bool is_mutable;  // x!
    bool is_exported; // x*, T* or T-
    bool is_opaque;   // T-, whose constructors are not exported with it
} Marks;

struct Node {
    NodeKind kind;
    Marks marks;
    Span span;
    Nodes kids;
    Name name;          // an identifier or an operator, as it was written
    Name qualifier;     // the M of M.name, for a name, a type name or a constructor pattern
    Variable *variable; // what that name means
    Type *type;         // set by type inference
    union {
        int64_t integer;
        const Shape *shape;
        Fixity fixity; // of a binder that declares an operator
        bool is_open;
        struct {
            bool is_tail;
            Kind result_kind; // of a call
        };
        const Buffer *string;
        bool has_result;
        double number;
        bool truth;
        Primitive primitive;
        const char *text;
        const Types *type_arguments; // of a name whose variable has a scheme
        const Leg *leg;
        Definition *definition;
        Class *class;
        Access access;
        const PointerMap *map;
        const Constant *constant;
    };
};

Variable *variable_new(const char *name, Span span);
int variable_count(void);

// NODE(NODE_IF, span, test, yes, no) makes a node with those children.
#define NODE(kind, span, ...) ast_node(kind, span, NODES(__VA_ARGS__))
#define NODES(...) ast_nodes((Node *[]){__VA_ARGS__}, COUNT_OF(((Node *[]){__VA_ARGS__})))
#define PRIMITIVE(primitive, span, ...) ast_primitive(primitive, span, NODES(__VA_ARGS__))

Nodes ast_nodes(Node *const *items, int count);
Node *ast_node(NodeKind kind, Span span, Nodes kids);
Node *ast_leaf(NodeKind kind, Span span);
Node *ast_named(NodeKind kind, Span span, Name name, Nodes kids);
Node *ast_float(Span span, double number);
Node *ast_boolean(Span span, bool truth);
Node *ast_integer(Span span, int64_t integer);
Node *ast_character(Span span, int32_t code_point);
Node *ast_construct(const Shape *shape, Span span, Nodes fields);
Node *ast_unit(Span span);
Node *ast_has_shape(const Shape *shape, Node *object, Span span);
Node *ast_field(Node *object, int index, Span span);
Node *ast_primitive(Primitive primitive, Span span, Nodes operands);
Node *ast_fail(Span span, const char *message);
Node *ast_use(Variable *variable, Span span);
Node *ast_binder(Variable *variable);
Node *ast_let(Variable *variable, Node *value);

// Adds a last child, and gives back the parent.
Node *ast_add(Node *parent, Node *kid);

// A copy of one node, at another place. It has the same children, in an array of its own.
Node *ast_copy(const Node *node, Span span);

// The shape of a NODE_RECORD, whose entries are sorted.
const Shape *ast_record_shape(const Node *record);

// Whether the node is a constant with no parts.
bool ast_is_literal(const Node *node);

// Lets a value be used more than once. Adds `let name = value` to a block and gives a use of the
// new variable, or gives back the value if it is a literal or a variable that never changes.
Node *ast_share(Node *block, Node *value, const char *name);

// Ends a block with the node that gives its value. A block with nothing else is just that node.
Node *ast_end_block(Node *block, Node *value);

static inline Node *kid(const Node *node, int index) {
    return node->kids.items[index];
}

static inline Node *last_kid(const Node *node) {
    return LAST(node->kids);
}

// The children from `first` on. They are shared with the node, not copied.
static inline Nodes kids_from(const Node *node, int first) {
    int count = node->kids.count - first;
    return count ? (Nodes){node->kids.items + first, count, count} : (Nodes){0};
}

// A function's parameters: all its children but the last, which is its body.
static inline Nodes parameters_of(const Node *function) {
    return (Nodes){function->kids.items, function->kids.count - 1, function->kids.count - 1};
}

// The variable that a NODE_LET declares or a NODE_ASSIGN changes.
static inline Variable *variable_of(const Node *node) {
    return kid(node, 0)->variable;
}

// Whether the node is a LET or a LET_REC.
static inline bool ast_is_let(const Node *node) {
    return node->kind == NODE_LET || node->kind == NODE_LET_REC;
}

// The LETs of a LET_REC. Any other node stands alone.
static inline Nodes lets_of(Node *declaration) {
    return declaration->kind == NODE_LET_REC ? declaration->kids : NODES(declaration);
}

// Whether the node is a LET of a function that its variable will always stand for.
static inline bool ast_names_function(const Node *node) {
    return node->kind == NODE_LET && kid(node, 1)->kind == NODE_FUNCTION &&
           !variable_of(node)->is_assigned;
}

// An arm that was written with no guard has `true` for one.
static inline bool ast_has_guard(const Node *arm) {
    return kid(arm, 1)->kind != NODE_BOOLEAN || !kid(arm, 1)->truth;
}

// A LOOP's STEPs, which come before its test, its result and its body.
static inline Nodes ast_loop_steps(const Node *loop) {
    return (Nodes){loop->kids.items, loop->kids.count - 3, 0};
}

// What is inside any annotations around a node.
static inline Node *without_annotation(Node *node) {
    return node->kind == NODE_ANNOTATED ? without_annotation(kid(node, 0)) : node;
}

// The generic walk: replaces each child, first to last, with what `rewrite` makes of it, and
// gives back the node. A pass calls this for every node that it has nothing to say about.
Node *ast_rewrite_kids(Node *node, Node *(*rewrite)(Node *node, void *context), void *context);

// The same walk, for a pass that only looks.
void ast_visit_kids(Node *node, void (*visit)(Node *node, void *context), void *context);

// Stops the compiler: an earlier pass left a node that this one cannot be given.
_Noreturn void ast_unexpected(const Node *node, const char *activity);

// What a printed tree calls this node, without its children.
const char *ast_label(const Node *node);

// Writes the tree as indented S-expressions. Variables that share a name are numbered apart.
void ast_print(Buffer *out, const Node *tree);

// The same, with one line of comment in place of the library's declarations.
void ast_print_without_library(Buffer *out, const Node *tree);

// Either of those. It also adds to `origins` where each line that it writes came from.
void ast_list(Buffer *out, const Node *tree, bool has_library, Spans *origins);
