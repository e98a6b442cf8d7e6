// A precise copying collector, after Cheney.
//
// The heap is two spaces, and the program allocates in one. A collection copies what the roots
// point to into the other. Then it scans the copies, and copies what they point to, until the scan
// catches up: the copies are their own queue. Garbage is never looked at, so it costs nothing.
//
//     to-space:  | copied and scanned | copied | free
//                                     ^ scan   ^ used
//
// It also tidies up after lazy evaluation: a pointer to an evaluated thunk becomes the value
// itself, and a thunk that has been forced loses what it captured.
#include "target/runtime/heap/collector.h"

#include "target/abi.h"
#include "target/runtime/heap/frame_stack.h"
#include "target/runtime/heap/frames.h"
#include "target/runtime/heap/maps.h"
#include "target/runtime/objects.h"
#include "target/runtime/runtime.h"

#include <string.h>

// Sizes are in words. After a collection, the program may allocate GROWTH times what had to be
// looked at, so collecting takes a bounded share of its time, however much is alive.
enum { GROWTH = 2, LEAST_ALLOWANCE = (1 << 20) / sizeof(Value) };

// Looks like the address of an object, and is not one.
#define SPOILED UINT64_C(0xBAD0BAD0BAD0BAD0)

typedef struct Space {
    Address start;
    Value *words; // where C can reach it
    uint64_t used;
} Space;

typedef struct Heap {
    Space current, old;  // during a collection, to-space and from-space
    uint64_t capacity;   // of a space
    uint64_t space_size; // with its slack
    uint64_t limit;      // it is time to collect once this much is used
    Address globals;
    bool is_stressed, counts_thunks;
    HeapStatistics statistics;
    void (*watcher)(void *context);
    void *watcher_context;
} Heap;

static Heap heap;

static Address address_in(const Space *space, uint64_t index) {
    return space->start + index * sizeof(Value);
}

// Claims words of the current space, and gives the index of the first.
static uint64_t claim(uint64_t words) {
    if (words > heap.space_size - heap.current.used)
        guest_heap_is_full();
    heap.current.used += words;
    return heap.current.used - words;
}

static bool is_forced(ObjectKind kind) {
    return kind == OBJECT_BLACK_HOLE || kind == OBJECT_EVALUATED;
}

// Copies an object out of from-space, and leaves its new address in place of its header.
static void evacuate(uint64_t index) {
    Value *object = &heap.old.words[index];
    uint64_t words = header_object_words(object[0]);
    if (words > heap.old.used - index)
        guest_fault("the collector found an object with a corrupt header", object[0]);
    if (is_forced(header_kind(object[0])) && words > 2) {
        // Only the field for the value is kept. In a black hole it is still the code's address.
        object[0] = make_header(header_kind(object[0]), 1, 0);
        words = 2;
    }
    uint64_t copy = claim(words);
    Value *to = &heap.current.words[copy];
    for (uint64_t i = 0; i < words; i++)
        to[i] = object[i];
    object[0] = address_in(&heap.current, copy);
}

// Of the word that a pointer points to, whatever its tag. It is out of range if that is elsewhere.
static uint64_t old_index(Value pointer) {
    return (pointer - heap.old.start) / sizeof(Value);
}

static Value skip_if_evaluated(Value thunk) {
    uint64_t index = old_index(thunk);
    if (index >= heap.old.used || index + 1 == heap.old.used)
        return thunk;
    const Value *object = &heap.old.words[index];
    return object[0] % 2 == 1 && header_kind(object[0]) == OBJECT_EVALUATED ? object[1] : thunk;
}

// If a word points into from-space, makes it point to the object's one copy.
static inline void forward(Value *word) {
    if (is_thunk(*word))
        *word = skip_if_evaluated(*word);
    uint64_t index = old_index(*word);
    if (!(is_object(*word) || is_thunk(*word)) || index >= heap.old.used)
        return;
    if (heap.old.words[index] % 2 == 1)
        evacuate(index);
    Address moved = heap.old.words[index];
    if ((moved - heap.current.start) / sizeof(Value) >= heap.current.used)
        guest_fault("the collector found a pointer to something that has no header", *word);
    *word = moved | (*word & TAG_MASK);
}

static uint64_t forward_globals(void) {
    uint64_t count = *guest_words(heap.globals, 1);
    for (uint64_t i = 1; i <= count; i++)
        forward(guest_words(*guest_words(heap.globals + i * sizeof(Value), 1), 1));
    return count;
}

static void scan_copies(void) {
    for (uint64_t scan = 0; scan < heap.current.used;) {
        Value *object = &heap.current.words[scan];
        uint64_t words = header_object_words(object[0]);
        if (!has_raw_fields(header_kind(object[0]))) {
            for (uint64_t i = 1; i < words; i++)
                forward(&object[i]);
        } else if (has_map(header_kind(object[0]))) {
            visit_mapped_object(object, forward);
        }
        scan += words;
    }
}

static void allow_allocation(uint64_t words_looked_at) {
    uint64_t allowance = GROWTH * words_looked_at + LEAST_ALLOWANCE;
    uint64_t room = heap.capacity - heap.current.used;
    heap.limit = heap.current.used + (heap.is_stressed ? 0 : allowance < room ? allowance : room);
    guest_set_heap_pointer(address_in(&heap.current, heap.current.used));
    guest_set_heap_limit(address_in(&heap.current, heap.limit));
}

