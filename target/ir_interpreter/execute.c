// The meaning of each IR instruction.
#include "target/ir_interpreter.h"

#include "base/support/pages.h"
#include "target/ir_interpreter/state.h"
#include "target/machine/arithmetic.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

// An activation here is several times the size of a frame on the machine.
enum { STACK_FACTOR = 4 };

static Word divide(Interpreter *interpreter, Operation operation, Word a, Word b) {
    if (b.bits == 0)
        FAULT(interpreter, "this division has no result, and nothing checked for that");
    switch (operation) {
    case IR_DIVIDE: return (Word){signed_quotient(a.integer, b.integer)};
    case IR_REMAINDER: return (Word){.integer = signed_remainder(a.integer, b.integer)};
    case IR_DIVIDE_UNSIGNED: return (Word){a.bits / b.bits};
    default: return (Word){a.bits % b.bits};
    }
}

static Word compute(Interpreter *interpreter, Operation operation, Word a, Word b) {
    switch (operation) {
    case IR_MOVE: return a;
    case IR_ADD: return (Word){a.bits + b.bits};
    case IR_SUBTRACT: return (Word){a.bits - b.bits};
    case IR_MULTIPLY: return (Word){a.bits * b.bits};
    case IR_MULTIPLY_HIGH: return (Word){(uint64_t)((__int128)a.integer * b.integer >> 64)};
    case IR_DIVIDE:
    case IR_REMAINDER:
    case IR_DIVIDE_UNSIGNED:
    case IR_REMAINDER_UNSIGNED: return divide(interpreter, operation, a, b);
    case IR_ADD_32: return (Word){.integer = (int32_t)(a.bits + b.bits)};
    case IR_SUBTRACT_32: return (Word){.integer = (int32_t)(a.bits - b.bits)};
    case IR_MULTIPLY_32: return (Word){.integer = (int32_t)(a.bits * b.bits)};
    case IR_AND: return (Word){a.bits & b.bits};
    case IR_OR: return (Word){a.bits | b.bits};
    case IR_XOR: return (Word){a.bits ^ b.bits};
    case IR_SHIFT_LEFT: return (Word){a.bits << (b.bits & 63)};
    case IR_SHIFT_RIGHT: return (Word){.integer = a.integer >> (b.bits & 63)};
    case IR_SHIFT_RIGHT_UNSIGNED: return (Word){a.bits >> (b.bits & 63)};
    case IR_LESS: return (Word){a.integer < b.integer};
    case IR_FLOAT_ADD: return (Word){.real = a.real + b.real};
    case IR_FLOAT_SUBTRACT: return (Word){.real = a.real - b.real};
    case IR_FLOAT_MULTIPLY: return (Word){.real = a.real * b.real};
    case IR_FLOAT_DIVIDE: return (Word){.real = a.real / b.real};
    case IR_FLOAT_NEGATE: return (Word){.real = -a.real};
    case IR_FLOAT_SQRT: return (Word){.real = sqrt(a.real)};
    case IR_FLOAT_EQUAL: return (Word){a.real == b.real};
    case IR_FLOAT_LESS: return (Word){a.real < b.real};
    case IR_FLOAT_LESS_EQUAL: return (Word){a.real <= b.real};
    default: return convert_number(interpreter, operation, a);
    }
}

static bool holds(Condition condition, Word a, Word b) {
    switch (condition) {
    case IF_EQUAL: return a.bits == b.bits;
    case IF_NOT_EQUAL: return a.bits != b.bits;
    case IF_BELOW: return a.bits < b.bits;
    case IF_NOT_BELOW: return a.bits >= b.bits;
    case IF_LESS: return a.integer < b.integer;
    default: return a.integer >= b.integer;
    }
}

static Word *word_at(Interpreter *interpreter, uint64_t address) {
    void *bytes = memory_at(&interpreter->memory, address, WORD_SIZE);
    if (!bytes || address % WORD_SIZE)
        FAULT(interpreter, "there is no word at address 0x%" PRIx64, address);
    return bytes;
}

static uint64_t address_in(Interpreter *interpreter, const Instruction *instruction) {
    return linked_to(interpreter, instruction->symbol)->address;
}

