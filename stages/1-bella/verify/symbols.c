// Checks that each symbol is defined once and used as what it is, and that each call agrees with
// its callee about the arguments and the result.
#include "stages/1-bella/verify/ir_checker.h"
#include "target/abi.h"

#include <string.h>

// What a callee may give back. A set of these has a bit for each.
enum { GIVES_WORD = 1, GIVES_FLOAT = 2, GIVES_NOTHING = 4 };

typedef struct Symbol {
    const Data *data;         // or NULL for code
    const Function *function; // or NULL for the runtime's code
    Temps parameters;
    int gives;
} Symbol;

static const struct {
    const char *name, *signature;
} RUNTIME[] = {
#define X(name, signature) {#name, #signature},
    RUNTIME_FUNCTIONS(X)
#undef X
};

static Symbol *runtime_symbol(const char *signature) {
    Symbol *symbol = NEW(Symbol);
    symbol->gives = *signature == 'v'   ? GIVES_NOTHING
                    : *signature == 'd' ? GIVES_FLOAT
                                        : GIVES_WORD;
    Temp next_word = A0, next_float = FA0;
    for (const char *letter = strchr(signature, '_') + 1; *letter && *letter != 'v'; letter++)
        PUSH(symbol->parameters, *letter == 'd' ? next_float++ : next_word++);
    return symbol;
}

static const Symbol *look_up(const IrChecker *checker, Name name) {
    static Map runtime;
    if (runtime.count == 0)
        for (int i = 0; i < COUNT_OF(RUNTIME); i++)
            map_put(&runtime, intern(RUNTIME[i].name), runtime_symbol(RUNTIME[i].signature));
    const Symbol *symbol = map_get(&checker->symbols, name);
    return symbol ? symbol : map_get(&runtime, name);
}

static int given_by(const Function *function, Temp value) {
    return holds_float(function, value) ? GIVES_FLOAT : GIVES_WORD;
}

static int results_of(const Function *function) {
    int gives = 0;
    FOR_EACH (const Block *, block, function->blocks) {
        const Instruction *last = LAST(block->instructions);
        if (last->operation == IR_RETURN)
            gives |=
                last->operands.count ? given_by(function, last->operands.items[0]) : GIVES_NOTHING;
    }
    return gives;
}

static bool define(IrChecker *checker, Name name, Symbol symbol) {
    static const char HINT[] = "build_symbol makes a symbol that nothing else has";
    if (!name)
        return ir_breach(checker, HINT, "has a function or data with no symbol");
    if (look_up(checker, name))
        return ir_breach(checker, HINT, "defines `%s` twice", name);
    map_put(&checker->symbols, name, arena_copy(&symbol, sizeof symbol));
    return true;
}

static const Symbol *defined(const IrChecker *checker, Name name) {
    static const char HINT[] =
        "take a variable's symbol from its location, and pass any other to intern";
    const Symbol *symbol = name ? look_up(checker, name) : NULL;
    if (!name)
        ir_breach(checker, HINT, "has no symbol");
    else if (!symbol)
        ir_breach(checker, HINT, "uses `%s`, which nothing defines", name);
    return symbol;
}

bool define_symbols(IrChecker *checker) {
    const IrProgram *program = checker->program;
    *checker = (IrChecker){.program = program, .phase = checker->phase};
    const Function *first = program->functions.items[0];
    if (first->symbol != intern("main") || first->parameters.count ||
        results_of(first) & ~GIVES_WORD)
        return ir_breach(checker, "`main` takes nothing, and returns the exit status as a word",
                         "does not start with a proper `main`");
    FOR_EACH (const Function *, function, program->functions)
        if (!define(checker, function->symbol,
                    (Symbol){NULL, function, function->parameters, results_of(function)}))
            return false;
    FOR_EACH (const Data *, data, program->data)
        if (!define(checker, data->symbol, (Symbol){.data = data}))
            return false;
    FOR_EACH (const Data *, data, program->data)
        FOR_EACH (DataWord, word, data->words)
            if (word.symbol && !defined(checker, word.symbol))
                return false;
    return true;
}

