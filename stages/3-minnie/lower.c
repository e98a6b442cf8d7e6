// Lowering, for lazy programs.
//
// Takes a closure-converted core tree with delay and force. Guarantees what stage 2's lowering
// does. A thunk is laid out as a closure is, and a pointer to one has a tag of its own, so that a
// value that is not a thunk passes `force` without a load.
//
//     (force x)   =>   %w1 = and %r0, 7
//                      branch %w1 != 4 ? done : slow
//                slow: if it is evaluated, load its value; otherwise %r0 = call force(%r0)
#include "stages/2-v/lower/lower.h"

#include "base/tree/children.h"
#include "stages/3-minnie/passes.h"

typedef struct LazyLowering {
    HeapLowering heap;
    Name force; // the symbol of the function below
} LazyLowering;

// What build_force_function writes. The assembly shows these lines as its source.
static const char FORCE_TEXT[] = "force(thunk):\n"
                                 "    if it is evaluated, return its value\n"
                                 "    if it is a black hole, its value is needed to compute it\n"
                                 "    make it a black hole, and run its code\n"
                                 "    keep the value in place of the code, and return it\n";

// The thunk's header, with another kind.
static void change_kind(Builder *builder, Temp thunk, ObjectKind from, ObjectKind to) {
    Temp header = build_immediate(builder, KIND_WORD, IR_LOAD, thunk, -TAG_THUNK);
    int64_t change = ((int64_t)to - from) * (1 << HEADER_KIND_SHIFT);
    build_store(builder, thunk, -TAG_THUNK,
                build_immediate(builder, KIND_WORD, IR_ADD, header, change));
}

static Temp build_kind_bits(Builder *builder, Temp thunk) {
    Temp header = build_immediate(builder, KIND_WORD, IR_LOAD, thunk, -TAG_THUNK);
    return build_immediate(builder, KIND_WORD, IR_AND, header, (1 << HEADER_SIZE_SHIFT) - 1);
}

static void branch_on_kind(Builder *builder, Temp kind_bits, ObjectKind kind, Block *yes) {
    Temp expected = build_constant(builder, KIND_WORD, (int64_t)make_header(kind, 0, 0));
    build_guard(builder, kind_bits, IF_NOT_EQUAL, expected, yes);
}

// A black hole lets go of what it captured, so a thunk that walks a list does not keep its head.
static void build_force_function(Builder *builder, Name symbol, const Source *text) {
    const int64_t FIRST_FIELD = field_offset(0) - TAG_THUNK;
    build_function(builder, symbol, source_line(text, 2));
    Block *evaluated = new_block(builder), *black_hole = new_block(builder);
    Temp thunk = ir_new_temp(builder->function, KIND_REFERENCE);
    PUSH(builder->function->parameters, thunk);
    Temp kind = build_kind_bits(builder, thunk);
    branch_on_kind(builder, kind, OBJECT_EVALUATED, evaluated);
    builder->span = source_line(text, 3);
    branch_on_kind(builder, kind, OBJECT_BLACK_HOLE, black_hole);

    builder->span = source_line(text, 4);
    change_kind(builder, thunk, OBJECT_THUNK, OBJECT_BLACK_HOLE);
    Temp closure = build_immediate(builder, KIND_REFERENCE, IR_ADD, thunk, -TAG_THUNK);
    Temp code = build_immediate(builder, KIND_WORD, IR_LOAD, thunk, FIRST_FIELD);
    Temp value = build_collecting_call(builder, NULL, TEMPS(closure, code));
    builder->span = source_line(text, 5);
    change_kind(builder, thunk, OBJECT_BLACK_HOLE, OBJECT_EVALUATED);
    build_store(builder, thunk, FIRST_FIELD, value);
    build_return(builder, value);

    builder->span = source_line(text, 2);
    start_block(builder, evaluated);
    build_return(builder, build_immediate(builder, KIND_REFERENCE, IR_LOAD, thunk, FIRST_FIELD));
    builder->span = source_line(text, 3);
    start_block(builder, black_hole);
    build_failure(builder, "this value is needed to compute itself");
}

