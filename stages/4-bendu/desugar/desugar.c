// Desugaring.
//
// Takes a well-typed Bendu tree. Guarantees a core tree with matches, in which every expression has
// a value and keeps its type. Operators still take any type that they are overloaded for.
//
//     while i < 3 -> i := i + 1
//     =>  (block (while (< i 3) (block (assign i (any+ i 1)) i)) unit)
#include "stages/2-v/desugar.h"
#include "base/tree/data_children.h"
#include "stages/4-bendu/desugar/sugar.h"
#include "stages/4-bendu/passes.h"

#include <string.h>

static const struct {
    const char *symbol;
    Primitive primitive;
} OPERATORS[] = {
    {"+", PRIMITIVE_ANY_ADD},     {"-", PRIMITIVE_ANY_SUBTRACT}, {"*", PRIMITIVE_ANY_MULTIPLY},
    {"/", PRIMITIVE_ANY_DIVIDE},  {"**", PRIMITIVE_ANY_POWER},   {"%", PRIMITIVE_WORD_REMAINDER},
    {"==", PRIMITIVE_EQUAL},      {"!=", PRIMITIVE_NOT_EQUAL},   {"<", PRIMITIVE_LESS},
    {"<=", PRIMITIVE_LESS_EQUAL}, {">", PRIMITIVE_GREATER},      {">=", PRIMITIVE_GREATER_EQUAL},
};

static Node *desugar(Node *node, void *context);

static Node *desugar_binary(Node *node) {
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        if (strcmp(OPERATORS[i].symbol, node->name) == 0)
            return ast_primitive(OPERATORS[i].primitive, node->span, node->kids);
    return desugar_array_operator(node);
}

// Parameters and arguments beyond those that fit in registers travel in a tuple.
static void pack_extras(Node *node, int first) {
    Node *tuple = ast_construct(&TUPLE_SHAPE, node->span, (Nodes){0});
    FOR_EACH (Node *, extra, kids_from(node, first + MOST_PARAMETERS - 1))
        ast_add(tuple, extra);
    node->kids.count = first + MOST_PARAMETERS - 1;
    ast_add(node, tuple);
}

// Declares the variables of a pattern that cannot fail: a name, `_`, or a tuple of such patterns.
static void unpack(Node *block, const Node *pattern, Node *value) {
    if (pattern->kind == NODE_BINDER) {
        ast_add(block, ast_let(pattern->variable, value));
        return;
    }
    value = ast_share(block, value, "tuple");
    FOR_EACH (Node *, field, pattern->kids)
        unpack(block, field, ast_field(ast_copy(value, field->span), field_index, field->span));
}

static Node *desugar_function(Node *function) {
    Node *body = desugar(POP(function->kids), NULL), *block = ast_leaf(NODE_BLOCK, body->span);
    ast_rewrite_kids(function, desugar_pattern, NULL);
    if (function->kids.count > MOST_PARAMETERS)
        pack_extras(function, 0);
    FOR_EACH (Node *, pattern, function->kids) {
        if (pattern->kind == NODE_BINDER)
            continue;
        Variable *argument = variable_new("argument", pattern->span);
        function->kids.items[pattern_index] = ast_binder(argument);
        unpack(block, pattern, ast_use(argument, pattern->span));
    }
    return ast_add(function, ast_end_block(block, body));
}

// A constructor that is not being called is a function that makes the object.
static Node *constructor_function(const Node *name) {
    const Shape *shape = name->variable->shape;
    Node *function = ast_leaf(NODE_FUNCTION, name->span);
    Node *object = ast_construct(shape, name->span, (Nodes){0});
    for (int i = 0; i < shape->field_count; i++) {
        Variable *field = variable_new("field", name->span);
        ast_add(function, ast_binder(field));
        ast_add(object, ast_use(field, name->span));
    }
    return desugar_function(ast_add(function, object));
}

static Node *desugar_call(Node *call) {
    if (call_callee(call)->kind == NODE_NAME && variable_of(call)->shape)
        return desugar(ast_construct(variable_of(call)->shape, call->span, kids_from(call, 1)),
                       NULL);
    ast_rewrite_kids(call, desugar, NULL);
    if (call->kids.count - 1 > MOST_PARAMETERS)
        pack_extras(call, 1);
    return call;
}

static Node *desugar_assignment(Node *node) {
    Node *target = ast_rewrite_kids(assign_target(node), desugar, NULL);
    Node *value = node->kids.items[1] = desugar(assign_value(node), NULL);
    if (target->kind != NODE_NAME)
        return desugar_array_assignment(target, value);
    return NODE(NODE_BLOCK, node->span, node, ast_copy(target, target->span));
}

