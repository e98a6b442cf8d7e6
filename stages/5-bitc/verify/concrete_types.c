// Checks the types of a monomorphic program. The reference interpreter hardly looks at them, but
// `layout` takes every size, offset and instruction from them. Equal concrete types are one
// pointer.
#include "base/exact/children.h"
#include "base/exact/concrete.h"
#include "stages/5-bitc/notation.h"
#include "stages/5-bitc/usage.h"
#include "stages/5-bitc/verify/checks.h"

static const char *text_of(Type *type) {
    TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
    return type_text(&writer, type);
}

static void require_concrete(const Node *node, Type *type, const Variable *owner) {
    if (!type)
        breach_at(node, owner, "build nodes and variables with typed_tree.h", "has no type");
    else if (type != concrete_type(type, NULL))
        breach_at(node, owner,
                  "every type must come from concrete_type, under the copy's substitution",
                  "has the type `%s`, which is not concrete", text_of(type));
}

static void check_node_alone(const Node *node, const Variable *owner) {
    const Variable *variable = node->variable;
    bool has_variable =
        node->kind == NODE_NAME || node->kind == NODE_BINDER || node->kind == NODE_LEAVE;
    if (has_variable)
        require_concrete(node, variable->type, owner);
    require_concrete(node, node->type, owner);
    if (node->kind == NODE_SIZE_OF)
        require_concrete(node, node->type_arguments->items[0], owner);
}

// A node that never gives a value fits anywhere.
static bool gives_no_value(const Node *node) {
    if (node->kind == NODE_BLOCK && node->kids.count)
        return gives_no_value(last_kid(node));
    if (node->kind == NODE_IF)
        return gives_no_value(kid(node, 1)) && gives_no_value(kid(node, 2));
    return node->kind == NODE_LEAVE || node->kind == NODE_FAIL || node->kind == NODE_THROW;
}

static void require(const Node *node, Type *wanted, const Variable *owner) {
    Type *type = node->kind == NODE_BINDER ? node->variable->type : node->type;
    if (type != wanted && !gives_no_value(node))
        breach_at(node, owner,
                  "a node that replaces another keeps its type, and each copy of a declaration has "
                  "variables of its own",
                  "has the type `%s`, where `%s` is needed", text_of(type), text_of(wanted));
}

static bool require_form(const Node *node, TypeForm form, const Variable *owner) {
    if (form_of(node->type) != form)
        breach_at(node, owner, "base/exact/node_kinds.h says what each node takes and gives",
                  "has the type `%s`, where %s is needed", text_of(node->type),
                  form == IS_BOXED ? "a boxed type" : "a function");
    return form_of(node->type) == form;
}

// An argument or a parameter. A function's type has a part for each, and then one for the result.
static void check_passed(const Node *node, bool is_alias, Type *part, const Variable *owner) {
    if (is_alias != (form_of(part) == IS_BY_REF))
        breach_at(node, owner, "a ByRef parameter is marked `is_alias`, and is given an alias-of",
                  is_alias ? "is an alias, but not for a ByRef"
                           : "is for a ByRef, but is no alias");
    else
        require(node, is_alias ? type_part(part, 0) : part, owner);
}

static bool has_arity(const Node *node, const Node *function, const Variable *owner) {
    if (!require_form(function, IS_FUNCTION, owner))
        return false;
    if (function->type->parts.count != node->kids.count)
        breach_at(node, owner, "there is one argument, and one parameter, for each in the type",
                  "does not have as many children as `%s` needs", text_of(function->type));
    return function->type->parts.count == node->kids.count;
}

static void check_call(const Node *call, const Variable *owner) {
    Type *type = call_callee(call)->type;
    if (!has_arity(call, call_callee(call), owner))
        return;
    FOR_EACH (const Node *, argument, kids_from(call, 1))
        check_passed(argument, argument->kind == NODE_ALIAS, type_part(type, argument_index),
                     owner);
    require(call, type_last_part(type), owner);
}

static void check_function(const Node *function, const Variable *owner) {
    if (!has_arity(function, function, owner))
        return;
    FOR_EACH (const Node *, parameter, parameters_of(function))
        check_passed(parameter, parameter->variable->is_alias,
                     type_part(function->type, parameter_index), owner);
    require(function_body(function), type_last_part(function->type), owner);
}

