// The registers of RV64IMD and their roles in the standard calling convention. The integer
// registers are numbered 0 to 31, and the floating-point registers 32 to 63.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// clang-format off
typedef enum Register {
    ZERO, RA,  SP,   GP,   TP,  T0,  T1,   T2,
    S0,   S1,  A0,   A1,   A2,  A3,  A4,   A5,
    A6,   A7,  S2,   S3,   S4,  S5,  S6,   S7,
    S8,   S9,  S10,  S11,  T3,  T4,  T5,   T6,
    FT0,  FT1, FT2,  FT3,  FT4, FT5, FT6,  FT7,
    FS0,  FS1, FA0,  FA1,  FA2, FA3, FA4,  FA5,
    FA6,  FA7, FS2,  FS3,  FS4, FS5, FS6,  FS7,
    FS8,  FS9, FS10, FS11, FT8, FT9, FT10, FT11,
    REGISTER_COUNT
} Register;
// clang-format on

enum { ARGUMENT_REGISTER_COUNT = 8, WORD_SIZE = 8, STACK_ALIGNMENT = 16 };

// A set of registers has a bit for each.
typedef uint64_t RegisterSet;

#define REGISTER_BIT(which) ((RegisterSet)1 << (which))
#define REGISTER_RANGE(first, last) ((REGISTER_BIT((last) - (first) + 1) - 1) << (first))

#define FLOAT_REGISTERS REGISTER_RANGE(FT0, FT11)

// A function leaves these as it found them.
#define CALLEE_SAVED                                                                               \
    (REGISTER_RANGE(S0, S1) | REGISTER_RANGE(S2, S11) | REGISTER_RANGE(FS0, FS1) |                 \
     REGISTER_RANGE(FS2, FS11))

// A call may leave anything in these.
#define CALLER_SAVED (~(CALLEE_SAVED | REGISTER_BIT(ZERO) | REGISTER_RANGE(SP, TP)))

static inline bool register_in(RegisterSet set, int which) {
    return which >= 0 && which < REGISTER_COUNT && (set >> which & 1);
}

// "zero", "ra", ..., "ft11".
const char *register_name(int which);
