// The rules against escape.
//
// Takes a typed program. Guarantees that no ByRef or ArrayRef can outlive the location that it
// leads to: neither is returned, stored, captured by a function, or made a type argument. So such a
// location can be in a frame.
//
//     (def (keep xs:(ArrayRef char)) (lambda () xs[0]))   =>   error: `xs` cannot be captured
#include "base/source/diagnostic.h"
#include "base/support/map.h"
#include "stages/5-bitc/passes.h"

typedef struct Checker {
    Map owners;           // a borrowed Variable -> the function that declares it
    const Node *function; // the innermost
} Checker;

static bool is_borrowed(Type *type) {
    return type && (form_of(type) == IS_BY_REF || form_of(type) == IS_ARRAY_REF);
}

static void check_name(const Checker *checker, const Node *name) {
    const Variable *variable = name->variable;
    const Node *owner = map_get(&checker->owners, variable);
    if (owner && owner != checker->function)
        error_at(name->span, "`%s` is %s, so a function cannot capture it", variable->name,
                 variable->is_alias ? "a ByRef" : "an ArrayRef")
            ->hint = "the function might outlive the location; pass it as an argument";
    for (int i = 0; variable->scheme && i < name->type_arguments->count; i++)
        if (is_borrowed(name->type_arguments->items[i]))
            error_at(name->span, "a type variable of `%s` cannot stand for a ByRef or an ArrayRef",
                     variable->name)
                ->hint = "write that part of the type out where it is declared";
}

// Whether this child of a node is only looked at, or lent on.
static bool may_borrow(const Node *node, int index) {
    switch (node->kind) {
    case NODE_CALL: return index > 0;
    case NODE_LET: return !variable_of(node)->is_top_level;
    case NODE_INDEX:
    case NODE_MEMBER: return true;
    default: return false;
    }
}

static void check(Node *node, void *context) {
    Checker *checker = context;
    const Node *outer = checker->function;
    if (node->kind == NODE_DATA_TYPE)
        return;
    if (node->kind == NODE_FUNCTION)
        checker->function = node;
    if (node->kind == NODE_BINDER && is_borrowed(node->type))
        map_put(&checker->owners, node->variable, (void *)outer);
    if (node->kind == NODE_NAME)
        check_name(checker, node);
    FOR_EACH (Node *, part, node->kids) {
        if (part->kind == NODE_BINDER || !is_borrowed(part->type))
            check(part, checker);
        else if (form_of(part->type) == IS_BY_REF)
            error_at(part->span, "this is passed by reference, but nothing here says so")->hint =
                "give the function its type, with `ByRef` in it, before it is called";
        else if (!may_borrow(node, part_index) ||
                 (part->kind != NODE_NAME && part->kind != NODE_ARRAY_REF))
            error_at(part->span, "an ArrayRef cannot escape here")->hint =
                "it can be indexed, measured, named by `let` and passed on, but not kept or "
                "returned";
        else
            check(part, checker);
    }
    checker->function = outer;
}

void check_escapes(Program *program) {
    check(program->tree, &(Checker){.function = program->tree});
}
