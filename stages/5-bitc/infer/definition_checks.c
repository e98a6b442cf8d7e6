// What a definition must satisfy if its values are to have a layout.
#include "base/exact/layout.h"
#include "stages/5-bitc/infer/infer.h"

#include <inttypes.h>

// A definition that a value of this type would hold in line, but whose size is not known yet.
static const Definition *unfinished_part(Type *concrete, const Definition *current, Map *visited) {
    if (form_of(concrete) == IS_ARRAY)
        return unfinished_part(type_part(concrete, 0), current, visited);
    const Definition *definition = definition_of(concrete);
    if (!definition || map_get(visited, concrete))
        return NULL;
    if (definition == current || definition->legs.count == 0 ||
        definition->kind == DEFINES_EXCEPTIONS)
        return definition;
    map_put(visited, concrete, concrete);
    const Definition *found = NULL;
    FOR_EACH (const Leg *, leg, definition->legs)
        for (int i = 0; i < leg->slots.count && !found; i++)
            found = unfinished_part(slot_type(concrete, &leg->slots.items[i]), current, visited);
    return found;
}

void check_size(Typing *typing, Type *type, Span span) {
    Type *concrete = concrete_type(type, NULL);
    const Definition *unfinished = unfinished_part(concrete, NULL, &(Map){0});
    if (unfinished)
        type_error(typing, span, "the size of `%s` is not known here",
                   unfinished->constructor.constructor.name);
    else if (layout_of(concrete)->size > LARGEST_TYPE_BYTES)
        type_error(typing, span, "a value of this type would take more than %d MB",
                   LARGEST_TYPE_BYTES >> 20)
            ->hint = "a vector can be longer than an array";
}

static bool fits_in_slot(const Slot *slot) {
    if (!slot->bits || slot->bits == 64)
        return true;
    int64_t above = slot->fixed_value >> (slot->bits - (form_of(slot->type) == IS_SIGNED));
    return above == 0 || above == -1;
}

// A slot that is wrong becomes unit, so that nothing later meets an endless type.
static void check_slot(Typing *typing, const Definition *definition, Slot *slot) {
    const Definition *unfinished =
        unfinished_part(concrete_type(slot->type, NULL), definition, &(Map){0});
    Types variables = {0};
    FOR_EACH (Type *, parameter, definition->parameters)
        PUSH(variables, parameter);
    collect_variables(slot->type, &variables);
    if (unfinished)
        type_error(typing, slot->span, "this field holds a `%s`, whose size is not known here",
                   unfinished->constructor.constructor.name)
            ->hint = "hold a reference to it: declare that type `:boxed`, or write `(boxed T)`";
    else if (variables.count > definition->parameters.count)
        type_error(typing, slot->span, "`%s` is not a parameter of this type",
                   LAST(variables)->name);
    else if (slot->is_fixed && !fits_in_slot(slot))
        type_error(typing, slot->span, "%" PRId64 " does not fit in these %d bits",
                   slot->fixed_value, slot->bits);
    else if (!slot->name && !is_integer_type(slot->type) && form_of(slot->type) != IS_BOOL)
        type_error(typing, slot->span, "padding must be of an integer type or a bitfield");
    else
        return;
    *slot = (Slot){slot->name, slot->span, type_unit(), immutable_mark(), 0, false, 0};
}

static void check_tag(Typing *typing, const Definition *definition) {
    const Slot *tag = &definition->tag;
    bool is_bool = form_of(tag->type) == IS_BOOL;
    if (form_of(tag->type) != IS_UNSIGNED && !is_bool) {
        type_error(typing, tag->span, "a tag must be of an unsigned type");
        return;
    }
    int bits = tag->bits ? tag->bits : is_bool ? 1 : number_bits(tag->type);
    if (bits < 31 && definition->legs.count > 1 << bits)
        type_error(typing, tag->span, "a %d-bit tag cannot tell %d constructors apart", bits,
                   definition->legs.count);
}

static bool marks_differ(Mark first, Mark second) {
    for (int64_t bit = 0; bit < first.bits.width; bit++) {
        int64_t other = first.bits.offset + bit - second.bits.offset;
        if (other >= 0 && other < second.bits.width &&
            (first.value >> bit & 1) != (second.value >> other & 1))
            return true;
    }
    return false;
}

static void check_repr_legs(Typing *typing, const Layout *layout, const Leg *earlier,
                            const Leg *leg) {
    const LegLayout *theirs = &layout->legs[earlier->number], *ours = &layout->legs[leg->number];
    FOR_EACH (Slot, slot, leg->slots) {
        int other = slot.name ? find_slot(earlier, slot.name) : -1;
        if (other < 0)
            continue;
        const Slot *namesake = &earlier->slots.items[other];
        if (!is_same_type(namesake->type, slot.type) || namesake->bits != slot.bits)
            type_error(typing, slot.span, "`%s` has another type in `%s`", slot.name,
                       earlier->name);
        else if (theirs->slots[other].offset != ours->slots[slot_index].offset)
            type_error(typing, slot.span,
                       "`%s` is at bit %" PRId64 " here, but at bit %" PRId64 " in `%s`", slot.name,
                       ours->slots[slot_index].offset, theirs->slots[other].offset, earlier->name);
    }
    FOR_EACH (Mark, first, theirs->marks)
        FOR_EACH (Mark, second, ours->marks)
            if (marks_differ(first, second))
                return;
    type_error(typing, leg->slots.count ? leg->slots.items[0].span : leg->definition->span,
               "nothing tells `%s` from `%s`", leg->name, earlier->name)
        ->hint = "their `where` clauses must fix some bit to different values";
}

void check_type_definition(Typing *typing, const Definition *definition, const Leg *first_new) {
    for (int i = first_new->number; i < definition->legs.count; i++)
        for (int j = 0; j < definition->legs.items[i]->slots.count; j++)
            check_slot(typing, definition, &definition->legs.items[i]->slots.items[j]);
    if (definition->tag.type)
        check_tag(typing, definition);
    if (typing->core.has_failed || definition->kind == DEFINES_EXCEPTIONS)
        return;
    Type *type = type_new(&definition->constructor.constructor, definition->cells.items,
                          definition->cells.count);
    check_size(typing, type, definition->span);
    FOR_EACH (const Leg *, leg, definition->legs)
        for (int i = 0; i < leg->number && definition->kind == DEFINES_REPR; i++)
            check_repr_legs(typing, layout_of(concrete_type(type, NULL)), definition->legs.items[i],
                            leg);
}
