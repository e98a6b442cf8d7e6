// The value of an accessor is a path through a record:
//
//     path ::= l | path . path | (path, ... path) | path[v, v]
#pragma once

#include "semantics/common/interpreter.h"

// The shape of a joined path, whose fields are the paths that it joins.
extern const Shape JOINED_PATH;

Value label_path(const Node *label);
Value stacked_path(Value outer, Value inner);
Value distorted_path(Value path, Value getter, Value setter);

typedef struct Traversal {
    Value old_value; // what was at the end of the path
    Value record;    // with the update there instead
} Traversal;

// traverse(path, record, update). With NULL for the update, the record stays as it is.
Traversal traverse(Interpreter *interpreter, const Node *at, Value path, Value record,
                   const Value *update);
