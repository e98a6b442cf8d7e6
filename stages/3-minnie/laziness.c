// Making laziness explicit (Launchbury's semantics of 1993).
//
// Takes a Minnie tree without monads, which means what call-by-need says. Guarantees a core tree,
// which means the same under call-by-value: whatever is passed, named or stored is delayed, and
// whatever is needed is forced.
//
//     \n -> n : from (n + 1)
//     =>  (function (n) (cons n (delay (call from (delay (+ (force n) 1))))))
#include "base/support/map.h"
#include "base/tree/data_children.h"
#include "stages/2-v/curried.h"
#include "stages/3-minnie/builtins.h"
#include "stages/3-minnie/passes.h"
#include "stages/3-minnie/thunks.h"

typedef struct Translator {
    StateLibrary library;
    Map functions; // the variables that name a function, and so never hold a thunk
} Translator;

static Node *needed(Node *node, void *context);

static Node *without_type(Node *node) {
    return node->kind == NODE_ANNOTATED ? annotated_node(node) : node;
}

// An expression whose value may never be needed. One that does no work needs no thunk.
static Node *suspended(Node *node, void *translator) {
    // exercise
    if (node->kind == NODE_NAME && !node->variable->primitive)
        return node;
    bool does_no_work = ast_is_literal(node) || node->kind == NODE_BIG_INTEGER ||
                        node->kind == NODE_FUNCTION || node->kind == NODE_CONSTRUCT ||
                        node->kind == NODE_LIST;
    Node *value = needed(node, translator);
    return does_no_work ? value : ast_delay(value);
}

static Node *needed_call(Translator *translator, Node *node) {
    // exercise
    Spine spine = spine_of(node);
    Node *callee = spine.function;
    Primitive builtin = callee->kind == NODE_NAME ? callee->variable->primitive : NO_PRIMITIVE;
    Node *operation = builtin ? state_operation(&translator->library, callee) : NULL;
    int arity = builtin && !operation ? PRIMITIVE_INFO[builtin].arity : 0;

    // A built-in function without all its arguments becomes a function that takes the rest.
    if (spine.arguments.count < arity)
        return needed(apply_spine(spine, arity, curried_call), translator);

    FOR_EACH (Node *, argument, spine.arguments) {
        bool is_needed = argument_index < arity && builtin != PRIMITIVE_NONNULL;
        spine.arguments.items[argument_index] =
            (is_needed ? needed : suspended)(argument, translator);
    }
    if (operation)
        spine.function = operation;
    else if (callee->kind != NODE_NAME)
        spine.function = needed(callee, translator);
    else if (!builtin && !map_get(&translator->functions, callee->variable))
        spine.function = ast_force(callee);
    return apply_spine(spine, arity, apply_builtin_function);
}

static void note_function(Translator *translator, Node *let) {
    if (without_type(let_value(let))->kind == NODE_FUNCTION)
        map_put(&translator->functions, variable_of(let), let);
}

// A constant may mention those that are defined after it, so even one that does no work waits.
static Node *definitions(Translator *translator, Node *let_rec) {
    // exercise
    FOR_EACH (Node *, let, let_rec->kids)
        note_function(translator, let);
    FOR_EACH (Node *, let, let_rec->kids) {
        Node *value = needed(without_type(let_value(let)), translator);
        bool is_ready = map_get(&translator->functions, variable_of(let)) || ast_is_literal(value);
        let->kids.items[1] = is_ready ? value : ast_delay(value);
    }
    return let_rec;
}

// An expression whose value is needed now.
static Node *needed(Node *node, void *context) {
    // exercise
    Translator *translator = context;
    Span span = node->span;
    switch (node->kind) {
    case NODE_NAME:
    case NODE_CALL: return needed_call(translator, node);
    case NODE_CONSTRUCT:
    case NODE_LIST: return ast_rewrite_kids(node, suspended, translator);
    case NODE_LET_REC: return definitions(translator, node);
    case NODE_LET:
        note_function(translator, node);
        node->kids.items[1] = suspended(let_value(node), translator);
        return node;
    default: break;
    }
    ast_rewrite_kids(node, needed, translator);
    switch (node->kind) {
    case NODE_AND:
        return NODE(NODE_IF, span, first_operand(node), second_operand(node),
                    ast_boolean(span, false));
    case NODE_OR:
        return NODE(NODE_IF, span, first_operand(node), ast_boolean(span, true),
                    second_operand(node));
    case NODE_UNARY:
        return NODE(NODE_IF, span, sole_operand(node), ast_boolean(span, false),
                    ast_boolean(span, true));
    case NODE_EVALUATE: return run_action(&translator->library, node, sole_operand(node));
    default: return node;
    }
}

void make_laziness_explicit(Program *program) {
    Translator translator = {.library = find_state_library(program->tree)};
    program->tree = needed(program->tree, &translator);
    FOR_EACH (Node *, printer, translator.library.definitions)
        ast_add(kid(program->tree, 0), printer);
}
