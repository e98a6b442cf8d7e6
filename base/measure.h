// What an optimisation exists to reduce. The interpreter that runs a pass's output adds up the
// cost of each node or instruction every time that it runs one, so no other pass affects the total.
#pragma once

struct Node;
struct Instruction;

typedef struct Measure {
    const char *counts; // such as "thunks made"

    // One of these is NULL.
    int (*cost_of_node)(const struct Node *node);
    int (*cost_of_instruction)(const struct Instruction *instruction);
} Measure;
