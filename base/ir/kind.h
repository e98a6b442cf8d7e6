// What a value is to the machine. This decides which registers hold it, and whether the collector
// must be told where it is.
#pragma once

typedef enum Kind {
    KIND_REFERENCE, // a value that may point into the collected heap
    KIND_WORD,      // 64 bits that the collector must leave alone
    KIND_FLOAT,     // a double
} Kind;
