// The bytes of a recording, being saved or being loaded.
//
// Each struct has one function, which names its fields in order and serves both directions:
//
//     static void stream_word(Stream *stream, DataWord *word) {
//         stream_optional_name(stream, &word->symbol);
//         stream_int64(stream, &word->bits);
//     }
//
// Saving only reads the fields. Loading finds them zeroed and sets them, and jumps to `refusal` at
// the first thing that is wrong.
#pragma once

#include "base/source/source.h"
#include "base/support/buffer.h"
#include "base/support/map.h"
#include "base/support/name.h"

#include <setjmp.h>

// The sorts of object that several pointers may share. Each sort is numbered by itself, so a back
// reference cannot lead to an object of another.
typedef enum Sort {
    SORT_SOURCE,
    SORT_NODE,
    SORT_VARIABLE,
    SORT_STRING,
    SORT_SHAPE,
    SORT_TYPE,
    SORT_TYPE_CONSTRUCTOR,
    SORT_LABEL_LIST,
    SORT_DEFINITION,
    SORT_LEG,
    SORT_SCHEME,
    SORT_CLASS,
    SORT_POINTER_MAP,
    SORT_CONSTANT,
    SORT_COUNT
} Sort;

typedef struct SharedObject {
    void *address;
    int number;   // within its sort, in order of appearance
    bool is_open; // its fields are still being streamed
} SharedObject;

typedef VECTOR(SharedObject *) SharedObjects;

typedef struct Stream {
    bool is_loading;
    Buffer *out;
    Buffer in;
    size_t position; // in `in`
    jmp_buf refusal;
    SharedObjects objects[SORT_COUNT];
    Map by_address[SORT_COUNT]; // the same objects, when saving
    SharedObjects open;         // innermost last
    Span last_span;             // each span is written as its difference from the one before
} Stream;

// Refuses the recording unless this holds. Saving goes on regardless, so a broken program gives a
// recording that does not load.
void stream_require(Stream *stream, bool holds);

// ---- Numbers ----

// Saves a choice among `count` and gives it back, or gives the choice that was saved.
int stream_choice(Stream *stream, int choice, int count);

// The same for the length of a list, whose items must each take at least one byte.
int stream_count(Stream *stream, int count);

void stream_bool(Stream *stream, bool *truth);
void stream_int(Stream *stream, int *number, int least, int greatest);
void stream_int64(Stream *stream, int64_t *number);
void stream_uint64(Stream *stream, uint64_t *number);
void stream_double(Stream *stream, double *number);

// Sets a place only when loading, though it evaluates the value either way.
#define STREAM_SET(stream, place, value)                                                           \
    ((stream)->is_loading ? (void)((place) = (value)) : (void)(value))

// An enum, or any other integer from 0 up to but not including `count`.
#define STREAM_ENUM(stream, place, count)                                                          \
    STREAM_SET(stream, place, stream_choice(stream, (int)(place), count))

// ---- Text ----

// Bytes whose number is already known. A NUL follows those that are loaded.
const void *stream_bytes(Stream *stream, const void *bytes, size_t length);

void stream_buffer(Stream *stream, Buffer *buffer);

// Any C string; it is interned on loading. It is spelt out each time, which compresses better
// across recordings than a number that depends on what came before.
void stream_name(Stream *stream, Name *name);
void stream_optional_name(Stream *stream, Name *name);

// An array of `count` names.
void stream_names(Stream *stream, const Name **names, int count);

// ---- Vectors and pointers ----

// A vector grows as its items are loaded, so a false count cannot claim much memory.
#define STREAM_VECTOR(stream, Type, vector, stream_item)                                           \
    for (int item_index = 0, item_count = stream_count(stream, (vector).count);                    \
         item_index < item_count; item_index++)                                                    \
    (stream)->is_loading ? PUSH(vector, (Type){0}) : (void)0,                                      \
        stream_item(stream, &(vector).items[item_index])

// For a pointer that is the only one to its object, or NULL. It says whether there is an object,
// whose fields the caller then streams.
#define STREAM_OPTIONAL(stream, pointer) stream_optional(stream, &(pointer), sizeof *(pointer))
bool stream_optional(Stream *stream, void *place, size_t size);

// For the pointer at `place`, which is NULL or leads to a shared object. The first time that an
// object is met, this gives it, and the caller streams its fields and then calls `stream_close`.
// Otherwise it gives NULL, and there is no more to do.
void *stream_open(Stream *stream, Sort sort, void *place, size_t size);
void stream_close(Stream *stream);

// Closes an object that is interned. When loading, `interned` takes the place of the new object.
void stream_close_as(Stream *stream, void *place, const void *interned);
