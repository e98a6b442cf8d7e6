// BitC programs. Every literal and parameter is given its type, so nothing is left to a default.
// Only data without functions is ever set, so no function can come to call itself by surprise.
#include "driver/generators/templates.h"

#include "base/support/arena.h"

#include <string.h>

// ---- Types. The "ordered" ones, `o` in a template, are the integers ----

// Each % is one of the type's parts.
// clang-format off
static const char *const TYPE_TEXTS[128] = {
    ['g'] = "int8",  ['h'] = "int16",  ['i'] = "int32",  ['j'] = "int64",  ['w'] = "word",
    ['k'] = "uint8", ['l'] = "uint16", ['m'] = "uint32", ['n'] = "uint64",
    ['r'] = "float", ['f'] = "double", ['b'] = "bool",   ['c'] = "char",   ['s'] = "string", ['u'] = "unit",
    ['t'] = "tree",  ['q'] = "shape",  ['p'] = "packed", ['a'] = "opcode", ['v'] = "adder",
    ['A'] = "(array % 3)",  ['V'] = "(vector (mutable %))", ['B'] = "(boxed (mutable %))",
    ['K'] = "(list %)",     ['M'] = "(optional %)",         ['N'] = "(nullable (holder % bool))",
    ['P'] = "(pair % %)",   ['R'] = "(record % %)",         ['H'] = "(holder % %)",
    ['F'] = "(fn % -> %)",  ['G'] = "(fn % % -> %)",
};
// clang-format on

static const char *bitc_type_text(const char **type) {
    Buffer text = {0};
    for (const char *next = TYPE_TEXTS[(unsigned char)*(*type)++]; *next; next++) {
        if (*next == '%')
            buffer_add(&text, bitc_type_text(type));
        else
            buffer_add_char(&text, *next);
    }
    return text.bytes;
}

// ---- Declarations that the templates rely on ----

static const char PREAMBLE[] = "bitc version 0.11\n"
                               "import bitc.main as main\n"
                               "import bitc.stdio as io\n"
                               "provide bitc.main main\n"
                               "(trait (Show 'a) show:(fn 'a -> ()))\n";

// A program has one of these only if its key is in the program or in a later one that it has.
typedef struct Supply {
    const char *key, *text;
} Supply;

#define SHOW_INTEGER(type)                                                                         \
    { type, "(instance (Show " type ") put)" }
#define SHOW_OF_ONE(type, body)                                                                    \
    "(forall ((Show 'a)) (instance (Show " type ") (lambda (x:" type ") " body ")))"
#define SHOW_OF_TWO(type, body)                                                                    \
    "(forall ((Show 'a) (Show 'b)) (instance (Show " type ") (lambda (x:" type ") " body ")))"
#define SHOW(type, body) "(instance (Show " type ") (lambda (x:" type ") " body "))"

