// List literals, ranges and comprehensions. The compiler translates the last two into calls of the
// library; here they are evaluated directly, so that each way checks the other.
#include "base/tree/data_children.h"
#include "semantics/common/match.h"
#include "semantics/v/rules.h"
#include "semantics/values/integer.h"

// [e1, ... en] is e1 :: ... en :: nil.
Value v_list(Interpreter *interpreter, const Node *node, Environment *environment) {
    ListBuilder items = list_start();
    FOR_EACH (const Node *, item, node->kids)
        list_add(&items, v_value_of(interpreter, item, environment));
    return items.list;
}

// From `first`, by `step`, as far as can be without passing `last`.
static Value count(Interpreter *interpreter, const Node *at, Value first, Value last, Value step) {
    int direction = integer_sign(step);
    if (direction == 0)
        run_error(interpreter->run, at->span, "the step of a range cannot be 0");
    ListBuilder numbers = list_start();
    for (Value n = first; integer_order(n, last) != direction; n = integer_add(n, step)) {
        take_step(interpreter, at);
        list_add(&numbers, n);
    }
    return numbers.list;
}

// [first..last] and [first, second..last]
Value v_range(Interpreter *interpreter, const Node *node, Environment *environment) {
    bool has_second = node->kids.count == 3;
    Value first = v_value_of(interpreter, kid(node, 0), environment);
    Value step = has_second
                     ? integer_subtract(v_value_of(interpreter, kid(node, 1), environment), first)
                     : integer_value(1);
    Value last = v_value_of(interpreter, last_kid(node), environment);
    if (!has_second && integer_order(first, last) > 0)
        run_error(interpreter->run, node->span,
                  "the range is empty: its first number is greater than its last");
    begin_call(interpreter, node);
    return count(interpreter, node, first, last, step);
}

// [body for pattern in list]
Value v_comprehension(Interpreter *interpreter, const Node *node, Environment *environment) {
    const Node *pattern = comprehension_pattern(node), *body = comprehension_body(node);
    ListBuilder results = list_start();
    for (Value list = v_value_of(interpreter, comprehension_list(node), environment);
         has_shape(list, &CONS_SHAPE); list = list.object->fields[TAIL]) {
        Value item = list.object->fields[HEAD];
        Environment *inside = match_or_raise(interpreter, pattern, item, environment);
        list_add(&results, v_value_of(interpreter, body, inside));
    }
    return results.list;
}
