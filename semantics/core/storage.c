// Raw memory in the core tree: the STORAGE_NODES. What would go unnoticed on the machine, or would
// go wrong only when the collector happened to run, is a fault here.
#include "base/exact/children.h"
#include "semantics/core/memory.h"
#include "semantics/core/rules.h"

#include <inttypes.h>

typedef struct Address {
    Storage *object;
    int64_t offset;
} Address;

typedef union FloatBits {
    double real;
    float single;
    uint64_t bits;
} FloatBits;

static const int ACCESS_BYTES[] = {
    [ACCESS_INT8] = 1,   [ACCESS_UINT8] = 1,     [ACCESS_INT16] = 2, [ACCESS_UINT16] = 2,
    [ACCESS_INT32] = 4,  [ACCESS_UINT32] = 4,    [ACCESS_WORD] = 8,  [ACCESS_SINGLE] = 4,
    [ACCESS_DOUBLE] = 8, [ACCESS_REFERENCE] = 8,
};

static _Noreturn void fault_at(Interpreter *interpreter, const Node *node, Address address,
                               const char *complaint) {
    const PointerMap *map = address.object->map;
    run_fault(interpreter->run, node->span,
              "this `%s`, at offset %" PRId64 " of %s`%s` (%" PRId64 " bytes with its header), %s",
              node_kind_word(node->kind), address.offset,
              address.object->is_vector ? "a vector of " : "", map ? map->name : "transfer",
              address.object->size, complaint);
}

// The object and the offset that are the node's children from `first` on.
static Address address_in(Interpreter *interpreter, const Node *node, int first,
                          Environment *environment) {
    Value object = core_expect(interpreter, kid(node, first), environment, SORT_STORAGE);
    Value offset = core_expect(interpreter, kid(node, first + 1), environment, SORT_WORD);
    if (!object.storage)
        run_fault(interpreter->run, node->span, "this `%s` goes through a null reference",
                  node_kind_word(node->kind));
    return (Address){object.storage, offset.integer};
}

// Only a load may touch a vector's length.
static void check_bounds(Interpreter *interpreter, const Node *node, Address at, int64_t bytes) {
    bool hides_length = at.object->is_vector && node->kind != NODE_LOAD;
    if (at.object->is_gone)
        fault_at(interpreter, node, at,
                 "uses a frame after its function has returned or made a tail call");
    if (at.offset < (hides_length ? VECTOR_ITEMS_OFFSET : CONTENTS_OFFSET) ||
        at.offset > at.object->size - bytes)
        fault_at(interpreter, node, at, "is out of bounds");
}

static int check_access(Interpreter *interpreter, const Node *node, Address at) {
    int bytes = ACCESS_BYTES[node->access];
    check_bounds(interpreter, node, at, bytes);
    if (at.offset % bytes != 0)
        fault_at(interpreter, node, at, "is misaligned");
    return bytes;
}

static Value *word_at(Address at) {
    return &at.object->words[at.offset / STORAGE_WORD];
}

static Value load_reference(Interpreter *interpreter, const Node *node, Address at) {
    Value word = *word_at(at);
    if (word.integer == 0)
        return storage_value(NULL);
    if (!is_reference(word))
        fault_at(interpreter, node, at,
                 "finds no reference, or one that a collection could have left behind");
    if (!storage_shows_reference(at.object, at.offset))
        fault_at(interpreter, node, at, "finds a reference that the pointer map does not show");
    return word;
}

static Value load(Interpreter *interpreter, const Node *node, Environment *environment) {
    Address at = address_in(interpreter, node, 0, environment);
    uint64_t bits = storage_read(at.object, at.offset, check_access(interpreter, node, at));
    switch (node->access) {
    case ACCESS_INT8: return word_value((uint64_t)(int8_t)bits);
    case ACCESS_INT16: return word_value((uint64_t)(int16_t)bits);
    case ACCESS_INT32: return word_value((uint64_t)(int32_t)bits);
    case ACCESS_SINGLE: return float_value((FloatBits){.bits = bits}.single);
    case ACCESS_DOUBLE: return float_value((FloatBits){.bits = bits}.real);
    case ACCESS_REFERENCE: return load_reference(interpreter, node, at);
    default: return word_value(bits);
    }
}

static void put_word(RawRun *raw, Address at, Value word) {
    *word_at(at) = word;
    raw->transfer_has_references |= at.object == raw->transfer && is_reference(word);
}

