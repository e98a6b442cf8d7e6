// Captured variables. A closure holds copies of references, so any other variable that a function
// captures must move to the heap, and so must any that may change.
//
//     (let n 0) (function () (set! n 1))   =>   (let n (dup 0)) (function () (set! (deref n) 1))
#include "base/exact/concrete.h"
#include "base/tree/children.h"
#include "stages/5-bitc/usage.h"

typedef struct Mover {
    Map *usages;
    Map cells; // a Variable that has moved -> the Variable that refers to it
} Mover;

// The variable that refers to this one's place in the heap, or NULL if it can stay where it is.
static Variable *cell_of(Mover *mover, const Variable *variable) {
    // exercise
    if (!usage_of(mover->usages, variable)->is_captured ||
        (is_reference_type(variable->type) && !may_change(mover->usages, variable)))
        return NULL;
    Variable *cell = map_get(&mover->cells, variable);
    if (!cell) {
        Type *type = concrete_type(TYPE(BOXED_TYPE, variable->type), NULL);
        cell = typed_variable(variable->name, type, variable->span);
        map_put(&mover->cells, variable, cell);
    }
    return cell;
}

static Node *fill_cell(Variable *cell, Node *value) {
    return typed_let(cell, with_type(cell->type, NODE(NODE_DUP, value->span, value)));
}

// A function that will be set is an ordinary variable, which is declared before its group and gets
// its first value after it.
static void add_group(Node *block, Node *let_rec) {
    Nodes fixed = {0}, settings = {0};
    FOR_EACH (Node *, let, let_rec->kids) {
        Variable *variable = variable_of(let);
        if (!variable->is_assigned) {
            PUSH(fixed, let);
            continue;
        }
        ast_add(block, typed_let(variable, typed_undefined(variable->type, let->span)));
        PUSH(settings, typed_set(variable, let_value(let)));
    }
    let_rec->kids = fixed;
    if (fixed.count)
        ast_add(block, let_rec);
    FOR_EACH (Node *, setting, settings)
        ast_add(block, setting);
}

static void split_groups(Node *block) {
    Nodes items = block->kids;
    block->kids = (Nodes){0};
    FOR_EACH (Node *, item, items) {
        if (item->kind == NODE_LET_REC)
            add_group(block, item);
        else
            ast_add(block, item);
    }
}

static void move_parameters(Mover *mover, Node *function) {
    Node *body = POP(function->kids);
    Node *block = ast_leaf(NODE_BLOCK, body->span);
    FOR_EACH (Node *, parameter, function->kids) {
        Variable *cell = cell_of(mover, parameter->variable);
        if (cell)
            ast_add(block, fill_cell(cell, typed_use(parameter->variable, parameter->span)));
    }
    ast_add(function, end_typed_block(block, body));
}

// The walk. A variable that has a cell is declared by filling it, and used through a DEREF. A
// block's groups are split before its children are done, and a function's parameters move after.
static Node *move(Node *node, void *mover) {
    // exercise
    if (node->kind == NODE_DATA_TYPE)
        return node;
    if (node->kind == NODE_BLOCK)
        split_groups(node);
    ast_rewrite_kids(node, move, mover);
    if (node->kind == NODE_FUNCTION)
        move_parameters(mover, node);
    if (node->kind == NODE_LET && cell_of(mover, variable_of(node)))
        return fill_cell(cell_of(mover, variable_of(node)), let_value(node));
    if (node->kind == NODE_NAME && cell_of(mover, node->variable)) {
        Node *cell = typed_use(cell_of(mover, node->variable), node->span);
        return with_type(node->type, NODE(NODE_DEREF, node->span, cell));
    }
    return node;
}

void move_captured_variables(Node *program, Map *usages) {
    move(program, &(Mover){.usages = usages});
}
