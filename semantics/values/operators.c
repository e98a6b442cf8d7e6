// The operators that every language with heap values has. Comments give the names of V's rules.
#include "semantics/values/operators.h"

#include "semantics/values/array.h"
#include "semantics/values/integer.h"

#include <string.h>

static Order order_of(int64_t left, int64_t right) {
    return left < right ? ORDER_LESS : left > right ? ORDER_GREATER : ORDER_EQUAL;
}

static Order compare_floats(double left, double right) {
    if (left == right)
        return ORDER_EQUAL;
    return left < right ? ORDER_LESS : left > right ? ORDER_GREATER : UNORDERED;
}

// In UTF-8, the order of the bytes is that of the code points.
static Order compare_strings(const Buffer *left, const Buffer *right) {
    size_t shorter = left->length < right->length ? left->length : right->length;
    int order = shorter ? memcmp(left->bytes, right->bytes, shorter) : 0;
    return order ? order_of(order, 0) : order_of((int64_t)left->length, (int64_t)right->length);
}

// A comparison that comes round to the same two arrays would go on until the stack was full.
static Order compare_arrays(Interpreter *interpreter, const Node *at, Array *left,
                            const Array *right) {
    take_step(interpreter, at);
    const Array *outer = left->compared_with;
    if (outer == right)
        run_reach_limit(interpreter->run, at->span, ENDED_BY_STACK_LIMIT);
    left->compared_with = right;
    Order order = ORDER_EQUAL;
    for (int64_t i = 0; order == ORDER_EQUAL && i < left->count && i < right->count; i++)
        order = compare_values(interpreter, at, array_items(left)[i], array_items(right)[i]);
    left->compared_with = outer;
    return order == ORDER_EQUAL ? order_of(left->count, right->count) : order;
}

// Two values that are not both objects.
static Order compare_others(Interpreter *interpreter, const Node *at, Value left, Value right) {
    if (is_integer(left) && is_integer(right)) // BS-=Num, BS-IneqNum
        return order_of(integer_order(left, right), 0);
    if (is_function(left) && is_function(right))
        run_error(interpreter->run, at->span, "functions cannot be compared");
    switch (left.sort == right.sort ? left.sort : SORT_UNSET) {
    case SORT_CHARACTER:
    case SORT_BOOLEAN: // BS-=Char, BS-=Bool, BS-IneqChar
        return order_of(left.integer, right.integer);
    case SORT_BOXED_FLOAT: return compare_floats(left.number, right.number);
    case SORT_STRING: return compare_strings(left.string, right.string);
    case SORT_ARRAY: return compare_arrays(interpreter, at, left.array, right.array);
    case SORT_FLOAT: wrong_sort(interpreter, at, left, SORT_BOXED_FLOAT);
    default:
        run_fault(interpreter->run, at->span, "%s cannot be compared with %s",
                  sort_description(left.sort), sort_description(right.sort));
    }
}

// BS-=NilFalse, and the rules for NilList and ListNil. Only constructors also share a type.
static Order compare_shapes(Interpreter *interpreter, const Node *at, const Object *left,
                            const Object *right) {
    if (left->shape == &NIL_SHAPE && right->shape == &CONS_SHAPE)
        return ORDER_LESS;
    if (left->shape == &CONS_SHAPE && right->shape == &NIL_SHAPE)
        return ORDER_GREATER;
    if (left->shape->siblings && left->shape->siblings == right->shape->siblings)
        return order_of(left->shape->number, right->shape->number);
    run_fault(interpreter->run, at->span, "%s of %d fields cannot be compared with %s of %d",
              left->shape->name, left->count, right->shape->name, right->count);
}

// The last fields are compared by going round the loop, so a long list takes no stack.
Order compare_values(Interpreter *interpreter, const Node *at, Value left, Value right) {
    while (left.sort == SORT_OBJECT && right.sort == SORT_OBJECT) {
        take_step(interpreter, at);
        const Object *x = left.object, *y = right.object;
        if (x->shape != y->shape || x->count != y->count)
            return compare_shapes(interpreter, at, x, y);
        if (x->count == 0) // BS-=NilTrue
            return ORDER_EQUAL;
        // BS-=List, BS-=Tuple, BS-=Record, BS-IneqListHead, BS-IneqListTail
        int last = x->count - 1;
        for (int i = 0; i < last; i++) {
            Order order = compare_values(interpreter, at, x->fields[i], y->fields[i]);
            if (order != ORDER_EQUAL)
                return order;
        }
        left = x->fields[last];
        right = y->fields[last];
    }
    return compare_others(interpreter, at, left, right);
}

static Value calculate(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                       Value right) {
    if (!is_integer(left) || !is_integer(right))
        wrong_sort(interpreter, at, is_integer(left) ? right : left, SORT_INTEGER);
    switch (primitive) {
    case PRIMITIVE_ADD: return integer_add(left, right);           // BS-+
    case PRIMITIVE_SUBTRACT: return integer_subtract(left, right); // BS--
    case PRIMITIVE_MULTIPLY: return integer_multiply(left, right); // BS-*
    default:
        if (integer_sign(right) == 0) // BS-÷Zero
            run_error(interpreter->run, at->span, "division by zero");
        return primitive == PRIMITIVE_DIVIDE ? integer_divide(left, right) // BS-÷
                                             : integer_remainder(left, right);
    }
}

static bool comparison_holds(Primitive primitive, Order order) {
    switch (primitive) {
    case PRIMITIVE_EQUAL: return order == ORDER_EQUAL;
    case PRIMITIVE_NOT_EQUAL: return order != ORDER_EQUAL;
    case PRIMITIVE_LESS: return order == ORDER_LESS;
    case PRIMITIVE_LESS_EQUAL: return order == ORDER_LESS || order == ORDER_EQUAL;
    case PRIMITIVE_GREATER: return order == ORDER_GREATER;
    default: return order == ORDER_GREATER || order == ORDER_EQUAL;
    }
}

Value apply_operator(Interpreter *interpreter, const Node *at, Primitive primitive, Value left,
                     Value right) {
    switch (primitive) {
    case PRIMITIVE_ADD:
    case PRIMITIVE_SUBTRACT:
    case PRIMITIVE_MULTIPLY:
    case PRIMITIVE_DIVIDE:
    case PRIMITIVE_REMAINDER: return calculate(interpreter, at, primitive, left, right);
    default:
        return boolean_value(
            comparison_holds(primitive, compare_values(interpreter, at, left, right)));
    }
}
