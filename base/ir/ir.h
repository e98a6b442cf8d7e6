// The intermediate representation: three-address instructions in basic blocks.
//
// Values live in temporaries. Those below REGISTER_COUNT are the machine's registers, so the same
// IR serves before and after register allocation: allocation just leaves no others.
#pragma once

#include "base/ir/kind.h"
#include "base/ir/registers.h"
#include "base/source/source.h"
#include "base/support/buffer.h"
#include "base/support/name.h"

typedef int Temp;
typedef VECTOR(Temp) Temps;

enum { NO_TEMP = -1 };

// identifier, printed name. `a` and `b` are the operands; where `b` is missing from an operation
// on words, `constant` takes its place.
#define IR_OPERATIONS(X)                                                                           \
    X(CONSTANT, "constant")    /* result = constant */                                             \
    X(FLOAT_CONSTANT, "float") /* result = number */                                               \
    X(ADDRESS, "address")      /* result = the address of symbol */                                \
    X(MOVE, "move")            /* result = a, bit for bit, whatever their kinds */                 \
    X(ADD, "add")              /* result = a + b, and so on */                                     \
    X(SUBTRACT, "sub")                                                                             \
    X(MULTIPLY, "mul")                                                                             \
    X(MULTIPLY_HIGH, "mulh")                                                                       \
    X(DIVIDE, "div")                                                                               \
    X(REMAINDER, "rem")                                                                            \
    X(DIVIDE_UNSIGNED, "divu")                                                                     \
    X(REMAINDER_UNSIGNED, "remu")                                                                  \
    X(ADD_32, "addw") /* these three keep 32 bits of the result, and extend its sign */            \
    X(SUBTRACT_32, "subw")                                                                         \
    X(MULTIPLY_32, "mulw")                                                                         \
    X(AND, "and")                                                                                  \
    X(OR, "or")                                                                                    \
    X(XOR, "xor")                                                                                  \
    X(SHIFT_LEFT, "sll")                                                                           \
    X(SHIFT_RIGHT, "sra")                                                                          \
    X(SHIFT_RIGHT_UNSIGNED, "srl")                                                                 \
    X(LESS, "slt") /* result = 1 or 0 */                                                           \
    X(FLOAT_ADD, "fadd.d")                                                                         \
    X(FLOAT_SUBTRACT, "fsub.d")                                                                    \
    X(FLOAT_MULTIPLY, "fmul.d")                                                                    \
    X(FLOAT_DIVIDE, "fdiv.d")                                                                      \
    X(FLOAT_NEGATE, "fneg.d")                                                                      \
    X(FLOAT_SQRT, "fsqrt.d")                                                                       \
    X(FLOAT_EQUAL, "feq.d") /* result = 1 or 0 */                                                  \
    X(FLOAT_LESS, "flt.d")                                                                         \
    X(FLOAT_LESS_EQUAL, "fle.d")                                                                   \
    X(FROM_SIGNED, "fcvt.d.l") /* result = the word a, as a double */                              \
    X(FROM_UNSIGNED, "fcvt.d.lu")                                                                  \
    X(TO_SIGNED, "fcvt.l.d") /* result = the double a, truncated */                                \
    X(TO_UNSIGNED, "fcvt.lu.d")                                                                    \
    X(TO_SINGLE, "fcvt.s.d") /* a single is good only for the next of these, or to store */        \
    X(FROM_SINGLE, "fcvt.d.s")                                                                     \
    X(LOAD_INT8, "lb") /* like `load` and `store`, for raw bits at any alignment */                \
    X(LOAD_UINT8, "lbu")                                                                           \
    X(LOAD_INT16, "lh")                                                                            \
    X(LOAD_UINT16, "lhu")                                                                          \
    X(LOAD_INT32, "lw")                                                                            \
    X(LOAD_UINT32, "lwu")                                                                          \
    X(LOAD_64, "ld")                                                                               \
    X(LOAD_SINGLE, "flw")                                                                          \
    X(STORE_8, "sb")                                                                               \
    X(STORE_16, "sh")                                                                              \
    X(STORE_32, "sw")                                                                              \
    X(STORE_64, "sd")                                                                              \
    X(STORE_SINGLE, "fsw")                                                                         \
    X(LOAD, "load")               /* result = the word at a + constant */                          \
    X(STORE, "store")             /* the word at a + constant = b */                               \
    X(LOAD_GLOBAL, "load")        /* result = the word at symbol */                                \
    X(STORE_GLOBAL, "store")      /* the word at symbol = a */                                     \
    X(SAVE, "save")               /* slot number `constant` of the frame = a */                    \
    X(RESTORE, "restore")         /* result = slot number `constant` */                            \
    X(PASS_ARGUMENT, "pass")      /* word `constant` of the next call's stack arguments = a */     \
    X(TAKE_ARGUMENT, "take")      /* result = word `constant` of our own stack arguments */        \
    X(CALL, "call")               /* result, if any = symbol(operands) */                          \
    X(JUMP, "jump")               /* this and the rest end a block */                              \
    X(BRANCH, "branch")           /* to the first successor if `a condition b`, else the second */ \
    X(TAIL_CALL, "tail-call")     /* like a call, but the callee takes over our frame */           \
    X(RETURN, "return")           /* a, if any */                                                  \
    X(UNREACHABLE, "unreachable") /* follows a call that does not return */