// A function that can be assigned to is a variable like any other, but the functions declared with
// it can see it. So it is declared before them, and given its function after them.
static void desugar_functions(Node *block, Node *let_rec) {
    Nodes fixed = {0}, assignments = {0};
    FOR_EACH (Node *, let, let_rec->kids) {
        Variable *variable = desugar_pattern(let_binder(let), NULL)->variable;
        Node *function = desugar(let_value(let), NULL);
        if (!variable->is_assigned) {
            PUSH(fixed, NODE(NODE_LET, let->span, ast_binder(variable), function));
            continue;
        }
        ast_add(block, ast_let(variable, ast_unit(let->span)));
        PUSH(assignments, NODE(NODE_ASSIGN, let->span, ast_use(variable, let->span), function));
    }
    if (fixed.count)
        ast_add(block, ast_node(NODE_LET_REC, let_rec->span, fixed));
    FOR_EACH (Node *, assignment, assignments)
        ast_add(block, assignment);
}

static Node *desugar_block(Node *source) {
    Node *block = ast_leaf(NODE_BLOCK, source->span);
    bool has_value = false;
    FOR_EACH (Node *, item, source->kids) {
        has_value =
            item->kind != NODE_LET && item->kind != NODE_LET_REC && item->kind != NODE_DATA_TYPES;
        if (item->kind == NODE_LET_REC)
            desugar_functions(block, item);
        else if (item->kind == NODE_LET)
            unpack(block, desugar_pattern(let_binder(item), NULL), desugar(let_value(item), NULL));
        else if (has_value)
            ast_add(block, desugar(item, NULL));
    }
    return has_value ? block : ast_add(block, ast_unit(source->span));
}

// Every argument is evaluated before any is written.
static Node *desugar_output(Node *node) {
    Span span = node->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    FOR_EACH (Node *, argument, node->kids)
        node->kids.items[argument_index] = ast_share(block, argument, "argument");
    if (node->name == intern("println"))
        ast_add(node, ast_character(span, '\n'));
    FOR_EACH (Node *, argument, node->kids)
        ast_add(block, PRIMITIVE(PRIMITIVE_DISPLAY, span, argument));
    return ast_add(block, ast_unit(span));
}

static Node *desugar_operation(Node *node) {
    Span span = node->span;
    switch (node->kind) {
    case NODE_FLOAT: return PRIMITIVE(PRIMITIVE_BOX, span, node);
    case NODE_BINARY: return desugar_binary(node);
    case NODE_AND:
        return NODE(NODE_IF, span, first_operand(node), second_operand(node),
                    ast_boolean(span, false));
    case NODE_OR:
        return NODE(NODE_IF, span, first_operand(node), ast_boolean(span, true),
                    second_operand(node));
    case NODE_UNARY:
        return NODE(NODE_IF, span, sole_operand(node), ast_boolean(span, false),
                    ast_boolean(span, true));
    case NODE_WHILE: return NODE(NODE_BLOCK, span, node, ast_unit(span));
    case NODE_ARRAY: return desugar_array(node);
    case NODE_INDEX: return ast_primitive(PRIMITIVE_ARRAY_GET, span, node->kids);
    case NODE_SLICE: return desugar_slice(node);
    case NODE_RECORD: return desugar_record(node);
    case NODE_UPDATE: return desugar_update(node);
    case NODE_OUTPUT: return desugar_output(node);
    case NODE_ABORT:
        return PRIMITIVE(PRIMITIVE_ABORT, span, ast_node(NODE_ARRAY, span, node->kids));
    case NODE_ANNOTATED: return annotated_node(node);
    default: return node;
    }
}

static Node *desugar_form(Node *node) {
    switch (node->kind) {
    case NODE_NAME: return node->variable->shape ? constructor_function(node) : node;
    case NODE_CALL: return desugar_call(node);
    case NODE_FUNCTION: return desugar_function(node);
    case NODE_ASSIGN: return desugar_assignment(node);
    case NODE_BLOCK: return desugar_block(node);
    case NODE_ARM:
        return NODE(NODE_ARM, node->span, desugar_pattern(arm_pattern(node), NULL),
                    desugar(arm_guard(node), NULL), desugar(arm_body(node), NULL));
    default: return desugar_operation(ast_rewrite_kids(node, desugar, NULL));
    }
}

static Node *desugar(Node *node, void *context) {
    (void)context;
    Type *type = node->type;
    Node *result = desugar_form(node);
    result->type = type;
    return result;
}

void bendu_desugar(Program *program) {
    program->tree = desugar(program->tree, NULL);
}
