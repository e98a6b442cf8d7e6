// Checks each instruction against its operation's signature: how many operands it has, whether it
// has a result, and which class of register each of them needs.
#include "stages/1-bella/temp_set.h"
#include "stages/1-bella/verify/ir_checker.h"
#include "target/abi.h"

#include <inttypes.h>
#include <limits.h>

typedef enum Class { NOTHING, WORD, FLOAT, EITHER } Class;

typedef struct Signature {
    Class result, a, b;
    int fewest, most; // operands
} Signature;

static Signature signature_of(Operation operation) {
    if (operation >= IR_ADD && operation <= IR_LESS)
        return (Signature){WORD, WORD, WORD, 1, 2};
    switch (operation) {
    case IR_CONSTANT:
    case IR_ADDRESS: return (Signature){.result = WORD};
    case IR_FLOAT_CONSTANT: return (Signature){.result = FLOAT};
    case IR_MOVE: return (Signature){EITHER, EITHER, NOTHING, 1, 1};
    case IR_FLOAT_ADD:
    case IR_FLOAT_SUBTRACT:
    case IR_FLOAT_MULTIPLY:
    case IR_FLOAT_DIVIDE: return (Signature){FLOAT, FLOAT, FLOAT, 2, 2};
    case IR_FLOAT_NEGATE:
    case IR_FLOAT_SQRT:
    case IR_TO_SINGLE:
    case IR_FROM_SINGLE: return (Signature){FLOAT, FLOAT, NOTHING, 1, 1};
    case IR_FLOAT_EQUAL:
    case IR_FLOAT_LESS:
    case IR_FLOAT_LESS_EQUAL: return (Signature){WORD, FLOAT, FLOAT, 2, 2};
    case IR_FROM_SIGNED:
    case IR_FROM_UNSIGNED:
    case IR_LOAD_SINGLE: return (Signature){FLOAT, WORD, NOTHING, 1, 1};
    case IR_TO_SIGNED:
    case IR_TO_UNSIGNED: return (Signature){WORD, FLOAT, NOTHING, 1, 1};
    case IR_STORE_SINGLE: return (Signature){NOTHING, WORD, FLOAT, 2, 2};
    case IR_LOAD: return (Signature){EITHER, WORD, NOTHING, 1, 1};
    case IR_STORE: return (Signature){NOTHING, WORD, EITHER, 2, 2};
    case IR_LOAD_GLOBAL:
    case IR_RESTORE:
    case IR_TAKE_ARGUMENT: return (Signature){.result = EITHER};
    case IR_STORE_GLOBAL:
    case IR_SAVE:
    case IR_PASS_ARGUMENT: return (Signature){NOTHING, EITHER, NOTHING, 1, 1};
    case IR_CALL: return (Signature){EITHER, EITHER, EITHER, 0, INT_MAX};
    case IR_TAIL_CALL: return (Signature){NOTHING, EITHER, EITHER, 0, INT_MAX};
    case IR_RETURN: return (Signature){NOTHING, EITHER, NOTHING, 0, 1};
    case IR_JUMP:
    case IR_UNREACHABLE: return (Signature){0};
    default:
        if (is_raw_load(operation))
            return (Signature){WORD, WORD, NOTHING, 1, 1};
        return (Signature){NOTHING, WORD, WORD, 2, 2}; // a branch, or a store of raw bits
    }
}

static const char COLOUR_HINT[] =
    "each temporary must be spilled, or given a register that is not among its `forbidden`";

static bool check_register(const IrChecker *checker, Temp temp) {
    bool is_of_heap = temp == HEAP_POINTER || temp == HEAP_LIMIT;
    if (temp == ZERO || (is_of_heap && checker->program->frame_table))
        return true;
    if (checker->phase < AFTER_CONVENTION)
        return ir_breach(checker,
                         "use a temporary, and set it before it is read: a Temp below "
                         "REGISTER_COUNT is a register, and those are for later passes to choose",
                         "uses the register %s", register_name(temp));
    return !register_in(RESERVED_REGISTERS, temp) ||
           ir_breach(checker, COLOUR_HINT, "uses %s, which is reserved", register_name(temp));
}

