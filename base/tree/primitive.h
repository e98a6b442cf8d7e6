// The operations that the core tree takes as given.
#pragma once

#include <stdbool.h>

// identifier, printed name, number of operands
#define FLOAT_PRIMITIVES(X)                                                                        \
    X(FLOAT_ADD, "+.", 2)                                                                          \
    X(FLOAT_SUBTRACT, "-.", 2)                                                                     \
    X(FLOAT_MULTIPLY, "*.", 2)                                                                     \
    X(FLOAT_DIVIDE, "/.", 2)                                                                       \
    X(FLOAT_REMAINDER, "%.", 2)                                                                    \
    X(FLOAT_POWER, "**.", 2)                                                                       \
    X(FLOAT_NEGATE, "negate.", 1)                                                                  \
    X(FLOAT_EQUAL, "==.", 2)                                                                       \
    X(FLOAT_NOT_EQUAL, "!=.", 2)                                                                   \
    X(FLOAT_LESS, "<.", 2)                                                                         \
    X(FLOAT_LESS_EQUAL, "<=.", 2)                                                                  \
    X(FLOAT_GREATER, ">.", 2)                                                                      \
    X(FLOAT_GREATER_EQUAL, ">=.", 2)                                                               \
    X(SQRT, "sqrt", 1)                                                                             \
    X(SIN, "sin", 1)                                                                               \
    X(COS, "cos", 1)                                                                               \
    X(EXP, "exp", 1)                                                                               \
    X(LN, "ln", 1)                                                                                 \
    X(HYPOT, "hypot", 2)                                                                           \
    X(PRINT_FLOAT, "print-float", 1)

// Integers are unbounded, and division truncates toward zero. The comparisons are structural:
// lists are ordered as words are in a dictionary.
#define VALUE_PRIMITIVES(X)                                                                        \
    X(ADD, "+", 2)                                                                                 \
    X(SUBTRACT, "-", 2)                                                                            \
    X(MULTIPLY, "*", 2)                                                                            \
    X(DIVIDE, "/", 2)                                                                              \
    X(REMAINDER, "%", 2)                                                                           \
    X(EQUAL, "=", 2)                                                                               \
    X(NOT_EQUAL, "!=", 2)                                                                          \
    X(LESS, "<", 2)                                                                                \
    X(LESS_EQUAL, "<=", 2)                                                                         \
    X(GREATER, ">", 2)                                                                             \
    X(GREATER_EQUAL, ">=", 2)

// A curried function may carry a twin, which takes its first two arguments at once.
#define TWIN_PRIMITIVES(X)                                                                         \
    X(WITH_TWIN, "with-twin", 2) /* the twin; and the function, which captures nothing else */     \
    X(HAS_TWIN, "has-twin", 1)                                                                     \
    X(TWIN, "twin", 1)

// Built-in functions of source programs, which desugaring spells out in other forms.
#define SOURCE_PRIMITIVES(X)                                                                       \
    X(NEGATE, "negate", 1)                                                                         \
    X(CONS, "::", 2)                                                                               \
    X(GET, "get", 2)                                                                               \
    X(SET, "set", 3)                                                                               \
    X(STACK, "stack", 2)                                                                           \
    X(DISTORT, "distort", 3)

// The built-in functions of lazy source programs.
#define LAZY_SOURCE_PRIMITIVES(X)                                                                  \
    X(HEAD, "head", 1)                                                                             \
    X(TAIL, "tail", 1)                                                                             \
    X(IS_NIL, "nilq", 1)                                                                           \
    X(LEFT, "left", 1)                                                                             \
    X(RIGHT, "right", 1)                                                                           \
    X(NONNULL, "nonnull", 1)                                                                       \
    X(IS_NULL, "nullq", 1)                                                                         \
    X(VALUE, "value", 1)                                                                           \
    X(READ_CHAR, "readChar", 1)                                                                    \
    X(WRITE, "write", 2)                                                                           \
    X(STRICTLY, "strictly", 2) /* evaluates both, and gives the second */                          \
    X(AS_PAIR, "asPair", 1)    /* lets `left` and `right` reach any object's fields */

