// Specialisation of operators.
//
// Takes a typed core tree. Guarantees that an overloaded operator whose operands' type is known is
// the operation for that type, which need not look at them to find out.
//
//     (any+ i 1)   =>   (word+ i 1)
//     (any* x y)   =>   (box (*. (unbox x) (unbox y)))
#include "base/tree/children.h"
#include "base/tree/type.h"
#include "stages/4-bendu/passes.h"

#include <string.h>

static const struct {
    Primitive on_integers, on_floats;
    bool compares;
} SPECIALISED[PRIMITIVE_COUNT] = {
    [PRIMITIVE_ANY_ADD] = {PRIMITIVE_WORD_ADD, PRIMITIVE_FLOAT_ADD, false},
    [PRIMITIVE_ANY_SUBTRACT] = {PRIMITIVE_WORD_SUBTRACT, PRIMITIVE_FLOAT_SUBTRACT, false},
    [PRIMITIVE_ANY_MULTIPLY] = {PRIMITIVE_WORD_MULTIPLY, PRIMITIVE_FLOAT_MULTIPLY, false},
    [PRIMITIVE_ANY_DIVIDE] = {PRIMITIVE_WORD_DIVIDE, PRIMITIVE_FLOAT_DIVIDE, false},
    [PRIMITIVE_ANY_POWER] = {PRIMITIVE_ANY_POWER, PRIMITIVE_FLOAT_POWER, false},
    [PRIMITIVE_EQUAL] = {PRIMITIVE_WORD_EQUAL, PRIMITIVE_FLOAT_EQUAL, true},
    [PRIMITIVE_NOT_EQUAL] = {PRIMITIVE_WORD_NOT_EQUAL, PRIMITIVE_FLOAT_NOT_EQUAL, true},
    [PRIMITIVE_LESS] = {PRIMITIVE_WORD_LESS, PRIMITIVE_FLOAT_LESS, true},
    [PRIMITIVE_LESS_EQUAL] = {PRIMITIVE_WORD_LESS_EQUAL, PRIMITIVE_FLOAT_LESS_EQUAL, true},
    [PRIMITIVE_GREATER] = {PRIMITIVE_WORD_GREATER, PRIMITIVE_FLOAT_GREATER, true},
    [PRIMITIVE_GREATER_EQUAL] = {PRIMITIVE_WORD_GREATER_EQUAL, PRIMITIVE_FLOAT_GREATER_EQUAL, true},
};

// Natives that the compiler can do in line.
static const struct {
    const char *name, *operand_type;
    Primitive primitive;
} INTRINSICS[] = {
    {"sqrt", "Float", PRIMITIVE_SQRT},
    {"sin", "Float", PRIMITIVE_SIN},
    {"cos", "Float", PRIMITIVE_COS},
    {"exp", "Float", PRIMITIVE_EXP},
    {"arrayLength", "Array", PRIMITIVE_ARRAY_LENGTH},
};

static Node *on_floats(Primitive primitive, Node *node, bool gives_float) {
    // exercise
    Node *result = ast_primitive(primitive, node->span, (Nodes){0});
    FOR_EACH (Node *, operand, node->kids)
        ast_add(result, PRIMITIVE(PRIMITIVE_UNBOX, operand->span, operand));
    if (gives_float)
        result = PRIMITIVE(PRIMITIVE_BOX, node->span, result);
    result->type = node->type;
    return result;
}

static Node *specialise_operator(Node *node) {
    // exercise
    Type *type = first_operand(node)->type;
    bool compares = SPECIALISED[node->primitive].compares;
    if (type_is(type, "Float"))
        return on_floats(SPECIALISED[node->primitive].on_floats, node, !compares);
    if (type_is(type, "Int") || (compares && (type_is(type, "Char") || type_is(type, "Bool"))))
        node->primitive = SPECIALISED[node->primitive].on_integers;
    return node;
}

static Node *specialise_native(Node *node) {
    for (int i = 0; i < COUNT_OF(INTRINSICS) && node->kids.count == 1; i++) {
        if (strcmp(INTRINSICS[i].name, node->text) != 0 ||
            !type_is(kid(node, 0)->type, INTRINSICS[i].operand_type))
            continue;
        if (type_is(kid(node, 0)->type, "Float"))
            return on_floats(INTRINSICS[i].primitive, node, true);
        node->kind = NODE_PRIMITIVE;
        node->primitive = INTRINSICS[i].primitive;
        break;
    }
    return node;
}

static Node *specialise(Node *node, void *context) {
    // exercise
    ast_rewrite_kids(node, specialise, context);
    if (node->kind == NODE_PRIMITIVE && SPECIALISED[node->primitive].on_floats)
        return specialise_operator(node);
    return node->kind == NODE_NATIVE ? specialise_native(node) : node;
}

void specialise_operators(Program *program) {
    program->tree = specialise(program->tree, NULL);
}
