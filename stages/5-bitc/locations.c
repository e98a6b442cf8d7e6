// Locations and copies.
//
// Takes a typed program with no loop, switch or exception. An aggregate is a struct, a union or an
// array that is not boxed. An expression is quiet if it only reads and computes: it sets nothing,
// calls nothing, and cannot start the collector. The pass guarantees that
//
//   - a function captures only references that never change (captures.c);
//   - whatever is lent, and any aggregate that is indexed or has a member taken, is a location;
//   - the operands of a constructor, of a DUP, and of a call that needs more than registers are
//     quiet, so they can be written straight to where they belong, in any order;
//   - an aggregate that is being set is not read while it is half written.
//
//     (call draw p (call move (alias-of p)))
//     =>  (block (let copy p) (let copy.2 (call move (alias-of p))) (call draw copy copy.2))
#include "base/tree/data_children.h"
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/passes.h"

static bool is_loan(const Node *node) {
    return node->kind == NODE_ALIAS || node->kind == NODE_ARRAY_REF;
}

static bool builds_aggregate(const Node *node) {
    return (node->kind == NODE_MAKE || node->kind == NODE_ARRAY) && is_aggregate_type(node->type);
}

static bool is_constant_value(const Node *node) {
    return ast_is_literal(node) || node->kind == NODE_STRING || node->kind == NODE_SIZE_OF ||
           (node->kind == NODE_MAKE && node->kids.count == 0);
}

static bool can_be_lent(Map *usages, const Node *node) {
    const Leg *leg = node->kind == NODE_MEMBER ? leg_with_field(node) : NULL;
    if (leg && leg->slots.items[find_slot(leg, node->name)].bits)
        return false;
    return is_place(node) &&
           !(node->kind == NODE_NAME && usage_of(usages, node->variable)->is_code);
}

static bool is_quiet_itself(Map *usages, const Node *node) {
    switch (node->kind) {
    case NODE_NAME:
    case NODE_DEREF:
    case NODE_INDEX:
    case NODE_MEMBER: return true;
    case NODE_ALIAS:
    case NODE_ARRAY_REF: return can_be_lent(usages, sole_operand(node));
    case NODE_PRIMITIVE:
        return !is_system_primitive(node->primitive) && node->primitive != PRIMITIVE_NEW_VECTOR;
    default: return is_constant_value(node) || builds_aggregate(node);
    }
}

static bool is_quiet(Map *usages, const Node *node) {
    bool is = is_quiet_itself(usages, node);
    for (int i = 0; is && i < node->kids.count; i++)
        is = is_quiet(usages, kid(node, i));
    return is;
}

// Whether it is quiet, and would give the same value at any later time.
static bool is_stable(Map *usages, const Node *node) {
    if (node->kind == NODE_NAME)
        return !may_change(usages, node->variable);
    if (is_part_in_line(node))
        return is_stable(usages, accessed_object(node)) &&
               (node->kind == NODE_MEMBER || is_stable(usages, index_operand(node)));
    return is_constant_value(node);
}

// Moves all but the end of an aggregate's block into `block`, which may save a copy.
static Node *open_up(Node *block, Node *value) {
    while (value->kind == NODE_BLOCK && is_aggregate_type(value->type)) {
        for (int i = 0; i < value->kids.count - 1; i++)
            ast_add(block, kid(value, i));
        value = with_type(value->type, last_kid(value));
    }
    return value;
}

static Node *name_value(Node *block, Node *value, const char *name) {
    return typed_use(hold_in(block, value, name), value->span);
}

static Node *settle(Map *usages, Node *block, Node *value);

// Adds to `block` whatever is needed to find the location now, without reading it. Afterwards it
// is quiet, and means the same place whatever else is set.
static void pin(Map *usages, Node *block, Node *location) {
    // exercise
    FOR_EACH (Node *, part, location->kids) {
        if (part_index == 0 && is_part_in_line(location))
            pin(usages, block, part);
        else
            location->kids.items[part_index] = settle(usages, block, part);
    }
}

