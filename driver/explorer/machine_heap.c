// Watches the heap: numbers each object when its header is written, follows it when the collector
// moves it, and records it whenever it changes.
#include "driver/explorer/machine.h"

#include "target/abi.h"
#include "target/runtime/heap/collector.h"
#include "target/runtime/objects.h"

#include <string.h>

// It is MOST_HEAP_WORDS or more for an address that is elsewhere.
static uint64_t heap_index(const WatchedHeap *heap, uint64_t address) {
    return heap->start ? (address - heap->start) / WORD_SIZE : MOST_HEAP_WORDS;
}

// Of the object that a word points to, or 0.
int object_number(const WatchedHeap *heap, uint64_t word) {
    uint64_t index = heap_index(heap, word);
    bool is_pointer = is_object(word) || is_thunk(word);
    return is_pointer && index < MOST_HEAP_WORDS ? heap->numbers[index] : 0;
}

bool is_word_written(const WatchedHeap *heap, uint64_t address) {
    uint64_t index = heap_index(heap, address);
    return index < MOST_HEAP_WORDS && heap->is_written[index];
}

static void set_written(WatchedHeap *heap, uint64_t address, bool is_written) {
    uint64_t index = heap_index(heap, address);
    if (index < MOST_HEAP_WORDS)
        heap->is_written[index] = is_written;
}

// Called by the collector. The survivors keep their numbers, and are found again by `find_objects`.
static void follow_collection(void *context) {
    Recorder *recorder = context;
    WatchedHeap *heap = &recorder->heap;
    memset(heap->numbers, 0, sizeof heap->numbers);
    memset(heap->is_written, 0, sizeof heap->is_written);
    heap->start = heap->scanned = heap_survey().start;
    FOR_EACH (WatchedObject, object, heap->objects) {
        uint64_t moved = memory_word(recorder->machine, object.address);
        if (moved % 2 == 0 && heap_index(heap, moved) < MOST_HEAP_WORDS)
            heap->numbers[heap_index(heap, moved)] = object.number;
        else
            record_nth(&recorder->recording, "object", object.number, NULL);
    }
    heap->objects.count = 0;
    heap->was_collected = true;
    record(&recorder->recording, "collections",
           json_integer((json_int_t)heap_survey().collections));
}

static void find_objects(Recorder *recorder) {
    WatchedHeap *heap = &recorder->heap;
    SeenObject object;
    while (is_word_written(heap, heap->scanned) &&
           see_object(recorder->machine, heap->scanned, &object)) {
        uint64_t index = heap_index(heap, heap->scanned);
        uint64_t words = header_object_words(object.header);
        if (heap->objects.count == MOST_OBJECTS || index + words >= MOST_HEAP_WORDS) {
            heap->is_too_large = true;
            return;
        }
        if (!heap->numbers[index])
            heap->numbers[index] = ++heap->objects_made;
        PUSH(heap->objects, (WatchedObject){heap->numbers[index], heap->scanned, 0, 0});
        heap->scanned += words * WORD_SIZE;
    }
}

// A hash of all that the picture of an object depends on.
static uint64_t digest_of(const Recorder *recorder, SeenObject object) {
    const uint64_t FNV_PRIME = 0x100000001B3;
    uint64_t digest = 1;
    for (uint64_t i = 0; i < header_object_words(object.header); i++) {
        uint64_t address = object.address + i * WORD_SIZE;
        uint64_t word = memory_word(recorder->machine, address);
        digest = (digest ^ word) * FNV_PRIME;
        digest = (digest ^ digest >> 32 ^ (uint64_t)object_number(&recorder->heap, word) << 1 ^
                  is_word_written(&recorder->heap, address)) *
                 FNV_PRIME;
    }
    return digest;
}

static void record_object(Recorder *recorder, WatchedObject *watched) {
    SeenObject object;
    if (!see_object(recorder->machine, watched->address, &object)) {
        watched->digest = 0;
        record_nth(&recorder->recording, "object", watched->number,
                   json_pack("{s:s, s:s, s:[]}", "kind", "corrupt", "label", "corrupt", "fields"));
        return;
    }
    // The field that will hold a thunk's value does not hold it yet.
    if (object.kind == OBJECT_BLACK_HOLE && object.header != watched->header)
        set_written(&recorder->heap, object.address + WORD_SIZE, false);
    uint64_t digest = digest_of(recorder, object);
    if (digest != watched->digest)
        record_nth(&recorder->recording, "object", watched->number,
                   describe_object(recorder, object));
    watched->header = object.header;
    watched->digest = digest;
}

// The runtime fills in whatever it allocates or copies.
static void note_runtime_writes(Recorder *recorder, uint64_t old_heap_pointer) {
    WatchedHeap *heap = &recorder->heap;
    uint64_t from = heap->was_collected ? 0 : heap_index(heap, old_heap_pointer);
    uint64_t to = heap_index(heap, recorder->machine->registers[HEAP_POINTER].bits);
    for (uint64_t i = from; i < to && i < MOST_HEAP_WORDS; i++)
        heap->is_written[i] = true;
    heap->was_collected = false;
}

void record_heap(Recorder *recorder, Store store, uint64_t heap_pointer) {
    WatchedHeap *heap = &recorder->heap;
    if (!heap->start) {
        heap->start = heap->scanned = heap_survey().start;
        heap_watch(follow_collection, recorder);
        return;
    }
    if (recorder->calls.native)
        note_runtime_writes(recorder, heap_pointer);
    else if (heap_index(heap, store.address) < MOST_HEAP_WORDS)
        set_written(heap, store.address, true);
    else
        return;
    find_objects(recorder);
    for (int i = 0; i < heap->objects.count; i++)
        record_object(recorder, &heap->objects.items[i]);
}
