// Constraints, while inference is under way. Most just wait for solve.c. Those with a type function
// or a member can decide a variable, so they are looked at again whenever that might help.
//
//     (Element (vector char) 'e), with (tyfn ('c) 'e)   =>   'e is char
#include "stages/5-bitc/infer/infer.h"

Constraint *new_constraint(const Class *class, Types arguments, Span span) {
    Constraint *constraint = NEW(Constraint);
    *constraint = (Constraint){.class = class, .arguments = arguments, .span = span};
    return constraint;
}

void require(Typing *typing, Constraint *constraint) {
    typing->core.byte_limit += TYPE_BYTES_PER_NODE / 8;
    PUSH(typing->pending, constraint);
    constraint->is_settled = constraint->class && constraint->class->dependencies.count == 0;
    if (!constraint->is_settled)
        PUSH(typing->informative, constraint);
}

static bool agree(const Constraint *first, const Constraint *second, Positions positions) {
    if (first->class != second->class || first->member != second->member)
        return false;
    FOR_EACH (Type *, argument, first->arguments)
        if (positions >> argument_index & 1 &&
            !is_same_type(argument, second->arguments.items[argument_index]))
            return false;
    return true;
}

bool is_same_constraint(const Constraint *first, const Constraint *second) {
    return agree(first, second, ALL_POSITIONS);
}

static void decide(Typing *typing, const Constraint *constraint, int position, Type *type) {
    Type *argument = constraint->arguments.items[position];
    if (!unify(argument, type, &(Clash){0}))
        type_error(typing, constraint->span, "`%s` gives `%s` here, but `%s` is expected",
                   constraint->class ? constraint->class->name : constraint->member, shown(type),
                   shown(argument));
}

static bool learn_member(Typing *typing, const Constraint *constraint) {
    Type *const *arguments = constraint->arguments.items;
    Cell owner = {arguments[1], arguments[0]};
    if (form_of(referent(owner).type) == IS_VARIABLE)
        return false;
    Cell member = member_cell(typing, owner, constraint->member, constraint->span);
    decide(typing, constraint, 2, member.type);
    if (!unify(arguments[3], member.mutability, &(Clash){0}))
        type_error(typing, constraint->span, "the field `%s` of `%s` is not mutable",
                   constraint->member, shown(owner.type));
    return true;
}

static Types copy_of(Types types) {
    return (Types){arena_copy(types.items, sizeof(Type *) * (size_t)types.count), types.count,
                   types.count};
}

Constraint *substituted(Typing *typing, const Constraint *constraint, Types *parameters,
                        Types *arguments) {
    Constraint *copy = new_constraint(constraint->class, (Types){0}, constraint->span);
    FOR_EACH (Type *, argument, constraint->arguments)
        PUSH(copy->arguments, substitute(typing, argument, parameters, arguments));
    return copy;
}

// The instance's own context may be what decides the rest of its head.
static bool learn_from_instance(Typing *typing, const Constraint *constraint,
                                Dependency dependency) {
    Choice choice = choose_instance(constraint->class, constraint->arguments, dependency.from);
    if (!choice.instance || choice.is_undecided)
        return false;
    Types parameters = copy_of(choice.instance->parameters);
    Type *result = choice.instance->head.items[dependency.to];
    decide(typing, constraint, dependency.to,
           substitute(typing, result, &parameters, &choice.arguments));
    FOR_EACH (const Constraint *, needed, choice.instance->context) {
        if (needed->class->dependencies.count) {
            require(typing, substituted(typing, needed, &parameters, &choice.arguments));
            LAST(typing->pending)->span = constraint->span;
        }
    }
    return true;
}

static bool learn(Typing *typing, const Constraint *constraint) {
    if (!constraint->class)
        return learn_member(typing, constraint);
    bool has_learnt = false;
    FOR_EACH (Dependency, dependency, constraint->class->dependencies) {
        FOR_EACH (const Constraint *, other, typing->informative)
            if (other != constraint && !other->is_settled &&
                agree(constraint, other, dependency.from))
                decide(typing, constraint, dependency.to, other->arguments.items[dependency.to]);
        has_learnt = has_learnt || learn_from_instance(typing, constraint, dependency);
    }
    return has_learnt;
}

void improve(Typing *typing) {
    Constraints *informative = &typing->informative;
    for (int round = 0, has_learnt = true; has_learnt && round < DEEPEST_CONCRETE_TYPE; round++) {
        has_learnt = false;
        for (int i = 0, count = informative->count; i < count && !typing->core.has_failed; i++)
            if (!informative->items[i]->is_settled && learn(typing, informative->items[i]))
                has_learnt = informative->items[i]->is_settled = true;
        int kept = 0;
        FOR_EACH (Constraint *, constraint, *informative)
            if (!constraint->is_settled)
                informative->items[kept++] = constraint;
        informative->count = kept;
    }
}

Type *known_type(Typing *typing, Node *expression) {
    if (form_of(infer(&typing->core, expression, ANYTHING)) == IS_VARIABLE)
        improve(typing);
    return type_find(expression->type);
}

static bool implies(Typing *typing, const Constraint *given, const Constraint *wanted) {
    if (is_same_constraint(given, wanted))
        return true;
    Types parameters = copy_of(given->class->parameters), arguments = copy_of(given->arguments);
    FOR_EACH (const Constraint *, superclass, given->class->superclasses)
        if (implies(typing, substituted(typing, superclass, &parameters, &arguments), wanted))
            return true;
    return false;
}

// While an instance's context is being shown, what it is to show may be assumed.
static bool follows(Typing *typing, const Constraint *wanted, Constraints given,
                    Constraints assumed) {
    FOR_EACH (const Constraint *, constraint, given)
        if (implies(typing, constraint, wanted))
            return true;
    FOR_EACH (const Constraint *, constraint, assumed)
        if (is_same_constraint(constraint, wanted))
            return true;
    Choice choice = wanted->class ? choose_instance(wanted->class, wanted->arguments, ALL_POSITIONS)
                                  : (Choice){0};
    if (!choice.instance || assumed.count > DEEPEST_CONCRETE_TYPE / 10)
        return false;
    PUSH(assumed, (Constraint *)wanted);
    Types parameters = copy_of(choice.instance->parameters);
    FOR_EACH (const Constraint *, needed, choice.instance->context)
        if (!follows(typing, substituted(typing, needed, &parameters, &choice.arguments), given,
                     assumed))
            return false;
    return true;
}

bool is_entailed(Typing *typing, const Constraint *wanted, Constraints given) {
    return follows(typing, wanted, given, (Constraints){0});
}
