// Unification by union-find, with levels, traits and rows.
//
//     a -> [a]      with  Int -> b         links a to Int, and b to [Int]
//     {x: a, ...r}  with  {y: Int, ...s}   links r to {y: Int, ...t}, and s to {x: a, ...t}
//
// Two types that have been unified are linked too, so that shared parts are compared only once.
#include "stages/2-v/unify.h"

static bool fail(Clash *clash, Clash why) {
    *clash = why;
    return false;
}

static bool is_flexible(const Type *type) {
    return type_is_variable(type) && !type->is_rigid;
}

// Only such a variable can be the rest of records that list different labels.
static bool is_row(const Type *type) {
    return is_flexible(type) && (type->traits & RECORD_LIKE);
}

// No type is both a record and something that can be added.
static bool can_have(const Type *type, Traits traits) {
    if (type->constructor)
        return (type->constructor->traits & traits) == traits;
    return !((type->traits | traits) & RECORD_LIKE) || !((type->traits | traits) & ADDABLE);
}

// A variable takes on the traits, and any other type hands them down to its parts. The rest of a
// record is a part, so the fields that it gains later will need them too.
static bool require_traits(Type *type, Traits traits, Clash *clash) {
    type = type_find(type);
    if ((type->traits & traits) == traits)
        return true;
    if (!can_have(type, traits))
        return fail(clash, (Clash){CLASH_TRAIT, type, .traits = traits});
    for (int i = 0; i < type->parts.count; i++) {
        // Only the rest of a record has to be a record itself.
        bool is_last = i == type->parts.count - 1;
        Traits wanted = is_last ? traits : traits & ~RECORD_LIKE;
        if (!require_traits(type_part(type, i), wanted, clash))
            return false;
    }
    type->traits |= traits;
    return true;
}

static void add_absent_label(Type *variable, Name label) {
    for (const LabelList *known = variable->absent; known; known = known->next)
        if (known->label == label)
            return;
    LabelList *longer = NEW(LabelList);
    *longer = (LabelList){label, variable->absent};
    variable->absent = longer;
}

static bool require_absent(Type *type, const LabelList *absent, Clash *clash) {
    bool has_fields = type->constructor == &RECORD_TYPE;
    for (; absent; absent = absent->next) {
        if (has_fields && type_of_field(type, absent->label))
            return fail(clash, (Clash){CLASH_ABSENT_LABEL, type, .label = absent->label});
        Type *rest = has_fields ? type_last_part(type) : type;
        if (type_is_variable(rest))
            add_absent_label(rest, absent->label);
    }
    return true;
}

// The occurs check. The same walk lowers levels, since whatever can see the variable is about to
// see all of the type. A part of a lower level needs neither, and is skipped.
static bool occurs(const Type *variable, Type *type, size_t walk) {
    type = type_find(type);
    if (type == variable)
        return true;
    if (type->level < variable->level || !type_first_visit(type, walk))
        return false;
    if (type_is_variable(type)) {
        type->level = variable->level;
        return false;
    }
    FOR_EACH (Type *, part, type->parts)
        if (occurs(variable, part, walk))
            return true;
    type_update_level(type);
    return false;
}

// r = {x: Int, ...r} needs no infinite type. It says only that r already has such a field.
static Type *without_own_rest(const Type *variable, Type *type) {
    if (!is_row(variable) || type->constructor != &RECORD_TYPE)
        return type;
    type_gather_fields(type);
    if (type_last_part(type) != variable)
        return type;
    Type *record = type_new(&RECORD_TYPE, type->parts.items, type->parts.count);
    record->labels = type->labels;
    LAST(record->parts) = type_variable(variable->level, NO_TRAITS);
    return record;
}

static bool bind(Type *variable, Type *type, Clash *clash) {
    type = without_own_rest(variable, type);
    if (occurs(variable, type, type_begin_walk()))
        return fail(clash, (Clash){.kind = CLASH_INFINITE, .actual = variable, .expected = type});
    if (!require_traits(type, variable->traits, clash))
        return false;
    if (!require_absent(type, variable->absent, clash))
        return false;
    variable->link = type;
    return true;
}

