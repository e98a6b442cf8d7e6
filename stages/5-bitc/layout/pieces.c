// Small aggregates, taken to pieces. A value with only a few scalars in it is passed as those
// scalars, and a local variable that is never lent keeps each in a register. The pieces know their
// offsets, so such a variable is still a Place, and the rest of the pass need not care.
//
//     (let p (make point 1 2)) (member y p)   =>   (let p+0 0) (let p+4 0)
//                                                  (assign p+0 1) (assign p+4 2) p+4
#include "stages/5-bitc/layout.h"

#include <inttypes.h>

enum { MOST_PIECES = 4 };

// Legs may share a piece, but only if they agree on just what it is.
static bool add_piece(Pieces *pieces, int64_t offset, Type *type) {
    FOR_EACH (Piece, other, *pieces) {
        if (other.offset == offset && other.type == type)
            return true;
        if (other.offset < offset + layout_of(type)->size &&
            offset < other.offset + layout_of(other.type)->size)
            return false;
    }
    PUSH(*pieces, (Piece){offset, type, NULL});
    return pieces->count <= MOST_PIECES;
}

static bool add_pieces(Pieces *pieces, Place part);

static bool add_leg(Pieces *pieces, Place whole, const Leg *leg) {
    const LegLayout *placed = &layout_of(whole.type)->legs[leg->number];
    FOR_EACH (Mark, mark, placed->marks)
        if (!add_pieces(pieces, mark_place(whole, mark)))
            return false;
    FOR_EACH (Slot, slot, leg->slots) {
        Type *type = slot_type(whole.type, &slot);
        if (!add_pieces(pieces, bits_place(whole, placed->slots[slot_index], type)))
            return false;
    }
    return true;
}

// Gives false for what registers cannot hold: a bitfield, an array, whose index may vary, or a word
// that is a reference only at times.
static bool add_pieces(Pieces *pieces, Place part) {
    const Definition *definition = definition_of(part.type);
    if (!definition)
        return !is_aggregate_type(part.type) && !part.field.width &&
               add_piece(pieces, part.offset, part.type);
    const Layout *layout = layout_of(part.type);
    if (layout->size == 0 || layout->size > (int64_t)MOST_PIECES * BYTES_IN_WORD)
        return false;
    if (is_null_or_reference(part.type))
        return add_piece(pieces, part.offset, any_reference_type());
    if (definition->legs.count > 1 && layout->has_references)
        return false;
    FOR_EACH (const Leg *, leg, definition->legs)
        if (!add_leg(pieces, part, leg))
            return false;
    return true;
}

Pieces pieces_of_type(Type *type) {
    Pieces pieces = {0};
    return definition_of(type) && add_pieces(&pieces, (Place){.type = type}) ? pieces : (Pieces){0};
}

Place place_in_pieces(Type *type, const char *name, Span span) {
    Place place = {.type = type, .pieces = pieces_of_type(type)};
    FOR_EACH (Piece, piece, place.pieces) {
        Variable *variable = variable_new(arena_format("%s+%" PRId64, name, piece.offset), span);
        variable->kind = kind_for(piece.type);
        variable->is_assigned = true;
        place.pieces.items[piece_index].variable = variable;
    }
    return place;
}

Place declare_pieces(Translator *translator, Type *type, const char *name) {
    Place place = place_in_pieces(type, name, translator->span);
    FOR_EACH (Piece, piece, place.pieces)
        add_step(translator, ast_let(piece.variable, raw_zero(translator, piece.type)));
    return place;
}

Node *use_piece(const Translator *translator, Place place) {
    int i = 0;
    while (place.pieces.items[i].offset != place.offset)
        i++;
    return ast_use(place.pieces.items[i].variable, translator->span);
}

Place piece_place(Place whole, Piece piece) {
    whole.offset += piece.offset;
    whole.type = piece.type;
    return whole;
}
