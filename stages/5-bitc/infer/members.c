// What `e.name` means, by the type of e: a field, a test of a union's tag, or a length.
#include "base/tree/data_children.h"
#include "stages/5-bitc/infer/infer.h"

#include <string.h>

Cell referent(Cell cell) {
    return form_of(cell.type) == IS_BOXED ? cell_in(cell.type) : cell;
}

// A field whose type is a copied parameter is as mutable as the value that it is in.
Cell field_cell(Typing *typing, Cell owner, const Leg *leg, int index) {
    const Definition *definition = leg->definition;
    const Slot *slot = &leg->slots.items[index];
    owner = referent(owner);
    Types parameters = {0}, arguments = {0};
    FOR_EACH (Type *, cell, definition->cells) {
        Type *actual = type_part(type_find(owner.type), cell_index);
        bool is_copied = definition->is_copied && definition->is_copied[cell_index];
        PUSH(parameters, type_part(cell, 0));
        PUSH(arguments, is_copied ? owner.mutability : type_part(actual, 0));
        PUSH(parameters, type_part(cell, 1));
        PUSH(arguments, type_part(actual, 1));
    }
    Type *mutability =
        type_find(owner.mutability) == const_mark() ? const_mark() : slot->mutability;
    return (Cell){substitute(typing, mutability, &parameters, &arguments),
                  substitute(typing, slot->type, &parameters, &arguments)};
}

// The index, in the first leg, of a field that every value of the type has; or -1.
static int invariant_slot(const Definition *definition, Name name) {
    if (definition->kind == DEFINES_UNION || definition->kind == DEFINES_EXCEPTIONS)
        return -1;
    FOR_EACH (const Leg *, leg, definition->legs)
        if (find_slot(leg, name) < 0)
            return -1;
    return definition->legs.count ? find_slot(definition->legs.items[0], name) : -1;
}

const Slot *member_slot(const Node *member) {
    if (member->leg)
        return &member->leg->slots.items[find_slot(member->leg, member->name)];
    const Definition *definition =
        definition_of(referent((Cell){NULL, accessed_object(member)->type}).type);
    int index = definition ? invariant_slot(definition, member->name) : -1;
    return index < 0 ? NULL : &definition->legs.items[0]->slots.items[index];
}

static void report_missing(Typing *typing, Type *type, const Definition *definition, Name name,
                           Span span) {
    Diagnostic *error = type_error(typing, span, "`%s` has no field `%s`", shown(type), name);
    Suggestion suggestion = {.word = name};
    for (int i = 0; definition && i < definition->legs.count; i++) {
        const Leg *leg = definition->legs.items[i];
        if (find_slot(leg, name) >= 0)
            add_hint(error, "`%s` has it; use `switch` to find out whether this is one", leg->name);
        FOR_EACH (Slot, slot, leg->slots)
            if (slot.name)
                suggestion_consider(&suggestion, slot.name);
    }
    if (find_method(typing, type, name))
        add_hint(error,
                 "it is a method, which can only be called, on a value whose type is known there");
    else if (suggestion.best && !error->hint)
        add_hint(error, "did you mean `%s`?", suggestion.best);
}

Cell member_cell(Typing *typing, Cell owner, Name name, Span span) {
    TypeForm form = form_of(owner.type);
    if ((form == IS_ARRAY || form == IS_ARRAY_REF || form == IS_VECTOR) &&
        strcmp(name, "length") == 0)
        return (Cell){immutable_mark(), primary_type("word")};
    const Definition *definition = definition_of(referent(owner).type);
    if (definition && is_opaque_in(definition, span.source)) {
        type_error(typing, span, "`%s` is opaque here, so its fields cannot be used",
                   shown(owner.type));
        return new_cell(typing);
    }
    if (definition && find_leg(definition, name))
        return (Cell){immutable_mark(), type_boolean()};
    int index = definition ? invariant_slot(definition, name) : -1;
    if (index < 0) {
        report_missing(typing, owner.type, definition, name, span);
        return new_cell(typing);
    }
    Cell cell = field_cell(typing, owner, definition->legs.items[0], index);
    FOR_EACH (const Leg *, leg, definition->legs)
        if (leg->slots.items[find_slot(leg, name)].is_fixed)
            cell.mutability = immutable_mark();
    return cell;
}
