// Checks what `locations` promises. The reference interpreter copies each value as it goes, so it
// runs a program correctly without any of this. `layout` builds values in place, and does not.
#include "base/tree/data_children.h"
#include "stages/5-bitc/layout.h"
#include "stages/5-bitc/verify/checks.h"

typedef struct Context {
    Map *usages;
    const Variable *owner;
    const Node *needs_quiet; // the constructor or call that the node is in an operand of, or NULL
} Context;

// What the node itself does that a quiet expression may not; or NULL.
static const char *noise_of(const Node *node) {
    static const char ALLOCATES[] = "may start the collector";
    switch (node->kind) {
    case NODE_SET: return "sets a location";
    case NODE_CALL: return "calls a function";
    case NODE_WHILE:
    case NODE_LEAVE:
    case NODE_FAIL: return "may not finish";
    case NODE_DUP:
    case NODE_FUNCTION: return ALLOCATES;
    case NODE_MAKE: return is_aggregate_type(node->type) || !node->kids.count ? NULL : ALLOCATES;
    case NODE_ARRAY: return is_aggregate_type(node->type) ? NULL : ALLOCATES;
    case NODE_PRIMITIVE:
        if (is_system_primitive(node->primitive))
            return "does input or output";
        return node->primitive == PRIMITIVE_NEW_VECTOR ? ALLOCATES : NULL;
    default: return NULL;
    }
}

static bool writes_operands_in_place(const Node *node) {
    if (node->kind != NODE_CALL)
        return node->kind == NODE_MAKE || node->kind == NODE_ARRAY || node->kind == NODE_DUP;
    FOR_EACH (const Node *, argument, kids_from(node, 1))
        if (argument_index >= MOST_DIRECT_ARGUMENTS || argument->kind == NODE_ALIAS ||
            is_aggregate_type(argument->type) || form_of(argument->type) == IS_ARRAY_REF)
            return true;
    return false;
}

static void check_capture(const Node *binder, Context context) {
    const Variable *variable = binder->variable;
    if (!usage_of(context.usages, variable)->is_captured)
        return;
    if (!is_reference_type(variable->type) || may_change(context.usages, variable))
        breach_at(binder, context.owner,
                  "a closure holds only copies of references, so move the variable to a cell in "
                  "the heap, and capture that",
                  "is captured by a function, but %s",
                  is_reference_type(variable->type) ? "may change" : "is not a reference");
}

static void check_loan(const Node *lent, Context context) {
    const Leg *leg = lent->kind == NODE_MEMBER ? leg_with_field(lent) : NULL;
    bool is_bitfield = leg && leg->slots.items[find_slot(leg, lent->name)].bits;
    bool is_code = lent->kind == NODE_NAME && usage_of(context.usages, lent->variable)->is_code;
    if (!is_place(lent) || is_bitfield || is_code)
        breach_at(lent, context.owner, "name it in a temporary, and lend that",
                  "is lent, but has no address");
}

// The variable that a location lies within, or NULL if a reference or a loan leads to it.
static const Variable *variable_around(const Node *location) {
    while (is_part_in_line(location))
        location = accessed_object(location);
    return location->kind == NODE_NAME && !location->variable->is_alias ? location->variable : NULL;
}

// A part of `node` that may read the target, which lies within this variable if that is not NULL.
static const Node *reader_of(const Variable *target, const Node *node, Map *usages) {
    bool is_indirect = node->kind == NODE_NAME
                           ? node->variable->is_alias
                           : node->kind == NODE_DEREF || (is_place(node) && !is_part_in_line(node));
    if (is_indirect && (!target || usage_of(usages, target)->is_lent))
        return node;
    if (node->kind == NODE_NAME &&
        (target ? node->variable == target : usage_of(usages, node->variable)->is_lent))
        return node;
    FOR_EACH (const Node *, part, node->kids) {
        const Node *reader = reader_of(target, part, usages);
        if (reader)
            return reader;
    }
    return NULL;
}

// A location or a call gives its value all at once, but a constructor writes one part at a time.
static void check_overwriting(const Variable *target, const Node *value, Context context) {
    const Node *reader = NULL;
    if (value->kind == NODE_BLOCK && value->kids.count) {
        check_overwriting(target, last_kid(value), context);
    } else if (value->kind == NODE_IF) {
        check_overwriting(target, kid(value, 1), context);
        check_overwriting(target, kid(value, 2), context);
    } else if (value->kind == NODE_MAKE || value->kind == NODE_ARRAY ||
               value->kind == NODE_LABELLED) {
        reader = reader_of(target, value, context.usages);
    }
    if (reader)
        breach_at(reader, context.owner, "settle the new value's operands before the `set!`",
                  "may read an aggregate that is half written");
}

static void check_group(const Node *let_rec, Context context) {
    FOR_EACH (const Node *, let, let_rec->kids)
        if (variable_of(let)->is_assigned)
            breach_at(kid(let, 0), context.owner,
                      "split_groups makes such a function an ordinary variable",
                      "is in a let-rec, but is set");
}

static void check(const Node *node, Context context) {
    if (context.needs_quiet && noise_of(node))
        breach_at(node, context.owner,
                  "the operands of a constructor, of a dup, and of a call that needs more than "
                  "registers must be quiet: name this one, and those before it, in lets",
                  "%s, but is in an operand of `%s`", noise_of(node),
                  ast_label(context.needs_quiet));
    switch (node->kind) {
    case NODE_DATA_TYPE: return;
    case NODE_BINDER: check_capture(node, context); break;
    case NODE_LET_REC: check_group(node, context); break;
    case NODE_ALIAS:
    case NODE_ARRAY_REF: check_loan(sole_operand(node), context); break;
    case NODE_SET:
        if (is_aggregate_type(assign_target(node)->type))
            check_overwriting(variable_around(assign_target(node)), assign_value(node), context);
        break;
    default: break;
    }
    if (is_part_in_line(node) && !is_part_in_line(accessed_object(node)) &&
        !is_place(accessed_object(node)))
        breach_at(kid(node, 0), context.owner, "name the aggregate in a temporary first",
                  "has a part taken from it, but is not a location");
    if (writes_operands_in_place(node))
        context.needs_quiet = node;
    context.owner = owner_inside(node, context.owner);
    for (int i = 0; i < node->kids.count && error_count() == 0; i++)
        check(kid(node, i), context);
}

void check_places(Node *tree) {
    Map usages = survey_usage(tree);
    check(tree, (Context){.usages = &usages});
}