static bool check_arguments(const IrChecker *checker, const Symbol *callee) {
    const Instruction *call = checker->instruction;
    if (call->operands.count != callee->parameters.count)
        return ir_breach(checker, "pass one temporary for each parameter",
                         "passes %d arguments, but %s takes %d", call->operands.count, call->symbol,
                         callee->parameters.count);
    FOR_EACH (Temp, argument, call->operands) {
        Temp parameter = callee->parameters.items[argument_index];
        bool wants_float = holds_float(callee->function, parameter);
        if (holds_float(checker->function, argument) != wants_float)
            return ir_breach(checker, "floats and words travel in different registers",
                             "passes %s, but %s takes %s there",
                             temp_name(checker->function, argument), call->symbol,
                             class_name(wants_float));
        if (checker->phase >= AFTER_CONVENTION && argument != parameter)
            return ir_breach(checker, "an argument must be in the register that the ABI gives it",
                             "passes %s, but %s looks in %s",
                             temp_name(checker->function, argument), call->symbol,
                             register_name(parameter));
    }
    return true;
}

static bool check_result(const IrChecker *checker, const Symbol *callee) {
    const Instruction *call = checker->instruction;
    if (call->result == NO_TEMP)
        return true;
    int others = callee->gives & ~given_by(checker->function, call->result);
    return !others ||
           ir_breach(checker, "a call's result must have the kind of what each `return` gives",
                     "expects %s, but %s can return %s",
                     class_name(holds_float(checker->function, call->result)), call->symbol,
                     others & GIVES_NOTHING ? "nothing" : class_name(others & GIVES_FLOAT));
}

// The callee takes over our frame, so there is no room for arguments on the stack.
static bool check_tail_call(const IrChecker *checker) {
    const Instruction *call = checker->instruction;
    int floats = 0, count = call->operands.count - (call->symbol == NULL);
    FOR_EACH (Temp, argument, call->operands)
        floats += holds_float(checker->function, argument);
    int in_float_registers = floats < ARGUMENT_REGISTER_COUNT ? floats : ARGUMENT_REGISTER_COUNT;
    return count - in_float_registers <= ARGUMENT_REGISTER_COUNT ||
           ir_breach(checker, "make it an ordinary call",
                     "has more arguments than fit in registers");
}

static bool check_call(const IrChecker *checker) {
    const Instruction *call = checker->instruction;
    if (call->operation == IR_TAIL_CALL && !check_tail_call(checker))
        return false;
    if (!call->symbol)
        return (call->operands.count && !holds_float(checker->function, LAST(call->operands))) ||
               ir_breach(checker, "give it the symbol in the function's location",
                         "has no symbol, and no address as its last operand");
    const Symbol *callee = defined(checker, call->symbol);
    if (!callee)
        return false;
    if (callee->data)
        return ir_breach(checker, "only a function can be called", "calls data");
    // The program can fail by asking to, or by overflowing the stack.
    bool may_fail = callee->function || strcmp(call->symbol, "rt_fail") == 0;
    if (may_fail && !call->span.source)
        return ir_breach(checker, "give it the span of the node that it comes from",
                         "has no source position, which a run-time error would need");
    return check_arguments(checker, callee) && check_result(checker, callee);
}

static bool check_global(const IrChecker *checker) {
    const Symbol *symbol = defined(checker, checker->instruction->symbol);
    if (!symbol)
        return false;
    const Data *data = symbol->data;
    return (data && (data->words.count || data->zero_count || data->bytes)) ||
           ir_breach(checker, "only a variable whose location is IN_GLOBAL has a word of data",
                     "uses a symbol that is not that of a word of data");
}

// After `convention`, a result is in a0 or fa0 on both sides of the call.
static bool check_result_register(const IrChecker *checker, Temp temp) {
    return checker->phase < AFTER_CONVENTION || temp == NO_TEMP || temp == A0 || temp == FA0 ||
           ir_breach(checker, "a result travels in a0, or in fa0 if it is a float",
                     "has its result in %s", temp_name(checker->function, temp));
}

static bool check_instruction(const IrChecker *checker) {
    const Instruction *instruction = checker->instruction;
    switch (instruction->operation) {
    case IR_ADDRESS: return defined(checker, instruction->symbol) != NULL;
    case IR_LOAD_GLOBAL:
    case IR_STORE_GLOBAL: return check_global(checker);
    case IR_CALL:
    case IR_TAIL_CALL:
        return check_call(checker) && check_result_register(checker, instruction->result);
    case IR_RETURN:
        return instruction->operands.count == 0 ||
               check_result_register(checker, instruction->operands.items[0]);
    default: return true;
    }
}

bool check_symbols(IrChecker *checker) {
    FOR_EACH (const Block *, block, checker->function->blocks) {
        checker->block = block;
        FOR_EACH (const Instruction *, instruction, block->instructions) {
            checker->instruction = instruction;
            if (!check_instruction(checker))
                return false;
        }
    }
    return true;
}
