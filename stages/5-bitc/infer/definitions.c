// Structs, unions, reprs and exceptions: their slots, and the types of their constructors.
//
//     (union (maybe 'a) no (yes it:'a))   =>   no : (maybe 'a)    yes : (fn 'a -> (maybe 'a))
#include "base/tree/data_children.h"
#include "stages/2-v/generalise.h"
#include "stages/5-bitc/infer/infer.h"

static Slot slot_of(Typing *typing, Node *entry) {
    Slot slot = {.name = entry->name, .span = entry->span, .is_fixed = entry->kids.count > 1};
    written_slot(typing, entry_value(entry), &slot);
    if (slot.is_fixed) {
        infer(&typing->core, kid(entry, 1), by_rule(slot.type, "it is the value of that field"));
        slot.fixed_value = kid(entry, 1)->integer;
        slot.mutability = immutable_mark();
    }
    return slot;
}

static void add_leg(Typing *typing, Definition *definition, Node *constructor) {
    Leg *leg = NEW(Leg);
    *leg = (Leg){constructor->name, definition, definition->legs.count, {0}};
    FOR_EACH (Node *, entry, constructor->kids)
        if (entry_value(entry)->kind != NODE_METHOD)
            PUSH(leg->slots, slot_of(typing, entry));
    PUSH(definition->legs, leg);
    constructor->variable->leg = leg;
}

// A parameter is copied if its mutability reaches no slot's type.
static void find_copied_parameters(Definition *definition) {
    definition->is_copied = NEW_ARRAY(bool, definition->cells.count);
    FOR_EACH (Type *, cell, definition->cells) {
        bool is_copied = !definition->is_boxed;
        FOR_EACH (const Leg *, leg, definition->legs)
            FOR_EACH (Slot, slot, leg->slots)
                is_copied = is_copied && !mentions(slot.type, type_part(cell, 0));
        definition->is_copied[cell_index] = is_copied;
    }
}

static void type_constructor(const Definition *definition, Variable *variable, Scheme *scheme) {
    Types parts = {0};
    FOR_EACH (Slot, slot, variable->leg->slots)
        if (takes_argument(&slot))
            PUSH(parts, slot.type);
    PUSH(parts, defined_cell(definition, definition->cells).type);
    variable->type =
        parts.count > 1 ? type_new(&FUNCTION_TYPE, parts.items, parts.count) : LAST(parts);
    variable->scheme = scheme;
}

// The method of a value type is given the value itself, not a copy.
static void proclaim_method(Typing *typing, const Definition *definition, Node *method) {
    Type *self = defined_cell(definition, definition->cells).type;
    Types parts = {0};
    PUSH(parts, definition->is_boxed
                    ? self
                    : TYPE(BY_REF_TYPE, cell_type((Cell){new_mutability(typing), self})));
    Type *written = written_cell(typing, method).type;
    FOR_EACH (Type *, part, written->parts)
        PUSH(parts, part);
    proclaim(typing, method->variable, type_new(&FUNCTION_TYPE, parts.items, parts.count),
             NEW(Scheme));
}

static void declare_methods(Typing *typing, Definition *definition, Node *constructor) {
    Nodes *methods = NEW(Nodes);
    FOR_EACH (Node *, entry, constructor->kids)
        if (entry_value(entry)->kind == NODE_METHOD)
            PUSH(*methods, entry);
    map_put(&typing->methods, definition, methods);
    FOR_EACH (Node *, entry, *methods)
        if (definition->kind == DEFINES_STRUCT)
            proclaim_method(typing, definition, entry_value(entry));
}

static Nodes read_heading(Typing *typing, Definition *definition, Node *data_type) {
    Nodes constructors = {0};
    definition->cells = definition->parameters = (Types){0};
    FOR_EACH (Node *, part, data_type->kids) {
        if (part->kind == NODE_TYPE_VARIABLE) {
            PUSH(definition->cells, cell_type(written_cell(typing, part)));
            PUSH(definition->parameters, part->type);
        } else if (part->kind == NODE_TAG_TYPE) {
            definition->tag.span = part->span;
            written_slot(typing, kid(part, 0), &definition->tag);
        } else {
            PUSH(constructors, part);
        }
    }
    return constructors;
}

static void generalise_definition(const Definition *definition, Nodes constructors, int level) {
    FOR_EACH (Type *, cell, definition->cells)
        generalise(cell, level);
    FOR_EACH (Node *, constructor, constructors) {
        generalise(constructor->variable->type, level);
        FOR_EACH (Slot, slot, constructor->variable->leg->slots)
            generalise(slot.type, level);
    }
}

void define_type(Typing *typing, Node *data_type, Nodes constraints) {
    Definition *definition = data_type->definition;
    Nodes constructors = read_heading(typing, definition, data_type);
    if (definition->kind == DEFINES_EXCEPTIONS)
        typing->exceptions = definition;
    if (constructors.count == 0)
        return;
    Scheme *scheme = NEW(Scheme);
    scheme->parameters = definition->parameters;
    FOR_EACH (Node *, constraint, constraints)
        PUSH(scheme->constraints, written_constraint(typing, constraint));

    if (definition->kind == DEFINES_OBJECT) {
        define_object(typing, definition, constructors.items[0]);
    } else {
        FOR_EACH (Node *, constructor, constructors)
            add_leg(typing, definition, constructor);
        find_copied_parameters(definition);
    }
    check_type_definition(typing, definition, constructors.items[0]->variable->leg);
    FOR_EACH (Node *, constructor, constructors)
        type_constructor(definition, constructor->variable, scheme);
    declare_methods(typing, definition, constructors.items[0]);

    generalise_definition(definition, constructors, OUTERMOST_LEVEL);
    FOR_EACH (Constraint *, constraint, scheme->constraints)
        FOR_EACH (Type *, argument, constraint->arguments)
            generalise(argument, OUTERMOST_LEVEL);
}
