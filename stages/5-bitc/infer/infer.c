// Type inference.
//
// Takes a resolved program. Guarantees a typed one (base/exact/node_kinds.h): each use of a
// polymorphic name has its type arguments, each class constraint has an instance, and only mutable
// locations are set. Annotations, classes and proclamations are gone.
//
//     (def (twice x) (+ x x))      twice : (forall ((Arith 'a)) (fn 'a -> 'a))
//     (twice 200:uint8)       =>   (call twice 200), with uint8 for 'a
#include "stages/5-bitc/infer/infer.h"

#include "base/exact/children.h"
#include "stages/5-bitc/notation.h"
#include "stages/5-bitc/passes.h"

#include <stdlib.h>
#include <string.h>

Diagnostic *type_error(Typing *typing, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(format, arguments);
    va_end(arguments);
    return claim_error(&typing->core) ? error_at(span, "%s", message)
                                      : diagnostic_new(SEVERITY_ERROR, span, message);
}

const char *shown(Type *type) {
    return type_text(
        &(TypeWriter){.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE}, type);
}

static Type *infer_literal(Typing *typing, Node *literal) {
    Type *type = new_variable(&typing->core);
    const Class *class =
        literal->kind == NODE_FLOAT ? typing->float_literals : typing->integer_literals;
    require(typing, new_constraint(class, TYPE(&TUPLE_TYPE, type)->parts, literal->span));
    LAST(typing->pending)->literal = literal;
    if (literal->kind == NODE_BIG_INTEGER) {
        LAST(typing->pending)->literal = ast_copy(literal, literal->span);
        *literal = *ast_integer(literal->span, (int64_t)strtoull(literal->text, NULL, 10));
    }
    return type;
}

static Type *infer_sequence(Typing *typing, Node *node, Expected expected) {
    bool is_vector = strcmp(node->name, "vector") == 0;
    Cell item = new_cell(typing);
    Type *type = is_vector ? TYPE(VECTOR_TYPE, cell_type(item))
                           : TYPE(FIXED_ARRAY_TYPE, item.type, length_type(node->kids.count));
    require_type(&typing->core, node, type, expected);
    FOR_EACH (Node *, value, node->kids)
        infer(&typing->core, value, by_rule(item.type, "all the items must have one type"));
    return type;
}

static Type *infer_dup(Typing *typing, Node *dup) {
    Cell copy = {new_mutability(typing), infer(&typing->core, sole_operand(dup), ANYTHING)};
    // A switch on a boxed union relies on its never becoming another leg.
    if (definition_of(copy.type) && definition_of(copy.type)->is_boxed)
        copy.mutability = immutable_mark();
    return TYPE(BOXED_TYPE, cell_type(copy));
}

static Type *infer_size(Typing *typing, Node *node) {
    Node *operand = sole_operand(node);
    Slot measured = {0};
    if (operand->kind == NODE_TYPE_NAME || operand->kind == NODE_TYPE_VARIABLE ||
        operand->kind == NODE_TYPE_FUNCTION)
        written_slot(typing, operand, &measured);
    else
        measured.type = known_type(typing, operand);
    if (operand->kind == NODE_MEMBER && member_slot(operand))
        measured.bits = member_slot(operand)->bits;
    check_size(typing, measured.type, operand->span);
    node->kids = (Nodes){0};
    node->type_arguments = &TYPE(&TUPLE_TYPE, measured.type)->parts;
    if (measured.bits && strcmp(node->name, "bitsizeof") == 0)
        *node = *ast_integer(node->span, measured.bits);
    return primary_type("word");
}

static Type *infer_qualified(Typing *typing, Node *node, Expected expected) {
    Node *written = annotated_type(node);
    Type *type = written_parameter(typing, written).type;
    require_type(&typing->core, node, type, expected);
    if (form_of(type) == IS_BY_REF)
        type_error(typing, written->span, "`ByRef` can only be the type of a parameter");
    else
        infer_argument(typing, &node->kids.items[0],
                       (Expected){type, BECAUSE_OF_ANNOTATION, written, NULL});
    Type *mutability = map_get(&typing->mutabilities, annotated_node(node));
    if (mutability)
        map_put(&typing->mutabilities, node, mutability);
    *node = *annotated_node(node);
    return type;
}

static Type *infer_sequenced(Typing *typing, Node *block, Expected expected) {
    for (int i = 0; i < block->kids.count - 1; i++)
        infer(&typing->core, kid(block, i), ANYTHING);
    return infer(&typing->core, last_kid(block), expected);
}

static Type *infer_labelled(Typing *typing, Node *node, Expected expected) {
    Expected own = declare_binder(typing, &node->kids.items[0], expected.type);
    infer(&typing->core, labelled_body(node),
          expected.type ? expected
                        : by_rule(own.type, "every way out of a block must give one type"));
    return own.type;
}

// It gives no value, so it can stand where any type is expected.
static Type *infer_jump(Typing *typing, Node *node, Type *type, const char *rule) {
    Node *operand = sole_operand(node);
    if (node->kind == NODE_THROW && operand->kind == NODE_NAME &&
        map_get(&typing->cases, operand->variable))
        operand->type = operand->variable->type;
    infer(&typing->core, operand, by_rule(type, rule));
    return new_variable(&typing->core);
}

// A rewrite may put a node that has been inferred inside one that has not.
static Type *bitc_rule(Inferrer *inferrer, Node *node, Expected expected) {
    Typing *typing = typing_of(inferrer);
    if (node->type)
        return node->type;
    switch (node->kind) {
    case NODE_INTEGER:
    case NODE_BIG_INTEGER:
    case NODE_FLOAT: return infer_literal(typing, node);
    case NODE_STRING: return primary_type("string");
    case NODE_CONSTRUCT: return type_unit();
    case NODE_NAME: return infer_use(typing, node, expected);
    case NODE_ANNOTATED: return infer_qualified(typing, node, expected);
    case NODE_ARRAY: return infer_sequence(typing, node, expected);
    case NODE_SIZE_OF: return infer_size(typing, node);
    case NODE_BLOCK: return infer_sequenced(typing, node, expected);
    case NODE_LET:
    case NODE_LET_REC: infer_bindings(typing, node, (Nodes){0}); return type_unit();
    case NODE_FUNCTION: return infer_lambda(typing, node, expected);
    case NODE_CALL: return infer_application(typing, node);
    case NODE_MEMBER: return infer_member(typing, node);
    case NODE_INDEX: return infer_index(typing, node);
    case NODE_DEREF: return infer_deref(typing, node);
    case NODE_DUP: return infer_dup(typing, node);
    case NODE_SET: return infer_set(typing, node);
    case NODE_SWITCH: return infer_switch(typing, node, expected);
    case NODE_LOOP: return infer_loop(typing, node, expected);
    case NODE_TRY: return infer_try(typing, node, expected);
    case NODE_LABELLED: return infer_labelled(typing, node, expected);
    case NODE_LEAVE:
        return infer_jump(typing, node, node->variable->type,
                          "every way out of a block must give one type");
    case NODE_THROW:
        return infer_jump(typing, node, exception_type(typing), "only an exception can be thrown");
    case NODE_FORALL:
        infer_bindings(typing, last_kid(node), parameters_of(node));
        *node = *last_kid(node);
        return type_unit();
    default: return NULL;
    }
}

void bitc_infer(Program *program) {
    Typing typing = {.core = {.notation = &BITC_TYPE_NOTATION, .own_rule = bitc_rule}};
    start_inferring(&typing.core);
    infer_top_level(&typing, program->tree);
}