// Generated code counts nothing. Instead, the thunks in a space are added to the counts when it is
// about to be emptied (+1), and those that it began with are taken away (-1).
static void count_thunks(int sign) {
    if (!heap.counts_thunks)
        return;
    const Value *words = heap.current.words;
    for (uint64_t i = 0; i < heap.current.used; i += header_object_words(words[i])) {
        ObjectKind kind = header_kind(words[i]);
        if (kind == OBJECT_THUNK || is_forced(kind))
            heap.statistics.thunks_made += (uint64_t)sign;
        if (is_forced(kind))
            heap.statistics.thunks_forced += (uint64_t)sign;
    }
}

static void collect(Value *result) {
    count_thunks(+1);
    Space empty = {heap.old.start, heap.old.words, 0};
    heap.old = heap.current;
    heap.current = empty;

    forward(result);
    uint64_t root_words = forward_globals() + guest_visit_stack(forward) / sizeof(Value);
    root_words += frame_stack_visit(forward);
    scan_copies();
    count_thunks(-1);

    uint64_t live = heap.current.used;
    heap.statistics.collections++;
    heap.statistics.bytes_copied += live * sizeof(Value);
    if (heap.watcher)
        heap.watcher(heap.watcher_context);
    for (uint64_t i = 0; heap.is_stressed && i < heap.old.used; i++)
        heap.old.words[i] = SPOILED;
    // A heap that is nearly full would spend all its time collecting.
    if (live > heap.capacity - heap.capacity / 8)
        guest_heap_is_full();
    allow_allocation(live + root_words);
}

// Generated code allocates without telling us, so the register says how much is used. Gives false
// if it cannot be right.
static bool catch_up(void) {
    uint64_t bytes = guest_heap_pointer() - heap.current.start, used = bytes / sizeof(Value);
    if (bytes % sizeof(Value) || used < heap.current.used || used > heap.space_size)
        return false;
    heap.statistics.bytes_allocated += (used - heap.current.used) * sizeof(Value);
    heap.current.used = used;
    return true;
}

static void enter_heap(void) {
    if (!heap.capacity)
        guest_fault("the heap is used before rt_open_heap has set its pointer",
                    guest_heap_pointer());
    if (!catch_up())
        guest_fault("the heap pointer, s11, has gone astray", guest_heap_pointer());
}

static Space space_at(Address start) {
    return (Space){start, guest_words(start, heap.space_size), 0};
}

void rt_open_heap(Address globals, Address frames) {
    if (heap.capacity)
        guest_fault("rt_open_heap is called again, but there is a heap", heap.current.start);
    frames_open(frames);
    HeapGrant grant = guest_grant_heap();
    heap.capacity = grant.size / 2 / sizeof(Value);
    if (!heap.capacity)
        guest_heap_is_full();
    heap.space_size = heap.capacity + HEAP_SLACK_BYTES / sizeof(Value);
    heap.current = space_at(grant.start);
    heap.old = space_at(address_in(&heap.current, heap.space_size));
    heap.globals = globals;
    heap.is_stressed = grant.is_stressed;
    heap.counts_thunks = grant.counts_thunks;
    allow_allocation(0);
}

void rt_collect(void) {
    enter_heap();
    collect(&(Value){VALUE_NIL});
}

void rt_check_heap(void) {
    heap_collect_if_due(VALUE_NIL);
}

void heap_make_room(uint64_t words) {
    enter_heap();
    if (words > heap.capacity)
        guest_heap_is_full();
    if (heap.current.used >= heap.limit || heap.current.used + words > heap.capacity)
        collect(&(Value){VALUE_NIL});
    if (heap.current.used + words > heap.capacity)
        guest_heap_is_full();
}

Value heap_allocate_unfilled(ObjectKind kind, uint64_t field_count, uint64_t detail,
                             Value **fields) {
    enter_heap();
    uint64_t header = make_header(kind, field_count, detail);
    if (header_field_count(header) != field_count)
        guest_heap_is_full();
    uint64_t index = claim(1 + field_count);
    *fields = &heap.current.words[index + 1];
    heap.current.words[index] = header;
    heap.statistics.bytes_allocated += (1 + field_count) * sizeof(Value);
    guest_set_heap_pointer(address_in(&heap.current, heap.current.used));
    return address_in(&heap.current, index);
}

Value heap_allocate(ObjectKind kind, uint64_t field_count, uint64_t detail, const void *fields) {
    Value *copy;
    Value object = heap_allocate_unfilled(kind, field_count, detail, &copy);
    memmove(copy, fields, field_count * sizeof(Value));
    return object;
}

Value heap_float(double real) {
    return heap_allocate(OBJECT_FLOAT, 1, 0, &real);
}

Value heap_string(ForeignString first, ForeignString second) {
    uint64_t length = first.length + second.length, field_count = length / sizeof(Value) + 1;
    Value *fields;
    Value string = heap_allocate_unfilled(OBJECT_STRING, field_count, length, &fields);
    fields[field_count - 1] = 0;
    if (first.length > 0)
        memmove(fields, first.bytes, first.length);
    if (second.length > 0)
        memmove((char *)fields + first.length, second.bytes, second.length);
    return string;
}

Value heap_collect_if_due(Value result) {
    enter_heap();
    if (heap.current.used >= heap.limit)
        collect(&result);
    return result;
}

uint64_t heap_capacity(void) {
    return heap.capacity * sizeof(Value);
}

HeapSurvey heap_survey(void) {
    return (HeapSurvey){heap.current.start, heap.globals, heap.statistics.collections};
}

void heap_watch(void (*watcher)(void *context), void *context) {
    heap.watcher = watcher;
    heap.watcher_context = context;
}

HeapStatistics heap_close(void) {
    if (heap.capacity)
        catch_up();
    count_thunks(+1);
    HeapStatistics statistics = heap.statistics;
    heap = (Heap){0};
    frames_close();
    frame_stack_close();
    maps_close();
    return statistics;
}
