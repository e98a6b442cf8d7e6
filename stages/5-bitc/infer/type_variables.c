// Mutabilities, and walks over the variables of a type.
#include "stages/5-bitc/infer/infer.h"

// A trait of their own keeps mutabilities apart from types.
enum { MUTABILITY = 1 << 8 };

static const ExactConstructor MUTABLE = {{"mutable", MUTABILITY}, IS_MUTABILITY, 0};
static const ExactConstructor IMMUTABLE = {{"immutable", MUTABILITY}, IS_MUTABILITY, 0};

Type *mutable_mark(void) {
    static Type mark = {.constructor = &MUTABLE.constructor};
    return &mark;
}

Type *immutable_mark(void) {
    static Type mark = {.constructor = &IMMUTABLE.constructor};
    return &mark;
}

Type *const_mark(void) {
    static Type mark = {.constructor = &IMMUTABLE.constructor};
    return &mark;
}

Type *new_mutability(const Typing *typing) {
    return type_variable(typing->core.level, MUTABILITY);
}

Cell new_cell(const Typing *typing) {
    return (Cell){new_mutability(typing), new_variable(&typing->core)};
}

static void collect(Type *type, Types *variables, size_t walk) {
    type = type_find(type);
    if (type->level == CONCRETE_LEVEL || !type_first_visit(type, walk))
        return;
    if (type_is_variable(type) && !(type->traits & MUTABILITY))
        PUSH(*variables, type);
    FOR_EACH (Type *, part, type->parts)
        collect(part, variables, walk);
}

void collect_variables(Type *type, Types *variables) {
    size_t walk = type_begin_walk();
    FOR_EACH (Type *, known, *variables)
        type_first_visit(type_find(known), walk);
    collect(type, variables, walk);
}

static bool reaches(Type *type, const Type *variable, size_t walk) {
    type = type_find(type);
    if (type_first_visit(type, walk))
        FOR_EACH (Type *, part, type->parts)
            if (reaches(part, variable, walk))
                return true;
    return type == variable;
}

bool mentions(Type *type, Type *variable) {
    return reaches(type, type_find(variable), type_begin_walk());
}

static Type *replacement(const Typing *typing, Type *variable, Types *parameters,
                         Types *arguments) {
    int index = 0;
    while (index < parameters->count && type_find(parameters->items[index]) != variable)
        index++;
    if (index == parameters->count) {
        PUSH(*parameters, variable);
        PUSH(*arguments, NULL);
    }
    if (!arguments->items[index])
        arguments->items[index] = type_variable(typing->core.level, variable->traits);
    return arguments->items[index];
}

static Type *copy(const Typing *typing, Type *type, Types *parameters, Types *arguments,
                  size_t walk) {
    type = type_find(type);
    if (type_is_variable(type))
        return replacement(typing, type, parameters, arguments);
    if (type->level == CONCRETE_LEVEL)
        return type;
    if (type_first_visit(type, walk)) {
        Types parts = {0};
        FOR_EACH (Type *, part, type->parts)
            PUSH(parts, copy(typing, part, parameters, arguments, walk));
        type->copy = type_new(type->constructor, parts.items, parts.count);
    }
    return type->copy;
}

Type *substitute(const Typing *typing, Type *type, Types *parameters, Types *arguments) {
    return copy(typing, type, parameters, arguments, type_begin_walk());
}
