// Lowering, by destination-driven code generation (Dybvig, Hieb and Butler, 1990).
//
// Takes a core tree in which no function uses another function's local variables. Guarantees
// three-address code in basic blocks, every one of which can be reached.
//
//     (if (<. x y) x y)   =>   b0: %w2 = flt.d %f0, %f1
//                                  branch %w2 != zero ? b1 : b2
//                              b1: return %f0
//                              b2: return %f1
#include "stages/1-bella/lower.h"

#include "base/tree/children.h"
#include "stages/1-bella/passes.h"

Temp lower_value(Lowering *lowering, Node *node) {
    Span outer = lowering->builder.span;
    lowering->builder.span = node->span;
    Temp value = lowering->rules->value(lowering, node);
    lowering->builder.span = outer;
    return value;
}

Temps lower_values(Lowering *lowering, Nodes nodes) {
    Temps values = {0};
    FOR_EACH (Node *, node, nodes)
        PUSH(values, lower_value(lowering, node));
    return values;
}

static void deliver(Builder *builder, Temp value, Destination *destination) {
    // exercise
    if (!builder->block)
        return;
    switch (destination->action) {
    case JOIN:
        if (destination->result == NO_VALUE)
            destination->result = build_copy(builder, value);
        else
            build_move(builder, destination->result, value);
        build_jump(builder, destination->next);
        break;
    case DECIDE:
        build_branch(builder, value, IF_NOT_EQUAL, ZERO, destination->next, destination->otherwise);
        break;
    case RETURN: build_return(builder, value); break;
    }
}

void lower_to(Lowering *lowering, Node *node, Destination *destination) {
    Span outer = lowering->builder.span;
    lowering->builder.span = node->span;
    if (!lowering->rules->control(lowering, node, destination))
        deliver(&lowering->builder, lower_value(lowering, node), destination);
    lowering->builder.span = outer;
}

void lower_test(Lowering *lowering, Node *test, Block *yes, Block *no) {
    lower_to(lowering, test, &(Destination){DECIDE, .next = yes, .otherwise = no});
}

Temp lower_joined(Lowering *lowering, Node *node) {
    Destination join = {JOIN, .next = new_block(&lowering->builder), .result = NO_VALUE};
    lower_to(lowering, node, &join);
    start_block(&lowering->builder, join.next);
    return join.result;
}

static void lower_if(Lowering *lowering, Node *node, Destination *destination) {
    // exercise
    Builder *builder = &lowering->builder;
    Block *yes = new_block(builder), *no = new_block(builder);
    lower_test(lowering, if_test(node), yes, no);
    start_block(builder, yes);
    lower_to(lowering, if_then(node), destination);
    start_block(builder, no);
    lower_to(lowering, if_else(node), destination);
}

// Moves the blocks from `first` up to `middle` behind all the rest.
static void rotate_blocks(Blocks blocks, int first, int middle) {
    int moved = middle - first;
    Block **front = arena_copy(blocks.items + first, sizeof(Block *) * (size_t)moved);
    for (int i = first; i < blocks.count; i++)
        blocks.items[i] =
            i + moved < blocks.count ? blocks.items[i + moved] : front[i + moved - blocks.count];
}

// The test is placed after the body, so that each turn takes one branch and no jump.
static void lower_while(Lowering *lowering, Node *node) {
    // exercise
    Builder *builder = &lowering->builder;
    Block *test = new_block(builder), *body = new_block(builder), *after = new_block(builder);
    build_jump(builder, test);
    builder->loop_depth++;
    int test_start = builder->function->blocks.count;
    start_block(builder, test);
    lower_test(lowering, while_test(node), body, after);
    int body_start = builder->function->blocks.count;
    start_block(builder, body);
    lower_value(lowering, while_body(node));
    build_jump(builder, test);
    rotate_blocks(builder->function->blocks, test_start, body_start);
    builder->loop_depth--;
    start_block(builder, after);
}

static void lower_all_but_last(Lowering *lowering, Node *block) {
    for (int i = 0; i < block->kids.count - 1; i++)
        lower_value(lowering, kid(block, i));
}

