// What the parts of the `control` pass share. Each is given a node whose children are done.
#pragma once

#include "base/exact/concrete.h"
#include "stages/5-bitc/typed_tree.h"

typedef struct Control {
    Definition *exceptions;
    Map constants;   // a Variable that never changes -> the INTEGER that it holds
    Map owners;      // a loop's Variable -> the function that declares it
    Map is_used;     // a set of Variables
    Map is_captured; // likewise
    Node *function;  // the innermost, or the whole program
    Node *block;     // the innermost; what is added to it comes before the item in hand
} Control;

static inline bool never_changes(const Variable *variable) {
    return !variable->is_assigned && !variable->is_located && !variable->is_alias;
}

Node *spell_out_loop(const Control *control, const Node *loop);
Node *spell_out_switch(const Control *control, const Node *node);

// Each puts a test into the node's last operand, unless constants show that it cannot fail. A
// vector must be a NAME, or a block that ends in one, which the index does not set.
void check_bounds(const Control *control, Node *index);
void check_divisor(const Control *control, Node *division);
