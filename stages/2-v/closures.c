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
#include "base/tree/children.h"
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
    // exercise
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
    // exercise
    Span span = function->span;
    Node *closure = NODE(NODE_CLOSURE, span, ast_use(code, span));
    Node *body = ast_leaf(NODE_BLOCK, span);
    Variable *parameter = variable_new("closure", span);
    Variables captured = captured_by(converter, function, self);
    Map copies = {0};
    if (self)
        map_put(&copies, self, parameter);
    FOR_EACH (Variable *, variable, captured) {
        Variable *copy = variable_new(variable->name, variable->span);
        map_put(&copies, variable, copy);
        ast_add(closure, use(converter, variable, span));
        ast_add(body, ast_let(copy, ast_field(ast_use(parameter, span), variable_index + 1, span)));
    }

    Map outer_copies = converter->copies;
    converter->copies = copies;
    body = ast_end_block(body, convert(POP(function->kids), converter));
    converter->copies = outer_copies;

    if (self || captured.count)
        ast_add(function, ast_binder(parameter));
    code->is_top_level = true;
    ast_add(converter->all_code, ast_let(code, ast_add(function, body)));
    return closure;
}

// Functions that are declared together are closed if they need nothing but each other.
static void learn_functions(Converter *converter, Nodes lets) {
    // exercise
    FOR_EACH (Node *, let, lets)
        if (ast_names_function(let))
            converter->known[variable_of(let)->id] = (Known){variable_of(let), true};
    bool are_closed = true;
    FOR_EACH (Node *, let, lets)
        if (ast_names_function(let) && captured_by(converter, let_value(let), NULL).count)
            are_closed = false;
    FOR_EACH (Node *, let, lets)
        if (ast_names_function(let) && !are_closed)
            converter->known[variable_of(let)->id] =
                (Known){variable_new(variable_of(let)->name, let->span), false};
}

// Gives the declarations that remain: a closed function needs none.
static Nodes convert_lets(Converter *converter, Nodes lets) {
    learn_functions(converter, lets);
    Nodes remaining = {0};
    FOR_EACH (Node *, let, lets) {
        Known known = converter->known[variable_of(let)->id];
        Variable *self = known.is_closed ? NULL : variable_of(let);
        Node *value = known.code ? hoist(converter, let_value(let), known.code, self)
                                 : convert(let_value(let), converter);
        if (!known.is_closed)
            PUSH(remaining, NODE(NODE_LET, let->span, let_binder(let), value));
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
    // exercise
    Node *callee = call_callee(call);
    Known known = callee->kind == NODE_NAME ? converter->known[callee->variable->id] : (Known){0};
    ast_rewrite_kids(call, convert, converter);
    if (!known.code) {
        call->kind = NODE_CALL_CLOSURE;
        return call;
    }
    if (!known.is_closed)
        ast_add(call, call_callee(call));
    call->kids.items[0] = ast_use(known.code, callee->span);
    return call;
}

static Node *convert(Node *node, void *converter) {
    // exercise
    switch (node->kind) {
    case NODE_NAME: return use(converter, node->variable, node->span);
    case NODE_FUNCTION: return hoist(converter, node, variable_new("lambda", node->span), NULL);
    case NODE_BLOCK: return convert_block(converter, node);
    case NODE_CALL: return convert_call(converter, node);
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
