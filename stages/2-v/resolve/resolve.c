// Name resolution: V's own rules. The general ones are in resolver.c.
//
// Takes a tree with its operators grouped. Guarantees that every name points to the Variable that
// declares it, that no pattern repeats a name, that records are sorted and repeat no label, and
// that the program ends by printing its value.
//
//     let x = 1; \x -> {b: -x, a: 2}
//     =>  (let x 1) (print (function (x.2) (record (a: 2) (b: (call negate x.2)))))
#include "base/source/diagnostic.h"
#include "base/tree/data_children.h"
#include "stages/2-v/passes.h"
#include "stages/2-v/resolve/resolver.h"

#include <string.h>

typedef struct VResolver {
    Resolver general; // first, so that a rule can get from it to the whole
    Variable *negate;
    Name defining; // the name whose `let` is being resolved, if any
} VResolver;

// Each goes by its primitive's name.
static const Primitive BUILT_IN[] = {
    PRIMITIVE_ADD,     PRIMITIVE_SUBTRACT,      PRIMITIVE_MULTIPLY, PRIMITIVE_DIVIDE,
    PRIMITIVE_EQUAL,   PRIMITIVE_NOT_EQUAL,     PRIMITIVE_LESS,     PRIMITIVE_LESS_EQUAL,
    PRIMITIVE_GREATER, PRIMITIVE_GREATER_EQUAL, PRIMITIVE_CONS,     PRIMITIVE_GET,
    PRIMITIVE_SET,     PRIMITIVE_STACK,         PRIMITIVE_DISTORT,
};

// The library writes `__fail "message"` for a `raise` that says what went wrong.
static bool is_library_failure(const Node *call) {
    return call->span.source->is_library && call_callee(call)->kind == NODE_NAME &&
           call_callee(call)->name == intern("__fail");
}

static Node *resolve_let(VResolver *v, Node *let) {
    Name outer = v->defining;
    if (let_binder(let)->kind == NODE_BINDER && let_value(let)->kind == NODE_FUNCTION)
        v->defining = let_binder(let)->name;
    let->kids.items[1] = resolve_node(&v->general, let_value(let));
    v->defining = outer;
    declare_pattern(&v->general, let_binder(let));
    return let;
}

// Two ways to use an undeclared name have better remedies than another spelling.
static const char *hint_for_undeclared(const VResolver *v, Name name) {
    int length = (int)strlen(name);
    if (name == v->defining)
        return "a function that calls itself is declared with `let rec`";
    if (length > 1 && name[length - 1] == '-')
        return arena_format("to negate what follows, add a space: `%.*s -`", length - 1, name);
    return NULL;
}

static Node *resolve_name(VResolver *v, Node *name) {
    const char *hint = find_variable(&v->general, name) ? NULL : hint_for_undeclared(v, name->name);
    if (!hint)
        return NULL;
    error_at(name->span, "`%s` is not declared", name->name)->hint = hint;
    return name;
}

static Node *own_rule(Resolver *resolver, Node *node) {
    VResolver *v = (VResolver *)resolver;
    switch (node->kind) {
    case NODE_NAME: return resolve_name(v, node);
    case NODE_LET: return resolve_let(v, node);
    case NODE_CALL:
        return is_library_failure(node) ? ast_fail(node->span, first_argument(node)->text) : NULL;
    case NODE_UNARY:
        return NODE(NODE_CALL, node->span, ast_use(v->negate, node->span),
                    resolve_node(resolver, sole_operand(node)));
    case NODE_RANGE: node->variable = map_get(&resolver->library, intern("range")); return NULL;
    case NODE_COMPREHENSION:
        node->variable = map_get(&resolver->library, intern("map"));
        node->kids.items[0] = resolve_node(resolver, comprehension_list(node));
        resolve_scope(resolver, node, 1, 1);
        return node;
    default: return NULL;
    }
}

void v_resolve(Program *program) {
    VResolver v = {.general = {.own_rule = own_rule}};
    for (int i = 0; i < COUNT_OF(BUILT_IN); i++)
        declare_builtin(&v.general, PRIMITIVE_INFO[BUILT_IN[i]].name, BUILT_IN[i]);
    declare_builtin(&v.general, "==", PRIMITIVE_EQUAL);
    declare_builtin(&v.general, "__remainder", PRIMITIVE_REMAINDER);
    v.negate = declare_builtin(&v.general, "negate", PRIMITIVE_NEGATE);

    Node *value = last_kid(resolve_node(&v.general, program->tree));
    LAST(program->tree->kids) = NODE(NODE_PRINT, value->span, value);
}
