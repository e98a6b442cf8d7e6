// Finds the instance of a class for some types, by matching each instance's head against them.
//
//     (Eq (list 'a))  against  (list int32)   fits, with int32 for 'a
//     (Eq (list 'a))  against  'b             may fit, once 'b is known
#include "base/exact/classes.h"

typedef enum Fit { CANNOT_FIT, MAY_FIT, FITS } Fit;

static Fit worse(Fit first, Fit second) {
    return first < second ? first : second;
}

Type *without_cell(Type *type) {
    type = type_find(type);
    return type->constructor == CELL_TYPE ? type_part(type, 1) : type;
}

static bool is_unknown(const Type *type) {
    return type_is_variable(type) && !type->is_rigid;
}

static int position_of(Types parameters, const Type *variable) {
    FOR_EACH (Type *, parameter, parameters)
        if (type_find(parameter) == variable)
            return parameter_index;
    return -1;
}

// Types share their parts, so each part remembers the last that it was found to be like.
static Fit compare(Type *first, Type *second, size_t walk) {
    first = without_cell(first);
    second = without_cell(second);
    if (first == second || (!type_first_visit(first, walk) && first->copy == second))
        return FITS;
    first->copy = second;
    if (is_unknown(first) || is_unknown(second))
        return MAY_FIT;
    if (type_is_variable(first) || first->constructor != second->constructor ||
        first->parts.count != second->parts.count)
        return CANNOT_FIT;
    Fit fit = FITS;
    for (int i = 0; i < first->parts.count && fit != CANNOT_FIT; i++)
        fit = worse(fit, compare(type_part(first, i), type_part(second, i), walk));
    return fit;
}

// Fills in `arguments` with what the pattern's `parameters` must stand for.
static Fit match(Type *pattern, Type *type, Types parameters, Types arguments) {
    pattern = without_cell(pattern);
    type = without_cell(type);
    int position = position_of(parameters, pattern);
    if (position >= 0 && arguments.items[position])
        return compare(arguments.items[position], type, type_begin_walk());
    if (position >= 0) {
        arguments.items[position] = type;
        return FITS;
    }
    if (is_unknown(pattern) || is_unknown(type))
        return MAY_FIT;
    if (type_is_variable(type) || pattern->constructor != type->constructor ||
        pattern->parts.count != type->parts.count)
        return CANNOT_FIT;
    Fit fit = FITS;
    for (int i = 0; i < type->parts.count && fit != CANNOT_FIT; i++)
        fit = worse(fit, match(type_part(pattern, i), type_part(type, i), parameters, arguments));
    return fit;
}

bool is_same_type(Type *first, Type *second) {
    return compare(first, second, type_begin_walk()) == FITS;
}

static Fit match_head(const Instance *instance, Types types, Positions positions,
                      Types *arguments) {
    int count = instance->parameters.count;
    *arguments = (Types){NEW_ARRAY(Type *, count), count, count};
    Fit fit = FITS;
    FOR_EACH (Type *, pattern, instance->head)
        if (positions >> pattern_index & 1)
            fit = worse(
                fit, match(pattern, types.items[pattern_index], instance->parameters, *arguments));
    return fit;
}

bool instance_covers(const Instance *general, const Instance *specific, Positions positions) {
    return match_head(general, specific->head, positions, &(Types){0}) == FITS;
}

Choice choose_instance(const Class *class, Types types, Positions positions) {
    Choice choice = {0};
    VECTOR(const Instance *) fitting = {0};
    FOR_EACH (const Instance *, instance, class->instances) {
        Types arguments;
        Fit fit = match_head(instance, types, positions, &arguments);
        choice.is_undecided |= fit == MAY_FIT;
        if (fit != FITS)
            continue;
        PUSH(fitting, instance);
        if (!choice.instance || instance_covers(choice.instance, instance, positions)) {
            choice.instance = instance;
            choice.arguments = arguments;
        }
    }
    FOR_EACH (const Instance *, other, fitting)
        if (other != choice.instance && !instance_covers(other, choice.instance, positions))
            choice.rival = other;
    return choice;
}

static bool is_decided(Type *type, const Choice *choice) {
    type = without_cell(type);
    int position = position_of(choice->instance->parameters, type);
    bool is_whole = position < 0 || choice->arguments.items[position];
    FOR_EACH (Type *, part, type->parts)
        is_whole = is_whole && is_decided(part, choice);
    return is_whole;
}

static Choice choose_wholly(const Class *class, Types types, Positions positions, int depth);

// A parameter that the head did not decide may follow from a type function in the context.
static void apply_dependency(Choice *choice, const Constraint *constraint, Dependency dependency,
                             int depth) {
    Substitution known = {choice->instance->parameters, choice->arguments, NULL};
    Types types = {0};
    FOR_EACH (Type *, argument, constraint->arguments) {
        bool is_needed = dependency.from >> argument_index & 1;
        if (is_needed && !is_decided(argument, choice))
            return;
        PUSH(types, is_needed ? concrete_type(argument, &known) : NULL);
    }
    Choice inner = choose_wholly(constraint->class, types, dependency.from, depth + 1);
    if (!inner.instance)
        return;
    Substitution found = {inner.instance->parameters, inner.arguments, NULL};
    match(constraint->arguments.items[dependency.to],
          concrete_type(inner.instance->head.items[dependency.to], &found), known.parameters,
          known.arguments);
}

static Choice choose_wholly(const Class *class, Types types, Positions positions, int depth) {
    Choice choice = choose_instance(class, types, positions);
    if (!choice.instance)
        return choice;
    Constraints context = choice.instance->context;
    for (int round = 0; round < context.count && depth < DEEPEST_CONCRETE_TYPE; round++)
        FOR_EACH (const Constraint *, constraint, context)
            FOR_EACH (Dependency, dependency, constraint->class->dependencies)
                if (!is_decided(constraint->arguments.items[dependency.to], &choice))
                    apply_dependency(&choice, constraint, dependency, depth);
    FOR_EACH (Type *, argument, choice.arguments)
        if (!argument)
            choice.arguments.items[argument_index] = type_unit();
    return choice;
}

Choice choose_concrete_instance(const Class *class, Types types) {
    return choose_wholly(class, types, ALL_POSITIONS, 0);
}

// The function's parameters are its instance's, and then those of the method's own.
Use choose_method(const Variable *method, Types type_arguments) {
    const Class *class = method->class;
    Choice choice = choose_concrete_instance(class, type_arguments);
    Use use = {.type_arguments = choice.arguments};
    FOR_EACH (const Variable *, candidate, class->methods)
        if (candidate == method && choice.instance)
            use.variable = choice.instance->functions[candidate_index];
    for (int i = class->parameters.count; i < type_arguments.count; i++)
        PUSH(use.type_arguments, type_arguments.items[i]);
    return use;
}