// clang-format off
static const Supply SUPPLIES[] = {
    {"put", "(def (put n) (io.write_int io.stdout n 10) (io.write_char io.stdout '\\space'))"},
    SHOW_INTEGER("int8"),  SHOW_INTEGER("int16"),  SHOW_INTEGER("int32"),  SHOW_INTEGER("int64"),
    SHOW_INTEGER("uint8"), SHOW_INTEGER("uint16"), SHOW_INTEGER("uint32"), SHOW_INTEGER("uint64"),
    SHOW_INTEGER("word"),
    {"double",    SHOW("double", "(put (the int64 (convert (* x 4096.0))))")},
    {"float",     SHOW("float", "(put (the int64 (convert (* x 4096.0))))")},
    {"bool",      SHOW("bool", "(io.write_char io.stdout (if x 'T' 'F'))")},
    {"char",      SHOW("char", "(io.write_char io.stdout x)")},
    {"string",    SHOW("string", "(io.write_string io.stdout x)")},
    {"unit",      SHOW("unit", "x")},
    {"(array ",   SHOW_OF_ONE("(array 'a 3)", "(show x[0]) (show x[1]) (show x[2])")},
    {"(vector (", SHOW_OF_ONE("(vector (mutable 'a))", "(loop ((i:word 0 (+ i 1))) ((== i x.length) ()) (show x[i]))")},
    {"(boxed ",   SHOW_OF_ONE("(boxed (mutable 'a))", "(show x^)")},
    {"(list ",    SHOW_OF_ONE("(list 'a)", "(switch y x (nil ()) (cons (show y.car) (show y.cdr)))")},
    {"optional",  SHOW_OF_ONE("(optional 'a)", "(switch y x (none ()) (some (show y.value)))")},
    {"pair",      SHOW_OF_TWO("(pair 'a 'b)", "(show x.fst) (show x.snd)")},
    {"record",    "(struct (record 'a 'b):unboxed p:(mutable 'a) q:(mutable 'b))\n"
                  SHOW_OF_TWO("(record 'a 'b)", "(show x.p) (show x.q)")},
    {"holder",    "(struct (holder 'a 'b):boxed p:(mutable 'a) q:(mutable 'b))\n"
                  SHOW_OF_TWO("(holder 'a 'b)", "(show x.p) (show x.q)")},
    {"nullable",  SHOW_OF_ONE("(nullable (holder 'a bool))", "(switch y x (Null ()) (non-null (show y.ptr)))")},
    {"tree",      "(union tree:boxed tree_tip tree_stump (tree_bud n:int16) (tree_fork left:tree right:tree))\n"
                  SHOW("tree", "(switch y x (tree_bud (put y.n)) (tree_fork (show y.left) (show y.right)) (otherwise (put (if x.tree_tip 1 2))))")},
    // What is a reference in one leg is a number in another, and the collector must know which.
    {"shape",     "(union shape:unboxed shape_dot (shape_wide n:int64 d:double) (shape_linked t:tree k:uint8 s:string))\n"
                  SHOW("shape", "(switch y x (shape_dot ()) (shape_wide (put y.n) (show y.d)) (shape_linked (show y.t) (put y.k) (show y.s)))")},
    {"packed",    "(struct packed:unboxed a:(mutable (bitfield uint8 3)) b:(mutable (bitfield int32 11)) (fill (bitfield uint8 2))"
                  " c:(mutable (bitfield bool 1)) d:(mutable (bitfield int64 40)))\n"
                  SHOW("packed", "(put x.a) (put x.b) (put (if x.c 1 0)) (put x.d)")},
    {"opcode",    "(repr opcode:unboxed (opcode_jump op:(bitfield uint16 2) to:(bitfield int16 14) (where (== op 1)))"
                  " (opcode_move op:(bitfield uint16 2) low:(bitfield uint16 5) high:(bitfield uint16 9) (where (== op 2))))\n"
                  SHOW("opcode", "(switch y x (opcode_jump (put y.to)) (opcode_move (put y.low) (put y.high)))")},
    {"tally",     "(struct tally:boxed n:(mutable int32) add:(method int32 -> int32))\n"
                  "(def (tally.add t:tally k:int32) (set! t.n (+ t.n k)) t.n)"},
    {"scaler",    "(struct scaler:boxed by:int8 add:(method int32 -> int32))\n"
                  "(def (scaler.add s:scaler k:int32) (* k (convert s.by)))"},
    {"meter",     "(struct meter:unboxed n:(mutable int32) add:(method int32 -> int32))\n"
                  "(def (meter.add m:(ByRef meter) k:int32) (set! m.n (- m.n k)) m.n)"},
    {"adder",     "(object adder add:(method int32 -> int32))\n" SHOW("adder", "(put (x.add 1))")},
    {"Halt",      "(exception Halt)"},
    {"Oops",      "(exception Oops code:int32 why:string)"},
    {"exchange",  "(def (exchange a:(ByRef (mutable 'a)) b:(ByRef (mutable 'a))) (let ((old a)) (set! a b) (set! b old)))"},
    {"last_of",   "(def (last_of xs:(ArrayRef 'a)) xs[(- xs.length 1)])"},
    {"rank",      "(trait (Rank 'a) rank:(fn 'a -> int32))\n"
                  "(instance (Rank 'a) (lambda (x) 1))\n"
                  "(instance (Rank (optional 'a)) (lambda (x) 2))\n"
                  "(instance (Rank (optional int32)) (rank = (lambda (x) 3)))"},
    {"widen",     "(trait (Widen 'a 'b) (tyfn ('a) 'b) widen:(fn 'a -> 'b))\n"
                  "(instance (Widen int8 int16) (lambda (x) (SignExtend x)))\n"
                  "(instance (Widen uint16 uint64) (lambda (x) (ZeroExtend x)))"},
};

