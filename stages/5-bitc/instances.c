// The choice of instances, where the types are known already.
//
// Takes a typed program. Guarantees that a method is named only where its class's arguments still
// have type variables in them. Every other use names the function of the instance that fits, with
// that function's type arguments. The rest must wait until monomorphisation has made them concrete.
//
//     (call weigh true), with bool for 'a    =>   (call Weight.weigh true)
//     (call weigh x), with 'b for 'a              stays as it is
#include "base/exact/classes.h"
#include "stages/5-bitc/passes.h"

// Mutability never decides an instance, so it may stay open.
static bool has_variables(Type *type, size_t walk) {
    type = type_find(type);
    if (type_is_variable(type))
        return true;
    if (type->constructor == CELL_TYPE)
        return has_variables(type_part(type, 1), walk);
    if (!type_first_visit(type, walk))
        return false;
    FOR_EACH (Type *, part, type->parts)
        if (has_variables(part, walk))
            return true;
    return false;
}

// Given a NAME of a method: if its class's arguments, which are the first of its type arguments,
// have no variables, makes it name the instance's function. The method's own type arguments need
// not be concrete, and must be passed on as they are.
static void resolve_method(Node *name) {
    Types arguments = {0};
    FOR_EACH (Type *, argument, *name->type_arguments) {
        bool is_of_class = argument_index < name->variable->class->parameters.count;
        if (is_of_class && has_variables(argument, type_begin_walk()))
            return;
        PUSH(arguments, is_of_class ? concrete_type(argument, NULL) : argument);
    }
    Use *use = NEW(Use);
    *use = choose_method(name->variable, arguments);
    if (!use->variable)
        return;
    name->variable = use->variable;
    name->name = use->variable->name;
    name->type_arguments = &use->type_arguments;
}

static void resolve_methods(Node *node, void *context) {
    if (node->kind == NODE_NAME && node->variable->class)
        resolve_method(node);
    else if (node->kind != NODE_DATA_TYPE)
        ast_visit_kids(node, resolve_methods, context);
}

void resolve_instances(Program *program) {
    resolve_methods(program->tree, NULL);
}
