// An assembled program: machine code and data, ready to be loaded.
#pragma once

#include "base/source/source.h"
#include "base/support/buffer.h"
#include "base/support/map.h"
#include "base/support/name.h"
#include "target/memory.h"

// Where one word of machine code came from.
typedef struct Origin {
    Span assembly; // its statement in the assembly
    int file;      // the `.loc` in force: an index into the image's files, or -1 if there is none
    Position position;
} Origin;

typedef struct Symbol {
    Name name;
    uint64_t address;
    bool is_code;
} Symbol;

typedef struct Image {
    const Source *assembly;
    VECTOR(uint32_t) code;      // loaded at CODE_START
    VECTOR(Origin) origins;     // one for each word of code
    Buffer data;                // loaded at DATA_START
    size_t zeroed_bytes;        // follow the data
    uint64_t entry;             // `_start`, else `main`
    VECTOR(Symbol) symbols;     // the named labels
    VECTOR(const char *) files; // the paths that `.file` directives number
} Image;
