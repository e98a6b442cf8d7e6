// Desugaring.
//
// Takes a resolved Bella tree, where every value is a number and some errors are implicit.
// Guarantees a core tree: operators are primitives, tests are Booleans, and every run-time error
// is a `fail`.
//
//     print x && y / z;
//     =>  (print-float (if (!=. x 0) (if (==. z 0) (fail "division by zero") (/. y z)) x))
#include "base/support/map.h"
#include "base/tree/children.h"
#include "base/tree/operators.h"
#include "stages/1-bella/passes.h"

// A declaration has certainly run only for the rest of the block that it stands in.
typedef struct Declaration {
    Node *statement;
    Span block;
    Variable *has_run; // made for the first use that lies beyond that block
} Declaration;

typedef struct Desugarer {
    Map declarations; // Variable -> Declaration
    Nodes preamble;   // declarations to put before the program
} Desugarer;

static const Primitive FLOAT_PRIMITIVE[] = {
    [OPERATOR_PLUS] = PRIMITIVE_FLOAT_ADD,
    [OPERATOR_MINUS] = PRIMITIVE_FLOAT_SUBTRACT,
    [OPERATOR_TIMES] = PRIMITIVE_FLOAT_MULTIPLY,
    [OPERATOR_DIVIDE] = PRIMITIVE_FLOAT_DIVIDE,
    [OPERATOR_REMAINDER] = PRIMITIVE_FLOAT_REMAINDER,
    [OPERATOR_POWER] = PRIMITIVE_FLOAT_POWER,
    [OPERATOR_EQUAL] = PRIMITIVE_FLOAT_EQUAL,
    [OPERATOR_NOT_EQUAL] = PRIMITIVE_FLOAT_NOT_EQUAL,
    [OPERATOR_LESS] = PRIMITIVE_FLOAT_LESS,
    [OPERATOR_LESS_EQUAL] = PRIMITIVE_FLOAT_LESS_EQUAL,
    [OPERATOR_GREATER] = PRIMITIVE_FLOAT_GREATER,
    [OPERATOR_GREATER_EQUAL] = PRIMITIVE_FLOAT_GREATER_EQUAL,
};

static Node *desugar(Node *node, void *context);

static Primitive primitive_for(const Node *binary) {
    return FLOAT_PRIMITIVE[operator_kind(binary)];
}

// Whether the expression's value is always 1 or 0.
static bool is_truth_valued(const Node *node) {
    if (node->kind == NODE_BINARY)
        return operator_compares(node);
    return node->kind == NODE_BOOLEAN ||
           (node->kind == NODE_UNARY && operator_kind(node) == OPERATOR_NOT);
}

static Node *is_nonzero(Node *value) {
    return PRIMITIVE(PRIMITIVE_FLOAT_NOT_EQUAL, value->span, value, ast_float(value->span, 0));
}

static Node *share_number(Node *block, Node *value, const char *name) {
    Node *shared = ast_share(block, value, name);
    if (shared->kind == NODE_NAME)
        shared->variable->kind = KIND_FLOAT;
    return shared;
}

// The expression as a test: a Boolean that says whether its value is not zero.
static Node *desugar_test(Desugarer *desugarer, Node *node) {
    Span span = node->span;
    if (node->kind == NODE_AND || node->kind == NODE_OR) {
        Node *left = desugar_test(desugarer, first_operand(node));
        Node *right = desugar_test(desugarer, second_operand(node));
        return node->kind == NODE_AND ? NODE(NODE_IF, span, left, right, ast_boolean(span, false))
                                      : NODE(NODE_IF, span, left, ast_boolean(span, true), right);
    }
    if (!is_truth_valued(node))
        return is_nonzero(desugar(node, desugarer));
    if (node->kind == NODE_BINARY)
        return ast_primitive(primitive_for(node), span,
                             ast_rewrite_kids(node, desugar, desugarer)->kids);
    if (node->kind == NODE_UNARY)
        return NODE(NODE_IF, span, desugar_test(desugarer, sole_operand(node)),
                    ast_boolean(span, false), ast_boolean(span, true));
    return node;
}

// x / y  =>  let a = x; let b = y; if b == 0 then fail else a / b
static Node *checked_division(Node *node) {
    Span span = node->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    Node *x = share_number(block, first_operand(node), "dividend");
    Node *y = share_number(block, second_operand(node), "divisor");
    return ast_end_block(block, NODE(NODE_IF, span, is_nonzero(ast_copy(y, span)),
                                     PRIMITIVE(PRIMITIVE_FLOAT_DIVIDE, span, x, y),
                                     ast_fail(span, "division by zero")));
}

// x || y  =>  let a = x; if a != 0 then a else y
// x && y  =>  let a = x; if a != 0 then y else a
static Node *short_circuit(Node *node) {
    Node *block = ast_leaf(NODE_BLOCK, node->span);
    Node *x = share_number(block, first_operand(node), "left");
    Node *test = is_nonzero(ast_copy(x, x->span)), *y = second_operand(node);
    return ast_end_block(block, node->kind == NODE_OR ? NODE(NODE_IF, node->span, test, x, y)
                                                      : NODE(NODE_IF, node->span, test, y, x));
}