// ---- Templates ----

#define INDEX "${0,1,2}"

static const Template TEMPLATES[] = {
    {"o", 400, BASIC, "${0,1,2,3,5,7,10,100,127}:$:(o)"},
    {"g", 100, BASIC, "${-128,-1,-77}:int8"},
    {"h", 100, BASIC, "${-32768,-1,32767}:int16"},
    {"i", 100, BASIC, "${-2147483648,-1,2147483647,65536}:int32"},
    {"j", 100, BASIC, "${-9223372036854775808,-1,9223372036854775807,4294967296}:int64"},
    {"k", 100, BASIC, "${128,255}:uint8"},
    {"l", 100, BASIC, "${32768,0xffff}:uint16"},
    {"m", 100, BASIC, "${2147483648,0xffffffff}:uint32"},
    {"n", 100, BASIC, "${9223372036854775808,0xffffffffffffffff}:uint64"},
    {"w",  60, BASIC, "${64,0xffffffffffffffff}:word"},
    {"o", 1800, ONCE, "(${+,-,-,*,*,bit-and,bit-or,bit-xor} $(o) $(o))"},
    {"o", 400, ONCE,  "(${/,%} $(o) (bit-or 1 $(o)))"},
    {"o", 500, ONCE,  "(${<<,>>} $(o) ${0,1,3,7,8,31,33,64})"},
    {"o",  60, ONCE,  "(${<<,>>} $(o) $(w))"},
    {"o",  80, ONCE,  "(- $(o))"},
    {"o",  80, ONCE,  "(the $:(o) (convert $(g)))"},
    {"o",  80, ONCE,  "(the $:(o) (convert $(m)))"},
    {"j", 400, ONCE,  "(the int64 (convert $(o)))"},
    {"o", 150, ONCE,  "(the $:(o) (convert $(j)))"},
    {"o",  60, ONCE,  "(the $:(o) (convert $(f)))"},
    {"o",  40, ONCE,  "(the $:(o) (convert $(r)))"},
    {"o",  50, ONCE,  "(block $1 (- $(o) (if $(b) (from $1 return $(o)) $(o))))"},
    {"o",  10, ONCE,  "(try (${/,%} $(o) $(o)) (catch $1 (otherwise $(o))))"},
    {"j", 100, ONCE,  "(the int64 (SignExtend $(h)))"},
    {"m", 100, ONCE,  "(the uint32 (ZeroExtend $(k)))"},
    {"g", 100, ONCE,  "(the int8 (Truncate $(j)))"},
    {"i",  60, ONCE,  "(the int32 (signed $(m)))"},
    {"l", 100, ONCE,  "(the uint16 (unsigned $(h)))"},
    {"h", 300, ONCE,  "(widen $(g))"},
    {"n", 100, ONCE,  "(widen $(l))"},
    {"k", 200, ONCE,  "$(p).a"},
    {"i", 100, ONCE,  "$(p).b"},
    {"j", 200, ONCE,  "$(p).d"},
    {"l", 100, ONCE,  "$(a).op"},
    {"w", 200, ONCE,  "$(Vx).length"},
    {"w", 400, ONCE,  "${sizeof,bitsizeof}($:(Rey))"},
    {"i", 100, ONCE,  "(rank $(Mx))"},
    {"i",  40, ONCE,  "(rank $(x))"},
    {"i", 150, ONCE,  "($(v).add $(i))"},
    {"i", 400, ONCE,  "(let (($1 (${tally,meter} $(i)))) ($1.add $(i)) ($1.add $(i)))"},
    {"o",  60, ONCE,  "(let (($1 (lambda (a b) (- (* a a) b)))) (show (the double ($1 $(f) $(f)))) ($1 $(o) $(o)))"},
    {"f", 400, BASIC, "${0.0,1.0,0.1,2.25,-3.0,1.0e10}:double"},
    {"r", 400, BASIC, "${0.0,1.0,0.1,2.25,-3.0,16777217.0}:float"},
    {"f", 900, ONCE,  "(${+,-,*,/} $(f) $(f))"},
    {"r", 900, ONCE,  "(${+,-,*,/} $(r) $(r))"},
    {"f", 300, ONCE,  "(the double (convert $(o)))"},
    {"r", 300, ONCE,  "(the float (convert $(o)))"},
    {"f", 200, ONCE,  "(the double (convert (- $(r))))"},
    {"r", 200, ONCE,  "(the float (convert (- $(f))))"},
    {"b", 200, BASIC, "${true,false}"},
    {"b", 900, ONCE,  "(${<,<=,==,!=,>=,>} $(o) $(o))"},
    {"b", 150, ONCE,  "(${<,<=,==,!=,>=,>} $(f) $(f))"},
    {"b", 150, ONCE,  "(${<,<=,==,!=,>=,>} $(r) $(r))"},
    {"b",  80, ONCE,  "(${<,==} $(c) $(c))"},
    {"b", 300, ONCE,  "(${and,or,==} $(b) (not $(b)))"},
    {"b", 100, ONCE,  "$(p).c"},
    {"b", 100, ONCE,  "$(q).${shape_dot,shape_linked}"},
    {"b",  60, ONCE,  "$(Mx).some"},
    {"b", 150, ONCE,  "(let (($1 $(Hxy))) (eq $1 (if $(b) $1 $(Hxy))))"},
    {"c", 900, BASIC, "${'a','Z','\\n','é','\\U+1F600'}"},
    {"s", 900, BASIC, "${\"\",\"ab\",\"q\\\"\",\"λ\"}"},

    {"t", 400, BASIC, "${tree_tip,tree_stump}"},
    {"t", 400, BASIC, "(tree_bud $(h))"},
    {"t", 900, ONCE,  "(tree_fork $(t) (tree_bud $(h)))"},
    {"q", 200, BASIC, "shape_dot"},
    {"q", 500, BASIC, "(shape_wide $(j) $(f))"},
    {"q", 700, BASIC, "(shape_linked $(t) $(k) $(s))"},
    {"p", 900, BASIC, "(packed $(k) $(i) $(b) $(j))"},
    {"a", 500, BASIC, "(opcode_jump $(h))"},
    {"a", 500, BASIC, "(opcode_move $(l) $(l))"},
    {"v", 500, BASIC, "(adder (tally $(i)))"},
    {"v", 500, BASIC, "(adder (scaler $(g)))"},
    {"Ax",  900, BASIC, "(array $(x) $(x) $(x))"},
    {"Vx",  900, BASIC, "(vector $(x) $(x) $(x))"},
    {"Vx",  400, 4,     "(MakeVector ${3,4} (lambda ($1:word) $+1(w)$(x)))"},
    {"Bx",  900, BASIC, "(dup $(x))"},
    {"Kx",  300, BASIC, "(the $:(Kx) nil)"},
    {"Kx",  900, ONCE,  "(cons $(x) $(Kx))"},
    {"Mx",  200, BASIC, "(the $:(Mx) none)"},
    {"Mx",  700, BASIC, "(some $(x))"},
    {"Nx",  300, BASIC, "(the $:(Nx) Null)"},
    {"Nx",  700, BASIC, "(non-null $(Hxb))"},
    {"Pxy", 900, BASIC, "($(x), $(y))"},
    {"Rxy", 900, BASIC, "(record $(x) $(y))"},
    {"Hxy", 900, BASIC, "(holder $(x) $(y))"},
    {"Fxy", 900, BASIC, "(lambda ($~1:$:(x)) $+1(x)$(y))"},
    {"Fey", 300, BASIC, "(lambda ($1:(mutable $:(e))) $!1(e)$(u) $(y))"},
    {"Fxy", 200, ONCE,  "(lambda ($1:$:(x)) $+1(x)(when $(b) (return $(y))) $(y))"},
    {"Fxe", 400, ONCE,  "(let (($1:(mutable $:(e)) $(e))) $!1(e)(lambda ($2:$:(x)) (let (($3 $1)) (set! $1 $+2(x)$(e)) $3)))"},
    {"FxMx", 900, BASIC, "(the $:(FxMx) some)"},
    {"Gooo", 900, BASIC, "(the $:(Gooo) ${+,-,bit-xor})"},
    {"Gxyz", 900, BASIC, "(lambda ($1:$:(x) $2:$:(y)) $+1(x)$+2(y)$(z))"},

    {"u", 900, BASIC, "(show (the $:(e) $(e)))"},
    {"u", 100, BASIC, "()"},
    // A result that was not wrapped shows when it is printed, divided or compared.
    {"u", 150, BASIC, "(put (${+,-,*} $(o) $(o)))"},
    {"u", 150, BASIC, "(put (${<<,<<,>>} $(o) ${1,7,15,31,63,64}))"},
    {"u", 100, BASIC, "(put (${/,%} (${+,-,*} $(o) $(o)) (bit-or 1 $(o))))"},
    {"u", 100, BASIC, "(put (if (${<,==,>=} (${+,-,*} $(o) $(o)) (${-,bit-not} $(o))) 1 0))"},
    {"u", 900, ONCE,  "(set! $=(e) $(e))"},
    {"u", 900, ONCE,  "(set! $=(Ae)[" INDEX "] $(e))"},
    {"u", 900, ONCE,  "(set! $?(Ve)[(% $(w) 3)] $(e))"},
    {"u", 900, ONCE,  "(set! $?(Be)^ $(e))"},
    {"u", 900, ONCE,  "(set! $?(Rey).p $(e))"},
    {"u", 900, ONCE,  "(set! $?(Hye).q $(e))"},
    {"u", 400, ONCE,  "(set! $?(p).b $(i))"},
    {"u", 400, ONCE,  "(set! $?(p).a $(k))"},
    {"u", 400, ONCE,  "(exchange $=(e) $=(e))"},
    {"u", 900, ONCE,  "(exchange $?(Ve)[" INDEX "] $=(e))"},
    {"u", 900, ONCE,  "(exchange $?(Rye).q $(Hez).p)"},
    {"u", 300, ONCE,  "((lambda ($1:(ByRef (mutable $:(e)))) $(u) (set! $1 $(e)) $(u)) $=(e))"},
    {"u", 300, ONCE,  "(when $(b) $(u) $(u))"},
    {"u", 300, 3,     "(loop (($1:word 0 (+ $1 1))) ((== $1 ${1,2,3}) ()) $+1(w)$(u) (when $(b) (continue)) $(u))"},

    // A copy is changed, and the original must stay as it was; or a reference, and it must not.
    {"Rey", 500, ONCE, "(let (($1 $(Rey))) (let (($2 $1)) (set! $2.p $(e)) $+1(Rey)$+2(Rey)$(u) $1))"},
    {"Hey", 500, ONCE, "(let (($1 $(Hey))) (let (($2 $1)) (set! $2.p $(e)) $1))"},
    {"Ae",  500, ONCE, "(let (($1:(mutable $:(Ae)) $(Ae))) (let (($2 $1)) (set! $1[" INDEX "] $(e)) $!1(Ae)$(u) (if $(b) $1 $2)))"},
    {"Ae",  900, ONCE, "(let (($1:(mutable $:(Ae)) $(Ae))) $!1(Ae)((lambda ($2:(ArrayRef (mutable $:(e)))) (set! $2[" INDEX "] $(e)) $(u)) $1) $1)"},
    {"p",   500, ONCE, "(let (($1 $(p))) (set! $1.c $(b)) (set! $1.d $(j)) $1)"},
    {"e",   100, ONCE, "(let (($1:(mutable $:(e)) $(e))) ($1, (set! $1 $(e))).fst)"},
    {"e",    60, ONCE, "(let (($1 (vector $(Ree) $(Ree)))) (set! $1[1].q $(e)) (exchange $1[0].p $1[1].q) $1[0].p)"},
    {"e",   100, ONCE, "(let (($1 $(e))) (let (($2 (lambda () (set! $1 $(e))))) $!1(e)($2) $(u) $1))"},

    {"x", 700, ONCE, "($?(Fyx) $(y))"},
    {"x", 900, ONCE, "($?(Gyzx) $(y) $(z))"},
    {"x",  80, ONCE, "($(Fyx) $(y))"},
    {"x",  40, ONCE, "((lambda () (when $(b) (return $(x))) $(x)))"},
    {"x", 200, ONCE, "(if $(b) $(x) $(x))"},
    {"x",  30, ONCE, "(cond ($(b) $(x)) ($(b) $(x)) (otherwise $(x)))"},
    {"x", 150, ONCE, "(begin $(u) $(x))"},
    {"x", 150, ONCE, "(let (($~1 $(y))) $+1(y)$(x))"},
    {"x", 100, ONCE, "(let (($1:(mutable $:(e)) $(e))) $!1(e)$(u) $(x))"},
    {"x",  40, ONCE, "(let ((($1, $2) $(Pyz))) $+1(y)$+2(z)$(x))"},
    {"x",  60, ONCE, "(begin (def ($1 $2:$:(y) $3:$:(z)) $[$+2(y)$+3(z)$(x)$]) $+1(Gyzx)($1 $(y) $(z)))"},
    {"x",  40, ONCE, "(let (($1 $(o))) (let (($2 (lambda (a b) (put $1) a))) ($2 $(x) ($2 $(y) true))))"},
    {"x",  60, ONCE, "$(Pyx).snd"},
    {"x",  80, ONCE, "$(Rxy).p"},
    {"x",  60, ONCE, "$(Hyx).q"},
    {"x",  50, ONCE, "$(Bx)^"},
    {"x",  60, ONCE, "$(Ax)[(% $(w) 3)]"},
    {"x",  50, ONCE, "$(Vx)[" INDEX "]"},
    {"x",  40, ONCE, "(last_of $(Ax))"},
    {"x",  40, ONCE, "(switch $1 $(My) (none $(x)) (some (let (($2 $1.value)) $+2(y)$(x))))"},
    {"x",  40, ONCE, "(switch $1 $(Kx) (cons $1.car) (otherwise $(x)))"},
    {"x",  30, ONCE, "(switch $1 $(Nx) (Null $(x)) (non-null $1.ptr.p))"},
    {"x",  30, ONCE, "(switch $1 $(t) ((tree_tip tree_bud) $(x)) (tree_fork (let (($2 $1.left)) $[$+2(t)$(x)$])) (otherwise $(x)))"},
    {"x",  40, ONCE, "(switch $1 $(q) (shape_linked $(u) (show $1.t) $(x)) (otherwise $(x)))"},
    {"x",  20, ONCE, "(switch $1 $(a) (opcode_jump (put $1.to) $(x)) (opcode_move $(x)))"},
    {"x",  30, ONCE, "(switch $1 $(o) (0 $(x)) ((1 2 127) $(x)) (otherwise $(x)))"},
    {"x",  60, 3,    "(loop (($1:word 0 (+ $1 1)) ($2 $(x) $3) ($3 $(x) $+1(w)$+2(x)$(x))) ((== $1 ${1,2,3}) $2) $(u))"},
    {"x",  30, 3,    "(block $2 (loop (($1:word 0 (+ $1 1))) ((== $1 3) $(x)) $+1(w)(when $(b) (from $2 return $(x)))))"},
    // Each turn has a variable of its own for a closure to keep.
    {"x",  20, 3,    "(loop (($1:word 0 (+ $1 1)) ($2 $(Fux) (lambda ($3:()) $[$+1(w)$(x)$]))) ((== $1 2) ($2 ())) ())"},
    {"x",  50, 3,    "(letrec (($1 (lambda ($2:int32 $3 $4) (if (< $2 1) $3 ($5 (- $2 1) $4 $[$+2(i)$(x)$]))))"
                     " ($5 (lambda (n a b) ($1 n b a)))) ($1 ${1,2,3} $(x) $(x)))"},
    {"x",  30, 3,    "(letrec (($1 (lambda ($2:int32) (if (< $2 1) $(x) (let (($3 ($1 (- $2 1)))) $+3(x)$(x)))))) ($1 2))"},
    {"x",  20, ONCE, "(letrec (($1 (lambda (n a b c d e f g h i j) (if (== n 0:int8) j ($1 (- n 1) b a c d e f g h j i)))))"
                     " ($1 ${0,1,2} $(y) $(y) 3 4.5 true 'c' \"s\" $(z) $(x) $(x)))"},
    {"x",  25, ONCE, "(try (let (($1 (lambda ($2:$:(y)) (if $(b) (throw ${Halt,(Oops 7 \"no\")}) $2)))) ($1 $(y)) $(x))"
                     " (catch $3 (Oops (put $3.code) (show $3.why) $(x)) (Halt $(x))))"},
    {"x",   5, ONCE, "(try (try (begin $(u) (throw (Oops $(i) $(s)))) (catch $1 (Halt $(x)))) (catch $2 (otherwise $(x))))"},
    {"x",  10, ONCE, "(block $1 (try (if $(b) (from $1 return $(x)) (throw Halt)) (catch $2 (Halt $(x)))))"},
    {"x",   8, ONCE, "(try $(Vx)[$(w)] (catch $1 (IndexBoundsError $(x))))"},
    {"x",   1, ONCE, "(if (or $(b) $(b)) $(x) (throw Halt))"},

    {"d", 10, ONCE, "(def $1:$:(e) $(e))$+1(e)"},
    {"d", 20, ONCE, "(def $1:(mutable $:(e)) $(e))$!1(e)"},
    {"d", 12, ONCE, "(def ($1 $2:$:(x)) $[$+2(x)$(u) $(e)$])$+1(Fxe)"},
    {"d", 12, ONCE, "(def ($1 $2:(mutable $:(e)) $3:$:(y)) $[$!2(e)$+3(y)$(u) $(z)$])$+1(Geyz)"},
};
// clang-format on

