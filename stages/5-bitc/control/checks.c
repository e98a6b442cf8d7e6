// Run-time checks. A test goes inside the operand that it is about, so an INDEX is still a
// location, and everything is evaluated in the order that it was.
//
//     (/ a b)   =>   (/ a (block (if (= b 0) (throw (make DivideByZero)) ()) b))
#include "base/tree/data_children.h"
#include "stages/5-bitc/control/control.h"

static const Node *constant_of(const Control *control, const Node *node) {
    if (node->kind == NODE_NAME)
        return map_get(&control->constants, node->variable);
    return node->kind == NODE_INTEGER ? node : NULL;
}

// The prelude's exceptions come first, so a program's own of the same name is not the one found.
static Node *throw_named(const Control *control, const char *name, Span span) {
    Type *type = type_new(&control->exceptions->constructor.constructor, NULL, 0);
    Node *exception = ast_leaf(NODE_MAKE, span);
    exception->type =
        concrete_type(control->exceptions->is_boxed ? TYPE(BOXED_TYPE, type) : type, NULL);
    exception->leg = find_leg(control->exceptions, intern(name));
    return with_type(type_unit(), NODE(NODE_THROW, span, exception));
}

// Throws if the node's last operand compares in this way with the limit.
static void guard(const Control *control, Node *node, Primitive comparison, Node *limit,
                  const char *exception) {
    Span span = node->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    Variable *operand =
        name_in(block, last_kid(node), node->kind == NODE_INDEX ? "index" : "divisor");
    Node *test =
        with_type(type_boolean(), PRIMITIVE(comparison, span, typed_use(operand, span), limit));
    ast_add(block, typed_when(test, throw_named(control, exception, span)));
    LAST(node->kids) = end_typed_block(block, typed_use(operand, span));
}

static Node *length_of(const Node *sequence, Span span) {
    if (form_of(sequence->type) == IS_ARRAY)
        return ast_integer(span, array_length(sequence->type));
    const Node *name = sequence->kind == NODE_BLOCK ? last_kid(sequence) : sequence;
    return ast_named(NODE_MEMBER, span, intern("length"), NODES(typed_use(name->variable, span)));
}

// An index has no sign, so one comparison does for both ends.
void check_bounds(const Control *control, Node *index) {
    Node *length = with_type(primary_type("word"), length_of(accessed_object(index), index->span));
    const Node *constant = constant_of(control, index_operand(index));
    if (!constant || length->kind != NODE_INTEGER ||
        (uint64_t)constant->integer >= (uint64_t)length->integer)
        guard(control, index, PRIMITIVE_GREATER_EQUAL, length, "IndexBoundsError");
}

void check_divisor(const Control *control, Node *division) {
    if (!is_integer_type(division->type))
        return;
    const Node *constant = constant_of(control, second_operand(division));
    if (!constant || (uint64_t)constant->integer << (64 - number_bits(division->type)) == 0)
        guard(control, division, PRIMITIVE_EQUAL,
              with_type(division->type, ast_integer(division->span, 0)), "DivideByZero");
}
