// The LABEL_NODES. A leave may be anywhere, so it unwinds the interpreter's own stack.
//
// Neither rule runs a call that would give its value. It takes the call as far as the start of the
// callee's body, and passes that outcome on. So a tail call takes no stack, and no label outlives
// the function that it is in.
#include "base/exact/children.h"
#include "semantics/core/rules.h"

struct Landing {
    sigjmp_buf jump;
    volatile Outcome outcome;
};

Outcome core_labelled(Interpreter *interpreter, const Node *node, Environment *environment) {
    Landing landing;
    if (sigsetjmp(landing.jump, false))
        return landing.outcome;
    Value label = {SORT_LABEL, .landing = &landing};
    Environment *inside = extend(interpreter, environment, variable_of(node), label);
    return core_pursue(interpreter, (Goal){labelled_body(node), inside});
}

// The value comes first, because it may itself leave for a nearer label.
void core_leave(Interpreter *interpreter, const Node *node, Environment *environment) {
    Value label = *look_up(interpreter, environment, node);
    Landing *landing = expect_sort(interpreter, node, label, SORT_LABEL).landing;
    landing->outcome = core_pursue(interpreter, (Goal){sole_operand(node), environment});
    siglongjmp(landing->jump, 1);
}
