// The end of inference. Every instance is known by now, wherever it was declared, so each variable
// that is still open is given a type, and each constraint an instance.
//
//     (IntLit 'a) (Weight (pair 'a bool))   =>   'a is int32, if that has a Weight
#include "stages/5-bitc/infer/infer.h"
#include "stages/5-bitc/notation.h"

#include <float.h>
#include <math.h>
#include <string.h>

// In order of preference.
static const char *const INTEGERS[] = {"int32",  "int64", "uint64", "word", "uint32",
                                       "uint16", "uint8", "int16",  "int8", NULL};
static const char *const FLOATS[] = {"double", "float", NULL};
static const char *const OTHERS[] = {"int32", "unit", "uint32", "double", NULL};

static bool can_hold(Type *type, const Node *literal) {
    if (literal->kind == NODE_FLOAT)
        return form_of(type) != IS_FLOATING || number_bits(type) > 32 ||
               fabs(literal->number) < (double)FLT_MAX + 0x1p103;
    if (!is_integer_type(type))
        return true;
    int bits = number_bits(type);
    if (literal->kind == NODE_BIG_INTEGER)
        return form_of(type) == IS_UNSIGNED && bits == 64;
    int64_t above = literal->integer >> (bits - 1);
    return form_of(type) == IS_SIGNED ? above == 0 || above == -1 : above == 0 || above == 1;
}

unsigned literal_range(const Node *literal) {
    const char *const *names = literal->kind == NODE_FLOAT ? FLOATS : INTEGERS;
    unsigned range = 0;
    for (int i = 0; names[i]; i++)
        range |= (unsigned)can_hold(primary_type(names[i]), literal) << i;
    return range;
}

static const Constraint *unmet(Typing *typing, const Constraint *constraint,
                               const Substitution *substitution, int depth);

static const Constraint *first_unmet(Typing *typing, Constraints constraints,
                                     Substitution substitution, int depth) {
    const Constraint *failure = NULL;
    for (int i = 0; i < constraints.count && !failure; i++)
        failure = unmet(typing, constraints.items[i], &substitution, depth + 1);
    return failure;
}

// Gives NULL, or the concrete constraint that is to blame. One that needs itself is met.
static const Constraint *unmet(Typing *typing, const Constraint *constraint,
                               const Substitution *substitution, int depth) {
    const Class *class = constraint->class;
    Constraint *concrete = new_constraint(
        class, concrete_types(constraint->arguments, substitution), constraint->span);
    concrete->literal = constraint->literal;
    if (concrete->literal && !can_hold(concrete->arguments.items[0], concrete->literal))
        return concrete;
    if (!map_get(&typing->verdicts, class))
        map_put(&typing->verdicts, class, NEW(Map));
    Map *verdicts = map_get(&typing->verdicts, class);
    const Constraint **verdict = map_get(verdicts, concrete_key(concrete->arguments));
    if (verdict)
        return *verdict;
    map_put(verdicts, concrete_key(concrete->arguments), verdict = NEW(const Constraint *));
    concrete->literal = NULL;

    Choice choice = choose_concrete_instance(class, concrete->arguments);
    if (!choice.instance || choice.rival || depth > DEEPEST_CONCRETE_TYPE)
        return *verdict = concrete;
    *verdict =
        first_unmet(typing, choice.instance->context,
                    (Substitution){choice.instance->parameters, choice.arguments, NULL}, depth);
    if (!*verdict)
        *verdict = first_unmet(typing, class->superclasses,
                               (Substitution){class->parameters, concrete->arguments, NULL}, depth);
    // The library's own classes, whose names start with __, would mean nothing to a user.
    if (*verdict && strncmp((*verdict)->class->name, "__", 2) == 0)
        *verdict = concrete;
    return *verdict;
}

static bool would_do(Typing *typing, Type *variable, Type *candidate, Constraints constraints) {
    Substitution trial = {{&variable, 1, 1}, {&candidate, 1, 1}, NULL};
    FOR_EACH (const Constraint *, constraint, constraints) {
        Types open = {0};
        FOR_EACH (Type *, argument, constraint->arguments)
            collect_variables(argument, &open);
        if (constraint->class && open.count == 1 && unmet(typing, constraint, &trial, 0))
            return false;
    }
    return true;
}

