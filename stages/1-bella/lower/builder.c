#include "stages/1-bella/lower/builder.h"

#include <string.h>

Name build_symbol(Builder *builder, const char *name) {
    return intern(arena_format("%s.%d", spelt_for_label(name), ++builder->symbol_count));
}

Name build_text(Builder *builder, const char *text) {
    Data *data = map_get(&builder->texts, intern(text));
    if (!data) {
        data = ir_new_data(builder->program, build_symbol(builder, "text"));
        data->bytes = text;
        data->byte_count = strlen(text);
        map_put(&builder->texts, intern(text), data);
    }
    return data->symbol;
}

void build_function(Builder *builder, Name symbol, Span span) {
    builder->function = ir_new_function(builder->program, symbol, span);
    builder->span = span;
    builder->loop_depth = 0;
    builder->block = new_block(builder);
    PUSH(builder->function->blocks, builder->block);
}

Block *new_block(Builder *builder) {
    return ir_new_block(builder->function);
}

Block *new_cold_block(Builder *builder) {
    Block *block = new_block(builder);
    block->is_cold = true;
    return block;
}

void start_block(Builder *builder, Block *block) {
    builder->block = map_get(&builder->targets, block);
    block->loop_depth = builder->loop_depth;
    if (builder->block)
        PUSH(builder->function->blocks, block);
}

Instruction *build(Builder *builder, Operation operation, Temp a, Temp b) {
    Instruction *instruction = ir_instruction(operation, builder->span, NO_TEMP, a, b);
    if (builder->block)
        PUSH(builder->block->instructions, instruction);
    return instruction;
}

static Temp give_result(Builder *builder, Instruction *instruction, Kind kind) {
    return instruction->result = ir_new_temp(builder->function, kind);
}

Temp build_value(Builder *builder, Kind kind, Operation operation, Temp a, Temp b) {
    return give_result(builder, build(builder, operation, a, b), kind);
}

Temp build_immediate(Builder *builder, Kind kind, Operation operation, Temp a, int64_t constant) {
    Instruction *instruction = build(builder, operation, a, NO_TEMP);
    instruction->constant = constant;
    return give_result(builder, instruction, kind);
}

Temp build_constant(Builder *builder, Kind kind, int64_t constant) {
    return build_immediate(builder, kind, IR_CONSTANT, NO_TEMP, constant);
}

Temp build_float(Builder *builder, double number) {
    Instruction *instruction = build(builder, IR_FLOAT_CONSTANT, NO_TEMP, NO_TEMP);
    instruction->number = number;
    return give_result(builder, instruction, KIND_FLOAT);
}

Temp build_from_symbol(Builder *builder, Kind kind, Operation operation, Name symbol) {
    Instruction *instruction = build(builder, operation, NO_TEMP, NO_TEMP);
    instruction->symbol = symbol;
    return give_result(builder, instruction, kind);
}

Temp build_copy(Builder *builder, Temp source) {
    return build_value(builder, temp_kind(builder->function, source), IR_MOVE, source, NO_TEMP);
}

void build_move(Builder *builder, Temp target, Temp source) {
    build(builder, IR_MOVE, source, NO_TEMP)->result = target;
}

Temps temps_of(const Temp *items, int count) {
    return (Temps){arena_copy(items, sizeof(Temp) * (size_t)count), count, count};
}

Instruction *build_procedure_call(Builder *builder, const char *symbol, Temps arguments) {
    Instruction *call = build(builder, IR_CALL, NO_TEMP, NO_TEMP);
    call->symbol = symbol ? intern(symbol) : NULL;
    // Later passes rewrite operands in place, so two calls must not share theirs.
    FOR_EACH (Temp, argument, arguments)
        PUSH(call->operands, argument);
    return call;
}

Temp build_call(Builder *builder, Kind kind, const char *symbol, Temps arguments) {
    return give_result(builder, build_procedure_call(builder, symbol, arguments), kind);
}

static void add_successor(Builder *builder, Block *target) {
    if (!builder->block)
        return;
    PUSH(builder->block->successors, target);
    map_put(&builder->targets, target, target);
}

void build_jump(Builder *builder, Block *target) {
    build(builder, IR_JUMP, NO_TEMP, NO_TEMP);
    add_successor(builder, target);
    builder->block = NULL;
}

void build_branch(Builder *builder, Temp a, Condition condition, Temp b, Block *yes, Block *no) {
    build(builder, IR_BRANCH, a, b)->condition = condition;
    add_successor(builder, yes);
    add_successor(builder, no);
    builder->block = NULL;
}

void build_return(Builder *builder, Temp value) {
    build(builder, IR_RETURN, value, NO_TEMP);
    builder->block = NULL;
}

void build_unreachable(Builder *builder) {
    build(builder, IR_UNREACHABLE, NO_TEMP, NO_TEMP);
    builder->block = NULL;
}

void build_failure(Builder *builder, const char *message) {
    if (!builder->block)
        return;
    builder->block->is_cold = true;
    Temp text = build_from_symbol(builder, KIND_WORD, IR_ADDRESS, build_text(builder, message));
    build_procedure_call(builder, "rt_fail", TEMPS(text));
    build_unreachable(builder);
}
