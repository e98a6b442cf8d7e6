// Boxing of captured mutable variables.
//
// Takes a core tree. Guarantees that no function captures a variable that is assigned to. A closure
// holds copies of what it captures, so such a variable moves to a cell in the heap, which all the
// copies share.
//
//     (let n 0) (function () (assign n (+ n 1)))
//     =>  (let n (cell 0)) (function () (set-cell n (+ (field 0 n) 1)))
#include "stages/2-v/free_variables.h"
#include "stages/4-bendu/passes.h"

typedef struct Boxer {
    Map free_variables;
    bool *is_boxed; // indexed by Variable.id
} Boxer;

static void find_boxed(Node *node, void *context) {
    Boxer *boxer = context;
    if (node->kind == NODE_FUNCTION) {
        const Variables *captured = map_get(&boxer->free_variables, node);
        FOR_EACH (Variable *, variable, *captured) {
            if (variable->is_assigned) {
                boxer->is_boxed[variable->id] = true;
                variable->is_assigned = false;
            }
        }
    }
    ast_visit_kids(node, find_boxed, boxer);
}

static Node *new_cell(Node *value) {
    return ast_construct(&CELL_SHAPE, value->span, NODES(value));
}

// A parameter arrives as a plain value, and is boxed on entry.
static void box_parameters(const Boxer *boxer, Node *function) {
    Node *block = ast_leaf(NODE_BLOCK, last_kid(function)->span);
    for (int i = 0; i < parameters_of(function).count; i++) {
        Variable *parameter = kid(function, i)->variable;
        if (!boxer->is_boxed[parameter->id])
            continue;
        Variable *plain = variable_new(parameter->name, parameter->span);
        function->kids.items[i] = ast_binder(plain);
        ast_add(block, ast_let(parameter, new_cell(ast_use(plain, parameter->span))));
    }
    LAST(function->kids) = ast_end_block(block, last_kid(function));
}

static Node *box(Node *node, void *context) {
    Boxer *boxer = context;
    switch (node->kind) {
    case NODE_NAME:
        return boxer->is_boxed[node->variable->id] ? ast_field(node, 0, node->span) : node;
    case NODE_LET:
        node->kids.items[1] = box(kid(node, 1), boxer);
        if (boxer->is_boxed[variable_of(node)->id])
            node->kids.items[1] = new_cell(kid(node, 1));
        return node;
    case NODE_ASSIGN:
        node->kids.items[1] = box(kid(node, 1), boxer);
        if (boxer->is_boxed[variable_of(node)->id])
            return PRIMITIVE(PRIMITIVE_SET_CELL, node->span, kid(node, 0), kid(node, 1));
        return node;
    case NODE_FUNCTION:
        ast_rewrite_kids(node, box, boxer);
        box_parameters(boxer, node);
        return node;
    default: return ast_rewrite_kids(node, box, boxer);
    }
}

void box_variables(Program *program) {
    Boxer boxer = {find_free_variables(program->tree), NEW_ARRAY(bool, variable_count())};
    find_boxed(program->tree, &boxer);
    program->tree = box(program->tree, &boxer);
}
