// One walk finds the variables that are set, lent or captured.
#include "stages/5-bitc/usage.h"

#include "base/exact/concrete.h"
#include "base/tree/data_children.h"

typedef struct Survey {
    Map usages;
    const Node *function; // the innermost; NULL at the top level
} Survey;

Usage *usage_of(Map *usages, const Variable *variable) {
    if (!map_get(usages, variable))
        map_put(usages, variable, NEW(Usage));
    return map_get(usages, variable);
}

bool may_change(Map *usages, const Variable *variable) {
    const Usage *usage = usage_of(usages, variable);
    return usage->is_set || usage->is_lent || variable->is_alias;
}

bool is_aggregate_type(Type *type) {
    TypeForm form = form_of(type);
    return form == IS_DEFINED || form == IS_ARRAY ||
           (form == IS_FLOATING && number_bits(type) > 64);
}

bool is_part_in_line(const Node *node) {
    return (node->kind == NODE_INDEX || node->kind == NODE_MEMBER) &&
           is_aggregate_type(accessed_object(node)->type);
}

const Leg *leg_with_field(const Node *member) {
    const Definition *definition = definition_of(contents_of(accessed_object(member)->type));
    if (member->leg || !definition)
        return member->leg;
    return find_leg(definition, member->name) ? NULL : definition->legs.items[0];
}

bool is_place(const Node *node) {
    if (node->kind == NODE_MEMBER && !leg_with_field(node))
        return false;
    if (is_part_in_line(node))
        return is_place(accessed_object(node));
    return node->kind == NODE_NAME || node->kind == NODE_DEREF || node->kind == NODE_INDEX ||
           node->kind == NODE_MEMBER;
}

static void note_location(Survey *survey, const Node *user) {
    const Node *whole = kid(user, 0);
    while (is_part_in_line(whole))
        whole = accessed_object(whole);
    if (whole->kind != NODE_NAME)
        return;
    Usage *usage = usage_of(&survey->usages, whole->variable);
    usage->is_set |= user->kind == NODE_SET;
    usage->is_lent |= user->kind != NODE_SET && !usage->is_code;
}

static void declare_group(Survey *survey, const Node *let_rec) {
    FOR_EACH (const Node *, let, let_rec->kids) {
        Usage *usage = usage_of(&survey->usages, variable_of(let));
        usage->function = survey->function;
        usage->is_code = !variable_of(let)->is_assigned;
    }
}

static void visit(Node *node, void *context) {
    Survey *survey = context;
    const Node *outer = survey->function;
    Usage *usage = node->variable ? usage_of(&survey->usages, node->variable) : &(Usage){0};
    switch (node->kind) {
    case NODE_DATA_TYPE: return;
    case NODE_FUNCTION: survey->function = node; break;
    case NODE_LET_REC: declare_group(survey, node); break;
    case NODE_BINDER: usage->function = outer; break;
    case NODE_NAME:
        usage->is_captured |= usage->function != outer && !node->variable->is_top_level;
        break;
    case NODE_SET:
    case NODE_ALIAS:
    case NODE_ARRAY_REF: note_location(survey, node); break;
    default: break;
    }
    ast_visit_kids(node, visit, survey);
    survey->function = outer;
}

Map survey_usage(Node *program) {
    Survey survey = {0};
    visit(program, &survey);
    return survey.usages;
}
