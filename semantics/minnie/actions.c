// The meaning of `;`, `<-` and `return`, given directly. The compiler turns them into calls of
// `seq` and `bindseq`, and these rules are what that is checked against.
#include "base/tree/children.h"
#include "semantics/common/heap.h"
#include "semantics/minnie/rules.h"

// The value of a sequence from one of its steps on: `A ; B`, or `(x <- A) ; B`.
struct Action {
    const Node *sequence;
    int step;
    Value first;              // a cell for A
    Value rest;               // a cell for B, unless it has to wait for x
    Environment *environment; // of B, if it does
};

static bool is_bind(const Node *step) {
    return step->kind == NODE_BIND;
}

// Sequence: a cell for the steps from this one on. Every step up to the next `<-` gets its cell
// now, so an action that is run twice works out each of them once.
static Value steps_from(Interpreter *interpreter, const Node *sequence, int step,
                        Environment *environment) {
    Value steps, *end = &steps;
    for (; step < sequence->kids.count - 1; step++) {
        const Node *node = kid(sequence, step);
        Action *action = heap_take(sizeof(Action));
        *action = (Action){.sequence = sequence, .step = step};
        *end = (Value){SORT_ACTION, .action = action};
        action->first =
            minnie_suspend(interpreter, is_bind(node) ? kid(node, 1) : node, environment);
        if (is_bind(node)) {
            action->environment = environment;
            return steps;
        }
        end = &action->rest;
    }
    *end = minnie_suspend(interpreter, last_kid(sequence), environment);
    return steps;
}

Value minnie_sequence(Interpreter *interpreter, const Node *sequence, Environment *environment) {
    return minnie_force(interpreter, sequence, steps_from(interpreter, sequence, 0, environment));
}

// Return
Value minnie_return(Interpreter *interpreter, const Function *action, Value state) {
    by_rule(interpreter->run, "Return");
    Value result = minnie_suspend(interpreter, sole_operand(action->node), action->environment);
    return nonnull_value(pair_value(state, result));
}

bool minnie_run_step(Interpreter *interpreter, Application *application) {
    const Action *action = application->function.action;
    const Node *step = kid(action->sequence, action->step);
    const Node *next = kid(action->sequence, action->step + 1);
    by_rule(interpreter->run, is_bind(step) ? "Bind" : "Then");
    Value first = minnie_force(interpreter, step, action->first);
    Value outcome = minnie_apply(interpreter, step, first, application->argument);
    if (has_shape(outcome, &NULL_SHAPE)) {
        by_rule(interpreter->run, "Fail");
        return false;
    }

    Value inside = outcome.object->fields[0];
    if (!is_bind(step)) { // Then
        *application = (Application){next, minnie_force(interpreter, next, action->rest), inside};
        return true;
    }
    Environment *environment = // Bind
        extend(interpreter, action->environment, variable_of(step), minnie_select(inside, RIGHT));
    Value rest = steps_from(interpreter, action->sequence, action->step + 1, environment);
    *application =
        (Application){next, minnie_force(interpreter, next, rest), minnie_select(inside, LEFT)};
    return true;
}
