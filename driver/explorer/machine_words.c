// Records the words outside the heap: the registers, the stack with its frames, and static data
// that the program has written.
#include "driver/explorer/machine.h"

#include "base/source/float_text.h"
#include "target/abi.h"
#include "target/machine/singles.h"
#include "target/runtime/heap/frames.h"

#include <inttypes.h>
#include <string.h>

// Gives 0 where there is no memory.
uint64_t memory_word(const Machine *machine, uint64_t address) {
    uint64_t word = 0;
    const uint8_t *bytes = machine_readable(machine, address, WORD_SIZE);
    if (bytes)
        memcpy(&word, bytes, WORD_SIZE);
    return word;
}

static bool could_be_address(Word word) {
    return word.integer >= NATIVE_START || word.integer < INT32_MIN;
}

// Nothing says whether a word is a tagged value, so the page shows its bits, and beside them what
// it would mean if it were.
static json_t *describe_word(const Recorder *recorder, ShownWord shown) {
    Word word = {shown.bits};
    if (shown.writing == UNWRITTEN)
        return NULL;
    if (shown.writing == WRITTEN_AS_REAL)
        return json_pack("{s:s}", "text", float_text_with_point(number_in(word)).text);
    const char *text = could_be_address(word) ? arena_format("0x%" PRIx64, word.bits)
                                              : arena_format("%" PRId64, word.integer);
    if (shown.object)
        return json_pack("{s:s, s:i}", "text", text, "object", shown.object);
    const char *place =
        word.bits == EXIT_ADDRESS ? "(exit)" : place_name(recorder->machine, word.bits);
    const char *value = recorder->heap.start && !place ? immediate_text(word.bits) : NULL;
    return json_pack("{s:s, s:o*, s:o*}", "text", text, "place", json_c_text(place), "value",
                     json_c_text(value));
}

// Gives whether the word needs recording again.
static bool refresh(const Recorder *recorder, ShownWord *shown, uint64_t bits, Writing writing) {
    ShownWord now = {bits, writing == WRITTEN_AS_BITS ? object_number(&recorder->heap, bits) : 0,
                     writing};
    bool is_same =
        now.bits == shown->bits && now.object == shown->object && now.writing == shown->writing;
    *shown = now;
    return !is_same;
}

// The heap's bounds may equal an object's address, but they do not refer to it.
static Writing register_writing(int which) {
    if (which == HEAP_POINTER || which == HEAP_LIMIT)
        return WRITTEN_AS_BOUND;
    return which >= FT0 ? WRITTEN_AS_REAL : WRITTEN_AS_BITS;
}

void record_registers(Recorder *recorder) {
    for (int i = RA; i < REGISTER_COUNT; i++) {
        uint64_t bits = recorder->machine->registers[i].bits;
        if (bits)
            recorder->used_registers |= REGISTER_BIT(i);
        ShownWord *shown = &recorder->registers[i];
        if (register_in(recorder->used_registers, i) &&
            refresh(recorder, shown, bits, register_writing(i)))
            record_nth(&recorder->recording, "register", i, describe_word(recorder, *shown));
    }
}

// How many words of the stack lie at or above an address, as far as they are recorded.
static int words_above(const Recorder *recorder, uint64_t address) {
    if (address > recorder->stack_top)
        return 0;
    uint64_t words = (recorder->stack_top - address) / WORD_SIZE;
    return words < MOST_STACK_WORDS ? (int)words : MOST_STACK_WORDS;
}

// What an earlier call left behind means nothing, so a word is blank until its frame writes it.
static void record_stack(Recorder *recorder, Store store) {
    int count = words_above(recorder, recorder->machine->registers[SP].bits);
    uint64_t stored = (recorder->stack_top - store.address) / WORD_SIZE - 1;
    if (stored < MOST_STACK_WORDS)
        recorder->stack_writings[stored] = store.writing;
    for (int i = count; i < recorder->stack_words; i++)
        recorder->stack_writings[i] = UNWRITTEN;
    for (int i = 0; i < count; i++) {
        ShownWord *shown = &recorder->stack[i];
        uint64_t address = recorder->stack_top - (uint64_t)(i + 1) * WORD_SIZE;
        uint64_t bits = memory_word(recorder->machine, address);
        bool was_read_into = i < recorder->stack_words && bits != shown->bits;
        if (was_read_into && recorder->stack_writings[i] == UNWRITTEN)
            recorder->stack_writings[i] = WRITTEN_AS_BITS;
        if (refresh(recorder, shown, bits, recorder->stack_writings[i]))
            record_nth(&recorder->recording, "stack", i, describe_word(recorder, *shown));
    }
    recorder->stack_words = count;
    record(&recorder->recording, "stackWords", json_integer(count));
}

static void note_data_store(Recorder *recorder, Store store) {
    for (int i = 0; i < recorder->data.count; i++) {
        if (recorder->data.items[i].store.address == store.address) {
            recorder->data.items[i].store = store;
            return;
        }
    }
    if (recorder->data.count < MOST_DATA_WORDS)
        PUSH(recorder->data, (WatchedWord){.store = store});
}

static void record_data(Recorder *recorder) {
    for (int i = 0; i < recorder->data.count; i++) {
        WatchedWord *data = &recorder->data.items[i];
        uint64_t address = data->store.address;
        if (!refresh(recorder, &data->shown, memory_word(recorder->machine, address),
                     data->store.writing))
            continue;
        const char *name = place_name(recorder->machine, address);
        json_t *word = describe_word(recorder, data->shown);
        json_object_set_new(word, "name",
                            json_c_text(name ? name : arena_format("0x%" PRIx64, address)));
        record_nth(&recorder->recording, "data", i, word);
    }
}

void record_memory(Recorder *recorder, Store store) {
    const Image *image = recorder->machine->image;
    uint64_t data_end = recorder->heap.start ? DATA_START + image->data.length + image->zeroed_bytes
                                             : recorder->machine->memory.high;
    if (store.address >= DATA_START && store.address < data_end)
        note_data_store(recorder, store);
    record_stack(recorder, store);
    record_data(recorder);
}

// The words of the stack that the frame table lists for the call that made a frame, or NULL.
static json_t *callers_roots(const Recorder *recorder, const CallFrame *frame) {
    const CallSite *site = call_site_at(frame->call_site + 4);
    json_t *roots = site ? json_array() : NULL;
    for (uint64_t i = 0; site && i < site->root_count; i++)
        json_array_append_new(
            roots, json_integer(words_above(recorder, frame->sp + site->root_offsets[i]) - 1));
    return roots;
}

void record_top_frame(Recorder *recorder) {
    int count = recorder->calls.count;
    const CallFrame *frame = &recorder->calls.frames[count - 1];
    record(&recorder->recording, "frames", json_integer(count));
    record_nth(&recorder->recording, "frame", count - 1,
               json_pack("{s:o, s:i, s:i, s:i, s:o*}", "name", json_c_text(call_frame_name(frame)),
                         "firstWord", words_above(recorder, frame->sp), "callLine",
                         line_of_code(recorder, frame->call_site), "tailCalls",
                         (int)frame->tail_calls, "callersRoots", callers_roots(recorder, frame)));
}
