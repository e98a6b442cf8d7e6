// The value restriction. A declaration is polymorphic only if working its value out again, at
// another type, could make no difference: it is a syntactic value, and its variable is not used as
// a location.
#include "base/tree/data_children.h"
#include "stages/5-bitc/infer/infer.h"

#include <string.h>

static bool is_mutable_type(const Node *written) {
    return written->kind == NODE_TYPE_NAME && strcmp(written->name, "mutable") == 0;
}

bool says_mutable(const Node *node) {
    bool says = is_mutable_type(node);
    FOR_EACH (const Node *, part, node->kids)
        says = says || (node->kind != NODE_FUNCTION && says_mutable(part));
    return says;
}

// A constructor of nothing mutable; or, at the top level, arithmetic that cannot fail.
static bool is_pure_callee(const Node *callee, bool is_top_level) {
    const Variable *variable = callee->kind == NODE_NAME ? callee->variable : NULL;
    if (variable && variable->class)
        return is_top_level && variable->span.source->is_library && !variable->name[1] &&
               strchr("+-*", variable->name[0]);
    if (!variable || !variable->leg || variable->leg->definition->kind == DEFINES_OBJECT)
        return false;
    FOR_EACH (Slot, slot, variable->leg->slots)
        if (type_find(slot.mutability) == mutable_mark())
            return false;
    return true;
}

static bool is_value(Node *node, bool is_top_level) {
    node = without_annotation(node);
    if (node->kind == NODE_NAME)
        return node->variable->scheme || (!node->variable->is_located && !node->variable->is_alias);
    if (node->kind == NODE_CALL ? !is_pure_callee(call_callee(node), is_top_level)
                                : node->kind != NODE_ARRAY || strcmp(node->name, "array") != 0)
        return node->kind == NODE_FUNCTION || node->kind == NODE_BIG_INTEGER ||
               node->kind == NODE_STRING || ast_is_literal(node);
    FOR_EACH (Node *, operand, kids_from(node, node->kind == NODE_CALL))
        if (!is_value(operand, is_top_level))
            return false;
    return true;
}

bool may_be_polymorphic(Node *let) {
    const Variable *variable = without_annotation(let_binder(let))->variable;
    if (let_binder(let)->kind == NODE_ANNOTATED && is_mutable_type(annotated_type(let_binder(let))))
        return false;
    if (without_annotation(let_value(let))->kind == NODE_FUNCTION)
        return !variable->is_assigned;
    return !variable->is_located && is_value(let_value(let), variable->is_top_level);
}
