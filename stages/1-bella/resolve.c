// Name resolution.
//
// Takes the tree from the parser. Guarantees that every name points to the Variable that declares
// it, that only functions are called, with the right number of arguments, and that only variables
// are read or assigned.
//
//     let x = 1; function f(x) = x; print x;
//     =>  (let x 1) (let-rec (let f (function (x.2) x.2))) (print x)
#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "base/tree/scope.h"
#include "stages/1-bella/passes.h"

#include <math.h>

enum { NOT_A_FUNCTION = -1 };

typedef struct Meaning {
    Variable *variable;
    int arity;
    bool is_standard;
} Meaning;

static const struct {
    const char *name;
    Primitive primitive;
} STANDARD_NAMES[] = {
    {"π", NO_PRIMITIVE},        {"sqrt", PRIMITIVE_SQRT}, {"sin", PRIMITIVE_SIN},
    {"cos", PRIMITIVE_COS},     {"exp", PRIMITIVE_EXP},   {"ln", PRIMITIVE_LN},
    {"hypot", PRIMITIVE_HYPOT},
};

static Node *resolve(Node *node, void *scopes);

static Meaning *introduce(Scopes *scopes, Variable *variable, int arity) {
    Meaning *meaning = NEW(Meaning);
    *meaning = (Meaning){.variable = variable, .arity = arity};
    scope_bind(scopes, variable->name, meaning);
    return meaning;
}

static void declare(Scopes *scopes, Node *binder, int arity) {
    // exercise
    binder->variable = variable_new(binder->name, binder->span);
    binder->variable->kind = KIND_FLOAT;
    binder->variable->is_top_level = scopes->depth == 0;

    const Meaning *earlier = scope_find(scopes, binder->name);
    if (earlier && earlier->is_standard)
        error_at(binder->span, "`%s` is a standard name, so it cannot be declared", binder->name);
    else if (earlier && scope_find_here(scopes, binder->name) &&
             !may_redeclare(binder->span, earlier->variable->span))
        add_note(error_at(binder->span, "`%s` is already declared", binder->name),
                 earlier->variable->span, "the first declaration is here");
    else
        introduce(scopes, binder->variable, arity);
}

// Gives NULL after reporting that the name means nothing.
static const Meaning *look_up(Scopes *scopes, Node *name) {
    const Meaning *meaning = scope_find(scopes, name->name);
    if (meaning) {
        name->variable = meaning->variable;
        return meaning;
    }
    Diagnostic *error = error_at(name->span, "`%s` is not declared", name->name);
    Name similar = name->name == intern("pi") ? "π" : scope_suggest(scopes, name->name);
    if (similar)
        add_hint(error, "did you mean `%s`?", similar);
    else
        add_hint(error, "a name must be declared before it is used");
    return NULL;
}

static Node *resolve_variable(Scopes *scopes, Node *name) {
    // exercise
    const Meaning *meaning = look_up(scopes, name);
    if (meaning && meaning->arity != NOT_A_FUNCTION)
        add_hint(error_at(name->span, "`%s` is a function, not a number", name->name),
                 "a function can only be called: `%s(...)`", name->name);
    else if (meaning && meaning->is_standard)
        return ast_float(name->span, M_PI);
    return name;
}

static void resolve_assignment(Scopes *scopes, Node *node) {
    // exercise
    Node *name = assign_target(node);
    const Meaning *meaning = look_up(scopes, name);
    if (meaning && meaning->arity != NOT_A_FUNCTION)
        error_at(name->span, "`%s` is a function, so it cannot be assigned to", name->name);
    else if (meaning && meaning->is_standard)
        error_at(name->span, "`%s` is read-only", name->name);
    else if (meaning)
        meaning->variable->is_assigned = true;
    node->kids.items[1] = resolve(assign_value(node), scopes);
}

static void resolve_call(Scopes *scopes, Node *call) {
    // exercise
    Node *name = call_callee(call);
    const Meaning *meaning = look_up(scopes, name);
    int given = call->kids.count - 1;
    if (meaning && meaning->arity == NOT_A_FUNCTION) {
        error_at(name->span, "`%s` is a number, not a function", name->name);
    } else if (meaning && meaning->arity != given) {
        Diagnostic *error =
            error_at(call->span, "`%s` takes %d argument%s, but is given %d", name->name,
                     meaning->arity, meaning->arity == 1 ? "" : "s", given);
        if (!meaning->is_standard)
            add_note(error, meaning->variable->span, "it is declared here");
    }
    for (int i = 1; i <= given; i++)
        call->kids.items[i] = resolve(kid(call, i), scopes);
}

// A function is in scope in its own body, where its parameters may shadow any top-level name.
static void resolve_function(Scopes *scopes, Node *binder, Node *function) {
    // exercise
    Nodes parameters = parameters_of(function);
    declare(scopes, binder, parameters.count);
    scope_open(scopes);
    FOR_EACH (Node *, parameter, parameters)
        declare(scopes, parameter, NOT_A_FUNCTION);
    LAST(function->kids) = resolve(function_body(function), scopes);
    scope_close(scopes);
}

static Node *resolve(Node *node, void *scopes) {
    // exercise
    switch (node->kind) {
    case NODE_NAME: return resolve_variable(scopes, node);
    case NODE_ASSIGN: resolve_assignment(scopes, node); return node;
    case NODE_CALL: resolve_call(scopes, node); return node;
    case NODE_LET_REC:
        resolve_function(scopes, let_binder(kid(node, 0)), let_value(kid(node, 0)));
        return node;
    case NODE_LET: // the value comes first, so `let x = x;` is an error
        node->kids.items[1] = resolve(let_value(node), scopes);
        declare(scopes, let_binder(node), NOT_A_FUNCTION);
        return node;
    default: // a block among them, since it opens no scope
        return ast_rewrite_kids(node, resolve, scopes);
    }
}

void bella_resolve(Program *program) {
    Scopes scopes = {0};
    for (int i = 0; i < COUNT_OF(STANDARD_NAMES); i++) {
        Variable *variable = variable_new(STANDARD_NAMES[i].name, (Span){0});
        Primitive primitive = variable->primitive = STANDARD_NAMES[i].primitive;
        int arity = primitive ? PRIMITIVE_INFO[primitive].arity : NOT_A_FUNCTION;
        introduce(&scopes, variable, arity)->is_standard = true;
    }
    program->tree = resolve(program->tree, &scopes);
}
