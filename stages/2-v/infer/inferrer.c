// The rule for each kind of node, and the rules for names and branches.
//
// A rule gives the node's type, and treats what is expected only as advice to hand down; `infer`
// then compares the two. Patterns go by the same rules as the expressions that they look like.
#include "stages/2-v/infer/inferrer.h"

#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"

Type *new_variable(const Inferrer *inferrer) {
    return type_variable(inferrer->level, NO_TRAITS);
}

static void give_up(Inferrer *inferrer, Span span, const char *message, const char *limit) {
    if (!inferrer->has_given_up)
        error_at(span, "%s", message)->hint = limit;
    inferrer->has_given_up = true;
}

Type *new_instance(Inferrer *inferrer, Type *type, Span use) {
    Type *instance = instantiate(type, inferrer->level);
    if (instance)
        return instance;
    give_up(inferrer, use, "the type of this name is too large",
            arena_format("a polymorphic type may have at most %d parts", MOST_TYPE_PARTS));
    return new_variable(inferrer);
}

Expected by_rule(Type *type, const char *rule) {
    return (Expected){type, BECAUSE_OF_RULE, NULL, rule};
}

Expected like_node(const Node *node, const char *description) {
    return (Expected){node->type, BECAUSE_OF_NODE, node, description};
}

Expected expected_part(Expected whole, const TypeConstructor *constructor, int count, int index) {
    const Type *type = whole.type ? type_find(whole.type) : NULL;
    if (!type || type->constructor != constructor || type->parts.count != count)
        return ANYTHING;
    whole.type = type_part(type, index);
    return whole;
}

// The first reason stands if it left nothing open, or if the previous node says nothing.
Expected expected_after(Expected expected, const Node *previous, const char *description) {
    bool is_settled = expected.type && (type_find(expected.type)->level == CONCRETE_LEVEL ||
                                        previous->kind == NODE_FAIL);
    return is_settled ? expected : like_node(previous, description);
}

static Type *infer_name(Inferrer *inferrer, const Node *name) {
    Variable *variable = name->variable;
    if (!variable->type)
        variable->type = inferrer->primitive_type(variable->primitive);
    return new_instance(inferrer, variable->type, name->span);
}

static Type *whatever_is_expected(const Inferrer *inferrer, Expected expected) {
    return expected.type ? expected.type : new_variable(inferrer);
}

static Type *infer_if(Inferrer *inferrer, Node *node, Expected expected) {
    infer(inferrer, if_test(node), by_rule(type_boolean(), "a condition must be true or false"));
    Type *type = infer(inferrer, if_then(node), expected);
    infer(inferrer, if_else(node), expected_after(expected, if_then(node), "the other branch"));
    return type;
}

static Type *infer_match(Inferrer *inferrer, Node *match, Expected expected) {
    infer(inferrer, match_subject(match), ANYTHING);
    Nodes arms = kids_from(match, 1);
    FOR_EACH (Node *, arm, arms) {
        infer_pattern(inferrer, arm_pattern(arm),
                      like_node(match_subject(match), "the matched value"));
        infer(inferrer, arm_guard(arm), by_rule(type_boolean(), "a guard must be true or false"));
        arm->type = infer(inferrer, arm_body(arm), expected);
        expected = expected_after(expected, arm_body(arm), "an earlier branch");
    }
    return whatever_is_expected(inferrer, expected);
}

static Type *infer_logical(Inferrer *inferrer, Node *node) {
    FOR_EACH (Node *, operand, node->kids)
        infer(inferrer, operand,
              by_rule(type_boolean(), "each side of a logical operator must be true or false"));
    return type_boolean();
}

static Type *general_rule(Inferrer *inferrer, Node *node, Expected expected) {
    switch (node->kind) {
    case NODE_INTEGER:
    case NODE_BIG_INTEGER: return type_integer();
    case NODE_BOOLEAN: return type_boolean();
    case NODE_CHARACTER: return type_character();
    case NODE_NAME: return infer_name(inferrer, node);
    case NODE_BINDER: return node->variable->type = whatever_is_expected(inferrer, expected);
    case NODE_WILDCARD:
    case NODE_FAIL: return whatever_is_expected(inferrer, expected);
    case NODE_IF: return infer_if(inferrer, node, expected);
    case NODE_MATCH: return infer_match(inferrer, node, expected);
    case NODE_AND:
    case NODE_OR: return infer_logical(inferrer, node);
    case NODE_CONSTRUCT: return infer_construct(inferrer, node, expected);
    case NODE_LIST: return infer_list(inferrer, node, expected);
    case NODE_RECORD: return infer_record(inferrer, node, expected);
    case NODE_FUNCTION: return infer_function(inferrer, node, expected);
    case NODE_CALL: return infer_call(inferrer, node);
    case NODE_BLOCK: return infer_block(inferrer, node, expected);
    case NODE_ANNOTATED: return infer_annotated(inferrer, node, expected);
    default: ast_unexpected(node, "inferring types");
    }
}

Type *infer(Inferrer *inferrer, Node *node, Expected expected) {
    inferrer->byte_limit += TYPE_BYTES_PER_NODE;
    if (type_bytes_used() > inferrer->byte_limit)
        give_up(inferrer, node->span, "the types of this program are too large",
                arena_format("by this point they take more than %d MB", TYPE_MEGABYTES));
    if (inferrer->has_given_up)
        return node->type = new_variable(inferrer);
    Type *type = inferrer->own_rule(inferrer, node, expected);
    node->type = type ? type : general_rule(inferrer, node, expected);
    require_type(inferrer, node, node->type, expected);
    return node->type;
}

Type *infer_pattern(Inferrer *inferrer, Node *pattern, Expected expected) {
    inferrer->is_in_pattern = true;
    Type *type = infer(inferrer, pattern, expected);
    inferrer->is_in_pattern = false;
    return type;
}

void start_inferring(Inferrer *inferrer) {
    inferrer->level = OUTERMOST_LEVEL;
    inferrer->byte_limit = type_bytes_used() + ((size_t)TYPE_MEGABYTES << 20);
}