static void pin_loan(Map *usages, Node *block, Node *loan) {
    if (can_be_lent(usages, sole_operand(loan))) {
        pin(usages, block, sole_operand(loan));
        return;
    }
    loan->kids.items[0] = name_value(block, sole_operand(loan), "temporary");
    variable_of(loan)->is_located = usage_of(usages, variable_of(loan))->is_lent = true;
}

// Adds to `block` whatever is needed to evaluate and copy the value now. Gives a quiet expression
// for it, which nothing later can change. A loan is pinned, and a constructor needs no copy of its
// own once its operands are settled.
static Node *settle(Map *usages, Node *block, Node *value) {
    // exercise
    value = open_up(block, value);
    if (is_loan(value)) {
        pin_loan(usages, block, value);
    } else if (builds_aggregate(value)) {
        FOR_EACH (Node *, operand, value->kids)
            value->kids.items[operand_index] = settle(usages, block, operand);
    } else if (!is_stable(usages, value)) {
        return name_value(block, value, "copy");
    }
    return value;
}

// Makes every operand quiet, by settling each up to the last one that is not.
static void quieten_operands(Map *usages, Node *block, Node *node) {
    // exercise
    int count = node->kids.count;
    while (count > 0 && is_quiet(usages, kid(node, count - 1)))
        count--;
    for (int i = 0; i < count; i++)
        node->kids.items[i] = settle(usages, block, kid(node, i));
}

static bool needs_only_registers(const Node *call) {
    FOR_EACH (const Node *, argument, kids_from(call, 1))
        if (is_loan(argument) || is_aggregate_type(argument->type) ||
            form_of(argument->type) == IS_ARRAY_REF)
            return false;
    return call->kids.count - 1 <= MOST_DIRECT_ARGUMENTS;
}

// A location or a call gives its value all at once. Anything else might read the target as it goes.
static void protect_target(Map *usages, Node *block, Node *set) {
    if (is_place(assign_value(set)) || assign_value(set)->kind == NODE_CALL)
        return;
    pin(usages, block, assign_target(set));
    Node *value = open_up(block, assign_value(set));
    bool is_whole = is_place(value) || value->kind == NODE_CALL;
    set->kids.items[1] = is_whole ? value : settle(usages, block, value);
}

static void locate_operand(Map *usages, Node *block, Node *part) {
    if (is_place(accessed_object(part)))
        return;
    Node *whole = open_up(block, accessed_object(part));
    bool is_as_good = is_place(whole) && is_stable(usages, whole);
    part->kids.items[0] = is_as_good ? whole : name_value(block, whole, "temporary");
}

// An ArrayRef that is named lasts for the rest of its block, and so must its temporary.
static void pin_named_loans(Map *usages, Node *block) {
    Nodes items = block->kids;
    block->kids = (Nodes){0};
    FOR_EACH (Node *, item, items) {
        if (item->kind == NODE_LET && is_loan(let_value(item)))
            pin_loan(usages, block, let_value(item));
        ast_add(block, item);
    }
}

static Node *rewrite(Node *node, void *usages) {
    if (node->kind == NODE_DATA_TYPE || node->kids.count == 0)
        return node;
    ast_rewrite_kids(node, rewrite, usages);
    Node *before = ast_leaf(NODE_BLOCK, node->span);
    if (node->kind == NODE_MAKE || node->kind == NODE_ARRAY || node->kind == NODE_DUP ||
        (node->kind == NODE_CALL && !needs_only_registers(node)))
        quieten_operands(usages, before, node);
    else if (node->kind == NODE_SET && is_aggregate_type(assign_target(node)->type))
        protect_target(usages, before, node);
    else if (is_part_in_line(node))
        locate_operand(usages, before, node);
    else if (node->kind == NODE_BLOCK)
        pin_named_loans(usages, node);
    return end_typed_block(before, node);
}

void place_locations(Program *program) {
    Map usages = survey_usage(program->tree);
    move_captured_variables(program->tree, &usages);
    program->tree = rewrite(program->tree, &usages);
}
