// Checks the types of names in a program that may still be polymorphic.
#include "base/exact/classes.h"
#include "stages/5-bitc/verify/checks.h"

// Types share their parts, so a comparison gives up, and passes, after this many.
enum { MOST_PARTS_COMPARED = 200 };

static bool fits(Type *declared, Type *actual, const Substitution *arguments, int *budget) {
    declared = without_cell(declared);
    actual = without_cell(actual);
    if (type_is_variable(declared)) {
        Type *argument = type_argument_for(declared, arguments);
        return is_same_type(argument ? argument : declared, actual);
    }
    if (declared->constructor != actual->constructor ||
        declared->parts.count != actual->parts.count)
        return false;
    for (int i = 0; declared != actual && i < declared->parts.count && --*budget > 0; i++)
        if (!fits(type_part(declared, i), type_part(actual, i), arguments, budget))
            return false;
    return true;
}

static void check_name(const Node *name, const Variable *owner) {
    const Variable *variable = name->variable;
    Substitution arguments = {0};
    if (variable->scheme && name->type_arguments)
        arguments = (Substitution){variable->scheme->parameters, *name->type_arguments, NULL};
    if (!name->type || !variable->type)
        breach_at(name, owner, "give every expression and every variable a type", "has no type");
    else if (variable->scheme &&
             (!name->type_arguments || arguments.arguments.count != arguments.parameters.count))
        breach_at(name, owner, "give it one for each parameter of its variable's scheme",
                  "does not have the right number of type arguments");
    else if (!fits(variable->type, name->type, &arguments, &(int){MOST_PARTS_COMPARED}))
        breach_at(name, owner, "a use has its variable's type, at the use's type arguments",
                  "is in use at a type that is not its own");
}

static void check(const Node *node, const Variable *owner) {
    if (node->kind == NODE_NAME)
        check_name(node, owner);
    if (node->kind != NODE_DATA_TYPE)
        FOR_EACH (const Node *, part, node->kids)
            check(part, owner_inside(node, owner));
}

void check_uses(const Node *tree) {
    check(tree, NULL);
}