static const Dialect BITC = {
    TEMPLATES,          COUNT_OF(TEMPLATES), "ghiiijklmnwwrffbbcsuttqqppav",
    "AAVVBKMMNPRRRHFG", "ghijklmnw",         bitc_type_text};

// ---- Programs ----

// Shows a variable, or the result of calling it.
static void write_use(Author *author, Local local) {
    int parameter_count = *local.type == 'G' ? 2 : *local.type == 'F';
    const char *type = local.type + (parameter_count > 0);
    buffer_printf(author->out, "(let ((it %s%s", parameter_count ? "(" : "", local.name);
    for (int i = 0; i < parameter_count; i++) {
        const char *start = type;
        bitc_type_text(&type);
        buffer_add(author->out, " ");
        write_expression(author, intern_bytes(start, (size_t)(type - start)));
    }
    buffer_add(author->out, parameter_count ? "))) " : ")) ");
    if (type_has_function(type))
        buffer_add(author->out, "())\n");
    else
        buffer_printf(author->out, "(show (the %s it)))\n", bitc_type_text(&type));
}

static void write_main(Author *author) {
    buffer_add(author->out, "(def (main.main args:(vector string))\n");
    for (int count = random_between(author->random, 3, 5); count > 0; count--) {
        write_declarations(author, 1);
        write_expression(author, intern("u"));
        buffer_add(author->out, "\n");
    }
    for (int i = author->scope.count - 1; i >= 0; i--)
        write_use(author, author->scope.items[i]);
    buffer_add(author->out, "0:int32)\n");
}

static const char *with_supplies(const char *text) {
    for (int i = COUNT_OF(SUPPLIES) - 1; i >= 0; i--)
        if (strstr(text, SUPPLIES[i].key))
            text = arena_format("%s\n%s", SUPPLIES[i].text, text);
    return text;
}

Generated generate_bitc(Random *random, const char *module_path) {
    (void)module_path;
    Buffer body = {0};
    Author author = {.dialect = &BITC, .random = random, .out = &body};
    write_declarations(&author, random_between(random, 2, 4));
    write_main(&author);
    Generated result = {0};
    buffer_printf(&result.program, "%s%s", PREAMBLE, with_supplies(body.bytes));
    return result;
}
