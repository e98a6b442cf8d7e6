// Every kind of node, with the word that the printer uses for it and the children that it has.
#pragma once

#include "base/exact/node_kinds.h"

// The core: what is left when a language's own forms have been translated away.
#define CORE_NODES(X)                                                                              \
    X(FLOAT, "float")         /* `number` */                                                       \
    X(BOOLEAN, "boolean")     /* `truth` */                                                        \
    X(NAME, "name")           /* a use of `variable` */                                            \
    X(BINDER, "binder")       /* the declaration of `variable` */                                  \
    X(PRIMITIVE, "primitive") /* operand...; applies `primitive` */                                \
    X(IF, "if")               /* test, yes, no */                                                  \
    X(WHILE, "while")         /* test, body */                                                     \
    X(BLOCK, "block")         /* item...; has the value of the last */                             \
    X(LET, "let")             /* binder, value; in scope for the rest of its block */              \
    X(LET_REC, "let-rec")     /* let...; likewise, and in scope in each other's values */          \
    X(ASSIGN, "assign")       /* name, value */                                                    \
    X(FUNCTION, "function")   /* parameter..., body */                                             \
    X(CALL, "call")           /* function, argument...; may be marked `is_tail` */                 \
    X(FAIL, "fail")           /* ends the run with the error `text` */

// Data in the heap, and closures.
#define HEAP_NODES(X)                                                                              \
    X(INTEGER, "integer")           /* `integer`, which fits in 63 bits */                         \
    X(BIG_INTEGER, "big-integer")   /* `text`, in decimal; does not fit in 63 bits */              \
    X(CHARACTER, "character")       /* the code point `integer` */                                 \
    X(CONSTRUCT, "construct")       /* field...; an object of `shape` */                           \
    X(LIST, "list")                 /* item...; a chain of cons cells */                           \
    X(HAS_SHAPE, "is")              /* object; whether it has `shape` */                           \
    X(FIELD, "field")               /* object; its field number `integer`, from 0 */               \
    X(GET_LABEL, "get")             /* record; its field with the label `name` */                  \
    X(SET_LABEL, "set")             /* record, value; a copy with that field replaced */           \
    X(PRINT, "print")               /* value; writes it and a newline, by the descriptor `text` */ \
    X(CATCH, "catch")               /* label, parameter..., body, handler */                       \
    X(EXIT, "exit")                 /* argument...; leaves the catch whose label is `variable` */  \
    X(CLOSURE, "closure")           /* name of code, captured value...; code is field 0 */         \
    X(CALL_CLOSURE, "call-closure") /* closure, argument...; may be marked `is_tail` */

// A pattern is one of these, or a binder, a literal, or a construct or list of patterns. In a
// program that still has them, a pattern may stand for the binder of a let or of a function.
#define PATTERN_NODES(X)                                                                           \
    X(MATCH, "match")   /* subject, arm...; fails if no arm matches */                             \
    X(ARM, "arm")       /* pattern, guard, body; a missing guard is `true` */                      \
    X(WILDCARD, "_")    /* matches anything */                                                     \
    X(RECORD, "record") /* entry...; also an expression. `is_open` if it allows other labels */    \
    X(ENTRY, "entry")   /* value, pattern or type, for the label `name` */

// Types, as a program writes them.
#define TYPE_NODES(X)                                                                              \
    X(ANNOTATED, "typed")       /* expression or pattern, type */                                  \
    X(TYPE_NAME, "type")        /* argument...; the type or alias called `name` */                 \
    X(TYPE_FUNCTION, "->")      /* parameter..., result */                                         \
    X(TYPE_TUPLE, "tuple-of")   /* field... */                                                     \
    X(TYPE_LIST, "list-of")     /* item */                                                         \
    X(TYPE_RECORD, "record-of") /* entry... */                                                     \
    X(TYPE_ALIAS, "alias")      /* type; calls it `name` for the rest of the block */

// Forms that only source programs have.
#define SOURCE_NODES(X)                                                                            \
    X(UNARY, "unary")                 /* operand; the operator is `name` */                        \
    X(BINARY, "binary")               /* left, right; the operator is `name` */                    \
    X(AND, "and")                     /* left, right */                                            \
    X(OR, "or")                       /* left, right */                                            \
    X(IMPORT, "import")               /* the file `text` */                                        \
    X(OPERATORS, "operators")         /* operand, operator, operand...; not yet grouped */         \
    X(LABEL, "label")                 /* the accessor for the label `name` */                      \
    X(JOINED, "joined")               /* accessor... */                                            \
    X(RANGE, "range")                 /* first, last; or first, second, last */                    \
    X(COMPREHENSION, "comprehension") /* list, pattern, body */