// The first label of `record` that `other` lacks and cannot gain, or NULL.
static Name impossible_label(Type *record, Type *other) {
    int count = type_gather_fields(record);
    type_gather_fields(other);
    Type *rest = type_last_part(other);
    if (is_row(rest) || (is_flexible(rest) && rest != type_last_part(record)))
        return NULL;
    for (int i = 0; i < count; i++)
        if (!type_of_field(other, record->labels[i]))
            return record->labels[i];
    return NULL;
}

// A record of the fields that `record` has and `other` lacks, followed by `rest`.
static Type *surplus(Type *record, Type *other, Type *rest) {
    static VECTOR(Field) fields;
    fields.count = 0;
    for (int i = 0, count = type_gather_fields(record); i < count; i++)
        if (!type_of_field(other, record->labels[i]))
            PUSH(fields, type_field(record, i));
    return type_record(fields.items, fields.count, rest);
}

// Gives each record, as its rest, the fields that only the other has.
static bool unify_rests(Type *actual, Type *expected, Clash *clash) {
    Name label;
    if ((label = impossible_label(expected, actual)))
        return fail(clash, (Clash){CLASH_MISSING_LABEL, actual, expected, .label = label});
    if ((label = impossible_label(actual, expected)))
        return fail(clash, (Clash){CLASH_EXTRA_LABEL, actual, expected, .label = label});
    Type *actual_rest = type_last_part(actual), *expected_rest = type_last_part(expected);
    Type *shared = !is_flexible(actual_rest)     ? actual_rest
                   : !is_flexible(expected_rest) ? expected_rest
                                                 : type_variable(actual_rest->level, NO_TRAITS);
    Type *for_actual = surplus(expected, actual, shared);
    if (actual_rest == expected_rest)
        return unify(actual_rest, surplus(actual, expected, for_actual), clash);
    Type *for_expected = surplus(actual, expected, shared);
    return unify(actual_rest, for_actual, clash) && unify(for_expected, expected_rest, clash);
}

static bool unify_common_fields(Type *actual, Type *expected, Clash *clash) {
    for (int i = 0; i < type_gather_fields(expected); i++) {
        Type *field = type_of_field(actual, expected->labels[i]);
        if (field && !unify(field, type_part(expected, i), clash))
            return false;
    }
    return true;
}

// Unifying one field can give either record more fields, which must then be compared too.
static bool unify_records(Type *actual, Type *expected, Clash *clash) {
    int count;
    do {
        count = type_gather_fields(actual) + type_gather_fields(expected);
        if (!unify_common_fields(actual, expected, clash))
            return false;
    } while (count != type_gather_fields(actual) + type_gather_fields(expected));
    return unify_rests(actual, expected, clash);
}

static bool unify_parts(Type *actual, Type *expected, Clash *clash) {
    if (actual->constructor == &RECORD_TYPE && expected->constructor == &RECORD_TYPE)
        return unify_records(actual, expected, clash);
    if (type_is_variable(actual) || actual->constructor != expected->constructor ||
        actual->parts.count != expected->parts.count)
        return fail(clash,
                    (Clash){.kind = CLASH_DIFFERENT, .actual = actual, .expected = expected});
    for (int i = 0; i < actual->parts.count; i++)
        if (!unify(type_part(actual, i), type_part(expected, i), clash))
            return false;
    return true;
}

// Of two equal types, the one with the lower level stays, since walks can skip it more often.
static void merge(Type *first, Type *second) {
    if (first == second || first->parts.count == 0)
        return;
    if (first->level < second->level)
        second->link = first;
    else
        first->link = second;
}

bool unify(Type *actual, Type *expected, Clash *clash) {
    actual = type_find(actual);
    expected = type_find(expected);
    if (actual == expected)
        return true;
    if (is_flexible(expected))
        return bind(expected, actual, clash);
    if (is_flexible(actual))
        return bind(actual, expected, clash);
    if (!unify_parts(actual, expected, clash))
        return false;
    merge(type_find(actual), type_find(expected));
    return true;
}
