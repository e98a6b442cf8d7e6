// Loops. Each turn has variables of its own, but only a function that captures one can tell. So the
// others are declared once and assigned. A captured one is declared in each turn, from a carrier:
//
//     (loop (step i 0 (+ i 1)) done? result (keep (function () i)))
//     =>  (let next-i 0)
//         (labelled done (while true (let i next-i) (if done? (leave done result) ())
//                                    (keep (function () i)) (set! next-i (+ i 1))))
#include "base/exact/children.h"
#include "stages/5-bitc/control/control.h"

static Primitive opposite_of(Primitive comparison) {
    switch (comparison) {
    case PRIMITIVE_EQUAL: return PRIMITIVE_NOT_EQUAL;
    case PRIMITIVE_NOT_EQUAL: return PRIMITIVE_EQUAL;
    case PRIMITIVE_LESS: return PRIMITIVE_GREATER_EQUAL;
    case PRIMITIVE_GREATER_EQUAL: return PRIMITIVE_LESS;
    case PRIMITIVE_GREATER: return PRIMITIVE_LESS_EQUAL;
    case PRIMITIVE_LESS_EQUAL: return PRIMITIVE_GREATER;
    default: return NO_PRIMITIVE;
    }
}

// Comparisons of floats have no opposites, because of NaN.
static Node *negated(Node *test) {
    if (test->kind == NODE_BOOLEAN)
        return typed_boolean(!test->truth, test->span);
    if (test->kind == NODE_IF)
        return typed_if(if_test(test), negated(if_then(test)), negated(if_else(test)));
    if (test->kind == NODE_PRIMITIVE && opposite_of(test->primitive) &&
        form_of(first_operand(test)->type) != IS_FLOATING)
        return with_type(test->type,
                         ast_primitive(opposite_of(test->primitive), test->span, test->kids));
    return typed_if(test, typed_boolean(false, test->span), typed_boolean(true, test->span));
}

static bool stands_still(const Node *step) {
    const Node *next = step_next_value(step);
    return next->kind == NODE_NAME && next->variable == variable_of(step) &&
           never_changes(next->variable);
}

// The variables step together, so none is set until the last next value has been worked out.
static void add_steps(Node *turn, Nodes steps, Variable **carriers) {
    Nodes sets = {0};
    FOR_EACH (Node *, step, steps) {
        if (stands_still(step))
            continue;
        Node *next = step_next_value(step);
        if (step_index == steps.count - 1 || carriers[step_index] != variable_of(step))
            ast_add(turn, typed_set(carriers[step_index], next));
        else
            PUSH(sets,
                 typed_set(variable_of(step), typed_use(hold_in(turn, next, "next"), next->span)));
    }
    FOR_EACH (Node *, set, sets)
        ast_add(turn, set);
}

// Gives the variables that take the values from one turn to the next.
static Variable **declare_steps(const Control *control, Nodes steps, Node *block, Node *turn) {
    Variable **carriers = NEW_ARRAY(Variable *, steps.count);
    FOR_EACH (const Node *, step, steps) {
        Variable *variable = variable_of(step), *carrier = variable;
        if (map_get(&control->is_captured, variable) && !stands_still(step)) {
            carrier = typed_variable(arena_format("next-%s", variable->name), variable->type,
                                     variable->span);
            ast_add(turn, typed_let(variable, typed_use(carrier, step->span)));
        }
        ast_add(block, typed_let(carrier, step_first_value(step)));
        carriers[step_index] = carrier;
    }
    return carriers;
}

static Node *repeat(Node *test, Node *turn) {
    turn->type = last_kid(turn)->type;
    return with_type(type_unit(), NODE(NODE_WHILE, turn->span, test, turn));
}

Node *spell_out_loop(const Control *control, const Node *loop) {
    Span span = loop->span;
    Nodes steps = ast_loop_steps(loop);
    Node *test = kid(loop, steps.count), *result = kid(loop, steps.count + 1);
    Node *block = ast_leaf(NODE_BLOCK, span), *turn = ast_leaf(NODE_BLOCK, span);
    Variable **carriers = declare_steps(control, steps, block, turn);

    // The test and the result must be where the turn's own variables are in scope.
    Variable *done = turn->kids.count ? typed_variable("done", loop->type, span) : NULL;
    if (done)
        ast_add(turn, typed_when(test, typed_leave(done, result, type_unit())));
    add_steps(ast_add(turn, loop_body(loop)), steps, carriers);
    ast_add(block, repeat(done ? typed_boolean(true, span) : negated(test), turn));
    if (!done)
        return end_typed_block(block, result);
    return typed_labelled(done, end_typed_block(block, typed_undefined(loop->type, span)));
}
