// Decides where each variable lives, before any code is written.
#pragma once

#include "base/tree/ast.h"
#include "stages/1-bella/lower/builder.h"

typedef struct VariableLocation {
    enum {
        IN_TEMPORARY,
        IN_GLOBAL, // a word of static data at `symbol`
        IN_CODE,   // the variable names a function, whose code is at `symbol`
    } place;
    Temp temp; // set when its declaration is lowered
    Name symbol;
} VariableLocation;

typedef struct VariableLocations {
    VariableLocation *by_id; // indexed by Variable.id
    Nodes functions;         // the NODE_LET of each function, wherever in the tree it stands
    VECTOR(Variable *) globals;
} VariableLocations;

VariableLocations find_variable_locations(Builder *builder, Node *program);
