// Lowering, for floats, strings, arrays and cells.
//
// Takes a closure-converted core tree. Guarantees what stage 2's lowering does.
//
//     (box (*. (unbox x) 2))   =>   %f1 = load [%r0 + 8]
//                                   %f2 = float 2
//                                   %f3 = fmul.d %f1, %f2
//                                   ... and an object that holds %f3
#include "stages/4-bendu/lower/lower.h"

#include "base/source/quote.h"
#include "base/tree/children.h"
#include "stages/4-bendu/passes.h"

// The primitives that the runtime does. Any of them may allocate.
static const char *const RUNTIME[PRIMITIVE_COUNT] = {
    [PRIMITIVE_ANY_ADD] = "rt_any_add",
    [PRIMITIVE_ANY_SUBTRACT] = "rt_any_subtract",
    [PRIMITIVE_ANY_MULTIPLY] = "rt_any_multiply",
    [PRIMITIVE_ANY_DIVIDE] = "rt_any_divide",
    [PRIMITIVE_ANY_POWER] = "rt_any_power",
    [PRIMITIVE_ARRAY_SLICE] = "rt_slice",
    [PRIMITIVE_ARRAY_REPLACE] = "rt_replace_slice",
    [PRIMITIVE_ARRAY_PUSH_FRONT] = "rt_push_front",
    [PRIMITIVE_ARRAY_EXTEND] = "rt_extend",
    [PRIMITIVE_MERGE] = "rt_merge",
    [PRIMITIVE_DISPLAY] = "rt_display",
    [PRIMITIVE_ABORT] = "rt_abort",
};

// Literals are interned: all those with the same text are one constant object.
static Temp lower_string(Lowering *lowering, const Buffer *string) {
    Name key = intern(quote_bytes(string->bytes, string->length));
    Data *data = map_get(&heap_lowering(lowering)->constants, key);
    if (!data) {
        data = new_constant_object(lowering, "string", string_header(string->length));
        data->bytes = buffer_text(string);
        data->byte_count = string->length;
        map_put(&heap_lowering(lowering)->constants, key, data);
    }
    return build_from_symbol(&lowering->builder, KIND_REFERENCE, IR_ADDRESS, data->symbol);
}

static Temp lower_box(Lowering *lowering, Node *number) {
    uint64_t header = make_header(OBJECT_FLOAT, 1, 0);
    if (number->kind != NODE_FLOAT)
        return build_object(&lowering->builder, header, TEMPS(lower_value(lowering, number)));
    Data *data = new_constant_object(lowering, "float", header);
    PUSH(data->words, (DataWord){.bits = number->integer}); // the same bits, through the union
    return build_from_symbol(&lowering->builder, KIND_REFERENCE, IR_ADDRESS, data->symbol);
}

static Temp lower_primitive(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    if (RUNTIME[node->primitive])
        return build_collecting_call(builder, RUNTIME[node->primitive],
                                     lower_values(lowering, node->kids));
    if (is_word_comparison(node))
        return lower_truth(lowering, node);
    switch (node->primitive) {
    case PRIMITIVE_WORD_ADD:
    case PRIMITIVE_WORD_SUBTRACT:
    case PRIMITIVE_WORD_MULTIPLY:
    case PRIMITIVE_WORD_DIVIDE:
    case PRIMITIVE_WORD_REMAINDER: return lower_word_arithmetic(lowering, node);
    case PRIMITIVE_FLOAT_EQUAL:
    case PRIMITIVE_FLOAT_NOT_EQUAL:
    case PRIMITIVE_FLOAT_LESS:
    case PRIMITIVE_FLOAT_LESS_EQUAL:
    case PRIMITIVE_FLOAT_GREATER:
    case PRIMITIVE_FLOAT_GREATER_EQUAL: return lower_truth(lowering, node);
    case PRIMITIVE_ARRAY_GET:
    case PRIMITIVE_ARRAY_SET: return lower_array_access(lowering, node);
    case PRIMITIVE_ARRAY_PUSH: return lower_push(lowering, node);
    case PRIMITIVE_ARRAY_LENGTH:
        return build_field(builder, lower_value(lowering, first_operand(node)), ARRAY_LENGTH_FIELD);
    case PRIMITIVE_BOX: return lower_box(lowering, first_operand(node));
    case PRIMITIVE_UNBOX:
        return build_immediate(builder, KIND_FLOAT, IR_LOAD,
                               lower_value(lowering, first_operand(node)), field_offset(0));
    case PRIMITIVE_SET_CELL: {
        Temps operands = lower_values(lowering, node->kids);
        build_store(builder, operands.items[0], field_offset(0), operands.items[1]);
        return NO_VALUE;
    }
    default: return lower_heap_value(lowering, node);
    }
}

// A native takes its arguments as one array, however many there are.
static Temp lower_native(Lowering *lowering, Node *node) {
    Node *packed = NODE(NODE_NATIVE, node->span, ast_node(NODE_ARRAY, node->span, node->kids));
    return build_collecting_call(&lowering->builder, "rt_call_native",
                                 operands_and_text(lowering, packed, node->text));
}

static bool lower_bendu_control(Lowering *lowering, Node *node, Destination *destination) {
    if (!is_word_comparison(node) || destination->action != DECIDE)
        return lower_heap_control(lowering, node, destination);
    lower_word_comparison(lowering, node, destination);
    return true;
}

static Temp lower_bendu_value(Lowering *lowering, Node *node) {
    switch (node->kind) {
    case NODE_STRING: return lower_string(lowering, node->string);
    case NODE_ARRAY: return lower_array(lowering, node);
    case NODE_NATIVE: return lower_native(lowering, node);
    case NODE_PRIMITIVE: return lower_primitive(lowering, node);
    default: return lower_heap_value(lowering, node);
    }
}

void lower_bendu_program(Program *program) {
    static const LoweringRules RULES = {lower_bendu_control, lower_bendu_value};
    HeapLowering lowering = {.core.rules = &RULES};
    lower_heap_start(&lowering.core, program);
    lower_constructor_names(&lowering.core);
    lower_finish(&lowering.core, program);
}