// Later passes take a variable with none of these marks to keep its first value.
static void check_set(const Node *set, const Variable *owner) {
    const Node *target = assign_target(set), *whole = target;
    while (is_part_in_line(whole))
        whole = accessed_object(whole);
    const Variable *variable = whole->kind == NODE_NAME ? whole->variable : NULL;
    if (whole->kind != NODE_NAME && whole == target && whole->kind != NODE_DEREF &&
        whole->kind != NODE_INDEX && whole->kind != NODE_MEMBER)
        breach_at(target, owner, "only a name, a deref, an item or a field can be set",
                  "is set, but is not a location");
    else if (variable && !variable->is_assigned && !variable->is_alias &&
             (whole == target || !variable->is_located))
        breach_at(whole, owner,
                  "typed_set marks its variable, and a copy keeps its original's marks",
                  "is set, but its variable is not marked `%s`",
                  whole == target ? "is_assigned" : "is_located");
    require(assign_value(set), target->type, owner);
}

static void check_make(const Node *make, const Variable *owner) {
    Type *type = contents_of(make->type);
    if (!make->leg || definition_of(type) != make->leg->definition) {
        breach_at(make, owner, "a copy of a node keeps its `leg`", "has no leg of its type `%s`",
                  text_of(make->type));
        return;
    }
    int next = 0;
    FOR_EACH (Slot, slot, make->leg->slots)
        if (takes_argument(&slot) && next < make->kids.count)
            require(kid(make, next++), slot_type(type, &slot), owner);
}

static void check_part(const Node *part, const Variable *owner) {
    Type *whole = accessed_object(part)->type;
    const Leg *leg = part->kind == NODE_MEMBER ? leg_with_field(part) : NULL;
    TypeForm form = form_of(whole);
    if (leg && definition_of(contents_of(whole)) == leg->definition &&
        find_slot(leg, part->name) >= 0)
        require(part, slot_type(contents_of(whole), &leg->slots.items[find_slot(leg, part->name)]),
                owner);
    else if (!leg && (form == IS_ARRAY || form == IS_ARRAY_REF || form == IS_VECTOR))
        require(part, part->kind == NODE_INDEX ? type_part(whole, 0) : primary_type("word"), owner);
    else if (leg || (form != IS_STRING &&
                     (part->kind == NODE_INDEX || !definition_of(contents_of(whole)))))
        breach_at(part, owner, "a node that replaces another keeps its type",
                  "is not a part of its operand, whose type is `%s`", text_of(whole));
}

static void check_agreement(const Node *node, const Variable *owner) {
    switch (node->kind) {
    case NODE_NAME: require(node, node->variable->type, owner); break;
    case NODE_LET: require(let_value(node), variable_of(node)->type, owner); break;
    case NODE_SET: check_set(node, owner); break;
    case NODE_CALL: check_call(node, owner); break;
    case NODE_FUNCTION: check_function(node, owner); break;
    case NODE_MAKE: check_make(node, owner); break;
    case NODE_INDEX:
    case NODE_MEMBER: check_part(node, owner); break;
    case NODE_LEAVE: require(sole_operand(node), node->variable->type, owner); break;
    case NODE_LABELLED:
        require(node, variable_of(node)->type, owner);
        require(labelled_body(node), node->type, owner);
        break;
    case NODE_WHILE: require(while_test(node), type_boolean(), owner); break;
    case NODE_IF:
        require(if_test(node), type_boolean(), owner);
        for (int i = 1; i <= 2 && node->type != type_unit(); i++)
            require(kid(node, i), node->type, owner);
        break;
    case NODE_BLOCK:
        if (node->kids.count && node->type != type_unit())
            require(last_kid(node), node->type, owner);
        break;
    case NODE_DEREF:
        if (require_form(sole_operand(node), IS_BOXED, owner))
            require(node, contents_of(sole_operand(node)->type), owner);
        break;
    case NODE_DUP:
        if (require_form(node, IS_BOXED, owner))
            require(sole_operand(node), contents_of(node->type), owner);
        break;
    default: break;
    }
}

static void check(const Node *node, const Variable *owner) {
    if (node->kind == NODE_DATA_TYPE)
        return;
    for (int i = 0; i < node->kids.count && error_count() == 0; i++)
        check(kid(node, i), owner_inside(node, owner));
    if (error_count() == 0)
        check_node_alone(node, owner);
    if (error_count() == 0)
        check_agreement(node, owner);
}

// The top level is the types, then one LET_REC of functions, and then the other items.
static void check_order(const Node *tree) {
    bool is_past_functions = false;
    FOR_EACH (const Node *, item, tree->kids) {
        if (is_past_functions && (item->kind == NODE_DATA_TYPE || item->kind == NODE_LET_REC))
            breach_at(item, NULL, "the types come first, then one let-rec, and then the rest",
                      "is out of order");
        is_past_functions |= item->kind != NODE_DATA_TYPE;
    }
}

void check_concrete_types(const Node *tree) {
    check(tree, NULL);
    check_order(tree);
}
