// A program with no input could be run by the compiler, and replaced by what it prints. So in a
// program that is meant to be measured, a number at the end of a line may be marked:
//
//     let turns = 5000; // the input
//
// A measured pass sees the name of an unknown top-level variable there, or in the IR a load from
// one. The number is put back after the pass.
#pragma once

#include "base/program.h"

typedef struct HiddenInput {
    bool is_present;
    NodeKind kind; // of the literal, in a tree
    int64_t bits;  // of its value
} HiddenInput;

// Takes the marked number out of the program, and out of its source text.
HiddenInput hide_input(Program *program);

void reveal_input(Program *program, HiddenInput input);
