// Locations: the expressions that can be set, and whether they may be.
//
//     (let ((n 0)) (set! n 1))   makes n mutable, since its binder left that open
#include "base/tree/data_children.h"
#include "stages/5-bitc/infer/infer.h"

static bool is_sequence_in_line(const Node *index) {
    return form_of(accessed_object(index)->type) == IS_ARRAY;
}

bool is_location(const Node *expression) {
    switch (expression->kind) {
    case NODE_NAME: return !expression->variable->class;
    case NODE_DEREF: return true;
    case NODE_INDEX:
        return !is_sequence_in_line(expression) || is_location(accessed_object(expression));
    case NODE_MEMBER:
        return form_of(accessed_object(expression)->type) != IS_DEFINED ||
               is_location(accessed_object(expression));
    default: return false;
    }
}

Type *mutability_of(Typing *typing, Node *expression) {
    Type *mutability = NULL;
    const Scheme *scheme = expression->kind == NODE_NAME ? expression->variable->scheme : NULL;
    if (expression->kind == NODE_NAME && (!scheme || scheme->parameters.count == 0))
        mutability = map_get(&typing->mutabilities, expression->variable);
    else if (expression->kind == NODE_INDEX && is_sequence_in_line(expression))
        mutability = mutability_of(typing, accessed_object(expression));
    else
        mutability = map_get(&typing->mutabilities, expression);
    return mutability ? mutability : immutable_mark();
}

static Type *located(Typing *typing, Node *node, Cell cell) {
    map_put(&typing->mutabilities, node, cell.mutability);
    return cell.type;
}

static bool start_alike(const Leg *first, const Leg *second, int last) {
    for (int i = 0; i <= last; i++) {
        const Slot *ours = &first->slots.items[i];
        if (i >= second->slots.count || ours->name != second->slots.items[i].name ||
            ours->bits != second->slots.items[i].bits ||
            !is_same_type(ours->type, second->slots.items[i].type))
            return false;
    }
    return true;
}

// A case for several constructors sees the fields that are in the same place in all of them.
static Cell case_field(Typing *typing, Node *member, const Node *arm, Cell owner) {
    const Leg *first = kid(arm, 1)->leg;
    int index = find_slot(first, member->name);
    if (index < 0 && find_leg(first->definition, member->name))
        return (Cell){immutable_mark(), type_boolean()};
    bool is_repr = first->definition->kind == DEFINES_REPR, is_fixed = false;
    for (int i = 1; i < arm->kids.count - 1; i++) {
        const Leg *leg = kid(arm, i)->leg;
        int own = find_slot(leg, member->name);
        if (own < 0 || (!is_repr && !start_alike(first, leg, index))) {
            type_error(typing, member->span,
                       own < 0 ? "`%s` has no field `%s`" : "`%s` keeps `%s` in another place",
                       leg->name, member->name);
            return new_cell(typing);
        }
        is_fixed |= leg->slots.items[own].is_fixed;
    }
    member->leg = first;
    Cell cell = field_cell(typing, owner, first, index);
    return (Cell){is_fixed ? immutable_mark() : cell.mutability, cell.type};
}

// If the type is not known yet, the member becomes a constraint on it.
Type *infer_member(Typing *typing, Node *member) {
    Node *operand = accessed_object(member);
    const Node *arm =
        operand->kind == NODE_NAME ? map_get(&typing->cases, operand->variable) : NULL;
    if (arm)
        operand->type = operand->variable->type;
    Cell owner = {.type = known_type(typing, operand)};
    owner.mutability = mutability_of(typing, operand);
    if (arm)
        return located(typing, member, case_field(typing, member, arm, owner));
    if (form_of(referent(owner).type) != IS_VARIABLE)
        return located(typing, member, member_cell(typing, owner, member->name, member->span));
    Cell cell = new_cell(typing);
    Type *arguments = TYPE(&TUPLE_TYPE, owner.type, owner.mutability, cell.type, cell.mutability);
    require(typing, new_constraint(NULL, arguments->parts, member->span));
    LAST(typing->pending)->member = member->name;
    return located(typing, member, cell);
}

// What is not known to be an array or an ArrayRef is taken for a vector.
Type *infer_index(Typing *typing, Node *index) {
    Type *sequence = known_type(typing, accessed_object(index));
    if (form_of(sequence) == IS_BOXED && form_of(cell_in(sequence).type) == IS_ARRAY) {
        index->kids.items[0] = NODE(NODE_DEREF, kid(index, 0)->span, kid(index, 0));
        sequence = known_type(typing, kid(index, 0));
    }
    infer(&typing->core, index_operand(index),
          by_rule(primary_type("word"), "an index is a `word`"));
    if (form_of(sequence) == IS_ARRAY)
        return type_part(sequence, 0);
    if (form_of(sequence) == IS_ARRAY_REF)
        return located(typing, index, cell_in(sequence));
    Cell item = new_cell(typing);
    require_type(&typing->core, accessed_object(index), sequence,
                 by_rule(TYPE(VECTOR_TYPE, cell_type(item)),
                         "only an array, an ArrayRef or a vector can be indexed"));
    return located(typing, index, item);
}

Type *infer_deref(Typing *typing, Node *deref) {
    Cell contents = new_cell(typing);
    infer(&typing->core, sole_operand(deref),
          by_rule(TYPE(BOXED_TYPE, cell_type(contents)), "only a reference can be followed"));
    return located(typing, deref, contents);
}

static bool is_wholly_mutable(Typing *typing, Cell cell) {
    if (type_find(cell.mutability) == mutable_mark())
        return true;
    if (form_of(cell.type) == IS_ARRAY)
        return is_wholly_mutable(typing,
                                 (Cell){cell.mutability, type_part(type_find(cell.type), 0)});
    const Definition *definition = definition_of(cell.type);
    if (!definition || definition->kind != DEFINES_STRUCT || definition->legs.count == 0)
        return false;
    const Leg *leg = definition->legs.items[0];
    FOR_EACH (Slot, slot, leg->slots)
        if (takes_argument(&slot) &&
            !is_wholly_mutable(typing, field_cell(typing, cell, leg, slot_index)))
            return false;
    return true;
}

static const char *how_to_allow(const Node *target, Type *mutability) {
    if (type_find(mutability) == const_mark())
        return "nothing in a `const` can be set; make a copy of it, and set that";
    switch (target->kind) {
    case NODE_NAME: return arena_format("declare it as `%s:(mutable T)`", target->variable->name);
    case NODE_MEMBER: return arena_format("declare the field as `%s:(mutable T)`", target->name);
    case NODE_INDEX: return "the items must be `(mutable T)` in the type of the array or vector";
    default: return "the reference must be a `(boxed (mutable T))`";
    }
}

Type *infer_set(Typing *typing, Node *set) {
    Node *target = assign_target(set);
    Cell cell = {.type = infer(&typing->core, target, ANYTHING)};
    cell.mutability = mutability_of(typing, target);
    if (!is_location(target))
        type_error(typing, target->span, "this is not a location, so it cannot be set")->hint =
            "a location is a variable, or a field, an item or the target of a reference";
    else if (!is_wholly_mutable(typing, cell) &&
             !unify(cell.mutability, mutable_mark(), &(Clash){0}))
        type_error(typing, target->span, "`%s` is not mutable", span_text(target->span))->hint =
            how_to_allow(target, cell.mutability);
    infer(&typing->core, assign_value(set), like_node(target, "the location"));
    return type_unit();
}