typedef enum Operation {
#define X(identifier, name) IR_##identifier,
    IR_OPERATIONS(X)
#undef X
} Operation;

// Each is next to its opposite, so `condition ^ 1` negates it. "Below" ignores signs.
typedef enum Condition {
    IF_EQUAL,
    IF_NOT_EQUAL,
    IF_LESS,
    IF_NOT_LESS,
    IF_BELOW,
    IF_NOT_BELOW
} Condition;

// The slots that hold references during a call.
typedef VECTOR(int) Roots;

typedef struct Instruction {
    Operation operation;
    Temp result; // or NO_TEMP
    Temps operands;
    union {
        int64_t constant;
        double number;
        Condition condition;
    };
    Name symbol; // a call with none goes to the address in its last operand
    Span span;
    Roots *roots; // for a call during which the collector may run; otherwise NULL
} Instruction;

typedef VECTOR(Instruction *) Instructions;

typedef struct Block {
    int id;                    // unique within its function
    Instructions instructions; // the last, and only the last, leaves the block
    VECTOR(struct Block *) successors;
    int loop_depth;
    bool is_cold;            // seldom runs: an error, or the slow path of an operation
    Temps live_in, live_out; // meaningful while the function `has_liveness`
} Block;

typedef VECTOR(Block *) Blocks;

typedef struct Function {
    Name symbol;
    Span span;
    Temps parameters;
    Blocks blocks;      // the first is the entry, and nothing jumps to it
    int block_ids;      // how many have been given out
    VECTOR(Kind) kinds; // of each temporary that is not a register
    VECTOR(Kind) slots; // of each slot in the frame
    bool has_liveness;
    bool has_roots; // its calls list their roots, and no reference is in a temporary across one
} Function;

// A word of static data: the address of `symbol` if there is one, else `bits`.
typedef struct DataWord {
    Name symbol;
    int64_t bits;
} DataWord;

// Static data: words, then bytes and a NUL, then words that are all zero.
typedef struct Data {
    Name symbol;
    VECTOR(DataWord) words;
    const char *bytes; // or NULL
    size_t byte_count;
    size_t zero_count;
} Data;

typedef struct IrProgram {
    VECTOR(Function *) functions; // the first is `main`
    VECTOR(Data *) data;
    Data *frame_table; // among the data if there is a heap; empty until the frames are laid out
} IrProgram;

const char *operation_name(Operation operation);

Function *ir_new_function(IrProgram *program, Name symbol, Span span);
Data *ir_new_data(IrProgram *program, Name symbol);

// A block that is not yet among the function's blocks.
Block *ir_new_block(Function *function);

Temp ir_new_temp(Function *function, Kind kind);
int ir_new_slot(Function *function, Kind kind);

// An instruction with up to two operands; one that it lacks is NO_TEMP.
Instruction *ir_instruction(Operation operation, Span span, Temp result, Temp a, Temp b);

// The same, with at most one operand and a constant.
Instruction *ir_with_constant(Operation operation, Span span, Temp result, Temp a,
                              int64_t constant);

static inline bool is_call(const Instruction *instruction) {
    return instruction->operation == IR_CALL || instruction->operation == IR_TAIL_CALL;
}

static inline bool is_raw_load(Operation operation) {
    return operation >= IR_LOAD_INT8 && operation <= IR_LOAD_SINGLE;
}

static inline bool is_raw_store(Operation operation) {
    return operation >= IR_STORE_8 && operation <= IR_STORE_SINGLE;
}

static inline bool is_register(Temp temp) {
    return temp >= 0 && temp < REGISTER_COUNT;
}

// How many temporaries there are, registers included.
static inline int temp_count(const Function *function) {
    return REGISTER_COUNT + function->kinds.count;
}

Kind temp_kind(const Function *function, Temp temp);
const char *temp_name(const Function *function, Temp temp);

// The blocks that can jump to each block, indexed by id.
Blocks *ir_predecessors(const Function *function);

void ir_print(Buffer *out, const IrProgram *program);

// The same. It also adds to `origins`, unless that is NULL, where each line came from.
void ir_list(Buffer *out, const IrProgram *program, Spans *origins);

// One instruction of a block, as those two write it.
const char *ir_instruction_text(const Function *function, const Block *block,
                                const Instruction *instruction);