static bool check_temp(const IrChecker *checker, Temp temp, Class class, const char *verb) {
    const Function *function = checker->function;
    bool is_allocated = checker->phase == AFTER_ALLOCATION;
    if (temp < 0 || temp >= temp_count(function))
        return ir_breach(checker,
                         is_allocated ? COLOUR_HINT
                                      : "a temporary belongs to the function that it was made for",
                         "%s %s, which the function does not have", verb,
                         temp == NO_TEMP ? "NO_TEMP" : arena_format("temporary number %d", temp));
    if (is_register(temp) && !check_register(checker, temp))
        return false;
    if (!is_register(temp) && is_allocated)
        return ir_breach(checker, COLOUR_HINT, "%s %s, which is not a register", verb,
                         temp_name(function, temp));
    if (class == EITHER || holds_float(function, temp) == (class == FLOAT))
        return true;
    return ir_breach(checker,
                     is_allocated ? COLOUR_HINT
                                  : "a temporary must have the kind of the value that it holds: "
                                    "KIND_FLOAT, printed as %f, for floats and for nothing else",
                     "%s %s, but needs %s there", verb, temp_name(function, temp),
                     class_name(class == FLOAT));
}

static bool check_signature(const IrChecker *checker) {
    static const char HINT[] = "base/ir/ir.h says what each operation takes and gives";
    const Instruction *instruction = checker->instruction;
    Signature signature = signature_of(instruction->operation);
    int count = instruction->operands.count;
    if (count < signature.fewest || count > signature.most)
        return ir_breach(checker, HINT, "has too %s operands",
                         count < signature.fewest ? "few" : "many");
    FOR_EACH (Temp, operand, instruction->operands)
        if (!check_temp(checker, operand, operand_index ? signature.b : signature.a, "reads"))
            return false;
    if (instruction->result == NO_TEMP)
        return signature.result == NOTHING || instruction->operation == IR_CALL ||
               ir_breach(checker, checker->phase == AFTER_ALLOCATION ? COLOUR_HINT : HINT,
                         "has nowhere to put its result");
    if (signature.result == NOTHING)
        return ir_breach(checker, HINT, "has a result, but its operation gives none");
    return check_temp(checker, instruction->result, signature.result, "writes");
}

static bool check_slot(const IrChecker *checker, int64_t slot) {
    return (slot >= 0 && slot < checker->function->slots.count) ||
           ir_breach(checker, "get each slot from ir_new_slot",
                     "uses slot %" PRId64 ", which the frame does not have", slot);
}

static bool check_roots(const IrChecker *checker, Roots roots) {
    FOR_EACH (int, slot, roots) {
        if (!check_slot(checker, slot))
            return false;
        if (checker->function->slots.items[slot] != KIND_REFERENCE)
            return ir_breach(checker, "the collector must be shown only references",
                             "lists slot %d as a root, but it is not for a reference", slot);
    }
    return true;
}

// Checks the fields that only some operations use.
static bool check_details(const IrChecker *checker) {
    const Instruction *instruction = checker->instruction;
    switch (instruction->operation) {
    case IR_SAVE:
    case IR_RESTORE: return check_slot(checker, instruction->constant);
    case IR_PASS_ARGUMENT:
    case IR_TAKE_ARGUMENT:
        return (checker->phase >= AFTER_CONVENTION && instruction->constant >= 0) ||
               ir_breach(checker, "only `convention` puts arguments on the stack, from word 0 up",
                         "uses a stack argument that there cannot be");
    case IR_BRANCH:
        return instruction->condition <= IF_NOT_BELOW ||
               ir_breach(checker, "base/ir/ir.h lists the conditions", "has no known condition");
    case IR_CALL: return !instruction->roots || check_roots(checker, *instruction->roots);
    default: return true;
    }
}

static bool check_parameters(const IrChecker *checker) {
    const Function *function = checker->function;
    TempSet seen = temp_set_new(function);
    FOR_EACH (Temp, parameter, function->parameters) {
        if (!check_temp(checker, parameter, EITHER, "takes"))
            return false;
        if (is_register(parameter) != (checker->phase >= AFTER_CONVENTION))
            return ir_breach(checker,
                             "parameters are temporaries until `convention`, then registers",
                             "takes a parameter in %s", temp_name(function, parameter));
        if (temp_set_has(&seen, parameter))
            return ir_breach(checker, "give each parameter a temporary of its own",
                             "takes two parameters in %s", temp_name(function, parameter));
        temp_set_add(&seen, parameter);
    }
    return true;
}

bool check_operands(IrChecker *checker) {
    if (!check_parameters(checker))
        return false;
    FOR_EACH (const Block *, block, checker->function->blocks) {
        checker->block = block;
        FOR_EACH (const Instruction *, instruction, block->instructions) {
            checker->instruction = instruction;
            if (!check_signature(checker) || !check_details(checker))
                return false;
        }
    }
    return true;
}
