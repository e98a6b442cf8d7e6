// Literals. A string, and a boxed leg that has no arguments, is one object in static data.
//
//     -1:uint8  =>  (word 255)        "hi"  =>  (static "hi"), a vector of two 32-bit characters
#include "base/source/text.h"
#include "stages/5-bitc/layout.h"

#include <string.h>

static void write_bits(uint8_t *bytes, int64_t offset, int64_t width, uint64_t value) {
    for (int64_t i = 0; i < width; i++)
        bytes[(offset + i) / BITS_IN_BYTE] |= (value >> i & 1) << (offset + i) % BITS_IN_BYTE;
}

static Constant string_constant(Translator *translator, const Buffer *text) {
    const PointerMap *map = pointer_map(translator, type_character());
    uint8_t *bytes = NEW_ARRAY(uint8_t, (text->length + 1) * (size_t)map->size);
    int64_t count = 0, width = map->size * BITS_IN_BYTE;
    for (size_t at = 0; at < text->length; count++) {
        int32_t character = 0;
        at += (size_t)text_next_character(text->bytes + at, text->length - at, &character);
        write_bits(bytes, count * width, width, (uint64_t)character);
    }
    return (Constant){"string", map, count, bytes};
}

static Constant leg_constant(Translator *translator, Type *type, const Leg *leg) {
    const PointerMap *map = pointer_map(translator, type);
    uint8_t *bytes = NEW_ARRAY(uint8_t, map->size + 1);
    FOR_EACH (Mark, mark, layout_of(type)->legs[leg->number].marks)
        write_bits(bytes, mark.bits.offset, mark.bits.width, mark.value);
    return (Constant){leg->name, map, -1, bytes};
}

static Node *static_object(Translator *translator, const Node *node) {
    Type *contents = contents_of(node->type);
    bool is_string = node->kind == NODE_STRING;
    const void *key =
        is_string ? (const void *)node->string : &layout_of(contents)->legs[node->leg->number];
    if (!map_get(&translator->constants, key)) {
        Constant constant = is_string ? string_constant(translator, node->string)
                                      : leg_constant(translator, contents, node->leg);
        map_put(&translator->constants, key, arena_copy(&constant, sizeof constant));
    }
    Node *object = ast_leaf(NODE_STATIC, node->span);
    object->constant = map_get(&translator->constants, key);
    return object;
}

static int64_t size_asked_for(const Node *node) {
    int64_t bytes = layout_of(node->type_arguments->items[0])->size;
    return strcmp(node->name, "bitsizeof") == 0 ? bytes * BITS_IN_BYTE : bytes;
}

Node *translate_literal(Translator *translator, const Node *node) {
    Type *type = node->type;
    switch (node->kind) {
    case NODE_INTEGER:
        return raw_extend(raw_word(translator, node->integer), number_bits(type),
                          form_of(type) == IS_SIGNED);
    case NODE_FLOAT:
        return ast_float(node->span, number_bits(type) == 32 ? (float)node->number : node->number);
    case NODE_CHARACTER: return raw_word(translator, node->integer);
    case NODE_BOOLEAN: return raw_word(translator, node->truth);
    case NODE_CONSTRUCT: return raw_word(translator, 0);
    case NODE_SIZE_OF: return raw_word(translator, size_asked_for(node));
    case NODE_STRING:
    case NODE_MAKE: return static_object(translator, node);
    default: ast_unexpected(node, "layout");
    }
}
