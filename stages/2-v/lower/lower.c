// Lowering, for programs with a heap.
//
// Takes a closure-converted core tree. Guarantees what stage 1's lowering does, for code that works
// on tagged words (target/values.h) and marks each call during which the collector may run.
//
//     (if (is nil xs) 0 (field 0 xs))   =>   b0: %r1 = constant 6
//                                                branch %r0 == %r1 ? b1 : b2
//                                            b1: %r2 = constant 1
//                                                return %r2
//                                            b2: %r3 = load [%r0 + 8]
//                                                return %r3
#include "stages/2-v/lower/lower.h"

#include "base/tree/data_children.h"
#include "stages/2-v/passes.h"

typedef struct Catch {
    Block *handler;
    Temps parameters;
} Catch;

static void lower_catch(Lowering *lowering, Node *node, Destination *destination) {
    Builder *builder = &lowering->builder;
    int body = node->kids.count - 2;
    Catch *catch = NEW(Catch);
    catch->handler = new_block(builder);
    for (int i = 1; i < body; i++)
        PUSH(catch->parameters, ir_new_temp(builder->function, kid(node, i)->variable->kind));
    map_put(&heap_lowering(lowering)->catches, variable_of(node), catch);
    lower_to(lowering, kid(node, body), destination);

    start_block(builder, catch->handler);
    FOR_EACH (Temp, parameter, catch->parameters)
        lower_declaration(lowering, kid(node, parameter_index + 1)->variable, parameter);
    lower_to(lowering, catch_handler(node), destination);
}

static void lower_exit(Lowering *lowering, Node *node) {
    const Catch *catch = map_get(&heap_lowering(lowering)->catches, node->variable);
    Temps arguments = lower_values(lowering, node->kids);
    FOR_EACH (Temp, argument, arguments)
        build_move(&lowering->builder, catch->parameters.items[argument_index], argument);
    build_jump(&lowering->builder, catch->handler);
}

// A list is nil or a cons, so one comparison decides either. Data has its number in its header.
static void lower_shape_test(Lowering *lowering, Node *node, Destination *destination) {
    Builder *builder = &lowering->builder;
    Temp value = lower_value(lowering, accessed_object(node));
    ShapeKind kind = node->shape->kind;
    if (kind != SHAPE_NIL && kind != SHAPE_CONS && kind != SHAPE_DATA) {
        build_jump(builder, destination->next); // its type has no other shape
        return;
    }
    int64_t expected = VALUE_NIL;
    if (kind == SHAPE_DATA) {
        Temp header = build_immediate(builder, KIND_WORD, IR_LOAD, value, 0);
        value = build_immediate(builder, KIND_WORD, IR_SHIFT_RIGHT, header, HEADER_DETAIL_SHIFT);
        expected = node->shape->number;
    }
    build_branch(builder, value, kind == SHAPE_CONS ? IF_NOT_EQUAL : IF_EQUAL,
                 build_constant(builder, KIND_WORD, expected), destination->next,
                 destination->otherwise);
}

bool lower_heap_control(Lowering *lowering, Node *node, Destination *destination) {
    bool is_call = node->kind == NODE_CALL || node->kind == NODE_CALL_CLOSURE;
    if (node->kind == NODE_CATCH)
        lower_catch(lowering, node, destination);
    else if (is_call && node->is_tail && destination->action == RETURN)
        lower_tail_call(lowering, node);
    else if (node->kind == NODE_HAS_SHAPE && destination->action == DECIDE)
        lower_shape_test(lowering, node, destination);
    else if (is_comparison(node) && destination->action == DECIDE)
        lower_comparison(lowering, node, destination);
    else if (node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_HAS_TWIN &&
             destination->action == DECIDE)
        lower_twin_test(lowering, node, destination);
    else
        return lower_core_control(lowering, node, destination);
    return true;
}

Temp lower_truth(Lowering *lowering, Node *test) {
    Span span = test->span;
    return lower_joined(
        lowering, NODE(NODE_IF, span, test, ast_boolean(span, true), ast_boolean(span, false)));
}

