// What programs with exact layouts ask of the runtime: large objects, large copies, and the system.
// Every argument is a raw word.
#include "target/runtime/heap/collector.h"
#include "target/runtime/heap/maps.h"
#include "target/runtime/runtime.h"

#include <string.h>

enum { OUTPUT_STREAM = 1, ERROR_STREAM = 2 };

static Value new_zeroed(ObjectKind kind, uint64_t words, uint64_t map, Value **fields) {
    heap_make_room(1 + words);
    Value object = heap_allocate_unfilled(kind, words, map, fields);
    memset(*fields, 0, words * sizeof(Value));
    return object;
}

Value rt_new_object(uint64_t map) {
    Value *fields;
    return new_zeroed(OBJECT_MAPPED, words_for(map_value_size(map)), map, &fields);
}

Value rt_new_vector(uint64_t map, uint64_t length) {
    uint64_t item_size = map_value_size(map);
    if (length > UINT32_MAX)
        guest_heap_is_full();
    Value *fields;
    Value vector = new_zeroed(OBJECT_VECTOR, 1 + words_for(length * item_size), map, &fields);
    fields[0] = length;
    return vector;
}

void rt_copy(Address to, Address from, uint64_t size) {
    memmove(guest_bytes(to, size), guest_bytes(from, size), size);
}

void rt_clear(Address start, uint64_t size) {
    memset(guest_bytes(start, size), 0, size);
}

void rt_put_byte(uint64_t stream, uint64_t word) {
    char byte = (char)word;
    if (stream == OUTPUT_STREAM)
        guest_write(&byte, 1);
    else if (stream == ERROR_STREAM)
        guest_write_error(&byte, 1);
    else
        guest_fault("rt_put_byte was given a stream that is neither 1 nor 2", stream);
}

void rt_exit(uint64_t status) {
    guest_exit((int)(status & 0xFF));
}
