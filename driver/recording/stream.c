// How numbers, text and pointers are written as bytes.
//
// Every number is in LEB128: seven bits to a byte, lowest first, with the top bit set on all but
// the last byte. A signed number has its sign moved to the lowest bit first (zigzag encoding).
#include "driver/recording/stream.h"

#include <limits.h>
#include <string.h>

enum { DIGIT_BITS = 7, MORE_DIGITS = 1 << DIGIT_BITS };

// Far deeper than the passes make a tree, and well within the deep stack.
enum { DEEPEST_OBJECT = 200000 };

void stream_require(Stream *stream, bool holds) {
    if (stream->is_loading && !holds)
        longjmp(stream->refusal, 1);
}

static size_t bytes_left(const Stream *stream) {
    return stream->in.length - stream->position;
}

static void save_number(Stream *stream, uint64_t number) {
    for (; number >= MORE_DIGITS; number >>= DIGIT_BITS)
        buffer_add_char(stream->out, (char)(number % MORE_DIGITS + MORE_DIGITS));
    buffer_add_char(stream->out, (char)number);
}

static uint64_t load_number(Stream *stream) {
    uint64_t number = 0;
    for (int shift = 0; shift < 64 && bytes_left(stream) > 0; shift += DIGIT_BITS) {
        uint64_t byte = (unsigned char)stream->in.bytes[stream->position++];
        number |= byte % MORE_DIGITS << shift;
        if (byte < MORE_DIGITS)
            return number;
    }
    longjmp(stream->refusal, 1);
}

static uint64_t stream_number(Stream *stream, uint64_t number) {
    if (stream->is_loading)
        return load_number(stream);
    save_number(stream, number);
    return number;
}

int stream_choice(Stream *stream, int choice, int count) {
    uint64_t number = stream_number(stream, (uint64_t)choice);
    stream_require(stream, number < (uint64_t)count);
    return (int)number;
}

int stream_count(Stream *stream, int count) {
    count = stream_choice(stream, count, INT_MAX);
    stream_require(stream, (size_t)count <= bytes_left(stream));
    return count;
}

void stream_bool(Stream *stream, bool *truth) {
    STREAM_ENUM(stream, *truth, 2);
}

void stream_uint64(Stream *stream, uint64_t *number) {
    STREAM_SET(stream, *number, stream_number(stream, *number));
}

void stream_int64(Stream *stream, int64_t *number) {
    bool is_negative = *number < 0;
    uint64_t zigzag = (uint64_t)(is_negative ? ~*number : *number) * 2 + is_negative;
    stream_uint64(stream, &zigzag);
    STREAM_SET(stream, *number, zigzag % 2 ? ~(int64_t)(zigzag / 2) : (int64_t)(zigzag / 2));
}

void stream_int(Stream *stream, int *number, int least, int greatest) {
    int64_t wide = *number;
    stream_int64(stream, &wide);
    stream_require(stream, least <= wide && wide <= greatest);
    STREAM_SET(stream, *number, (int)wide);
}

void stream_double(Stream *stream, double *number) {
    uint64_t bits = 0;
    memcpy(&bits, number, sizeof bits);
    stream_uint64(stream, &bits);
    if (stream->is_loading)
        memcpy(number, &bits, sizeof bits);
}

// Gives the bytes where they lie, which when loading is within the recording.
static const char *stream_bytes_in_place(Stream *stream, const char *bytes, size_t length) {
    if (!stream->is_loading) {
        if (length > 0)
            buffer_add_bytes(stream->out, bytes, length);
        return bytes;
    }
    stream_require(stream, length <= bytes_left(stream));
    stream->position += length;
    return stream->in.bytes + stream->position - length;
}

const void *stream_bytes(Stream *stream, const void *bytes, size_t length) {
    bytes = stream_bytes_in_place(stream, bytes, length);
    return stream->is_loading ? arena_copy(bytes, length) : bytes;
}