// What compiled states and thunks need in the core. The input never changes, so reading it is pure.
#define LAZY_PRIMITIVES(X)                                                                         \
    X(CODE, "code", 1)            /* of a character */                                             \
    X(HAS_INPUT, "hasInput", 1)   /* whether the input has a character at this offset */           \
    X(INPUT, "input", 1)          /* that character */                                             \
    X(PART_COUNT, "partCount", 1) /* the fields of a cons, pair or nonnull; otherwise 0 */         \
    X(IS_SMALL, "is-small", 1)    /* an integer of 63 bits, and not a thunk for one */

// On integers of 63 bits, which wrap. The comparisons take characters and Booleans too.
#define WORD_PRIMITIVES(X)                                                                         \
    X(WORD_ADD, "word+", 2)                                                                        \
    X(WORD_SUBTRACT, "word-", 2)                                                                   \
    X(WORD_MULTIPLY, "word*", 2)                                                                   \
    X(WORD_DIVIDE, "word/", 2)                                                                     \
    X(WORD_REMAINDER, "word%", 2)                                                                  \
    X(WORD_EQUAL, "word=", 2)                                                                      \
    X(WORD_NOT_EQUAL, "word!=", 2)                                                                 \
    X(WORD_LESS, "word<", 2)                                                                       \
    X(WORD_LESS_EQUAL, "word<=", 2)                                                                \
    X(WORD_GREATER, "word>", 2)                                                                    \
    X(WORD_GREATER_EQUAL, "word>=", 2)

// On two words, boxed floats or characters; or, for the first, strings.
#define OVERLOADED_PRIMITIVES(X)                                                                   \
    X(ANY_ADD, "any+", 2)                                                                          \
    X(ANY_SUBTRACT, "any-", 2)                                                                     \
    X(ANY_MULTIPLY, "any*", 2)                                                                     \
    X(ANY_DIVIDE, "any/", 2)                                                                       \
    X(ANY_POWER, "any**", 2)

#define MUTABLE_PRIMITIVES(X)                                                                      \
    X(BOX, "box", 1) /* a float, as an object */                                                   \
    X(UNBOX, "unbox", 1)                                                                           \
    X(SET_CELL, "set-cell", 2) /* cell, value; gives nothing */                                    \
    X(ARRAY_LENGTH, "length", 1)                                                                   \
    X(ARRAY_GET, "get-item", 2)          /* array, index */                                        \
    X(ARRAY_SET, "set-item", 3)          /* array, index, item; gives the item */                  \
    X(ARRAY_SLICE, "copy-items", 3)      /* array, from, to; both are clamped */                   \
    X(ARRAY_REPLACE, "replace-items", 4) /* array, from, to, items; gives the items */             \
    X(ARRAY_PUSH, "push", 2)             /* array, item; gives the array, as do the next two */    \
    X(ARRAY_PUSH_FRONT, "push-front", 2)                                                           \
    X(ARRAY_EXTEND, "extend", 2) /* array, more items */                                           \
    X(MERGE, "merge", 2)         /* two records; the second's fields win */                        \
    X(DISPLAY, "display", 1)     /* writes a value; a string or character is bare */               \
    X(ABORT, "abort", 1)         /* an error, whose message is an array's items, displayed */

// In typed programs, an operand's type says what a primitive does. They also use ADD, SUBTRACT,
// MULTIPLY, DIVIDE, REMAINDER, NEGATE, SQRT and the six comparisons. Integers wrap, and dividing
// one by zero throws DivideByZero. EQUAL and NOT_EQUAL take any scalar, and compare references by
// identity. A library proclaims each as `__` and its printed name, such as __bit-and.
#define TYPED_PRIMITIVES(X)                                                                        \
    X(BIT_AND, "bit-and", 2)                                                                       \
    X(BIT_OR, "bit-or", 2)                                                                         \
    X(BIT_XOR, "bit-xor", 2)                                                                       \
    X(SHIFT_LEFT, "<<", 2)   /* integer, word; a long shift moves every bit out */                 \
    X(SHIFT_RIGHT, ">>", 2)  /* likewise; it keeps the sign of a signed type */                    \
    X(CONVERT, "convert", 1) /* among numbers, char and bool, which is 0 or 1 and is only read. */ \
                             /* A float is truncated and held to the 64-bit range of the */        \
                             /* result's sign, with NaN at the top. Then integers wrap */          \
    X(SAME, "same", 1)       /* a reference, at another type with the same representation */       \
    X(NEW_VECTOR, "new-vector", 1) /* length; each item must be set before it is read */           \
    X(UNDEFINED, "undefined", 0)   /* a value that nothing will look at */

