// Spells out each built-in function as tests, fields and forces.
#include "stages/3-minnie/builtins.h"

#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/thunks.h"

StateLibrary find_state_library(const Node *tree) {
    return (StateLibrary){.read_char = library_function(tree, "compiledReadChar"),
                          .write = library_function(tree, "compiledWrite"),
                          .print_written = library_function(tree, "printWritten")};
}

// The type at a use of `write` says which lists are strings, so each descriptor has its own
// printer. It is only ever passed on, so it is a constant and not a known function.
static Node *printer_for(StateLibrary *library, const Node *write) {
    Span span = write->span;
    Variable *printer = map_get(&library->printers, intern(write->text));
    if (!printer) {
        printer = variable_new("print", span);
        printer->is_top_level = true;
        map_put(&library->printers, intern(write->text), printer);
        Variable *x = variable_new("x", span);
        Node *print = NODE(NODE_WRITE, span, ast_force(ast_use(x, span)));
        print->text = write->text;
        Node *body = NODE(NODE_BLOCK, span, print, ast_boolean(span, true));
        PUSH(library->definitions,
             ast_let(printer, ast_delay(NODE(NODE_FUNCTION, span, ast_binder(x), body))));
    }
    return ast_use(printer, span);
}

Node *state_operation(StateLibrary *library, const Node *name) {
    Span span = name->span;
    switch (name->variable->primitive) {
    case PRIMITIVE_READ_CHAR: return ast_use(library->read_char, span);
    case PRIMITIVE_WRITE:
        return NODE(NODE_CALL, span, ast_use(library->write, span), printer_for(library, name));
    default: return NULL;
    }
}

// The value of a field of an object, which must have this shape.
static Node *checked_field(Node *object, const Shape *shape, int index, Span span,
                           const char *error) {
    Node *block = ast_leaf(NODE_BLOCK, span);
    object = ast_share(block, object, shape->name);
    return ast_end_block(block,
                         NODE(NODE_IF, span, ast_has_shape(shape, ast_copy(object, span), span),
                              ast_force(ast_field(object, index, span)), ast_fail(span, error)));
}

Node *apply_builtin_function(Node *name, Nodes arguments, Span span) {
    Primitive builtin = name->variable->primitive;
    Node *x = arguments.items[0];
    switch (builtin) {
    case PRIMITIVE_HEAD: return checked_field(x, &CONS_SHAPE, 0, span, "an empty list has no head");
    case PRIMITIVE_TAIL: return checked_field(x, &CONS_SHAPE, 1, span, "an empty list has no tail");
    case PRIMITIVE_VALUE: return checked_field(x, &NONNULL_SHAPE, 0, span, "null has no value");
    case PRIMITIVE_LEFT: return ast_force(ast_field(x, 0, span));
    case PRIMITIVE_RIGHT: return ast_force(ast_field(x, 1, span));
    case PRIMITIVE_IS_NIL: return ast_has_shape(&NIL_SHAPE, x, span);
    case PRIMITIVE_IS_NULL: return ast_has_shape(&NULL_SHAPE, x, span);
    case PRIMITIVE_NONNULL: return ast_construct(&NONNULL_SHAPE, span, arguments);
    case PRIMITIVE_STRICTLY: return ast_node(NODE_BLOCK, span, arguments);
    case PRIMITIVE_AS_PAIR: return x;
    default: return ast_primitive(builtin, span, arguments);
    }
}

Node *run_action(const StateLibrary *library, const Node *evaluate, Node *action) {
    Span span = evaluate->span;
    Node *nothing_written = ast_construct(&NIL_SHAPE, span, (Nodes){0});
    Node *start = ast_construct(&TUPLE_SHAPE, span, NODES(ast_integer(span, 0), nothing_written));
    Node *outcome = NODE(NODE_CALL, span, action, start);
    Node *state = checked_field(outcome, &NONNULL_SHAPE, 0, span, "evaluation failed");
    if (evaluate->has_result)
        state = ast_field(state, 0, span);
    return NODE(NODE_CALL, span, ast_use(library->print_written, span), state);
}