bool lower_core_control(Lowering *lowering, Node *node, Destination *destination) {
    if (node->kind == NODE_IF) {
        lower_if(lowering, node, destination);
    } else if (node->kind == NODE_BLOCK && node->kids.count > 0) {
        lower_all_but_last(lowering, node);
        lower_to(lowering, last_kid(node), destination);
    } else if (node->kind == NODE_BOOLEAN && destination->action == DECIDE) {
        build_jump(&lowering->builder, node->truth ? destination->next : destination->otherwise);
    } else {
        return node->kind == NODE_PRIMITIVE && destination->action == DECIDE &&
               lower_float_test(lowering, node, destination);
    }
    return true;
}

static Temp lower_name(Lowering *lowering, const Variable *variable) {
    // exercise
    Builder *builder = &lowering->builder;
    const VariableLocation *location = variable_location(lowering, variable);
    if (location->place == IN_GLOBAL)
        return build_from_symbol(builder, variable->kind, IR_LOAD_GLOBAL, location->symbol);
    // A copy keeps this value safe from an assignment later in the same expression.
    return variable->is_assigned ? build_copy(builder, location->temp) : location->temp;
}

static void lower_assignment(Lowering *lowering, const Variable *variable, Temp value) {
    // exercise
    const VariableLocation *location = variable_location(lowering, variable);
    if (location->place == IN_GLOBAL)
        build(&lowering->builder, IR_STORE_GLOBAL, value, NO_TEMP)->symbol = location->symbol;
    else
        build_move(&lowering->builder, location->temp, value);
}

void lower_declaration(Lowering *lowering, const Variable *variable, Temp value) {
    // exercise
    VariableLocation *location = variable_location(lowering, variable);
    if (location->place == IN_GLOBAL)
        lower_assignment(lowering, variable, value);
    else
        location->temp = variable->is_assigned ? build_copy(&lowering->builder, value) : value;
}

Temp lower_core_value(Lowering *lowering, Node *node) {
    // exercise
    Builder *builder = &lowering->builder;
    switch (node->kind) {
    case NODE_FLOAT: return build_float(builder, node->number);
    case NODE_NAME: return lower_name(lowering, node->variable);
    case NODE_PRIMITIVE: return lower_float_primitive(lowering, node);
    case NODE_IF: return lower_joined(lowering, node);
    case NODE_BLOCK:
        lower_all_but_last(lowering, node);
        return node->kids.count ? lower_value(lowering, last_kid(node)) : NO_VALUE;
    case NODE_CALL:
        return build_call(builder, variable_of(node)->kind,
                          variable_location(lowering, variable_of(node))->symbol,
                          lower_values(lowering, kids_from(node, 1)));
    case NODE_LET:
        lower_declaration(lowering, variable_of(node), lower_value(lowering, let_value(node)));
        return NO_VALUE;
    case NODE_ASSIGN:
        lower_assignment(lowering, variable_of(node), lower_value(lowering, assign_value(node)));
        return NO_VALUE;
    case NODE_LET_REC: return NO_VALUE; // functions are lowered one by one, after `main`
    case NODE_WHILE: lower_while(lowering, node); return NO_VALUE;
    case NODE_FAIL: build_failure(builder, node->text); return NO_VALUE;
    default: ast_unexpected(node, "lowering");
    }
}

static void lower_function(Lowering *lowering, Node *let) {
    Builder *builder = &lowering->builder;
    Node *function = let_value(let);
    build_function(builder, variable_location(lowering, variable_of(let))->symbol, function->span);
    FOR_EACH (Node *, parameter, parameters_of(function)) {
        Temp temp = ir_new_temp(builder->function, parameter->variable->kind);
        PUSH(builder->function->parameters, temp);
        variable_location(lowering, parameter->variable)->temp = temp;
    }
    lower_to(lowering, function_body(function), &(Destination){.action = RETURN});
}

void lower_start(Lowering *lowering, Program *program) {
    Builder *builder = &lowering->builder;
    builder->program = program->ir = NEW(IrProgram);
    lowering->locations = find_variable_locations(builder, program->tree);
    build_function(builder, intern("main"), (Span){0});
}

void lower_finish(Lowering *lowering, Program *program) {
    lower_value(lowering, program->tree);
    build_return(&lowering->builder, ZERO);
    FOR_EACH (Node *, let, lowering->locations.functions)
        lower_function(lowering, let);
}

void lower_program(Program *program) {
    static const LoweringRules RULES = {lower_core_control, lower_core_value};
    Lowering lowering = {.rules = &RULES};
    lower_start(&lowering, program);
    lower_finish(&lowering, program);
}