Temps operands_and_text(Lowering *lowering, Node *node, const char *text) {
    Builder *builder = &lowering->builder;
    Temps operands = lower_values(lowering, node->kids);
    PUSH(operands, build_from_symbol(builder, KIND_WORD, IR_ADDRESS, build_text(builder, text)));
    return operands;
}

static Temp lower_primitive(Lowering *lowering, Node *node) {
    if (is_comparison(node) || node->primitive == PRIMITIVE_HAS_TWIN)
        return lower_truth(lowering, node);
    if (node->primitive == PRIMITIVE_WITH_TWIN)
        return lower_with_twin(lowering, node);
    if (node->primitive == PRIMITIVE_TWIN)
        return lower_twin(lowering, node);
    return lower_arithmetic(lowering, node);
}

Temp lower_heap_value(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    if (is_constant(node))
        return lower_constant(lowering, node);
    switch (node->kind) {
    case NODE_CONSTRUCT:
    case NODE_CLOSURE: return lower_object(lowering, node);
    case NODE_LIST: return lower_list(lowering, node);
    case NODE_FIELD:
        return build_field(builder, lower_value(lowering, accessed_object(node)), node->integer);
    case NODE_GET_LABEL:
        return build_call(builder, KIND_REFERENCE, "rt_get_label",
                          operands_and_text(lowering, node, node->name));
    case NODE_SET_LABEL:
        return build_collecting_call(builder, "rt_set_label",
                                     operands_and_text(lowering, node, node->name));
    case NODE_PRINT:
        build_procedure_call(builder, "rt_print", operands_and_text(lowering, node, node->text));
        return NO_VALUE;
    case NODE_CALL:
    case NODE_CALL_CLOSURE: return lower_call(lowering, node, KIND_REFERENCE);
    case NODE_LET_REC: lower_recursive_lets(lowering, node); return NO_VALUE;
    case NODE_CATCH: return lower_joined(lowering, node);
    case NODE_EXIT: lower_exit(lowering, node); return NO_VALUE;
    case NODE_HAS_SHAPE: return lower_truth(lowering, node);
    case NODE_PRIMITIVE: return lower_primitive(lowering, node);
    default: return lower_core_value(lowering, node);
    }
}

void lower_heap_start(Lowering *lowering, Program *program) {
    Builder *builder = &lowering->builder;
    lower_start(lowering, program);
    Data *globals = ir_new_data(builder->program, build_symbol(builder, "globals"));
    PUSH(globals->words, (DataWord){0});
    FOR_EACH (Variable *, variable, lowering->locations.globals)
        if (variable->kind == KIND_REFERENCE)
            PUSH(globals->words,
                 (DataWord){.symbol = variable_location(lowering, variable)->symbol});
    globals->words.items[0].bits = globals->words.count - 1;

    Data *frames = ir_new_data(builder->program, build_symbol(builder, "frames"));
    PUSH(frames->words, (DataWord){0});
    builder->program->frame_table = frames;

    Temp globals_address = build_from_symbol(builder, KIND_WORD, IR_ADDRESS, globals->symbol);
    Temp frames_address = build_from_symbol(builder, KIND_WORD, IR_ADDRESS, frames->symbol);
    build_procedure_call(builder, "rt_open_heap", TEMPS(globals_address, frames_address));
}

void lower_constructor_names(Lowering *lowering) {
    Builder *builder = &lowering->builder;
    Data *names = ir_new_data(builder->program, build_symbol(builder, "constructors"));
    PUSH(names->words, (DataWord){.bits = data_shapes()->count});
    FOR_EACH (const Shape *, shape, *data_shapes())
        PUSH(names->words, (DataWord){.symbol = build_text(builder, shape->name)});
    build_procedure_call(builder, "rt_name_constructors",
                         TEMPS(build_from_symbol(builder, KIND_WORD, IR_ADDRESS, names->symbol)));
}

void lower_heap_program(Program *program) {
    static const LoweringRules RULES = {lower_heap_control, lower_heap_value};
    HeapLowering lowering = {.core.rules = &RULES};
    lower_heap_start(&lowering.core, program);
    lower_finish(&lowering.core, program);
}