static const char *const *candidates_for(const Typing *typing, Type *variable,
                                         Constraints constraints) {
    FOR_EACH (const Constraint *, constraint, constraints) {
        if (type_find(constraint->arguments.items[0]) != variable)
            continue;
        if (constraint->class == typing->integer_literals)
            return INTEGERS;
        if (constraint->class == typing->float_literals)
            return FLOATS;
    }
    return OTHERS;
}

// The types of literals go first, since other variables may follow from them.
static void choose_defaults(Typing *typing, bool is_for_literals) {
    Types open = {0};
    Map concerns = {0}; // a variable -> the Constraints that mention it
    FOR_EACH (Constraint *, constraint, typing->pending) {
        Types variables = {0};
        for (int i = 0; constraint->class && i < constraint->arguments.count; i++)
            collect_variables(constraint->arguments.items[i], &variables);
        FOR_EACH (Type *, variable, variables) {
            if (!map_get(&concerns, variable)) {
                map_put(&concerns, variable, NEW(Constraints));
                PUSH(open, variable);
            }
            Constraints *list = map_get(&concerns, variable);
            PUSH(*list, constraint);
        }
    }
    FOR_EACH (Type *, variable, open) {
        Constraints constraints = *(Constraints *)map_get(&concerns, variable);
        const char *const *names = candidates_for(typing, variable, constraints);
        if (variable->link || (is_for_literals && names == OTHERS))
            continue;
        int chosen = 0;
        while (names[chosen] &&
               !would_do(typing, variable, primary_type(names[chosen]), constraints))
            chosen++;
        if (!names[chosen] && names == OTHERS)
            type_error(typing, constraints.items[0]->span,
                       "nothing says which instance of `%s` is meant",
                       constraints.items[0]->class->name)
                ->hint = "give the expression a type, as in `e:T`";
        variable->link = primary_type(names[names[chosen] ? chosen : 0]);
        improve(typing);
    }
}

static void report(Typing *typing, const Constraint *needed, const Constraint *failure) {
    TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_MESSAGE};
    Type *type = failure->arguments.items[0];
    const Node *literal = failure->literal ? failure->literal : needed->literal;
    const Instance *rival = choose_concrete_instance(failure->class, failure->arguments).rival;
    const char *text = constraint_text(&writer, failure);
    Diagnostic *error;
    if (literal)
        error = type_error(typing, needed->span,
                           failure->literal ? "%s does not fit in `%s`"
                                            : "%s cannot have the type `%s`",
                           span_text(literal->span), shown(type));
    else if (type == primary_type("quad"))
        error =
            type_error(typing, needed->span,
                       "arithmetic on `quad` is not supported: there is no instance `%s`", text);
    else
        error = type_error(typing, needed->span,
                           rival ? "several instances fit `%s`, and none is the most specific"
                                 : "there is no instance `%s`",
                           text);
    if (literal && !failure->literal && form_of(type) == IS_FLOATING)
        add_hint(error, "a floating-point literal has a point, as in `1.0`");
    if (literal && literal->span.start != needed->span.start && !literal->span.source->is_library)
        add_note(error, literal->span, "the literal is here");
    if (!literal && !is_same_constraint(needed, failure))
        add_hint(error, "it is needed for `%s`", constraint_text(&writer, needed));
}

void solve_leftovers(Typing *typing) {
    typing->pending = typing->leftovers;
    improve(typing);
    choose_defaults(typing, true);
    choose_defaults(typing, false);
    if (typing->core.has_failed)
        return;
    int last_reported = -1;
    FOR_EACH (const Constraint *, constraint, typing->pending) {
        typing->core.has_failed = false;
        const Constraint *failure = constraint->class ? unmet(typing, constraint, NULL, 0) : NULL;
        if (failure && span_line(constraint->span) != last_reported) {
            report(typing, constraint, failure);
            last_reported = span_line(constraint->span);
        } else if (!constraint->class && !constraint->is_settled) {
            type_error(typing, constraint->span, "nothing says which type's `%s` this is",
                       constraint->member)
                ->hint = "give the variable a type, as in `x:T`";
        }
    }
}
