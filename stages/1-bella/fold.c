// Constant folding.
//
// Takes a core tree. Guarantees one with the same output and the same errors, in which operations
// on literals are worked out and variables that always hold a literal are gone.
//
//     (let r 2) (print-float (if (<. r 3) (*. r r) x))   =>   (print-float 4)
//
// Familiar algebra is mostly false of doubles: x * 0 is NaN for an infinite x, and x + 0 turns -0
// into 0. So the few identities here are the exact ones.
#include "stages/1-bella/fold.h"

#include "base/support/map.h"
#include "base/tree/children.h"
#include "stages/1-bella/passes.h"

#include <math.h>

typedef struct Folder {
    FoldingRule *rule;
    Map constants; // Variable -> the literal that it always holds
} Folder;

static bool is_number(const Node *node, double number) {
    return node->kind == NODE_FLOAT && node->number == number &&
           !signbit(node->number) == !signbit(number);
}

// A primitive whose operands are all numbers. A unary one ignores y.
static Node *compute(Node *node, double x, double y) {
    // exercise
    Span span = node->span;
    switch (node->primitive) {
    case PRIMITIVE_FLOAT_ADD: return ast_float(span, x + y);
    case PRIMITIVE_FLOAT_SUBTRACT: return ast_float(span, x - y);
    case PRIMITIVE_FLOAT_MULTIPLY: return ast_float(span, x * y);
    case PRIMITIVE_FLOAT_DIVIDE: return ast_float(span, x / y);
    case PRIMITIVE_FLOAT_REMAINDER: return ast_float(span, fmod(x, y));
    case PRIMITIVE_FLOAT_POWER: return ast_float(span, pow(x, y));
    case PRIMITIVE_FLOAT_NEGATE: return ast_float(span, -x);
    case PRIMITIVE_SQRT: return ast_float(span, sqrt(x));
    case PRIMITIVE_FLOAT_EQUAL: return ast_boolean(span, x == y);
    case PRIMITIVE_FLOAT_NOT_EQUAL: return ast_boolean(span, x != y);
    case PRIMITIVE_FLOAT_LESS: return ast_boolean(span, x < y);
    case PRIMITIVE_FLOAT_LESS_EQUAL: return ast_boolean(span, x <= y);
    case PRIMITIVE_FLOAT_GREATER: return ast_boolean(span, x > y);
    case PRIMITIVE_FLOAT_GREATER_EQUAL: return ast_boolean(span, x >= y);
    default: return node;
    }
}

Node *fold_float_primitive(Node *primitive) {
    // exercise
    if (primitive->kids.count == 0)
        return primitive;
    Node *x = first_operand(primitive), *y = last_kid(primitive);
    if (x->kind == NODE_FLOAT && y->kind == NODE_FLOAT)
        return compute(primitive, x->number, y->number);
    switch (primitive->primitive) {
    case PRIMITIVE_FLOAT_MULTIPLY: return is_number(y, 1) ? x : is_number(x, 1) ? y : primitive;
    case PRIMITIVE_FLOAT_DIVIDE: return is_number(y, 1) ? x : primitive;
    case PRIMITIVE_FLOAT_SUBTRACT: return is_number(y, 0) ? x : primitive;
    default: return primitive;
    }
}

// Drops the declarations of constants, whose uses have all been replaced.
static Node *fold_block(Node *block, const Map *constants) {
    Nodes items = {0};
    FOR_EACH (Node *, item, block->kids)
        if (item->kind != NODE_LET || !map_get(constants, variable_of(item)) ||
            item == last_kid(block))
            PUSH(items, item);
    block->kids = items;
    bool is_declaration =
        items.count && (LAST(items)->kind == NODE_LET || LAST(items)->kind == NODE_LET_REC);
    return items.count == 1 && !is_declaration ? LAST(items) : block;
}

static Node *fold(Node *node, void *context) {
    // exercise
    Folder *folder = context;
    Map *constants = &folder->constants;
    ast_rewrite_kids(node, fold, folder);
    switch (node->kind) {
    case NODE_PRIMITIVE: return folder->rule(node);
    case NODE_BLOCK: return fold_block(node, constants);
    case NODE_IF:
        return if_test(node)->kind == NODE_BOOLEAN ? kid(node, if_test(node)->truth ? 1 : 2) : node;
    case NODE_LET:
        if (ast_is_literal(let_value(node)) && !variable_of(node)->is_assigned)
            map_put(constants, variable_of(node), let_value(node));
        return node;
    case NODE_NAME: {
        const Node *literal = map_get(constants, node->variable);
        return literal ? ast_copy(literal, node->span) : node;
    }
    default: return node;
    }
}

void fold_with(Program *program, FoldingRule *rule) {
    program->tree = fold(program->tree, &(Folder){.rule = rule});
}

void fold_constants(Program *program) {
    fold_with(program, fold_float_primitive);
}
