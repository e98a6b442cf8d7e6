#include "target/debugger/objects.h"

#include "base/source/float_text.h"
#include "base/source/quote.h"
#include "target/runtime/data.h"
#include "target/runtime/heap/maps.h"

#include <gmp.h>
#include <inttypes.h>
#include <string.h>

enum { LONGEST_TEXT = 200, MOST_LIMBS_SHOWN = 8 };

static const char *const KIND_NAMES[] = {
    [OBJECT_CONS] = "cons",
    [OBJECT_TUPLE] = "tuple",
    [OBJECT_RECORD] = "record",
    [OBJECT_ACCESSOR] = "accessor",
    [OBJECT_CLOSURE] = "closure",
    [OBJECT_DATA] = "data",
    [OBJECT_ARRAY] = "array",
    [OBJECT_THUNK] = "thunk",
    [OBJECT_BLACK_HOLE] = "black hole",
    [OBJECT_EVALUATED] = "evaluated",
    [OBJECT_BIG_INTEGER] = "big integer",
    [OBJECT_FLOAT] = "float",
    [OBJECT_STRING] = "string",
    [OBJECT_MAPPED] = "object",
    [OBJECT_VECTOR] = "vector",
};

const char *object_kind_name(ObjectKind kind) {
    return (int)kind < COUNT_OF(KIND_NAMES) && KIND_NAMES[kind] ? KIND_NAMES[kind] : "object";
}

// Gives 0 where there is no memory.
static uint64_t word_at(const Machine *machine, uint64_t address) {
    uint64_t word = 0;
    const uint8_t *bytes = memory_at(&machine->memory, address, WORD_SIZE);
    if (bytes)
        memcpy(&word, bytes, WORD_SIZE);
    return word;
}

// The start of a NUL-terminated text, or NULL if there is none.
static const char *text_at(const Machine *machine, uint64_t address) {
    const uint8_t *start = memory_at(&machine->memory, address, 1);
    size_t length = 0;
    while (length < LONGEST_TEXT && memory_at(&machine->memory, address, length + 1) &&
           start[length])
        length++;
    return length ? arena_copy(start, length) : NULL;
}

static uint64_t field_word(const Machine *machine, SeenObject object, int index) {
    return word_at(machine, object.address + (uint64_t)field_offset(index));
}

static uint64_t detail_of(SeenObject object) {
    return object.header >> HEADER_DETAIL_SHIFT;
}

static int fields_in_use(Object object) {
    switch (object.kind) {
    case OBJECT_BLACK_HOLE: return 0;
    case OBJECT_RECORD: return (int)object.field_count - 1;
    case OBJECT_EVALUATED:
    case OBJECT_BIG_INTEGER:
    case OBJECT_STRING: return 1;
    default: return (int)object.field_count;
    }
}

bool see_object(const Machine *machine, uint64_t word, SeenObject *object) {
    if (!is_object(word) && !is_thunk(word))
        return false;
    uint64_t address = word & ~(uint64_t)TAG_MASK, header = word_at(machine, address);
    Object shape = {header_kind(header), header_field_count(header), header >> HEADER_DETAIL_SHIFT,
                    NULL};
    bool is_lazy = shape.kind >= OBJECT_THUNK && shape.kind <= OBJECT_EVALUATED;
    if (address < DATA_START || header % 2 == 0 || !is_sound(shape) ||
        (is_thunk(word) && !is_lazy) ||
        !memory_at(&machine->memory, address, header_object_words(header) * WORD_SIZE))
        return false;
    *object = (SeenObject){address, header, shape.kind, fields_in_use(shape)};
    return true;
}

const char *seen_label(const Machine *machine, SeenObject object) {
    const char *type = has_map(object.kind) ? text_at(machine, map_name(detail_of(object))) : NULL;
    if (type)
        return object.kind == OBJECT_VECTOR ? arena_format("vector of %s", type) : type;
    if (object.kind != OBJECT_DATA)
        return object_kind_name(object.kind);
    uint64_t table = constructor_table(), number = detail_of(object);
    const char *name = number < word_at(machine, table)
                           ? text_at(machine, word_at(machine, table + (1 + number) * WORD_SIZE))
                           : NULL;
    return name ? name : arena_format("constructor %" PRIu64, number);
}