// Laziness, made explicit in the core; and the forms of a source program's actions.
#define LAZY_NODES(X)                                                                              \
    X(DELAY, "delay") /* function or closure of no parameters; a thunk that will call it once */   \
    X(FORCE, "force") /* thunk or value; the value */                                              \
    X(WRITE,                                                                                       \
      "write") /* value with no thunk left to run in it; writes it by the descriptor `text` */     \
    X(SEQUENCE, "sequence") /* step..., action; each step is an action or a bind */                \
    X(BIND, "<-")           /* binder, action; in scope for the rest of its sequence */            \
    X(RETURN, "return")     /* value */                                                            \
    X(EVALUATE, "evaluate") /* action; `has_result` if that gives a value beside the state */

// Strings, arrays and natives, in source programs and in the core.
#define ARRAY_NODES(X)                                                                             \
    X(STRING, "string") /* `string`, in UTF-8; also a pattern */                                   \
    X(ARRAY, "array")   /* item...; a new one each time. As a pattern, of just that length */      \
    X(NATIVE, "native") /* argument...; calls the C function named `text` */                       \
    X(BOTH, "both")     /* pattern, pattern; matches what both match */

// The forms of imperative source programs.
#define IMPERATIVE_NODES(X)                                                                        \
    X(SPREAD, "...")       /* array or record; all its items, among those of a literal */          \
    X(INDEX, "index")      /* array, index; may be assigned to */                                  \
    X(SLICE, "slice")      /* array, from, to; likewise. An end that is left out is a wildcard */  \
    X(UPDATE, "update")    /* record, entry... */                                                  \
    X(OUTPUT, "output")    /* argument...; `name` is print or println */                           \
    X(ABORT, "abort")      /* argument... */                                                       \
    X(TYPE_OF, "type-of")  /* expression; inference leaves a string in its place */                \
    X(DATA_TYPES, "types") /* data type...; declared together */

// Modules and declarations, as they are parsed. A node's `marks` and `qualifier` say the rest.
//
//     import "f" as M exposing (a as b)   (import "f" as M (expose a b))
//     let x!*: T = e                      (let x!* (typed e T))
//     let f[a](p) = e and g = e           (let-group (let f (function (p) e) a) (let g e))
//     type T*[a] = C[a] | D               (types (data T* a (constructor C a) (constructor D)))
//     M.C(x), in a pattern                (constructor-pattern M.C x)
//     {x: Int, r}, in a type              (record-of (x: Int) r)
//
// Every `let` is parsed into a group, even alone. Its type parameters are TYPE_VARIABLEs, after
// the value. An IMPORT's `name` is what follows `as`, if anything, and its children are EXPOSEs.
// A constructor in an expression is a NAME. An open TYPE_RECORD ends with a TYPE_VARIABLE.
//
// Name resolution leaves no import, group, qualifier or constructor pattern, and sets `variable`:
//   - on each DATA_TYPE, and on each TYPE_NAME that means it. A TYPE_NAME with none is Int, Float,
//     Char, String, Bool, Unit or Array. Every TYPE_NAME has the right number of arguments;
//   - on each CONSTRUCTOR, with its `shape`, and on each NAME or CONSTRUCT pattern that means it.
// A TYPE_VARIABLE has none; in a DATA_TYPE it is one of the parameters. A LET keeps its type
// parameters. A TYPE_RECORD's entries are sorted, and its row variable is still last.
#define DECLARATION_NODES(X)                                                                       \
    X(EXPOSE, "expose")               /* binder; the local name for the import's `name` */         \
    X(LET_GROUP, "let-group")         /* let...; joined by `and` */                                \
    X(DATA_TYPE, "data")              /* type variable..., constructor...; declares `name` */      \
    X(CONSTRUCTOR, "constructor")     /* field type...; declares `name`, as `variable` */          \
    X(TYPE_VARIABLE, "type-variable") /* called `name` */                                          \
    X(CONSTRUCTOR_PATTERN, "constructor-pattern") /* field...; for the constructor `name` */

// clang-format off
#define ALL_NODES(X) \
    CORE_NODES(X) HEAP_NODES(X) PATTERN_NODES(X) TYPE_NODES(X) SOURCE_NODES(X) LAZY_NODES(X) \
    ARRAY_NODES(X) IMPERATIVE_NODES(X) DECLARATION_NODES(X) TYPED_NODES(X) LABEL_NODES(X) \
    STORAGE_NODES(X) CLASS_NODES(X) MODULE_NODES(X)
// clang-format on

typedef enum NodeKind {
#define X(identifier, word) NODE_##identifier,
    ALL_NODES(X)
#undef X
} NodeKind;

#define X(identifier, word) 0,
enum { NODE_KIND_COUNT = sizeof((char[]){ALL_NODES(X)}) };
#undef X

const char *node_kind_word(NodeKind kind);
