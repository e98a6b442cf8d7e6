// The lowering of twins (twins.c). A closure that has one says so in its header's detail, and keeps
// it in the field after its code.
#include "base/tree/children.h"
#include "stages/2-v/lower/lower.h"

enum { TWIN_FIELD = 1 };

// The curried function captures its twin and nothing else, unless the twin is a constant.
Temp lower_with_twin(Lowering *lowering, Node *node) {
    Temp code = lower_fields(lowering, second_operand(node)).items[0];
    Temps fields = TEMPS(code, lower_value(lowering, first_operand(node)));
    return build_object(&lowering->builder, make_header(OBJECT_CLOSURE, 2, true), fields);
}

Temp lower_twin(Lowering *lowering, Node *node) {
    return build_field(&lowering->builder, lower_value(lowering, first_operand(node)), TWIN_FIELD);
}

void lower_twin_test(Lowering *lowering, Node *node, Destination *destination) {
    Builder *builder = &lowering->builder;
    Temp detail =
        build_immediate(builder, KIND_WORD, IR_LOAD_INT32,
                        lower_value(lowering, first_operand(node)), HEADER_DETAIL_SHIFT / 8);
    build_branch(builder, detail, IF_NOT_EQUAL, ZERO, destination->next, destination->otherwise);
}