static uint64_t bits_to_store(Interpreter *interpreter, const Node *node, Value value) {
    if (node->access != ACCESS_SINGLE && node->access != ACCESS_DOUBLE)
        return (uint64_t)expect_sort(interpreter, stored_value(node), value, SORT_WORD).integer;
    FloatBits stored = {expect_sort(interpreter, stored_value(node), value, SORT_FLOAT).number};
    if (node->access == ACCESS_SINGLE)
        stored.single = (float)value.number;
    return stored.bits;
}

static void store(Interpreter *interpreter, const Node *node, Environment *environment) {
    Address at = address_in(interpreter, node, 0, environment);
    Value value = core_value_of(interpreter, stored_value(node), environment);
    int bytes = check_access(interpreter, node, at);
    if (node->access != ACCESS_REFERENCE)
        storage_write(at.object, at.offset, bytes, bits_to_store(interpreter, node, value));
    else if (is_reference(value))
        put_word(interpreter->raw, at, value);
    else
        wrong_sort(interpreter, kid(node, 2), value, SORT_STORAGE);
}

static Address further(Address address, int64_t bytes) {
    return (Address){address.object, address.offset + bytes};
}

static bool starts_word(Address at, int64_t bytes_left) {
    return at.offset % STORAGE_WORD == 0 && bytes_left >= STORAGE_WORD;
}

// A reference that the collector could not see may be stale, so a copy of it is only bits.
static Value copy_of_word(Address from) {
    Value word = *word_at(from);
    bool is_live = is_reference(word) && storage_shows_reference(from.object, from.offset);
    return is_live ? word : word_value((uint64_t)word.integer);
}

static void copy(Interpreter *interpreter, const Node *node, Environment *environment) {
    Address to = address_in(interpreter, node, 0, environment);
    Address from = address_in(interpreter, node, 2, environment);
    check_bounds(interpreter, node, to, node->integer);
    check_bounds(interpreter, node, from, node->integer);
    for (int64_t left = node->integer; left > 0;) {
        int bytes = starts_word(to, left) && starts_word(from, left) ? STORAGE_WORD : 1;
        if (bytes == STORAGE_WORD)
            put_word(interpreter->raw, to, copy_of_word(from));
        else
            storage_write(to.object, to.offset, 1, storage_read(from.object, from.offset, 1));
        to = further(to, bytes);
        from = further(from, bytes);
        left -= bytes;
    }
}

static void clear(Interpreter *interpreter, const Node *node, Environment *environment) {
    Address at = address_in(interpreter, node, 0, environment);
    check_bounds(interpreter, node, at, node->integer);
    for (int64_t left = node->integer; left > 0;) {
        int bytes = starts_word(at, left) ? STORAGE_WORD : 1;
        storage_write(at.object, at.offset, bytes, 0);
        at = further(at, bytes);
        left -= bytes;
    }
}

// Any allocation may collect, and the collector does not update the transfer object.
static void spoil_transfer(RawRun *raw) {
    for (int64_t i = 0; raw->transfer_has_references && i < raw->transfer->size / STORAGE_WORD; i++)
        raw->transfer->words[i].sort = SORT_WORD;
    raw->transfer_has_references = false;
}

static Storage *allocate(Interpreter *interpreter, const Node *node, Environment *environment) {
    int64_t length = -1;
    if (node->kids.count) {
        length = core_expect(interpreter, kid(node, 0), environment, SORT_WORD).integer;
        size_t item_size = node->map->size ? (size_t)node->map->size : 1;
        if ((uint64_t)length > interpreter->run->limits.heap_bytes / item_size)
            run_reach_limit(interpreter->run, node->span, ENDED_BY_HEAP_LIMIT);
    }
    spoil_transfer(interpreter->raw);
    return storage_new(node->map, length);
}

static Storage *open_frame(Interpreter *interpreter, const Node *node) {
    if (interpreter->raw->frame)
        run_fault(interpreter->run, node->span, "this function already has a frame");
    return interpreter->raw->frame = storage_new(node->map, -1);
}

Value core_storage(Interpreter *interpreter, const Node *node, Environment *environment) {
    switch (node->kind) {
    case NODE_WORD: return word_value((uint64_t)node->integer);
    case NODE_LOAD: return load(interpreter, node, environment);
    case NODE_STORE: store(interpreter, node, environment); return NOTHING;
    case NODE_COPY: copy(interpreter, node, environment); return NOTHING;
    case NODE_CLEAR: clear(interpreter, node, environment); return NOTHING;
    case NODE_NEW: return storage_value(allocate(interpreter, node, environment));
    case NODE_FRAME: return storage_value(open_frame(interpreter, node));
    case NODE_STATIC: return storage_value(map_get(&interpreter->raw->statics, node->constant));
    default: return storage_value(interpreter->raw->transfer);
    }
}
