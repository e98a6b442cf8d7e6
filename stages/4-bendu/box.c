// Boxing of captured mutable variables.
//
// Takes a core tree. Guarantees that no function captures a variable that is assigned to. A closure
// holds copies of what it captures, so such a variable moves to a cell in the heap, which all the
// copies share.
//
//     (let n 0) (function () (assign n (+ n 1)))
//     =>  (let n (cell 0)) (function () (set-cell n (+ (field 0 n) 1)))
#include "base/tree/children.h"
#include "stages/2-v/free_variables.h"
#include "stages/4-bendu/passes.h"

typedef struct Boxer {
    Map free_variables;
    bool *is_boxed; // indexed by Variable.id
} Boxer;

static void find_boxed(Node *node, void *context) {
    // exercise
    Boxer *boxer = context;
    if (node->kind == NODE_FUNCTION) {
        FOR_EACH (Variable *, variable, *(Variables *)map_get(&boxer->free_variables, node)) {
            boxer->is_boxed[variable->id] |= variable->is_assigned;
            variable->is_assigned = false; // its cell will change, but it will not
        }
    }
    ast_visit_kids(node, find_boxed, boxer);
}

static Node *new_cell(Node *value) {
    return ast_construct(&CELL_SHAPE, value->span, NODES(value));
}

// A parameter arrives as a plain value, and is boxed on entry.
static void box_parameters(const Boxer *boxer, Node *function) {
    // exercise
    Node *block = ast_leaf(NODE_BLOCK, function->span);
    FOR_EACH (Node *, parameter, parameters_of(function)) {
        if (!boxer->is_boxed[parameter->variable->id])
            continue;
        Variable *argument = variable_new(parameter->name, parameter->span);
        function->kids.items[parameter_index] = ast_binder(argument);
        ast_add(block, ast_let(parameter->variable, new_cell(ast_use(argument, parameter->span))));
    }
    LAST(function->kids) = ast_end_block(block, function_body(function));
}

static Node *box(Node *node, void *context) {
    // exercise
    Boxer *boxer = context;
    if (node->kind == NODE_NAME && boxer->is_boxed[node->variable->id])
        return ast_field(node, 0, node->span);
    if (node->kind == NODE_ASSIGN && boxer->is_boxed[variable_of(node)->id])
        return PRIMITIVE(PRIMITIVE_SET_CELL, node->span, assign_target(node),
                         box(assign_value(node), boxer));
    ast_rewrite_kids(node, box, boxer);
    if (node->kind == NODE_LET && boxer->is_boxed[variable_of(node)->id])
        node->kids.items[1] = new_cell(let_value(node));
    if (node->kind == NODE_FUNCTION)
        box_parameters(boxer, node);
    return node;
}

void box_variables(Program *program) {
    Boxer boxer = {find_free_variables(program->tree), NEW_ARRAY(bool, variable_count())};
    find_boxed(program->tree, &boxer);
    program->tree = box(program->tree, &boxer);
}