// Many thunks are read again after they have run, and that is too little work for a call.
static void take_value_if_evaluated(Builder *builder, Temp thunk, Block *done) {
    Block *evaluated = new_cold_block(builder), *waiting = new_cold_block(builder);
    Temp kind = build_kind_bits(builder, thunk);
    Temp expected =
        build_constant(builder, KIND_WORD, (int64_t)make_header(OBJECT_EVALUATED, 0, 0));
    build_branch(builder, kind, IF_EQUAL, expected, evaluated, waiting);
    start_block(builder, evaluated);
    build_move(
        builder, thunk,
        build_immediate(builder, KIND_REFERENCE, IR_LOAD, thunk, field_offset(0) - TAG_THUNK));
    build_jump(builder, done);
    start_block(builder, waiting);
}

static Temp lower_force(Lowering *lowering, Node *node) {
    Builder *builder = &lowering->builder;
    Block *slow = new_cold_block(builder), *done = new_block(builder);
    Temp value = build_copy(builder, lower_value(lowering, sole_operand(node)));
    build_branch(builder, build_immediate(builder, KIND_WORD, IR_AND, value, TAG_MASK),
                 IF_NOT_EQUAL, build_constant(builder, KIND_WORD, TAG_THUNK), done, slow);
    start_block(builder, slow);
    if (!runs_once(builder))
        take_value_if_evaluated(builder, value, done);
    Name force = ((LazyLowering *)lowering)->force;
    build_move(builder, value, build_collecting_call(builder, force, TEMPS(value)));
    build_jump(builder, done);
    start_block(builder, done);
    return value;
}

static Temp lower_delay(Lowering *lowering, Node *node) {
    Temps fields = lower_fields(lowering, sole_operand(node));
    uint64_t header = make_header(OBJECT_THUNK, (uint64_t)fields.count, 0);
    Temp object = build_object(&lowering->builder, header, fields);
    return build_immediate(&lowering->builder, KIND_REFERENCE, IR_ADD, object, TAG_THUNK);
}

static bool is_size_test(const Node *node) {
    return node->kind == NODE_PRIMITIVE && node->primitive == PRIMITIVE_IS_SMALL;
}

static bool lower_lazy_control(Lowering *lowering, Node *node, Destination *destination) {
    if (!is_size_test(node) || destination->action != DECIDE)
        return lower_heap_control(lowering, node, destination);
    Builder *builder = &lowering->builder;
    Temp value = lower_value(lowering, first_operand(node));
    build_branch(builder, build_immediate(builder, KIND_WORD, IR_AND, value, TAG_INTEGER),
                 IF_NOT_EQUAL, ZERO, destination->next, destination->otherwise);
    return true;
}

static Temp lower_lazy_value(Lowering *lowering, Node *node) {
    static const char *const RUNTIME[PRIMITIVE_COUNT] = {
        [PRIMITIVE_CODE] = "rt_character_code",
        [PRIMITIVE_HAS_INPUT] = "rt_has_input",
        [PRIMITIVE_INPUT] = "rt_input",
        [PRIMITIVE_PART_COUNT] = "rt_part_count",
    };
    Builder *builder = &lowering->builder;
    if (is_size_test(node))
        return lower_truth(lowering, node);
    if (node->kind == NODE_FORCE)
        return lower_force(lowering, node);
    if (node->kind == NODE_DELAY)
        return lower_delay(lowering, node);
    if (node->kind == NODE_WRITE) {
        build_procedure_call(builder, "rt_write", operands_and_text(lowering, node, node->text));
        return NO_VALUE;
    }
    if (node->kind == NODE_PRIMITIVE && RUNTIME[node->primitive])
        return build_call(builder, KIND_REFERENCE, RUNTIME[node->primitive],
                          lower_values(lowering, node->kids));
    return lower_heap_value(lowering, node);
}

void lower_lazy_program(Program *program) {
    static const LoweringRules RULES = {lower_lazy_control, lower_lazy_value};
    LazyLowering lazy = {.heap.core.rules = &RULES};
    Lowering *lowering = &lazy.heap.core;
    lower_heap_start(lowering, program);
    lower_constructor_names(lowering);
    lazy.force = build_symbol(&lowering->builder, "force");
    lower_finish(lowering, program);

    Source *text = source_from_text("<library>/force", FORCE_TEXT);
    text->is_library = true;
    PUSH(program->imports, text);
    build_force_function(&lowering->builder, lazy.force, text);
}
