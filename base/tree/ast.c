// Makes nodes and variables, and walks over a node's children.
#include "base/tree/ast.h"

#include "base/source/diagnostic.h"

#include <stdlib.h>

static int variables_made;

Variable *variable_new(const char *name, Span span) {
    Variable *variable = NEW(Variable);
    *variable = (Variable){.name = intern(name), .id = variables_made++, .span = span};
    return variable;
}

int variable_count(void) {
    return variables_made;
}

const char *node_kind_word(NodeKind kind) {
    static const char *const WORDS[] = {
#define X(identifier, word) [NODE_##identifier] = word,
        ALL_NODES(X)
#undef X
    };
    return WORDS[kind];
}

Nodes ast_nodes(Node *const *items, int count) {
    Nodes nodes = {NEW_ARRAY(Node *, count), count, count};
    for (int i = 0; i < count; i++)
        nodes.items[i] = items[i];
    return nodes;
}

Node *ast_node(NodeKind kind, Span span, Nodes kids) {
    Node *node = NEW(Node);
    *node = (Node){.kind = kind, .span = span, .kids = kids};
    return node;
}

Node *ast_leaf(NodeKind kind, Span span) {
    return ast_node(kind, span, (Nodes){0});
}

Node *ast_named(NodeKind kind, Span span, Name name, Nodes kids) {
    Node *node = ast_node(kind, span, kids);
    node->name = name;
    return node;
}

Node *ast_float(Span span, double number) {
    Node *node = ast_leaf(NODE_FLOAT, span);
    node->number = number;
    return node;
}

Node *ast_boolean(Span span, bool truth) {
    Node *node = ast_leaf(NODE_BOOLEAN, span);
    node->truth = truth;
    return node;
}

Node *ast_integer(Span span, int64_t integer) {
    Node *node = ast_leaf(NODE_INTEGER, span);
    node->integer = integer;
    return node;
}

Node *ast_character(Span span, int32_t code_point) {
    Node *node = ast_leaf(NODE_CHARACTER, span);
    node->integer = code_point;
    return node;
}

Node *ast_construct(const Shape *shape, Span span, Nodes fields) {
    Node *node = ast_node(NODE_CONSTRUCT, span, fields);
    node->shape = shape;
    return node;
}

Node *ast_unit(Span span) {
    return ast_construct(&UNIT_SHAPE, span, (Nodes){0});
}

Node *ast_has_shape(const Shape *shape, Node *object, Span span) {
    Node *node = NODE(NODE_HAS_SHAPE, span, object);
    node->shape = shape;
    return node;
}

Node *ast_field(Node *object, int index, Span span) {
    Node *node = NODE(NODE_FIELD, span, object);
    node->integer = index;
    return node;
}

Node *ast_primitive(Primitive primitive, Span span, Nodes operands) {
    Node *node = ast_node(NODE_PRIMITIVE, span, operands);
    node->primitive = primitive;
    return node;
}

Node *ast_fail(Span span, const char *message) {
    Node *node = ast_leaf(NODE_FAIL, span);
    node->text = message;
    return node;
}

Node *ast_use(Variable *variable, Span span) {
    Node *node = ast_named(NODE_NAME, span, variable->name, (Nodes){0});
    node->variable = variable;
    return node;
}

Node *ast_binder(Variable *variable) {
    Node *node = ast_use(variable, variable->span);
    node->kind = NODE_BINDER;
    return node;
}

Node *ast_let(Variable *variable, Node *value) {
    return NODE(NODE_LET, value->span, ast_binder(variable), value);
}

Node *ast_add(Node *parent, Node *kid) {
    PUSH(parent->kids, kid);
    return parent;
}

Node *ast_copy(const Node *node, Span span) {
    Node *copy = NEW(Node);
    *copy = *node;
    copy->span = span;
    copy->kids = ast_nodes(node->kids.items, node->kids.count);
    return copy;
}

const Shape *ast_record_shape(const Node *record) {
    Name *labels = NEW_ARRAY(Name, record->kids.count);
    FOR_EACH (const Node *, entry, record->kids)
        labels[entry_index] = entry->name;
    return record_shape(labels, record->kids.count);
}

bool ast_is_literal(const Node *node) {
    return node->kind == NODE_FLOAT || node->kind == NODE_BOOLEAN || node->kind == NODE_INTEGER ||
           node->kind == NODE_CHARACTER || node->kind == NODE_WORD ||
           (node->kind == NODE_CONSTRUCT && node->kids.count == 0);
}

Node *ast_share(Node *block, Node *value, const char *name) {
    if (ast_is_literal(value) || (value->kind == NODE_NAME && !value->variable->is_assigned))
        return value;
    Variable *variable = variable_new(name, value->span);
    ast_add(block, ast_let(variable, value));
    return ast_use(variable, value->span);
}

Node *ast_end_block(Node *block, Node *value) {
    return block->kids.count ? ast_add(block, value) : value;
}

Node *ast_rewrite_kids(Node *node, Node *(*rewrite)(Node *node, void *context), void *context) {
    for (int i = 0; i < node->kids.count; i++)
        node->kids.items[i] = rewrite(kid(node, i), context);
    return node;
}

void ast_visit_kids(Node *node, void (*visit)(Node *node, void *context), void *context) {
    FOR_EACH (Node *, child, node->kids)
        visit(child, context);
}

void ast_unexpected(const Node *node, const char *activity) {
    const char *what = node->kind == NODE_PRIMITIVE ? PRIMITIVE_INFO[node->primitive].name
                                                    : node_kind_word(node->kind);
    const char *message = arena_format("compiler bug: %s cannot handle `%s`", activity, what);
    diagnostic_print(stderr, diagnostic_new(SEVERITY_ERROR, node->span, message));
    abort();
}
