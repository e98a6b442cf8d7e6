// The values that the interpreters compute. A value says what sort it is; one with parts points to
// them in the collected heap.
#pragma once

#include "base/tree/ast.h"

// identifier, what a message calls it
#define SORTS(X)                                                                                   \
    X(UNSET, "no value")  /* in a variable whose declaration has not run */                        \
    X(NOTHING, "nothing") /* the value of a statement */                                           \
    X(FLOAT, "a float")                                                                            \
    X(BOXED_FLOAT, "a boxed float") /* one that can go wherever any other value can */             \
    X(BOOLEAN, "a Boolean")                                                                        \
    X(CHARACTER, "a character")                                                                    \
    X(INTEGER, "an integer")                                                                       \
    X(BIG_INTEGER, "an integer") /* only if it does not fit in 64 bits */                          \
    X(STRING, "a string")                                                                          \
    X(ARRAY, "an array")                                                                           \
    X(OBJECT, "an object")                                                                         \
    X(FUNCTION, "a function")                                                                      \
    X(BUILTIN, "a built-in function")                                                              \
    X(CONSTRUCTOR, "a constructor") /* a function that makes objects of one shape */               \
    X(CLOSURE, "a closure")         /* made by NODE_CLOSURE: an object with no shape */            \
    X(THUNK, "a thunk")                                                                            \
    X(ACTION, "an action")    /* a sequence of steps, which is a function from a state */          \
    X(WORD, "a word")         /* 64 raw bits, in `integer` */                                      \
    X(STORAGE, "a reference") /* to a raw object, or null */                                       \
    X(LABEL, "a label")       /* a node: a catch, an accessor's label, a use of `write` */

typedef enum Sort {
#define X(identifier, description) SORT_##identifier,
    SORTS(X)
#undef X
} Sort;

typedef struct Action Action;
typedef struct Array Array;
typedef struct BigInteger BigInteger;
typedef struct Environment Environment;
typedef struct Landing Landing;
typedef struct Object Object;
typedef struct Partial Partial;
typedef struct Storage Storage;
typedef struct Thunk Thunk;

// A NODE_FUNCTION, with the variables that were in scope where it was evaluated.
typedef struct Function {
    const Node *node;
    Environment *environment;
    const struct Value *twin; // in the core, if it has one
} Function;

typedef struct Value {
    Sort sort;
    union {
        double number;
        int64_t integer; // also a code point, or 1 for true and 0 for false
        const BigInteger *big;
        const Buffer *string;
        Array *array;
        Object *object;
        const Shape *shape;
        const Function *function;
        const Partial *partial;
        Thunk *thunk;
        const Action *action;
        const Node *label;
        Landing *landing; // the label of a labelled node
        Storage *storage;
    };
} Value;

struct Object {
    const Shape *shape;
    int count;
    Value fields[];
};

enum { HEAD, TAIL }; // the fields of a cons cell

#define NOTHING ((Value){.sort = SORT_NOTHING})

static inline Value float_value(double number) {
    return (Value){SORT_FLOAT, .number = number};
}

static inline Value boxed_float_value(double number) {
    return (Value){SORT_BOXED_FLOAT, .number = number};
}

static inline Value boolean_value(bool truth) {
    return (Value){SORT_BOOLEAN, .integer = truth};
}

static inline Value integer_value(int64_t integer) {
    return (Value){SORT_INTEGER, .integer = integer};
}

static inline Value character_value(int64_t code_point) {
    return (Value){SORT_CHARACTER, .integer = code_point};
}

static inline bool has_shape(Value value, const Shape *shape) {
    return value.sort == SORT_OBJECT && value.object->shape == shape;
}

static inline bool is_function(Value value) {
    return value.sort == SORT_FUNCTION || value.sort == SORT_BUILTIN ||
           value.sort == SORT_CONSTRUCTOR || value.sort == SORT_CLOSURE ||
           value.sort == SORT_ACTION;
}

const char *sort_description(Sort sort);

// The value of a number, a character, a Boolean or a string in the tree.
Value literal_value(const Node *literal);

// Both copy the text into the heap.
Value string_value(const char *bytes, size_t length);
Value joined_string(const Buffer *left, const Buffer *right);

Value unit_value(void);

Value function_value(const Node *function, Environment *environment);

// An object whose fields the caller is to fill in.
Value object_new(const Shape *shape, int count);

// An object with these fields.
Value object_of(const Shape *shape, int count, const Value *fields);

// A copy of an object, with one field replaced.
Value object_with(const Object *object, int index, Value field);

// Makes a list from its first item to its last.
typedef struct ListBuilder {
    Value list; // the items so far
    Object *last_cell;
} ListBuilder;

ListBuilder list_start(void);
void list_add(ListBuilder *builder, Value item);
