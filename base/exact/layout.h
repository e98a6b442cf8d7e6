// Where each part of a value lies, by the RV64 C ABI. Every type here is concrete.
#pragma once

#include "base/exact/concrete.h"

// No type may be larger, so that its size in bits is far from overflowing.
enum { LARGEST_TYPE_BYTES = 256 << 20 };

// A run of bits, counted from the lowest bit of a value's first byte. It never crosses a boundary
// of `unit_bytes`, so one aligned load of that size reaches it.
typedef struct Bits {
    int64_t offset, width;
    int unit_bytes; // 0 for an aggregate
} Bits;

// These bits hold this value.
typedef struct Mark {
    Bits bits;
    uint64_t value;
} Mark;

typedef struct LegLayout {
    Bits *slots; // one for each of the leg's

    // A value is of this leg if it has all these marks: its tag, or its fixed slots. To make one,
    // clear its bytes, write the marks, and then write the arguments.
    VECTOR(Mark) marks;
    bool is_fallback; // instead, it is of this leg if it is of no other, and has no marks
} LegLayout;

typedef struct Layout {
    int64_t size;    // in bytes; just over LARGEST_TYPE_BYTES for any type that is too large
    int alignment;   // in bytes
    LegLayout *legs; // of a defined type, by number
    bool has_references;
} Layout;

// The layout is worked out once. No unboxed type may contain itself.
const Layout *layout_of(Type *type);
