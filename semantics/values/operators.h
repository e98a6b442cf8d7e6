// Arithmetic on integers, and structural equality and ordering: the VALUE_PRIMITIVES.
#pragma once

#include "semantics/common/interpreter.h"

// NaN is unordered: it is not less than, equal to or greater than anything.
typedef enum Order { ORDER_LESS = -1, ORDER_EQUAL, ORDER_GREATER, UNORDERED } Order;

// How the left stands to the right. The first pair of fields or items that are not equal decides.
// A list, array or string comes before any that it begins, and constructors are in the order of
// their declaration.
Order compare_values(Interpreter *interpreter, const Node *at, Value left, Value right);

Value apply_operator(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                     Value right);
