// Describes where each part of a value lies. An offset of 2:5 is bit 5 of byte 2.
//
//     shape: 8 bytes, aligned to 4
//       leg   offset  size     field      holds
//       Line  0       1 byte   (tag)      0
//             1       3 bytes  (padding)
//             4       4 bytes  length     int32
#include "driver/layout_table.h"

#include "base/exact/layout.h"
#include "driver/messages.h"

#include <inttypes.h>

typedef struct Describer {
    const TypeNotation *notation;
    LayoutTables tables;
    const char *leg; // until the leg's first row has shown it
    int64_t end;     // the leg's first bit that no row has covered
} Describer;

static const char *size_text(int64_t bits) {
    int64_t count = bits % 8 ? bits : bits / 8;
    return arena_format("%" PRId64 " %s%s", count, bits % 8 ? "bit" : "byte",
                        count == 1 ? "" : "s");
}

static const char *offset_text(int64_t bits) {
    return bits % 8 ? arena_format("%" PRId64 ":%d", bits / 8, (int)(bits % 8))
                    : arena_format("%" PRId64, bits / 8);
}

static void add_row(Describer *describer, Bits bits, LayoutRow row) {
    row.cells[COLUMN_LEG] = describer->leg;
    row.cells[COLUMN_OFFSET] = offset_text(bits.offset);
    row.cells[COLUMN_SIZE] = size_text(bits.width);
    PUSH(LAST(describer->tables).rows, row);
    describer->leg = "";
    describer->end = bits.offset + bits.width;
}

static LayoutRow row_of(RowKind kind, Span span, const char *field, const char *contents) {
    return (LayoutRow){kind, span, {[COLUMN_FIELD] = field, [COLUMN_CONTENTS] = contents}};
}

static void pad_to(Describer *describer, int64_t offset) {
    if (offset > describer->end)
        add_row(describer, (Bits){describer->end, offset - describer->end, 0},
                row_of(ROW_PADDING, (Span){0}, "(padding)", ""));
}

static LayoutRow slot_row(const Describer *describer, Type *owner, const Slot *slot) {
    TypeWriter writer = {.notation = describer->notation, .most_parts = MOST_PARTS_IN_MESSAGE};
    Type *type = slot_type(owner, slot);
    const char *contents = type_text(&writer, type);
    if (!slot->is_fixed)
        return row_of(slot->name ? ROW_FIELD : ROW_PADDING, slot->span,
                      slot->name ? slot->name : "(fill)", contents);
    contents = form_of(type) == IS_SIGNED
                   ? arena_format("%s, always %" PRId64, contents, slot->fixed_value)
                   : arena_format("%s, always %" PRIu64, contents, (uint64_t)slot->fixed_value);
    return row_of(ROW_MARK, slot->span, slot->name ? slot->name : "(reserved)", contents);
}

// A leg's marks are its tag, if it has one, and then its fixed slots.
static void describe_tag(Describer *describer, const Leg *leg, const LegLayout *placed) {
    int fixed_count = 0;
    FOR_EACH (Slot, slot, leg->slots)
        fixed_count += slot.is_fixed;
    if (placed->marks.count == fixed_count)
        return;
    Mark tag = placed->marks.items[0];
    bool is_hidden = leg->slots.count && placed->slots[0].offset < tag.bits.width;
    const char *contents =
        arena_format("%" PRIu64 "%s", tag.value, is_hidden ? ", within the reference" : "");
    add_row(describer, tag.bits, row_of(ROW_MARK, (Span){0}, "(tag)", contents));
}

static void describe_leg(Describer *describer, Type *type, const Leg *leg) {
    const LegLayout *placed = &layout_of(type)->legs[leg->number];
    describer->leg = leg->name;
    describer->end = 0;
    describe_tag(describer, leg, placed);
    for (int i = 0; i < leg->slots.count; i++) {
        pad_to(describer, placed->slots[i].offset);
        add_row(describer, placed->slots[i], slot_row(describer, type, &leg->slots.items[i]));
    }
    pad_to(describer, layout_of(type)->size * 8);
}

static void describe_type(Describer *describer, const Node *declaration) {
    const Definition *definition = declaration->definition;
    Type *type = concrete_type(type_new(&definition->constructor.constructor, NULL, 0), NULL);
    const Layout *layout = layout_of(type);
    bool has_legs = definition->kind == DEFINES_UNION || definition->kind == DEFINES_REPR;
    LayoutTable table = {declaration, .first_column = has_legs ? COLUMN_LEG : COLUMN_OFFSET};
    PUSH(table.rows, (LayoutRow){ROW_HEADINGS, {0}, {"leg", "offset", "size", "field", "holds"}});
    table.summary =
        arena_format("%s%s, aligned to %d", definition->is_boxed ? "a reference to " : "",
                     size_text(layout->size * 8), layout->alignment);
    PUSH(describer->tables, table);
    FOR_EACH (const Leg *, leg, definition->legs)
        describe_leg(describer, type, leg);
}

// An exception is only a leg of a type, and a declaration with no constructors has no layout.
static bool defines_plain_type(const Node *node) {
    return node->kind == NODE_DATA_TYPE && !node->span.source->is_library &&
           node->definition->kind != DEFINES_EXCEPTIONS &&
           node->definition->parameters.count == 0 && node->kids.count &&
           last_kid(node)->kind == NODE_CONSTRUCTOR;
}

static void find_types(Node *node, void *describer) {
    if (defines_plain_type(node))
        describe_type(describer, node);
    else
        ast_visit_kids(node, find_types, describer);
}

LayoutTables layout_tables(Node *tree, const TypeNotation *notation) {
    Describer describer = {.notation = notation};
    find_types(tree, &describer);
    return describer.tables;
}

void layout_table_print(Buffer *out, const LayoutTable *table) {
    int widths[COLUMN_COUNT] = {0};
    FOR_EACH (LayoutRow, row, table->rows)
        for (int i = 0; i < COLUMN_COUNT; i++)
            if (width_of(row.cells[i]) > widths[i])
                widths[i] = width_of(row.cells[i]);
    buffer_printf(out, "%s: %s\n", table->declaration->name, table->summary);
    for (int r = 0; table->rows.count > 1 && r < table->rows.count; r++) {
        const char *const *cells = table->rows.items[r].cells;
        int gap = 0;
        for (int i = table->first_column; i < COLUMN_COUNT; i++) {
            if (i < COLUMN_CONTENTS || *cells[i])
                buffer_printf(out, "%*s%s", gap + 2, "", cells[i]);
            gap = widths[i] - width_of(cells[i]);
        }
        buffer_add_char(out, '\n');
    }
}
