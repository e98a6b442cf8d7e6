// The kinds of node for programs whose data has an exact layout.
#pragma once

// Typed programs. Inference leaves these, with FLOAT, BOOLEAN, CHARACTER, STRING, NAME, BINDER,
// PRIMITIVE, IF, BLOCK, LET, LET_REC, FUNCTION, CALL and FAIL, and the CONSTRUCT of UNIT_SHAPE.
// Later passes add WHILE. Every expression and every variable has a type, and
//
//   - an INTEGER stands for the low bits of `integer`, and a FLOAT for `number` rounded, as their
//     types say. A top-level DATA_TYPE has its `definition`, and does nothing;
//   - an ARRAY is a value of an array type or a new vector, as its type says;
//   - a NAME, a DEREF, and an INDEX or MEMBER of a location or through a reference are locations.
//     Anywhere but under SET, ALIAS, ARRAY_REF, INDEX or MEMBER, a location gives a copy of what it
//     holds. Operands are evaluated, and copied, from left to right;
//   - INDEX takes an array, an ArrayRef or a vector, and throws IndexBoundsError;
//   - MEMBER and SWITCH look through one `boxed`. A MEMBER is, by its operand's type, a struct's
//     field, the `length` of a sequence, whether a union is of the leg so named, or a field that
//     all legs of a repr have. If it has a `leg`, it is that leg's field of a CASE's variable;
//   - a parameter whose variable `is_alias` is another name for the location of an ALIAS;
//   - a LET or LET_REC has type unit. Only functions are in a LET_REC. A top-level function that
//     is never assigned is in scope in the whole program, and no other top-level variable is read
//     before it is set. A variable with a scheme is never set, and its value has no effects.
#define TYPED_NODES(X)                                                                             \
    X(MAKE, "make")      /* argument...; a value of `leg`, which is put in the heap if its type */ \
                         /* is boxed. A boxed leg with no arguments is always the same object */   \
    X(MEMBER, "member")  /* operand; its part called `name` */                                     \
    X(DEREF, "deref")    /* reference */                                                           \
    X(DUP, "dup")        /* value; a reference to a copy of it */                                  \
    X(SET, "set!")       /* location, value; finds the location first */                           \
    X(ALIAS, "alias-of") /* operand, for a ByRef parameter; a temporary if no location */          \
    X(ARRAY_REF, "array-ref") /* array, likewise; an ArrayRef to it */                             \
    X(SIZE_OF, "sizeof")      /* of `type_arguments`' one type; `name` is sizeof or bitsizeof */   \
    X(SWITCH, "switch")       /* subject, case...; one case always fits */                         \
    X(CASE, "case") /* binder, label..., body. A label is a literal, or a MAKE of no arguments; */ \
                    /* with none it is `otherwise`. The binder gets a copy of the subject */       \
    X(LOOP, "loop") /* step..., test, result, body; each turn has variables of its own */          \
    X(STEP, "step") /* binder, first value, next value */                                          \
    X(TRY, "try")   /* body, binder, handler; the handler takes every exception */                 \
    X(THROW, "throw") /* exception; if nothing catches it, an error that names it */

// In typed programs and in the core. Unlike an exit, a leave may be anywhere in its function.
#define LABEL_NODES(X)                                                                             \
    X(LABELLED, "labelled") /* binder, body */                                                     \
    X(LEAVE, "leave")       /* value, for the labelled node whose binder is `variable`. It is */   \
                            /* marked `is_tail` if that gives its function's result */

// Raw memory, in the core (base/exact/storage.h). Variables have kinds, and a call has
// `result_kind`. Booleans are only tests; as data they are the words 0 and 1. New objects are full
// of zeros.
#define STORAGE_NODES(X)                                                                           \
    X(WORD, "word")     /* the raw word `integer` */                                               \
    X(LOAD, "load")     /* object, offset; by `access` */                                          \
    X(STORE, "store")   /* object, offset, value; likewise */                                      \
    X(COPY, "copy")     /* object, offset, from object, from offset; `integer` bytes */            \
    X(CLEAR, "clear")   /* object, offset; `integer` bytes */                                      \
    X(NEW, "new")       /* an object of `map` in the heap; with a length, a vector of them */      \
    X(FRAME, "frame")   /* an object of `map` that lasts until this function returns or makes a */ \
                        /* tail call. A function has at most one, and evaluates it first */        \
    X(STATIC, "static") /* the object `constant` */                                                \
    X(TRANSFER, "transfer") /* one object, of at least `integer` bytes, for arguments and */       \
                            /* results. The collector ignores it, so it is emptied at once */