void stream_buffer(Stream *stream, Buffer *buffer) {
    size_t length = (size_t)stream_count(stream, (int)buffer->length);
    const char *bytes = stream_bytes_in_place(stream, buffer->bytes, length);
    if (stream->is_loading)
        buffer_add_bytes(buffer, bytes, length);
}

// A name's size counts its NUL, which is not written, and so 0 can stand for no name.
void stream_optional_name(Stream *stream, Name *name) {
    size_t size = (size_t)stream_choice(stream, *name ? (int)strlen(*name) + 1 : 0, INT_MAX);
    if (size == 0)
        return;
    const char *bytes = stream_bytes_in_place(stream, *name, size - 1);
    if (stream->is_loading)
        *name = intern_bytes(bytes, size - 1);
}

void stream_name(Stream *stream, Name *name) {
    stream_optional_name(stream, name);
    stream_require(stream, *name != NULL);
}

void stream_names(Stream *stream, const Name **names, int count) {
    stream_require(stream, (size_t)count <= bytes_left(stream));
    if (stream->is_loading)
        *names = NEW_ARRAY(Name, count);
    for (int i = 0; i < count; i++)
        stream_name(stream, (Name *)&(*names)[i]);
}

// A place may hold a pointer of any type, so it is copied rather than cast.
static void *pointer_at(const void *place) {
    void *pointer = NULL;
    memcpy((void *)&pointer, place, sizeof pointer);
    return pointer;
}

static void set_pointer(void *place, const void *pointer) {
    memcpy(place, (const void *)&pointer, sizeof pointer);
}

bool stream_optional(Stream *stream, void *place, size_t size) {
    bool is_present = stream_choice(stream, pointer_at(place) != NULL, 2);
    if (stream->is_loading && is_present)
        set_pointer(place, arena_allocate(size));
    return is_present;
}

// A pointer is written as one of these. A back reference adds how many objects of the sort have
// appeared since, so that a library function's bytes depend little on what comes before it.
enum { NO_OBJECT, NEW_OBJECT, BACK_REFERENCE };

static int code_for(const Stream *stream, Sort sort, const void *address) {
    if (!address)
        return NO_OBJECT;
    const SharedObject *met = map_get(&stream->by_address[sort], address);
    return met ? BACK_REFERENCE + stream->objects[sort].count - 1 - met->number : NEW_OBJECT;
}

// A class leads to its methods, and they lead back. Any other cycle would send a walk round for
// ever.
static bool may_be_in_cycle(Sort sort) {
    return sort == SORT_CLASS || sort == SORT_VARIABLE || sort == SORT_SCHEME;
}

void *stream_open(Stream *stream, Sort sort, void *place, size_t size) {
    SharedObjects *objects = &stream->objects[sort];
    void *address = stream->is_loading ? NULL : pointer_at(place);
    int code =
        stream_choice(stream, code_for(stream, sort, address), BACK_REFERENCE + objects->count);
    if (code >= BACK_REFERENCE && stream->is_loading) {
        const SharedObject *met = objects->items[objects->count - 1 - (code - BACK_REFERENCE)];
        stream_require(stream, !met->is_open || may_be_in_cycle(sort));
        set_pointer(place, met->address);
    }
    if (code != NEW_OBJECT)
        return NULL;

    stream_require(stream, stream->open.count < DEEPEST_OBJECT);
    SharedObject *object = NEW(SharedObject);
    if (stream->is_loading) {
        address = arena_allocate(size);
        set_pointer(place, address);
    } else {
        map_put(&stream->by_address[sort], address, object);
    }
    *object = (SharedObject){address, objects->count, .is_open = true};
    PUSH(*objects, object);
    PUSH(stream->open, object);
    return address;
}

void stream_close(Stream *stream) {
    POP(stream->open)->is_open = false;
}

void stream_close_as(Stream *stream, void *place, const void *interned) {
    if (stream->is_loading) {
        LAST(stream->open)->address = (void *)interned;
        set_pointer(place, interned);
    }
    stream_close(stream);
}
