// Closure conversion.
//
// Takes a core tree with functions anywhere, whose captured variables are never assigned.
// Guarantees that all functions are at the head of the program, and that each uses only its own
// variables and top-level ones. A function as a value is a closure: its code, and the values that
// it captured. The code takes the closure as a last argument, if it has any use for it.
//
//                                 (let-rec (let lambda (function (x closure)
//     (function (x) (+ x n))  =>                         (block (let n.2 (field 1 closure))
//                                                               (+ x n.2)))))
//                                 ... (closure lambda n)
#include "stages/2-v/free_variables.h"
#include "stages/2-v/passes.h"

// What is known of a variable that names a function. Calls of it can go straight to the code.
typedef struct Known {
    Variable *code;
    bool is_closed; // it captures nothing, so the variable itself names the code
} Known;

typedef struct Converter {
    Map free_variables; // NODE_FUNCTION -> Variables
    Known *known;       // indexed by Variable.id
    Map copies;         // a variable that the current function captured -> its copy there
    Node *all_code;     // a NODE_LET_REC
} Converter;

static Node *convert(Node *node, void *converter);

static Node *use(const Converter *converter, Variable *variable, Span span) {
    if (converter->known[variable->id].is_closed)
        return NODE(NODE_CLOSURE, span, ast_use(variable, span));
    Variable *copy = map_get(&converter->copies, variable);
    return ast_use(copy ? copy : variable, span);
}

static Variables captured_by(const Converter *converter, const Node *function,
                             const Variable *self) {
    Variables captured = {0};
    FOR_EACH (Variable *, variable, *(Variables *)map_get(&converter->free_variables, function))
        if (variable != self && !converter->known[variable->id].is_closed)
            PUSH(captured, variable);
    return captured;
}

// Moves a function to the head of the program as `code`, and gives the closure to put in its
// place. `self` is its name, if it has a name and needs a closure.
static Node *hoist(Converter *converter, Node *function, Variable *code, Variable *self) {
    Span span = function->span;
    Variables captured = captured_by(converter, function, self);

    // The closure is built outside the function, from the variables that are visible there.
    Node *closure = NODE(NODE_CLOSURE, span, ast_use(code, span));
    FOR_EACH (Variable *, variable, captured)
        ast_add(closure, use(converter, variable, span));

    // Inside the function, each captured variable is a copy that is loaded from the closure.
    Map outer_copies = converter->copies;
    converter->copies = (Map){0};
    Node *body = POP(function->kids);
    Node *block = ast_leaf(NODE_BLOCK, body->span);
    if (captured.count > 0 || self) {
        Variable *parameter = variable_new("closure", span);
        ast_add(function, ast_binder(parameter));
        if (self)
            map_put(&converter->copies, self, parameter);
        FOR_EACH (Variable *, variable, captured) {
            Variable *copy = variable_new(variable->name, variable->span);
            Node *field = ast_field(ast_use(parameter, span), variable_index + 1, span);
            ast_add(block, ast_let(copy, field));
            map_put(&converter->copies, variable, copy);
        }
    }
    ast_add(function, ast_end_block(block, convert(body, converter)));
    converter->copies = outer_copies;

    code->is_top_level = true;
    ast_add(converter->all_code, ast_let(code, function));
    return closure;
}

// Functions that are declared together are closed if they need nothing but each other.
static void learn_functions(Converter *converter, Nodes lets) {
    Nodes functions = {0};
    FOR_EACH (Node *, let, lets)
        if (ast_names_function(let))
            PUSH(functions, let);

    FOR_EACH (Node *, let, functions)
        converter->known[variable_of(let)->id] = (Known){variable_of(let), true};

    bool any_captures = false;
    FOR_EACH (Node *, let, functions)
        if (captured_by(converter, kid(let, 1), NULL).count > 0)
            any_captures = true;
    if (!any_captures)
        return;

    FOR_EACH (Node *, let, functions) {
        Variable *name = variable_of(let);
        converter->known[name->id] = (Known){variable_new(name->name, name->span), false};
    }
}

// Gives the declarations that remain: a closed function needs none.
static Nodes convert_lets(Converter *converter, Nodes lets) {
    learn_functions(converter, lets);
    Nodes remaining = {0};
    FOR_EACH (Node *, let, lets) {
        Known known = converter->known[variable_of(let)->id];
        Variable *self = known.is_closed ? NULL : variable_of(let);
        Node *value = known.code ? hoist(converter, kid(let, 1), known.code, self)
                                 : convert(kid(let, 1), converter);
        if (!known.is_closed)
            PUSH(remaining, NODE(NODE_LET, let->span, kid(let, 0), value));
    }
    return remaining;
}

static Node *convert_block(Converter *converter, Node *block) {
    Nodes items = {0};
    FOR_EACH (Node *, item, block->kids) {
        if (item->kind == NODE_LET_REC) {
            item->kids = convert_lets(converter, item->kids);
            if (item->kids.count)
                PUSH(items, item);
        } else if (item->kind == NODE_LET) {
            Nodes lets = convert_lets(converter, NODES(item));
            if (lets.count)
                PUSH(items, lets.items[0]);
        } else {
            PUSH(items, convert(item, converter));
        }
    }
    block->kids = items;
    return block;
}

static Node *convert_call(Converter *converter, Node *call) {
    Node *callee = kid(call, 0);
    Known known = {0};
    if (callee->kind == NODE_NAME)
        known = converter->known[callee->variable->id];
    ast_rewrite_kids(call, convert, converter);
    if (!known.code) {
        call->kind = NODE_CALL_CLOSURE;
        return call;
    }
    if (!known.is_closed)
        ast_add(call, kid(call, 0));
    call->kids.items[0] = ast_use(known.code, callee->span);
    return call;
}

static Node *convert(Node *node, void *converter) {
    switch (node->kind) {
    case NODE_NAME: return use(converter, node->variable, node->span);
    case NODE_BLOCK: return convert_block(converter, node);
    case NODE_CALL: return convert_call(converter, node);
    case NODE_FUNCTION: return hoist(converter, node, variable_new("lambda", node->span), NULL);
    default: return ast_rewrite_kids(node, convert, converter);
    }
}

void convert_closures(Program *program) {
    Span span = program->tree->span;
    Converter converter = {.free_variables = find_free_variables(program->tree),
                           .known = NEW_ARRAY(Known, variable_count()),
                           .all_code = ast_leaf(NODE_LET_REC, span)};
    Node *rest = convert(program->tree, &converter);
    program->tree =
        converter.all_code->kids.count ? NODE(NODE_BLOCK, span, converter.all_code, rest) : rest;
}