static Word produce(Interpreter *interpreter, const Instruction *instruction, Word a, Word b) {
    int64_t constant = instruction->constant;
    switch (instruction->operation) {
    case IR_CONSTANT: return (Word){.integer = constant};
    case IR_FLOAT_CONSTANT: return (Word){.real = instruction->number};
    case IR_ADDRESS: return (Word){address_in(interpreter, instruction)};
    case IR_LOAD: return *word_at(interpreter, a.bits + (uint64_t)constant);
    case IR_LOAD_GLOBAL: return *word_at(interpreter, address_in(interpreter, instruction));
    case IR_RESTORE: return read_slot(interpreter, constant);
    case IR_TAKE_ARGUMENT:
        return read_cell(interpreter,
                         argument_cell(interpreter, interpreter->top->caller, constant),
                         "stack argument", constant);
    default:
        if (is_raw_load(instruction->operation))
            return load_raw(interpreter, instruction->operation, a.bits + (uint64_t)constant);
        return compute(interpreter, instruction->operation, a, b);
    }
}

static void execute(Interpreter *interpreter, const Instruction *instruction) {
    Activation *top = interpreter->top;
    Temps operands = instruction->operands;
    int64_t constant = instruction->constant;
    Word a = operands.count > 0 ? read_temp(interpreter, operands.items[0]) : (Word){0};
    Word b = operands.count > 1 ? read_temp(interpreter, operands.items[1])
                                : (Word){.integer = constant};
    switch (instruction->operation) {
    case IR_STORE: *word_at(interpreter, a.bits + (uint64_t)constant) = b; break;
    case IR_STORE_8:
    case IR_STORE_16:
    case IR_STORE_32:
    case IR_STORE_64:
    case IR_STORE_SINGLE:
        store_raw(interpreter, instruction->operation, a.bits + (uint64_t)constant, b);
        break;
    case IR_STORE_GLOBAL: *word_at(interpreter, address_in(interpreter, instruction)) = a; break;
    case IR_SAVE: *slot_cell(interpreter, constant) = cell_holding(top, a); break;
    case IR_PASS_ARGUMENT: *argument_cell(interpreter, top, constant) = cell_holding(top, a); break;
    case IR_CALL:
    case IR_TAIL_CALL: execute_call(interpreter, instruction); break;
    case IR_RETURN: execute_return(interpreter, instruction); break;
    case IR_JUMP: enter_block(interpreter, top->block->successors.items[0]); break;
    case IR_BRANCH:
        enter_block(interpreter,
                    top->block->successors.items[holds(instruction->condition, a, b) ? 0 : 1]);
        break;
    case IR_UNREACHABLE: FAULT(interpreter, "control reached `unreachable`");
    default: write_temp(interpreter, instruction->result, produce(interpreter, instruction, a, b));
    }
}

static void interpret(void *context) {
    Interpreter *interpreter = context;
    load_ir(interpreter);
    natives_attach((Host){.run = interpreter->run,
                          .memory = &interpreter->memory,
                          .registers = interpreter->registers,
                          .visit_stack = visit_activations,
                          .context = interpreter});
    call_main(interpreter);
    for (;;) {
        Activation *top = interpreter->top;
        if (top->next == top->block->instructions.count)
            FAULT(interpreter, "block b%d of %s does not end with a jump or a return",
                  top->block->id, top->routine->function->symbol);
        const Instruction *instruction = top->block->instructions.items[top->next++];
        interpreter->span = instruction->span;
        Run *run = interpreter->run;
        run_step(run, &instruction->span);
        if (run->measure)
            run->statistics.cost += (uint64_t)run->measure->cost_of_instruction(instruction);
        execute(interpreter, instruction);
    }
}

static void place_error(const Interpreter *interpreter) {
    Run *run = interpreter->run;
    if (!run->error->span.source)
        run->error->span = interpreter->span;
    if (run->ending == ENDED_BY_FAULT || !span_is_in_library(run->error->span))
        return;
    const Activation *caller = interpreter->top->caller;
    while (caller && span_is_in_library(running_instruction(caller)->span))
        caller = caller->caller;
    if (caller)
        run_blame_call(run, running_instruction(caller)->span);
}

void ir_interpret(const IrProgram *program, Run *run) {
    size_t stack_size = run->limits.stack_bytes * STACK_FACTOR;
    Interpreter interpreter = {.program = program, .run = run, .stack = reserve_pages(stack_size)};
    if (interpreter.stack) {
        interpreter.stack_end = interpreter.stack + stack_size;
        prefer_huge_pages(interpreter.stack + MEGABYTE, stack_size - MEGABYTE);
    }
    run_protected(run, interpret, &interpreter);
    if (run->error)
        place_error(&interpreter);
    natives_detach();
    memory_close(&interpreter.memory);
    release_pages(interpreter.stack, stack_size);
}