// On bytes and words, in typed programs and in the core. A stream is 1 for output or 2 for errors.
#define SYSTEM_PRIMITIVES(X)                                                                       \
    X(PUT_BYTE, "put-byte", 2)   /* stream, byte */                                                \
    X(PEEK_BYTE, "peek-byte", 0) /* the input's next byte, or -1 */                                \
    X(GET_BYTE, "get-byte", 0)   /* the same, and moves past it */                                 \
    X(EXIT, "exit", 1)           /* ends the run, with this status modulo 256 */

// On raw words of 64 bits, in the core. Each does what the machine's instruction does. The
// comparisons, like those on floats, are only tests.
#define RAW_PRIMITIVES(X)                                                                          \
    X(RAW_ADD, "add", 2)                                                                           \
    X(RAW_SUBTRACT, "sub", 2)                                                                      \
    X(RAW_MULTIPLY, "mul", 2)                                                                      \
    X(RAW_DIVIDE, "div", 2)                                                                        \
    X(RAW_DIVIDE_UNSIGNED, "divu", 2)                                                              \
    X(RAW_REMAINDER, "rem", 2)                                                                     \
    X(RAW_REMAINDER_UNSIGNED, "remu", 2)                                                           \
    X(RAW_AND, "and", 2)                                                                           \
    X(RAW_OR, "or", 2)                                                                             \
    X(RAW_XOR, "xor", 2)                                                                           \
    X(RAW_SHIFT_LEFT, "sll", 2)                                                                    \
    X(RAW_SHIFT_RIGHT, "sra", 2)                                                                   \
    X(RAW_SHIFT_RIGHT_UNSIGNED, "srl", 2)                                                          \
    X(SIGN_EXTEND, "sign-extend", 2) /* word, and a WORD node: how many low bits to keep */        \
    X(ZERO_EXTEND, "zero-extend", 2)                                                               \
    X(RAW_EQUAL, "eq?", 2) /* two words, or two references */                                      \
    X(RAW_LESS, "lt?", 2)                                                                          \
    X(RAW_BELOW, "ltu?", 2)                                                                        \
    X(NULL_REFERENCE, "null", 0)                                                                   \
    X(SIGNED_TO_DOUBLE, "signed-to-double", 1)                                                     \
    X(UNSIGNED_TO_DOUBLE, "unsigned-to-double", 1)                                                 \
    X(DOUBLE_TO_SIGNED, "double-to-signed", 1) /* truncates */                                     \
    X(DOUBLE_TO_UNSIGNED, "double-to-unsigned", 1)                                                 \
    X(ROUND_TO_SINGLE, "round-to-single", 1) /* a single is held as the double of that value */

// clang-format off
#define PRIMITIVES(X) \
    FLOAT_PRIMITIVES(X) VALUE_PRIMITIVES(X) TWIN_PRIMITIVES(X) SOURCE_PRIMITIVES(X) LAZY_SOURCE_PRIMITIVES(X) \
    LAZY_PRIMITIVES(X) WORD_PRIMITIVES(X) OVERLOADED_PRIMITIVES(X) MUTABLE_PRIMITIVES(X) \
    TYPED_PRIMITIVES(X) SYSTEM_PRIMITIVES(X) RAW_PRIMITIVES(X)
// clang-format on

typedef enum Primitive {
    NO_PRIMITIVE,
#define X(identifier, name, arity) PRIMITIVE_##identifier,
    PRIMITIVES(X)
#undef X
        PRIMITIVE_COUNT
} Primitive;

typedef struct PrimitiveInfo {
    const char *name;
    int arity;
} PrimitiveInfo;

extern const PrimitiveInfo PRIMITIVE_INFO[PRIMITIVE_COUNT];
