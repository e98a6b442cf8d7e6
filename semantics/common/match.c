// The `match` and `multiMatch` functions of V's specification, which the other languages share.
#include "semantics/common/match.h"

#include "base/tree/data_children.h"
#include "semantics/common/derivation.h"
#include "semantics/values/array.h"
#include "semantics/values/operators.h"

static bool match_construct(Interpreter *interpreter, const Node *pattern, Value value,
                            Environment **environment) {
    const Object *object = expect_sort(interpreter, pattern, value, SORT_OBJECT).object;
    if (object->shape != pattern->shape)
        return false;
    if (object->count != pattern->kids.count)
        run_fault(interpreter->run, pattern->span, "this pattern has %d fields, and the value %d",
                  pattern->kids.count, object->count);
    FOR_EACH (const Node *, field, pattern->kids)
        if (!match(interpreter, field, object->fields[field_index], environment))
            return false;
    return true;
}

// [p, q] is p :: q :: nil.
static bool match_list(Interpreter *interpreter, const Node *pattern, Value list,
                       Environment **environment) {
    expect_sort(interpreter, pattern, list, SORT_OBJECT);
    FOR_EACH (const Node *, item, pattern->kids) {
        if (!has_shape(list, &CONS_SHAPE) ||
            !match(interpreter, item, list.object->fields[HEAD], environment))
            return false;
        list = list.object->fields[TAIL];
    }
    return has_shape(list, &NIL_SHAPE);
}

// Types ensure that the record has these labels, and no others unless the pattern is partial.
static bool match_record(Interpreter *interpreter, const Node *pattern, Value record,
                         Environment **environment) {
    FOR_EACH (const Node *, entry, pattern->kids) {
        int index = expect_label(interpreter, entry, record, entry->name);
        if (!match(interpreter, entry_value(entry), record.object->fields[index], environment))
            return false;
    }
    return true;
}

static bool match_array(Interpreter *interpreter, const Node *pattern, Value value,
                        Environment **environment) {
    const Array *array = expect_sort(interpreter, pattern, value, SORT_ARRAY).array;
    if (array->count != pattern->kids.count)
        return false;
    FOR_EACH (const Node *, item, pattern->kids)
        if (!match(interpreter, item, array_items(array)[item_index], environment))
            return false;
    return true;
}

bool match(Interpreter *interpreter, const Node *pattern, Value value, Environment **environment) {
    switch (pattern->kind) {
    case NODE_BINDER:
        *environment = extend(interpreter, *environment, pattern->variable, value);
        return true;
    case NODE_WILDCARD: return true;
    case NODE_ANNOTATED: return match(interpreter, annotated_node(pattern), value, environment);
    case NODE_CONSTRUCT: return match_construct(interpreter, pattern, value, environment);
    case NODE_LIST: return match_list(interpreter, pattern, value, environment);
    case NODE_RECORD: return match_record(interpreter, pattern, value, environment);
    case NODE_ARRAY: return match_array(interpreter, pattern, value, environment);
    case NODE_BOTH:
        return match(interpreter, kid(pattern, 0), value, environment) &&
               match(interpreter, kid(pattern, 1), value, environment);
    case NODE_FLOAT:
        return expect_sort(interpreter, pattern, value, SORT_BOXED_FLOAT).number == pattern->number;
    default:
        return compare_values(interpreter, pattern, literal_value(pattern), value) == ORDER_EQUAL;
    }
}

static _Noreturn void raise_no_match(Interpreter *interpreter, const Node *at) {
    run_error(interpreter->run, at->span, "no pattern matches the value");
}

Environment *match_or_raise(Interpreter *interpreter, const Node *pattern, Value value,
                            Environment *environment) {
    if (pattern->kind == NODE_BINDER) // by far the commonest
        return extend(interpreter, environment, pattern->variable, value);
    if (!match(interpreter, pattern, value, &environment))
        raise_no_match(interpreter, pattern);
    return environment;
}

// A missing guard is `true`, which needs no premise.
static bool guard_holds(Interpreter *interpreter, Evaluator *evaluate, const Node *guard,
                        Environment *environment) {
    if (guard->kind == NODE_BOOLEAN && guard->truth)
        return true;
    Value holds = evaluate(interpreter, guard, environment);
    return expect_sort(interpreter, guard, holds, SORT_BOOLEAN).integer;
}

Goal choose_arm(Interpreter *interpreter, Evaluator *evaluate, const Node *node,
                Environment *environment) {
    Value subject = evaluate(interpreter, match_subject(node), environment);
    for (int i = 1; i < node->kids.count; i++) {
        const Node *arm = kid(node, i), *guard = arm_guard(arm);
        Environment *inside = environment;
        if (!match(interpreter, arm_pattern(arm), subject, &inside))
            forget_bindings(interpreter->run);
        else if (guard_holds(interpreter, evaluate, guard, inside))
            return (Goal){arm_body(arm), inside};
    }
    raise_no_match(interpreter, node);
}