// Makes a declaration record that it has run. A variable's own `let` moves to the preamble.
static void add_flag(Desugarer *desugarer, Declaration *declaration, Variable *declared) {
    Span span = declaration->statement->span;
    Variable *flag = variable_new(arena_format("%s-has-run", declared->name), declared->span);
    flag->kind = KIND_FLOAT;
    flag->is_top_level = flag->is_assigned = true;
    declaration->has_run = flag;
    PUSH(desugarer->preamble, ast_let(flag, ast_float(span, 0)));

    Node *statement = ast_copy(declaration->statement, span);
    if (statement->kind == NODE_LET) {
        PUSH(desugarer->preamble, ast_let(declared, ast_float(span, 0)));
        declared->is_assigned = true;
        statement = NODE(NODE_ASSIGN, span, ast_use(declared, span), let_value(statement));
    }
    Node *record = NODE(NODE_ASSIGN, span, ast_use(flag, span), ast_float(span, 1));
    *declaration->statement = *NODE(NODE_BLOCK, span, statement, record);
}

// The name's declaration, if it may not have run by the time that this use is reached.
static Declaration *doubtful_declaration(Desugarer *desugarer, const Node *name) {
    Declaration *declaration = map_get(&desugarer->declarations, name->variable);
    return declaration && name->span.start >= declaration->block.end ? declaration : NULL;
}

// Guards `node`, which reads, assigns or calls `name`. Its operands are evaluated first.
static Node *check_declared(Desugarer *desugarer, const Node *name, Node *node) {
    Declaration *declaration = doubtful_declaration(desugarer, name);
    if (!declaration)
        return node;
    if (!declaration->has_run)
        add_flag(desugarer, declaration, name->variable);
    Node *block = ast_leaf(NODE_BLOCK, node->span);
    for (int i = 1; i < node->kids.count; i++)
        node->kids.items[i] = share_number(block, kid(node, i), "operand");
    const char *message = arena_format("the declaration of `%s` has not run", name->name);
    Node *has_run = is_nonzero(ast_use(declaration->has_run, name->span));
    return ast_end_block(block,
                         NODE(NODE_IF, node->span, has_run, node, ast_fail(name->span, message)));
}

static Node *desugar_block(Desugarer *desugarer, Node *block) {
    for (int i = 0; i < block->kids.count; i++) {
        Node *statement = block->kids.items[i] = desugar(kid(block, i), desugarer);
        if (statement->kind == NODE_LET || statement->kind == NODE_LET_REC) {
            Declaration *declaration = NEW(Declaration);
            *declaration = (Declaration){.statement = statement, .block = block->span};
            Node *let = statement->kind == NODE_LET ? statement : kid(statement, 0);
            map_put(&desugarer->declarations, variable_of(let), declaration);
        }
    }
    return block;
}

static void desugar_operands(Desugarer *desugarer, Node *node) {
    for (int i = 1; i < node->kids.count; i++)
        node->kids.items[i] = desugar(kid(node, i), desugarer);
}

static Node *desugar(Node *node, void *context) {
    Desugarer *desugarer = context;
    Span span = node->span;
    if (is_truth_valued(node))
        return NODE(NODE_IF, span, desugar_test(desugarer, node), ast_float(span, 1),
                    ast_float(span, 0));
    switch (node->kind) {
    case NODE_BLOCK: return desugar_block(desugarer, node);
    case NODE_NAME: return check_declared(desugarer, node, node);
    case NODE_ASSIGN:
    case NODE_CALL:
        desugar_operands(desugarer, node);
        if (variable_of(node)->primitive)
            return ast_primitive(variable_of(node)->primitive, span, kids_from(node, 1));
        return check_declared(desugarer, kid(node, 0), node);
    case NODE_IF:
    case NODE_WHILE:
        node->kids.items[0] = desugar_test(desugarer, kid(node, 0));
        desugar_operands(desugarer, node);
        return node;
    default: break;
    }
    ast_rewrite_kids(node, desugar, desugarer);
    switch (node->kind) {
    case NODE_PRINT: return ast_primitive(PRIMITIVE_PRINT_FLOAT, span, node->kids);
    case NODE_UNARY: return ast_primitive(PRIMITIVE_FLOAT_NEGATE, span, node->kids);
    case NODE_AND:
    case NODE_OR: return short_circuit(node);
    case NODE_BINARY:
        if (primitive_for(node) == PRIMITIVE_FLOAT_DIVIDE)
            return checked_division(node);
        return ast_primitive(primitive_for(node), span, node->kids);
    default: return node;
    }
}

void bella_desugar(Program *program) {
    Desugarer desugarer = {0};
    Node *block = desugar(program->tree, &desugarer);
    FOR_EACH (Node *, statement, block->kids)
        PUSH(desugarer.preamble, statement);
    block->kids = desugarer.preamble;
}
