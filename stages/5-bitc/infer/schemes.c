// Qualified types. A declaration keeps the constraints that are about its own type variables, and
// each use must meet them afresh.
//
//     (def (double x) (+ x x))   =>   double : (forall ((Arith 'a)) (fn 'a -> 'a))
#include "stages/2-v/generalise.h"
#include "stages/5-bitc/infer/infer.h"

// The type, the parameters and the constraints are copied as one, so that they stay in step.
Type *use_variable(Typing *typing, Node *name) {
    const Variable *variable = name->variable;
    const Scheme *scheme = variable->scheme;
    if (!scheme || scheme->parameters.count == 0) {
        // Inside its own declaration, a variable is used at the parameters that it will be given.
        name->type_arguments = scheme ? &scheme->parameters : NULL;
        return new_instance(&typing->core, variable->type, name->span);
    }
    Types parts = {0};
    FOR_EACH (Type *, parameter, scheme->parameters)
        PUSH(parts, parameter);
    FOR_EACH (const Constraint *, constraint, scheme->constraints)
        FOR_EACH (Type *, argument, constraint->arguments)
            PUSH(parts, argument);
    PUSH(parts, variable->type);
    Type *whole =
        new_instance(&typing->core, type_new(&TUPLE_TYPE, parts.items, parts.count), name->span);
    if (type_is_variable(whole))
        return whole;

    Types *arguments = NEW(Types);
    *arguments = (Types){whole->parts.items, scheme->parameters.count, scheme->parameters.count};
    name->type_arguments = arguments;
    Type **next = whole->parts.items + arguments->count;
    FOR_EACH (const Constraint *, constraint, scheme->constraints) {
        int count = constraint->arguments.count;
        Constraint *copy =
            new_constraint(constraint->class, (Types){next, count, count}, name->span);
        copy->member = constraint->member;
        copy->literal = constraint->literal;
        require(typing, copy);
        next += count;
    }
    return *next;
}

static bool concerns(Type *type, Types variables) {
    Types own = {0};
    collect_variables(type, &own);
    FOR_EACH (Type *, mentioned, own)
        FOR_EACH (Type *, variable, variables)
            if (type_find(variable) == mentioned)
                return true;
    return false;
}

static bool is_among(const Constraint *constraint, Constraints others) {
    FOR_EACH (const Constraint *, other, others)
        if (is_same_constraint(constraint, other) &&
            (!constraint->literal || (other->literal && !(literal_range(other->literal) &
                                                          ~literal_range(constraint->literal)))))
            return true;
    return false;
}

Constraints take_constraints(Typing *typing, Types variables, int first_pending) {
    Constraints taken = {0}, *pending = &typing->pending;
    int kept = first_pending;
    for (int i = first_pending; i < pending->count; i++) {
        Constraint *constraint = pending->items[i];
        if (!constraint->class && constraint->is_settled)
            continue;
        bool is_theirs = false;
        FOR_EACH (Type *, argument, constraint->arguments)
            is_theirs = is_theirs || concerns(argument, variables);
        if (!is_theirs)
            pending->items[kept++] = constraint;
        else if (!is_among(constraint, taken))
            PUSH(taken, constraint);
        constraint->is_settled |= is_theirs;
    }
    pending->count = kept;
    return taken;
}

static void generalise_into(Types *parameters, Type *type, int level) {
    generalise(type, level);
    Types variables = {0};
    collect_variables(type, &variables);
    FOR_EACH (Type *, variable, variables)
        if (variable->level == GENERIC_LEVEL && !concerns(variable, *parameters))
            PUSH(*parameters, variable);
}

// What follows from a parameter, by a type function or as its member, is a parameter too.
static void generalise_consequences(Typing *typing, Types *parameters) {
    for (int known = 0; known < parameters->count;) {
        known = parameters->count;
        FOR_EACH (const Constraint *, constraint, typing->informative) {
            bool follows = false;
            FOR_EACH (Type *, argument, constraint->arguments)
                follows = follows || concerns(argument, *parameters);
            for (int i = 0; follows && !constraint->is_settled && i < constraint->arguments.count;
                 i++)
                generalise_into(parameters, constraint->arguments.items[i], typing->core.level);
        }
    }
}

// A variable that no use could decide is left to the declarations around, and at last to solve.c.
static void keep_the_rest_open(Constraints constraints, int first, int level) {
    Types variables = {0};
    for (int i = first; i < constraints.count; i++) {
        FOR_EACH (Type *, argument, constraints.items[i]->arguments) {
            variables.count = 0;
            collect_variables(argument, &variables);
            FOR_EACH (Type *, variable, variables)
                if (variable->level > level && variable->level != GENERIC_LEVEL)
                    variable->level = level;
        }
    }
}

void generalise_scheme(Typing *typing, Scheme *scheme, Types types, int first_pending) {
    int level = typing->core.level;
    FOR_EACH (Type *, type, types)
        generalise_into(&scheme->parameters, type, level);
    generalise_consequences(typing, &scheme->parameters);
    keep_the_rest_open(typing->pending, first_pending, level);
    scheme->constraints = take_constraints(typing, scheme->parameters, first_pending);
    FOR_EACH (Constraint *, constraint, scheme->constraints)
        FOR_EACH (Type *, argument, constraint->arguments)
            generalise(argument, level);
}
