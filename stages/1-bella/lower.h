// Lowering, as the later stages see it. They add rules for their own nodes, and keep the rest.
#pragma once

#include "base/program.h"
#include "stages/1-bella/lower/locations.h"

// What is to become of an expression's value. Knowing this, an `if` in a test can jump straight to
// the right place, and one at the end of a function can return from each arm.
typedef struct Destination {
    enum {
        JOIN,   // move it to `result` and go to `next`
        DECIDE, // go to `next` if it is true, else to `otherwise`
        RETURN, // return it
    } action;
    Block *next, *otherwise;
    Temp result; // made by the first value to arrive, which decides its kind
} Destination;

typedef struct Lowering Lowering;

typedef struct LoweringRules {
    // Lowers a node that is best lowered towards a destination, or gives false.
    bool (*control)(Lowering *lowering, Node *node, Destination *destination);
    // Lowers any other node, and gives the temporary that holds its value.
    Temp (*value)(Lowering *lowering, Node *node);
} LoweringRules;

struct Lowering {
    Builder builder;
    VariableLocations locations;
    const LoweringRules *rules;
};

// Stands for the value of a statement, or of an expression that never finishes.
enum { NO_VALUE = ZERO };

static inline VariableLocation *variable_location(Lowering *lowering, const Variable *variable) {
    return &lowering->locations.by_id[variable->id];
}

Temp lower_value(Lowering *lowering, Node *node);
Temps lower_values(Lowering *lowering, Nodes nodes);
void lower_to(Lowering *lowering, Node *node, Destination *destination);
void lower_test(Lowering *lowering, Node *test, Block *yes, Block *no);

// The value of a node that has a control rule: its paths meet again in a new block.
Temp lower_joined(Lowering *lowering, Node *node);

// Gives a variable its first value.
void lower_declaration(Lowering *lowering, const Variable *variable, Temp value);

// Stage 1's rules: the core's control structures, and its variables, calls and floats.
bool lower_core_control(Lowering *lowering, Node *node, Destination *destination);
Temp lower_core_value(Lowering *lowering, Node *node);
bool lower_float_test(Lowering *lowering, Node *primitive, Destination *destination);
Temp lower_float_primitive(Lowering *lowering, Node *primitive);

// lower/remainders.c: the last two take a node that the first accepts.
bool is_quick_remainder(const Builder *builder, const Node *node);
Temp lower_remainder(Lowering *lowering, Node *node);
void lower_divisibility(Lowering *lowering, Node *node, Block *yes, Block *no);

// Starts `main`. Set the rules first.
void lower_start(Lowering *lowering, Program *program);

// Lowers the tree as the rest of `main`, and then each function.
void lower_finish(Lowering *lowering, Program *program);