const char *immediate_text(uint64_t word) {
    if (is_small_integer(word))
        return arena_format("%" PRId64, small_integer_of(word));
    if (is_character(word) && word >> TAG_BITS <= LAST_CODE_POINT)
        return quote_character((int32_t)(word >> TAG_BITS));
    switch (word) {
    case VALUE_FALSE: return "false";
    case VALUE_TRUE: return "true";
    case VALUE_NIL: return "nil";
    case VALUE_UNIT: return "unit";
    default: return NULL;
    }
}

const char *label_at(const Machine *machine, uint64_t address) {
    FOR_EACH (Symbol, symbol, machine->image->symbols)
        if (symbol.address == address && symbol.name[0] != '.')
            return symbol.name;
    return NULL;
}

static const char *big_integer_text(const Machine *machine, SeenObject object) {
    int count = (int)header_field_count(object.header);
    if (count > MOST_LIMBS_SHOWN)
        return arena_format("%d limbs", count);
    mp_limb_t limbs[MOST_LIMBS_SHOWN] = {0};
    for (int i = 0; i < count; i++)
        limbs[i] = field_word(machine, object, i);
    mpz_t number;
    mpz_roinit_n(number, limbs, detail_of(object) ? -count : count);
    return mpz_get_str(arena_allocate(mpz_sizeinbase(number, 10) + 2), 10, number);
}

static const char *string_text(const Machine *machine, SeenObject object) {
    uint64_t length = detail_of(object), shown = length < LONGEST_TEXT ? length : LONGEST_TEXT;
    const uint8_t *bytes = memory_at(&machine->memory, object.address + WORD_SIZE, shown);
    return arena_format("%s%s", quote_bytes((const char *)bytes, shown),
                        shown < length ? "..." : "");
}

static SeenField raw_field(const char *name, uint64_t word, const char *text) {
    return (SeenField){name, word, false, text ? text : arena_format("0x%" PRIx64, word)};
}

static const char *record_label(const Machine *machine, SeenObject record, int index) {
    SeenObject labels;
    if (!see_object(machine, field_word(machine, record, record.field_count), &labels) ||
        index >= labels.field_count)
        return NULL;
    return text_at(machine, field_word(machine, labels, index));
}

// A word that the map does not call a reference may be several values, so a large one is in hex.
static SeenField mapped_field(const Machine *machine, SeenObject object, int index) {
    Word word = {field_word(machine, object, index)};
    const uint8_t *bytes = memory_at(&machine->memory, object.address, WORD_SIZE);
    if (object.kind == OBJECT_VECTOR && index == 0)
        return raw_field("length", word.bits, arena_format("%" PRIu64, word.bits));
    if (!is_mapped_reference((const Value *)bytes, (uint64_t)index)) {
        bool is_small = word.integer >= INT32_MIN && word.integer <= INT32_MAX;
        return raw_field(NULL, word.bits, is_small ? arena_format("%" PRId64, word.integer) : NULL);
    }
    if (!is_object(word.bits))
        return raw_field(NULL, word.bits, word.bits ? NULL : "null");
    return (SeenField){.word = word.bits, .is_reference = true};
}

SeenField seen_field(const Machine *machine, SeenObject object, int index) {
    Word word = {field_word(machine, object, index)};
    SeenField field = {.word = word.bits, .is_reference = true};
    switch (object.kind) {
    case OBJECT_CLOSURE:
    case OBJECT_THUNK:
        return index == 0 ? raw_field("code", word.bits, label_at(machine, word.bits)) : field;
    case OBJECT_BIG_INTEGER: return raw_field(NULL, word.bits, big_integer_text(machine, object));
    case OBJECT_STRING: return raw_field(NULL, word.bits, string_text(machine, object));
    case OBJECT_FLOAT:
        return raw_field(NULL, word.bits,
                         arena_format("%s", float_text_with_point(word.real).text));
    case OBJECT_MAPPED:
    case OBJECT_VECTOR: return mapped_field(machine, object, index);
    case OBJECT_RECORD: field.name = record_label(machine, object, index); return field;
    case OBJECT_ARRAY: field.name = index == ARRAY_LENGTH_FIELD ? "length" : "items"; return field;
    default: return has_raw_fields(object.kind) ? raw_field(NULL, word.bits, NULL) : field;
    }
}
