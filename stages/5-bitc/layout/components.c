// Scalar replacement of small aggregates. A value with only a few scalars in it is passed as those
// scalars, and a local variable that is never lent keeps each in a register. The components know
// their offsets, so such a variable is still a Place, and the rest of the pass need not care.
//
//     (let p (make point 1 2)) (member y p)   =>   (let p+0 0) (let p+4 0)
//                                                  (assign p+0 1) (assign p+4 2) p+4
#include "stages/5-bitc/layout.h"

#include <inttypes.h>

enum { MOST_COMPONENTS = 4 };

// Legs may share a component, but only if they agree on just what it is.
static bool add_component(Components *components, int64_t offset, Type *type) {
    FOR_EACH (Component, other, *components) {
        if (other.offset == offset && other.type == type)
            return true;
        if (other.offset < offset + layout_of(type)->size &&
            offset < other.offset + layout_of(other.type)->size)
            return false;
    }
    PUSH(*components, (Component){offset, type, NULL});
    return components->count <= MOST_COMPONENTS;
}

static bool add_components(Components *components, Place part);

static bool add_leg(Components *components, Place whole, const Leg *leg) {
    const LegLayout *placed = &layout_of(whole.type)->legs[leg->number];
    FOR_EACH (Mark, mark, placed->marks)
        if (!add_components(components, mark_place(whole, mark)))
            return false;
    FOR_EACH (Slot, slot, leg->slots) {
        Type *type = slot_type(whole.type, &slot);
        if (!add_components(components, bits_place(whole, placed->slots[slot_index], type)))
            return false;
    }
    return true;
}

// Gives false for what registers cannot hold: a bitfield, an array, whose index may vary, or a word
// that is a reference only at times.
static bool add_components(Components *components, Place part) {
    const Definition *definition = definition_of(part.type);
    if (!definition)
        return !is_aggregate_type(part.type) && !part.field.width &&
               add_component(components, part.offset, part.type);
    const Layout *layout = layout_of(part.type);
    if (layout->size == 0 || layout->size > (int64_t)MOST_COMPONENTS * BYTES_IN_WORD)
        return false;
    if (is_null_or_reference(part.type))
        return add_component(components, part.offset, any_reference_type());
    if (definition->legs.count > 1 && layout->has_references)
        return false;
    FOR_EACH (const Leg *, leg, definition->legs)
        if (!add_leg(components, part, leg))
            return false;
    return true;
}

Components components_of_type(Type *type) {
    Components components = {0};
    return definition_of(type) && add_components(&components, (Place){.type = type})
               ? components
               : (Components){0};
}

Place place_in_components(Type *type, const char *name, Span span) {
    Place place = {.type = type, .components = components_of_type(type)};
    FOR_EACH (Component, component, place.components) {
        Variable *variable =
            variable_new(arena_format("%s+%" PRId64, name, component.offset), span);
        variable->kind = kind_for(component.type);
        variable->is_assigned = true;
        place.components.items[component_index].variable = variable;
    }
    return place;
}

Place declare_components(Translator *translator, Type *type, const char *name) {
    Place place = place_in_components(type, name, translator->span);
    FOR_EACH (Component, component, place.components)
        add_step(translator, ast_let(component.variable, raw_zero(translator, component.type)));
    return place;
}

Node *use_component(const Translator *translator, Place place) {
    int i = 0;
    while (place.components.items[i].offset != place.offset)
        i++;
    return ast_use(place.components.items[i].variable, translator->span);
}

Place component_place(Place whole, Component component) {
    whole.offset += component.offset;
    whole.type = component.type;
    return whole;
}
