// Functions that only pass their parameters on. Every operator is one, so monomorphisation puts the
// operation itself in place of the call, and arithmetic never costs a call.
//
//     (let Arith.+ (function (x y) (+ x y)))   (call + a 1)   =>   (+ a 1)
#include "base/tree/children.h"
#include "stages/5-bitc/monomorphise.h"
#include "stages/5-bitc/typed_tree.h"

enum { LONGEST_CHAIN = 8 }; // since functions may forward to each other for ever

Use concrete_use(const Node *name, const Substitution *substitution) {
    Use use = {.variable = name->variable};
    if (is_polymorphic(use.variable))
        use.type_arguments = concrete_types(*name->type_arguments, substitution);
    return use.variable->class ? choose_method(use.variable, use.type_arguments) : use;
}

static bool are_parameters(Nodes operands, const Node *function) {
    if (operands.count != parameters_of(function).count)
        return false;
    FOR_EACH (const Node *, operand, operands)
        if (operand->kind != NODE_NAME || operand->variable->is_alias ||
            operand->variable != kid(function, operand_index)->variable)
            return false;
    return true;
}

// Only the library's calls are followed, so an error in a program's function is still shown there.
const Node *forwarded_operation(const Copier *copier, Use function) {
    for (int i = 0; i < LONGEST_CHAIN && function.variable; i++) {
        const Template *template = map_get(&copier->top_level.templates, function.variable);
        if (!template || !ast_names_function(template->let))
            return NULL;
        const Node *value = let_value(template->let), *body = function_body(value);
        while (body->kind == NODE_BLOCK && body->kids.count == 1)
            body = kid(body, 0);
        if (body->kind == NODE_PRIMITIVE || body->kind == NODE_MAKE)
            return are_parameters(body->kids, value) ? body : NULL;
        if (body->kind != NODE_CALL || !body->span.source->is_library ||
            call_callee(body)->kind != NODE_NAME || !are_parameters(kids_from(body, 1), value))
            return NULL;
        Substitution substitution = {.arguments = function.type_arguments};
        if (function.variable->scheme)
            substitution.parameters = function.variable->scheme->parameters;
        function = concrete_use(call_callee(body), &substitution);
    }
    return NULL;
}
