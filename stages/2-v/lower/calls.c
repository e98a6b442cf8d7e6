// The lowering of calls: to known code or through a closure, with a frame or in place of one.
#include "base/tree/children.h"
#include "stages/2-v/lower/lower.h"

static Temp build_call_with_roots(Builder *builder, Kind kind, const char *symbol,
                                  Temps arguments) {
    Instruction *call = build_procedure_call(builder, symbol, arguments);
    call->roots = NEW(Roots);
    return call->result = ir_new_temp(builder->function, kind);
}

Temp build_collecting_call(Builder *builder, const char *symbol, Temps arguments) {
    return build_call_with_roots(builder, KIND_REFERENCE, symbol, arguments);
}

static Name callee_symbol(Lowering *lowering, const Node *call) {
    return call->kind == NODE_CALL ? variable_location(lowering, variable_of(call))->symbol : NULL;
}

// A call through a closure passes the closure too, and goes to the address in its first field.
static Temps lower_operands(Lowering *lowering, Node *call) {
    if (call->kind == NODE_CALL)
        return lower_values(lowering, kids_from(call, 1));
    Temp closure = lower_value(lowering, call_callee(call));
    Temps operands = lower_values(lowering, kids_from(call, 1));
    PUSH(operands, closure);
    PUSH(operands,
         build_immediate(&lowering->builder, KIND_WORD, IR_LOAD, closure, field_offset(0)));
    return operands;
}

Temp lower_call(Lowering *lowering, Node *call, Kind result_kind) {
    return build_call_with_roots(&lowering->builder, result_kind, callee_symbol(lowering, call),
                                 lower_operands(lowering, call));
}

// Nothing may jump to a function's entry, so the first loop puts a new entry in front of it.
static Block *loop_start(Lowering *lowering) {
    Function *function = lowering->builder.function;
    Block *start = map_get(&heap_lowering(lowering)->loops, function);
    if (start)
        return start;
    start = function->blocks.items[0];
    map_put(&heap_lowering(lowering)->loops, function, start);

    Block *entry = new_block(&lowering->builder);
    PUSH(entry->instructions, ir_instruction(IR_JUMP, function->span, NO_TEMP, NO_TEMP, NO_TEMP));
    PUSH(entry->successors, start);
    Blocks blocks = {0};
    PUSH(blocks, entry);
    FOR_EACH (Block *, block, function->blocks)
        PUSH(blocks, block);
    function->blocks = blocks;
    return start;
}

// A function's tail call to itself is a loop. The arguments are all copied before any parameter
// changes, since one may be another parameter's old value.
static void lower_loop(Lowering *lowering, Temps arguments) {
    Builder *builder = &lowering->builder;
    FOR_EACH (Temp, argument, arguments)
        arguments.items[argument_index] = build_copy(builder, argument);
    FOR_EACH (Temp, argument, arguments)
        build_move(builder, builder->function->parameters.items[argument_index], argument);
    build_jump(builder, loop_start(lowering));
}

void lower_tail_call(Lowering *lowering, Node *call) {
    Builder *builder = &lowering->builder;
    Name symbol = callee_symbol(lowering, call);
    Temps operands = lower_operands(lowering, call);
    if (symbol == builder->function->symbol) {
        lower_loop(lowering, operands);
        return;
    }
    build_procedure_call(builder, symbol, operands)->operation = IR_TAIL_CALL;
    builder->block = NULL;
}
