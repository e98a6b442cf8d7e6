// Lowering, for raw words and raw memory.
//
// Takes a closure-converted raw core tree. Guarantees what stage 2's lowering does. No word is
// tagged: the collector learns what is a reference from a temporary's kind or an object's map.
//
//     (if (lt? i 10)                       b0: %w2 = constant 10
//         (load p (add i 16))        =>        branch %w1 < %w2 ? b1 : b2
//         0)                               b1: %w3 = add %r0, %w1
//                                              %w4 = lbu [%w3 + 16]
//                                              return %w4
//                                          b2: return zero
#include "stages/5-bitc/lower/lower.h"

#include "base/exact/children.h"
#include "stages/5-bitc/passes.h"

static bool is_test(const Node *node) {
    return node->kind == NODE_BOOLEAN || is_raw_comparison(node) ||
           (node->kind == NODE_PRIMITIVE && node->primitive >= PRIMITIVE_FLOAT_EQUAL &&
            node->primitive <= PRIMITIVE_FLOAT_GREATER_EQUAL);
}

// A label needs no code. It stands for wherever its body's value is going.
static void lower_labelled(Lowering *lowering, Node *node, Destination *destination) {
    map_put(&raw_lowering(lowering)->labels, variable_of(node), destination);
    lower_to(lowering, labelled_body(node), destination);
}

static void lower_leave(Lowering *lowering, Node *node) {
    lower_to(lowering, sole_operand(node),
             map_get(&raw_lowering(lowering)->labels, node->variable));
}

// An arm that is `true` or `false` needs no block: the branch can go straight to where it leads.
static Block *block_for_arm(Lowering *lowering, const Node *arm, const Destination *destination) {
    if (arm->kind != NODE_BOOLEAN)
        return new_block(&lowering->builder);
    return arm->truth ? destination->next : destination->otherwise;
}

static void lower_compound_test(Lowering *lowering, Node *node, Destination *destination) {
    Block *arms[] = {block_for_arm(lowering, if_then(node), destination),
                     block_for_arm(lowering, if_else(node), destination)};
    lower_test(lowering, if_test(node), arms[0], arms[1]);
    for (int i = 0; i < COUNT_OF(arms); i++) {
        if (kid(node, i + 1)->kind == NODE_BOOLEAN)
            continue;
        start_block(&lowering->builder, arms[i]);
        lower_to(lowering, kid(node, i + 1), destination);
    }
}

static bool lower_raw_control(Lowering *lowering, Node *node, Destination *destination) {
    bool is_deciding = destination->action == DECIDE;
    if (node->kind == NODE_LABELLED)
        lower_labelled(lowering, node, destination);
    else if (is_deciding && is_raw_comparison(node))
        lower_raw_comparison(lowering, node, destination);
    else if (is_deciding && node->kind == NODE_IF)
        lower_compound_test(lowering, node, destination);
    else if (is_deciding && node->kind == NODE_WORD)
        build_jump(&lowering->builder, node->integer ? destination->next : destination->otherwise);
    else
        return lower_heap_control(lowering, node, destination);
    return true;
}

static Node *word_node(Span span, int64_t word) {
    Node *node = ast_leaf(NODE_WORD, span);
    node->integer = word;
    return node;
}

static Temp build_address(Builder *builder, Name symbol) {
    return build_from_symbol(builder, KIND_REFERENCE, IR_ADDRESS, symbol);
}

static Temp lower_raw_value(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Span span = node->span;
    if (is_test(node))
        return lower_joined(lowering,
                            NODE(NODE_IF, span, node, word_node(span, 1), word_node(span, 0)));
    switch (node->kind) {
    case NODE_WORD: return build_word(builder, node->integer);
    case NODE_PRIMITIVE: return lower_raw_primitive(lowering, node);
    case NODE_LOAD: return lower_load(lowering, node);
    case NODE_STORE: lower_store(lowering, node); return NO_VALUE;
    case NODE_COPY: lower_copy(lowering, node); return NO_VALUE;
    case NODE_CLEAR: lower_clear(lowering, node); return NO_VALUE;
    case NODE_NEW: return lower_new(lowering, node);
    case NODE_FRAME: return lower_frame(lowering, node->map);
    case NODE_STATIC: return build_address(builder, static_symbol(lowering, node->constant));
    case NODE_TRANSFER: return build_address(builder, transfer_symbol(lowering, node->integer));
    case NODE_LABELLED: return lower_joined(lowering, node);
    case NODE_LEAVE: lower_leave(lowering, node); return NO_VALUE;
    case NODE_CALL:
    case NODE_CALL_CLOSURE: return lower_call(lowering, node, node->result_kind);
    default: return lower_heap_value(lowering, node);
    }
}

void lower_raw_program(Program *program) {
    static const LoweringRules RULES = {lower_raw_control, lower_raw_value};
    RawLowering raw = {.heap.core.rules = &RULES};
    Lowering *lowering = &raw.heap.core;
    lower_heap_start(lowering, program);
    open_maps(lowering);
    open_frame_stack(lowering);
    lower_finish(lowering, program);
    pop_frames(lowering);
    FOR_EACH (Function *, function, program->ir->functions)
        FOR_EACH (Block *, block, function->blocks)
            remove_overwritten_zeros(block);
}
