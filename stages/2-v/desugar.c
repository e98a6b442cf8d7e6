// Desugaring.
//
// Takes a well-typed V tree. Guarantees a core tree with patterns: no types, and no built-in
// function, accessor, range or comprehension.
//
//     map ((+) 1) [1..n]
//     =>  map (\x -> (+ 1 x)) (if (> 1 n) (fail "the range is empty...") (range 1 n 1))
#include "stages/2-v/desugar.h"

#include "base/tree/data_children.h"
#include "stages/2-v/accessors.h"
#include "stages/2-v/curried.h"
#include "stages/2-v/passes.h"

static Node *desugar(Node *node, void *context);

// An operand that is known to be an accessor keeps its label.
static Node *desugar_accessor(Node *node) {
    return node->kind == NODE_LABEL ? node : desugar(node, NULL);
}

static bool takes_accessor(Primitive builtin, int index) {
    if (builtin == PRIMITIVE_STACK)
        return index < 2;
    return index == 0 &&
           (builtin == PRIMITIVE_GET || builtin == PRIMITIVE_SET || builtin == PRIMITIVE_DISTORT);
}

static Node *apply_builtin(Node *name, Nodes arguments, Span span) {
    Node **a = arguments.items;
    switch (name->variable->primitive) {
    case PRIMITIVE_NEGATE: return PRIMITIVE(PRIMITIVE_SUBTRACT, span, ast_integer(span, 0), a[0]);
    case PRIMITIVE_CONS: return ast_construct(&CONS_SHAPE, span, arguments);
    case PRIMITIVE_GET: return accessor_get(a[0], a[1], span);
    case PRIMITIVE_SET: return accessor_set(a[0], a[1], a[2], span);
    case PRIMITIVE_STACK: return stacked_accessor(a[0], a[1], span);
    case PRIMITIVE_DISTORT: return distorted_accessor(a[0], a[1], a[2], span);
    default: return ast_primitive(name->variable->primitive, span, arguments);
    }
}

static Primitive builtin_named(const Node *node) {
    return node->kind == NODE_NAME ? node->variable->primitive : NO_PRIMITIVE;
}

static Node *desugar_call(Node *node) {
    Spine spine = spine_of(node);
    Primitive builtin = builtin_named(spine.function);
    int arity = builtin ? PRIMITIVE_INFO[builtin].arity : 0;
    if (spine.function->kind != NODE_NAME)
        spine.function = desugar(spine.function, NULL);
    FOR_EACH (Node *, argument, spine.arguments) {
        bool keeps_label =
            spine.arguments.count >= arity && takes_accessor(builtin, argument_index);
        spine.arguments.items[argument_index] =
            keeps_label ? desugar_accessor(argument) : desugar(argument, NULL);
    }
    return apply_spine(spine, arity, apply_builtin);
}

// [a..c] is `range a c 1`, but raises if a > c. [a,b..c] is `range a c (b - a)`.
static Node *desugar_range(Node *node) {
    Span span = node->span;
    Node *block = ast_leaf(NODE_BLOCK, span), *range = ast_use(node->variable, span);
    FOR_EACH (Node *, bound, node->kids)
        node->kids.items[bound_index] = ast_share(block, bound, "bound");
    Node *first = kid(node, 0), *last = last_kid(node);
    if (node->kids.count == 3) {
        Node *step = PRIMITIVE(PRIMITIVE_SUBTRACT, span, kid(node, 1), ast_copy(first, span));
        return ast_end_block(block, curried_call(range, NODES(first, last, step), span));
    }
    Node *is_empty =
        PRIMITIVE(PRIMITIVE_GREATER, span, ast_copy(first, span), ast_copy(last, span));
    Node *failure = ast_fail(span, "the range is empty: its first number is greater than its last");
    Node *list = curried_call(range, NODES(first, last, ast_integer(span, 1)), span);
    return ast_end_block(block, NODE(NODE_IF, span, is_empty, failure, list));
}

Node *desugar_pattern(Node *node, void *context) {
    ast_rewrite_kids(node, desugar_pattern, context);
    return node->kind == NODE_ANNOTATED ? annotated_node(node) : node;
}

// A function, a let or an arm: a pattern, and then expressions.
static Node *desugar_binding(Node *node) {
    FOR_EACH (Node *, part, node->kids)
        node->kids.items[part_index] =
            part_index ? desugar(part, NULL) : desugar_pattern(part, NULL);
    return node;
}

// After `let (%) = remainder`, the new name is the built-in function too.
static bool renames_builtin(Node *item) {
    if (item->kind != NODE_LET || let_binder(item)->kind != NODE_BINDER ||
        !builtin_named(let_value(item)))
        return false;
    variable_of(item)->primitive = builtin_named(let_value(item));
    return true;
}

static Node *desugar_block(Node *block) {
    Nodes items = {0};
    FOR_EACH (Node *, item, block->kids)
        if (item->kind != NODE_TYPE_ALIAS && !renames_builtin(item))
            PUSH(items, desugar(item, NULL));
    block->kids = items;
    return block;
}

static Node *desugar(Node *node, void *context) {
    Span span = node->span;
    switch (node->kind) {
    case NODE_NAME:
    case NODE_CALL: return desugar_call(node);
    case NODE_BLOCK: return desugar_block(node);
    case NODE_LET:
    case NODE_FUNCTION:
    case NODE_ARM: return desugar_binding(node);
    case NODE_ANNOTATED: return desugar(annotated_node(node), context);
    case NODE_LABEL: return label_accessor(node);
    case NODE_JOINED:
        FOR_EACH (Node *, part, node->kids)
            node->kids.items[part_index] = desugar_accessor(part);
        return joined_accessor(node->kids, span);
    case NODE_COMPREHENSION: {
        Node *function =
            NODE(NODE_FUNCTION, span, comprehension_pattern(node), comprehension_body(node));
        Node *map = ast_use(node->variable, span);
        return desugar(curried_call(map, NODES(function, comprehension_list(node)), span), context);
    }
    default: break;
    }
    ast_rewrite_kids(node, desugar, context);
    switch (node->kind) {
    case NODE_AND:
        return NODE(NODE_IF, span, first_operand(node), second_operand(node),
                    ast_boolean(span, false));
    case NODE_OR:
        return NODE(NODE_IF, span, first_operand(node), ast_boolean(span, true),
                    second_operand(node));
    case NODE_RANGE: return desugar_range(node);
    case NODE_RECORD: {
        Node *record = ast_construct(ast_record_shape(node), span, (Nodes){0});
        FOR_EACH (Node *, entry, node->kids)
            ast_add(record, entry_value(entry));
        return record;
    }
    default: return node;
    }
}

void v_desugar(Program *program) {
    program->tree = desugar(program->tree, NULL);
}
