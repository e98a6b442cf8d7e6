// Loops, switches and run-time checks, spelled out.
//
// Takes a monomorphic program. Guarantees that it has no LOOP and no SWITCH, and that no INDEX or
// division can fail: each that could has a test and a THROW of its own.
//
//     (loop (step i 0 (+ i 1)) (= i n) () (set! (index v i) 0))
//     =>  (let i 0)
//         (while (!= i n)
//           (set! (index v (block (if (>= i (member length v)) (throw ...) ()) i)) 0)
//           (set! i (+ i 1)))
#include "stages/5-bitc/control/control.h"

#include "base/tree/data_children.h"
#include "stages/5-bitc/passes.h"

static Node *simplify(Node *node, void *context);

static bool is_part(const Node *node) {
    return node->kind == NODE_INDEX || node->kind == NODE_MEMBER;
}

static bool needs_holding(const Node *vector, const Node *index) {
    bool may_set = index->kind != NODE_NAME && index->kind != NODE_INTEGER;
    return vector->kind != NODE_NAME || (may_set && !never_changes(vector->variable));
}

// A vector is needed twice, for its length and for its item. It is the first thing that its
// location evaluates, so it can be named in `before`. A location that is lent has no such block,
// since other arguments come first; its variable is declared further out, and set on the spot.
static Node *hold_vector(Control *control, Node *vector, Node *before) {
    Span span = vector->span;
    if (before)
        return typed_use(hold_in(before, vector, "vector"), span);
    Variable *held = hold_in(control->block, typed_undefined(vector->type, span), "vector");
    return end_typed_block(NODE(NODE_BLOCK, span, typed_set(held, vector)), typed_use(held, span));
}

// Simplifies what may be a location, in such a way that it stays the same location.
static Node *simplify_location(Control *control, Node *node, Node *before) {
    if (!is_part(node))
        return simplify(node, control);
    Node **whole = &node->kids.items[0];
    *whole = simplify_location(control, *whole, before);
    if (node->kind == NODE_MEMBER)
        return node;
    if (is_reference_type((*whole)->type) && needs_holding(*whole, index_operand(node)))
        *whole = hold_vector(control, *whole, before);
    node->kids.items[1] = simplify(index_operand(node), control);
    check_bounds(control, node);
    return node;
}

// A SET, or the reading of an item or a field.
static Node *simplify_access(Control *control, Node *node) {
    Node *before = ast_leaf(NODE_BLOCK, node->span);
    if (node->kind == NODE_SET) {
        node->kids.items[0] = simplify_location(control, assign_target(node), before);
        node->kids.items[1] = simplify(assign_value(node), control);
    } else {
        simplify_location(control, node, before);
    }
    return end_typed_block(before, node);
}

static Node *simplify_items(Control *control, Nodes items, Span span) {
    Node *outer = control->block, *block = ast_leaf(NODE_BLOCK, span);
    control->block = block;
    FOR_EACH (Node *, item, items)
        ast_add(block, simplify(item, control));
    control->block = outer;
    return block->kids.count == 1 && items.items[0]->kind != NODE_LET &&
                   items.items[0]->kind != NODE_LET_REC
               ? kid(block, 0)
               : with_type(last_kid(block)->type, block);
}

// An expression that has no block around it in its own function.
static void simplify_body(Control *control, Node **body) {
    *body = simplify_items(control, NODES(*body), (*body)->span);
}

static Node *simplify_function(Control *control, Node *function) {
    Node *outer = control->function;
    control->function = function;
    simplify_body(control, &LAST(function->kids));
    control->function = outer;
    return function;
}

static void note_use(Control *control, Variable *variable) {
    map_put(&control->is_used, variable, variable);
    const Node *owner = map_get(&control->owners, variable);
    if (owner && owner != control->function)
        map_put(&control->is_captured, variable, variable);
}

static void note_constant(Control *control, const Node *let) {
    if (let_value(let)->kind == NODE_INTEGER && never_changes(variable_of(let)))
        map_put(&control->constants, variable_of(let), let_value(let));
}

static Node *simplify(Node *node, void *context) {
    Control *control = context;
    switch (node->kind) {
    case NODE_NAME: note_use(control, node->variable); return node;
    case NODE_FUNCTION: return simplify_function(control, node);
    case NODE_BLOCK: return simplify_items(control, node->kids, node->span);
    case NODE_INDEX:
    case NODE_MEMBER:
    case NODE_SET: return simplify_access(control, node);
    case NODE_ALIAS:
    case NODE_ARRAY_REF:
        node->kids.items[0] = simplify_location(control, sole_operand(node), NULL);
        return node;
    case NODE_LET: note_constant(control, node); break;
    case NODE_STEP: map_put(&control->owners, variable_of(node), control->function); break;
    default: break;
    }
    ast_rewrite_kids(node, simplify, control);
    if (node->kind == NODE_LOOP)
        return spell_out_loop(control, node);
    if (node->kind == NODE_SWITCH)
        return spell_out_switch(control, node);
    if (node->kind == NODE_PRIMITIVE &&
        (node->primitive == PRIMITIVE_DIVIDE || node->primitive == PRIMITIVE_REMAINDER))
        check_divisor(control, node);
    return node;
}

// A leg is tested for by its name, but two modules may each have an exception called the same.
// Names are compared by address, so a copy of the text tells them apart, and still reads the same.
static void tell_exceptions_apart(const Definition *exceptions) {
    Map seen = {0};
    FOR_EACH (Leg *, leg, exceptions->legs) {
        if (map_get(&seen, leg->name))
            leg->name = arena_format("%s", leg->name);
        map_put(&seen, leg->name, leg);
    }
}

void simplify_control(Program *program) {
    Control control = {.function = program->tree};
    FOR_EACH (const Node *, item, program->tree->kids) {
        if (item->kind == NODE_DATA_TYPE && item->definition->kind == DEFINES_EXCEPTIONS)
            control.exceptions = item->definition;
        else if (item->kind == NODE_LET)
            note_constant(&control, item);
    }
    if (control.exceptions)
        tell_exceptions_apart(control.exceptions);
    FOR_EACH (Node *, item, program->tree->kids) {
        if (item->kind == NODE_LET_REC)
            simplify(item, &control);
        else if (item->kind == NODE_LET)
            simplify_body(&control, &item->kids.items[1]);
        else if (item->kind != NODE_DATA_TYPE)
            simplify_body(&control, &program->tree->kids.items[item_index]);
    }
}
