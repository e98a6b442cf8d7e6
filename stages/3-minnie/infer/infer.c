// Type checking: Minnie's operators and built-in functions. Stage 2 has the general rules.
//
// Takes a resolved tree. Guarantees that each definition is at least as general as its declared
// type, that each `write` has the descriptor of what it writes, and that each `evaluate` is given
// an action and knows whether that has a result.
//
//     type first :: (a, b) -> a  def first p = right p end   =>   error: `b` is not `a`
#include "stages/3-minnie/infer/infer.h"

#include "base/tree/children.h"
#include "stages/2-v/infer/descriptor.h"
#include "stages/3-minnie/passes.h"

static Type *primitive_type(Primitive primitive) {
    Type *a = type_variable(GENERIC_LEVEL, NO_TRAITS);
    Type *b = type_variable(GENERIC_LEVEL, NO_TRAITS);
    Type *c = type_variable(GENERIC_LEVEL, NO_TRAITS);
    switch (primitive) {
    case PRIMITIVE_HEAD: return arrow(TYPE(&LIST_TYPE, a), a);
    case PRIMITIVE_TAIL: return arrow(TYPE(&LIST_TYPE, a), TYPE(&LIST_TYPE, a));
    case PRIMITIVE_IS_NIL: return arrow(TYPE(&LIST_TYPE, a), type_boolean());
    case PRIMITIVE_LEFT: return arrow(TYPE(&TUPLE_TYPE, a, b), a);
    case PRIMITIVE_RIGHT: return arrow(TYPE(&TUPLE_TYPE, a, b), b);
    case PRIMITIVE_NONNULL: return arrow(a, TYPE(&MAYBE_TYPE, a));
    case PRIMITIVE_IS_NULL: return arrow(TYPE(&MAYBE_TYPE, a), type_boolean());
    case PRIMITIVE_VALUE: return arrow(TYPE(&MAYBE_TYPE, a), a);
    case PRIMITIVE_READ_CHAR: return type_action_giving(type_character());
    case PRIMITIVE_WRITE: return arrow(a, type_action(type_state()));
    case PRIMITIVE_STRICTLY: return arrow(a, arrow(b, b));
    case PRIMITIVE_AS_PAIR: return arrow(a, TYPE(&TUPLE_TYPE, b, c));
    case PRIMITIVE_CODE: return arrow(type_character(), type_integer());
    case PRIMITIVE_HAS_INPUT: return arrow(type_integer(), type_boolean());
    case PRIMITIVE_INPUT: return arrow(type_integer(), type_character());
    case PRIMITIVE_PART_COUNT: return arrow(a, type_integer());
    default: return value_primitive_type(primitive);
    }
}

static Type *infer_arithmetic(Inferrer *inferrer, Node *node) {
    bool is_equal = node->primitive == PRIMITIVE_EQUAL;
    bool is_comparison = is_equal || node->primitive == PRIMITIVE_LESS;
    reject_action_as_operand(inferrer, first_operand(node),
                             is_equal ? "==" : PRIMITIVE_INFO[node->primitive].name);
    const char *rule =
        is_comparison ? "`==` and `<` compare integers only" : "arithmetic takes integers only";
    FOR_EACH (Node *, operand, node->kids)
        infer(inferrer, operand, by_rule(type_integer(), rule));
    return is_comparison ? type_boolean() : type_integer();
}

static bool is_append(const Node *call) {
    const Node *callee = call_callee(call);
    return callee->kind == NODE_CALL && call_callee(callee)->kind == NODE_NAME &&
           call_callee(callee)->name == intern("++");
}

// `A ++ B` is a call of the library, but its errors should speak of the operator.
static Type *infer_append(Inferrer *inferrer, Node *call, Expected expected) {
    Node *left = first_argument(call_callee(call)), *right = first_argument(call);
    reject_action_as_operand(inferrer, left, "++");
    if (!expected_part(expected, &LIST_TYPE, 1, 0).type)
        expected = by_rule(TYPE(&LIST_TYPE, new_variable(inferrer)), "`++` joins two lists");
    Type *type = infer(inferrer, left, expected);
    infer(inferrer, right, like_node(left, "the other side of `++`"));
    return type;
}

// `write x : rest` is a good list of actions, so it is a mistake only where a function is wanted.
static Type *infer_data(Inferrer *inferrer, Node *construct, Expected expected) {
    if (construct->shape == &NULL_SHAPE)
        return TYPE(&MAYBE_TYPE, new_variable(inferrer));
    if (construct->shape == &CONS_SHAPE && expected_part(expected, &FUNCTION_TYPE, 2, 0).type)
        reject_action_as_operand(inferrer, kid(construct, 0), ":");
    return infer_construct(inferrer, construct, expected);
}

static Type *own_rule(Inferrer *inferrer, Node *node, Expected expected) {
    switch (node->kind) {
    case NODE_PRIMITIVE: return infer_arithmetic(inferrer, node);
    case NODE_UNARY:
        infer(inferrer, sole_operand(node), by_rule(type_boolean(), "`not` takes true or false"));
        return type_boolean();
    case NODE_AND:
    case NODE_OR:
        reject_action_as_operand(inferrer, first_operand(node), node_kind_word(node->kind));
        return NULL;
    case NODE_CALL: return is_append(node) ? infer_append(inferrer, node, expected) : NULL;
    case NODE_CONSTRUCT: return infer_data(inferrer, node, expected);
    case NODE_SEQUENCE: return infer_sequence(inferrer, node, expected);
    case NODE_RETURN: return infer_return(inferrer, node, expected);
    case NODE_EVALUATE: return infer_evaluate(inferrer, node);
    default: return NULL;
    }
}

static void advise(Diagnostic *error, Type *actual, Expected expected, Clash clash) {
    advise_on_rigid_variable(error, clash);
    advise_on_action(error, actual, expected, clash);
}

static void describe_writes(Node *node, void *context) {
    if (node->kind == NODE_NAME && node->variable->primitive == PRIMITIVE_WRITE)
        node->text = type_descriptor(type_part(type_find(node->type), 0), node->span);
    ast_visit_kids(node, describe_writes, context);
}

// Each definition and each `evaluate` starts afresh, so that all their errors are found together.
static void check_item(Node *item, void *context) {
    Inferrer *inferrer = context;
    inferrer->has_failed = false;
    if (item->kind == NODE_LET_REC) {
        declare_definitions(inferrer, item);
        ast_visit_kids(item, check_item, inferrer);
    } else if (item->kind == NODE_LET) {
        check_definition(inferrer, item);
    } else {
        infer(inferrer, item, ANYTHING);
    }
}

void minnie_infer(Program *program) {
    Inferrer inferrer = {.notation = &MINNIE_TYPE_NOTATION,
                         .own_rule = own_rule,
                         .primitive_type = primitive_type,
                         .advise = advise};
    scope_bind(&inferrer.type_names, intern("int"), type_integer());
    scope_bind(&inferrer.type_names, intern("bool"), type_boolean());
    scope_bind(&inferrer.type_names, intern("char"), type_character());
    scope_bind(&inferrer.type_names, intern("state"), type_state());
    scope_bind(&inferrer.type_names, intern("maybe"), type_new(&MAYBE_TYPE, NULL, 0));
    start_inferring(&inferrer);
    ast_visit_kids(program->tree, check_item, &inferrer);
    if (error_count() == 0)
        describe_writes(program->tree, NULL);
}
