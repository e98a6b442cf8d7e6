// Grouping of operators, by the shunting-yard algorithm.
//
// Takes a tree with flat rows of operands and operators. Guarantees that each row has become
// calls, grouped by the fixities in scope there, and that the library's && and || are AND and OR.
//
//     (operators a + b * c)   =>   (call (call + a) (call (call * b) c))
#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "base/tree/nesting.h"
#include "base/tree/scope.h"
#include "stages/2-v/passes.h"

static const Fixity UNDECLARED = {GROUPS_LEFT, 9}, NEGATION = {GROUPS_LEFT, 7};

static const struct {
    const char *name;
    Fixity fixity;
} BUILT_IN[] = {
    {"*", {GROUPS_LEFT, 8}},     {"/", {GROUPS_LEFT, 8}},     {"+", {GROUPS_LEFT, 7}},
    {"-", {GROUPS_LEFT, 7}},     {"::", {GROUPS_RIGHT, 6}},   {"=", {DOES_NOT_GROUP, 4}},
    {"==", {DOES_NOT_GROUP, 4}}, {"!=", {DOES_NOT_GROUP, 4}}, {"<", {DOES_NOT_GROUP, 4}},
    {"<=", {DOES_NOT_GROUP, 4}}, {">", {DOES_NOT_GROUP, 4}},  {">=", {DOES_NOT_GROUP, 4}},
};

typedef struct Operator {
    Node *node; // a NODE_NAME, or a NODE_UNARY that has no operand yet
    Fixity fixity;
    bool is_from_library;
} Operator;

typedef struct Operand {
    Node *node;
    Span span; // with any parentheses round it
} Operand;

// What has been read of a row and is still waiting to be grouped.
typedef struct Yard {
    VECTOR(Operator) operators;
    VECTOR(Operand) operands;
} Yard;

static Node *group(Node *node, void *scopes);

// The scopes map each name to its binder.
static Operator infix_operator(const Scopes *scopes, Node *name) {
    const Node *binder = scope_find(scopes, name->name);
    if (!binder || !binder->fixity.priority)
        return (Operator){name, UNDECLARED, false};
    return (Operator){name, binder->fixity, span_is_in_library(binder->span)};
}

// After a tighter operator, a minus sign is as tight: a / -b / c is (a / -b) / c.
static Operator negation(const Yard *yard, Node *sign) {
    bool is_tighter =
        yard->operators.count && LAST(yard->operators).fixity.priority > NEGATION.priority;
    return (Operator){sign, is_tighter ? LAST(yard->operators).fixity : NEGATION, false};
}

static Node *apply_infix(Operator infix, Node *left, Node *right, Span span) {
    if (infix.is_from_library && infix.node->name == intern("&&"))
        return NODE(NODE_AND, span, left, right);
    if (infix.is_from_library && infix.node->name == intern("||"))
        return NODE(NODE_OR, span, left, right);
    return NODE(NODE_CALL, span, NODE(NODE_CALL, span, infix.node, left), right);
}

// Gives the latest operator its operands.
static void reduce(Yard *yard) {
    // exercise
    Operator latest = POP(yard->operators);
    Operand right = POP(yard->operands), result;
    if (latest.node->kind == NODE_UNARY) {
        result.span = latest.node->span = span_join(latest.node->span, right.span);
        result.node = ast_add(latest.node, right.node);
    } else {
        Operand left = POP(yard->operands);
        result.span = span_join(left.span, right.span);
        result.node = apply_infix(latest, left.node, right.node, result.span);
    }
    PUSH(yard->operands, result);
}

// Whether the operand between two operators belongs to the first.
static bool binds_first(Operator first, Operator second) {
    // exercise
    if (first.fixity.priority != second.fixity.priority)
        return first.fixity.priority > second.fixity.priority;
    Associativity left = first.fixity.associativity, right = second.fixity.associativity;
    if (first.node->kind != NODE_UNARY && (left == DOES_NOT_GROUP || right == DOES_NOT_GROUP))
        add_hint(error_at(second.node->span, "`%s` cannot follow `%s`: `%s` is non-associative",
                          second.node->name, first.node->name,
                          (left == DOES_NOT_GROUP ? first : second).node->name),
                 "add parentheses, or join two comparisons with `&&`");
    return left != GROUPS_RIGHT || right != GROUPS_RIGHT;
}

static Node *group_row(Scopes *scopes, const Node *row) {
    // exercise
    Yard yard = {0};
    bool wants_operand = true;
    FOR_EACH (Node *, item, row->kids) {
        if (item->kind == NODE_UNARY) {
            Operator sign = negation(&yard, item);
            PUSH(yard.operators, sign);
        } else if (wants_operand) {
            PUSH(yard.operands, (Operand){group(item, scopes), item->span});
            wants_operand = false;
        } else {
            Operator next = infix_operator(scopes, item);
            while (yard.operators.count && binds_first(LAST(yard.operators), next))
                reduce(&yard);
            PUSH(yard.operators, next);
            wants_operand = true;
        }
    }
    while (yard.operators.count)
        reduce(&yard);
    return LAST(yard.operands).node;
}

// Only a let can declare an operator, so the names in other patterns do not matter here.
static void declare(Scopes *scopes, const Node *let) {
    if (let_binder(let)->kind == NODE_BINDER)
        scope_bind(scopes, let_binder(let)->name, let_binder(let));
}

static Node *group(Node *node, void *scopes) {
    // exercise
    switch (node->kind) {
    case NODE_OPERATORS: return group_row(scopes, node);
    case NODE_BLOCK:
        scope_open(scopes);
        ast_rewrite_kids(node, group, scopes);
        scope_close(scopes);
        return node;
    case NODE_LET:
        ast_rewrite_kids(node, group, scopes);
        declare(scopes, node);
        return node;
    case NODE_LET_REC:
        FOR_EACH (Node *, let, node->kids)
            declare(scopes, let);
        return ast_rewrite_kids(node, group, scopes);
    default: return ast_rewrite_kids(node, group, scopes);
    }
}

void v_apply_fixities(Program *program) {
    Scopes scopes = {0};
    for (int i = 0; i < COUNT_OF(BUILT_IN); i++) {
        Node *binder = ast_leaf(NODE_BINDER, (Span){0});
        binder->fixity = BUILT_IN[i].fixity;
        scope_bind(&scopes, intern(BUILT_IN[i].name), binder);
    }
    program->tree = group(program->tree, &scopes);
    check_nesting(program->tree); // a long row has become a deep tree
}
