// Starts a run, and reports what goes wrong in it.
#include "semantics/common/interpreter.h"

#include "semantics/common/heap.h"

typedef struct Task {
    Interpreter interpreter;
    Evaluator *evaluate;
    const Node *program;
} Task;

static void perform(void *context) {
    Task *task = context;
    task->interpreter.top_level = heap_take(sizeof(Value) * (size_t)variable_count());
    task->evaluate(&task->interpreter, task->program, NULL);
}

static void show_in_users_code(Run *run, const Node *user_call) {
    if (span_is_in_library(run->error->span))
        run_blame_call(run, user_call->span);
    else if (run->ending == ENDED_BY_HEAP_LIMIT)
        run->error->span = user_call->span;
}

void interpret(Evaluator *evaluate, const Node *program, Run *run) {
    Task task = {{.run = run, .stack_floor = deep_stack_floor(run->limits)}, evaluate, program};
    heap_begin_run(run);
    run_protected(run, perform, &task);
    if (run->error && task.interpreter.user_call)
        show_in_users_code(run, task.interpreter.user_call);
}

void wrong_sort(Interpreter *interpreter, const Node *at, Value found, Sort needed) {
    run_fault(interpreter->run, at->span, "found %s where %s is needed",
              sort_description(found.sort), sort_description(needed));
}

int expect_label(Interpreter *interpreter, const Node *at, Value record, Name label) {
    const Shape *shape = expect_sort(interpreter, at, record, SORT_OBJECT).object->shape;
    int index = shape->kind == SHAPE_RECORD ? shape_field(shape, label) : -1;
    if (index < 0)
        run_fault(interpreter->run, at->span, "an object of shape %s has no label `%s`",
                  shape->name, label);
    return index;
}