// Declarations, from name resolution until inference. There are the typed nodes, but for MAKE,
// ALIAS, ARRAY_REF and PRIMITIVE: a constructor or an intrinsic is a NAME like any other, and so is
// a constructor that labels a case. An ARRAY's `name` is array or vector. A SIZE_OF has one child,
// a type or an expression. No node is shared. There are also
//
//   - BIG_INTEGER, for a literal above the largest int64, and ANNOTATED, around an expression or
//     the binder of a LET, a FUNCTION or a STEP;
//   - TYPE_NAME, with its `definition` and the right number of arguments. One with none is primary
//     (`unit` too), or is mutable, const, boxed, unboxed, vector, array, ArrayRef, ByRef or
//     bitfield. The second child of `array` and `bitfield` is an INTEGER. A pair is a TYPE_NAME;
//   - TYPE_VARIABLE and TYPE_FUNCTION;
//   - DATA_TYPE (type variable..., tag type?, constructor...), with its `definition`. It has no
//     constructor if it only declares the type, and each `exception` is one with a constructor for
//     the one DEFINES_EXCEPTIONS. A struct or an object has one constructor;
//   - CONSTRUCTOR (entry...), with its `variable`, and ENTRY (type, fixed INTEGER?), with no name
//     if it is padding.
#define CLASS_NODES(X)                                                                             \
    X(FORALL, "forall")         /* constraint..., then a declaration or a binder's type */         \
    X(CONSTRAINT, "constraint") /* type...; of `class` */                                          \
    X(CLASS, "trait")           /* type variable..., tyfn..., proclaim...; declares `class` */     \
    X(TYFN, "tyfn")             /* type variable..., the type variable that they decide */         \
    X(INSTANCE, "instance")     /* constraint, let...; one for each method, in order */            \
    X(PROCLAIM, "proclaim")     /* binder, type; a later LET may give that variable its value */   \
    X(TAG_TYPE, "tag-type")     /* type */                                                         \
    X(METHOD, "method")         /* parameter type..., result type; the type of an entry. In a */   \
                                /* struct it proclaims `variable`, which takes the struct first */ \
    X(THEOREM, "theorem")       /* function of its free names; checked, and then dropped */

// As programs are parsed. The tree is a BLOCK of MODULEs. Its forms are those that name resolution
// leaves, with `name`s in place of variables, and these differences:
//
//     a.b, as an expression            (member b a), even if a is an interface
//     a.b, anywhere else               one `name`, with the dot in it
//     import i.j as k                  (import "i.j" as k)
//     import i.j a b=c                 (import "i.j" (expose a a) (expose c b))
//     (use (k.a as b))                 (expose k.a b)
//     (def (f x) e)                    (let-rec (let f (function (x) e)))
//     (let ((x 1) (y 2)) e)            (block (let-group (let x 1) (let y 2)) e)
//     (a, b) and (pair a b)            a CONSTRUCT of TUPLE_SHAPE, as an expression or a pattern
//     not, and, or, cond, when         IFs
//     (return e), (continue)           LEAVEs of `return` and of `continue`, with no LABELLED yet
//     (try e (catch x arm...))         (try e x (switch x case...)); each case has a binder x
//     an instance's methods            ENTRYs, with no `name` if they are given in order
//     sizeof(x), sizeof((list bool))   may have an expression where it means a type
//
// A DATA_TYPE has a new `definition` with its kind and `is_boxed`. It is marked `is_opaque` for
// :opaque, and a CLASS is for :closed. A PROCLAIM's `truth` says that it is external.
#define MODULE_NODES(X)                                                                            \
    X(MODULE, "module")   /* item...; may have a `name`. An interface if `truth` */                \
    X(PROVIDE, "provide") /* name...; of the interface `text` */                                   \
    X(THEORY, "theory")   /* name...; of theorems. Declares `name`, unless it only mentions them */
