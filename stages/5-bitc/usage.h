// How a typed program uses its variables and locations, which decides where they can be kept.
#pragma once

#include "base/support/map.h"
#include "stages/5-bitc/typed_tree.h"

typedef struct Usage {
    bool is_set;          // as a whole or in part
    bool is_lent;         // to a ByRef or an ArrayRef, so it must be in memory
    bool is_captured;     // by a function inside the one that declares it
    bool is_code;         // it names one function of a LET_REC, and has no location
    const Node *function; // that declares it
} Usage;

// Gives a map for `usage_of`. A variable that is made afterwards counts as only read.
Map survey_usage(Node *program);
Usage *usage_of(Map *usages, const Variable *variable);

bool may_change(Map *usages, const Variable *variable);

// Whether values of this concrete type are too large, or have too many parts, for a register.
bool is_aggregate_type(Type *type);

// Whether the node is an INDEX or a MEMBER that lies within its operand, not behind a reference.
bool is_part_in_line(const Node *node);

// The leg in which a MEMBER is a field, or NULL if it is a length or a test of the tag.
const Leg *leg_with_field(const Node *member);

// Whether the node is a location with bytes of its own.
bool is_place(const Node *node);

// The first half of the `locations` pass.
void move_captured_variables(Node *program, Map *usages);
