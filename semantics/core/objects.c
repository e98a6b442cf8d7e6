// Making objects and taking them apart, in the core tree.
#include "base/tree/data_children.h"
#include "semantics/core/rules.h"

#include <inttypes.h>

Value core_construct(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value made = object_new(node->shape, node->kids.count);
    FOR_EACH (const Node *, field, node->kids)
        made.object->fields[field_index] = core_field_value(interpreter, field, environment);
    return made;
}

Value core_list(Interpreter *interpreter, const Node *node, Environment *environment) {
    ListBuilder items = list_start();
    FOR_EACH (const Node *, item, node->kids)
        list_add(&items, core_field_value(interpreter, item, environment));
    return items.list;
}

Value core_has_shape(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value object = core_expect(interpreter, accessed_object(node), environment, SORT_OBJECT);
    return boolean_value(has_shape(object, node->shape));
}

Value core_field(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value value = core_value_of(interpreter, accessed_object(node), environment);
    if (value.sort != SORT_OBJECT && value.sort != SORT_CLOSURE)
        wrong_sort(interpreter, kid(node, 0), value, SORT_OBJECT);
    if (node->integer < 0 || node->integer >= value.object->count)
        run_fault(interpreter->run, node->span, "there is no field %" PRId64 " in %s of size %d",
                  node->integer, sort_description(value.sort), value.object->count);
    return value.object->fields[node->integer];
}

Value core_get_label(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value record = core_value_of(interpreter, accessed_object(node), environment);
    int index = expect_label(interpreter, node, record, node->name);
    return record.object->fields[index];
}

Value core_set_label(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value record = core_value_of(interpreter, accessed_object(node), environment);
    Value field = core_field_value(interpreter, kid(node, 1), environment);
    int index = expect_label(interpreter, node, record, node->name);
    return object_with(record.object, index, field);
}
