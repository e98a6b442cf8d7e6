// Binds variables, and finds them again.
#include "semantics/common/environment.h"

#include "semantics/common/heap.h"
#include "semantics/values/sketch.h"

Environment *extend(Interpreter *interpreter, Environment *environment, const Variable *variable,
                    Value value) {
    note_value(interpreter, variable, value);
    if (variable->is_top_level) {
        interpreter->top_level[variable->id] = value;
        return environment;
    }
    Environment *binding = heap_take(sizeof(Environment));
    *binding = (Environment){variable, value, environment};
    return binding;
}

Environment *declare_all(Interpreter *interpreter, Environment *environment, const Node *let_rec) {
    FOR_EACH (const Node *, let, let_rec->kids)
        environment = extend(interpreter, environment, variable_of(let), (Value){0});
    return environment;
}

// A link with no variable of its own, which points to a binding much further along its chain.
// Without these, a function of n declarations that each use the first would take n * n steps.
typedef struct Shortcut {
    Environment link;
    Environment *binding;
} Shortcut;

enum { LONGEST_WALK = 64 };

static void add_shortcut(Environment *environment, Environment *binding) {
    Shortcut *shortcut = heap_take(sizeof(Shortcut));
    *shortcut = (Shortcut){{.outer = environment->outer}, binding};
    environment->outer = &shortcut->link;
}

Environment *find_binding(Environment *environment, const Variable *variable) {
    int length = 0;
    for (Environment *link = environment; link; link = link->outer, length++) {
        Environment *binding = link->variable ? link : ((Shortcut *)link)->binding;
        if (binding->variable == variable) {
            if (length > LONGEST_WALK)
                add_shortcut(environment, binding);
            return binding;
        }
    }
    return NULL;
}

Value *place_of(Interpreter *interpreter, Environment *environment, const Variable *variable) {
    if (variable->is_top_level)
        return &interpreter->top_level[variable->id];
    Environment *binding = find_binding(environment, variable);
    return binding ? &binding->value : NULL;
}

Value *look_up(Interpreter *interpreter, Environment *environment, const Node *name) {
    Value *place = place_of(interpreter, environment, name->variable);
    if (!place || place->sort == SORT_UNSET)
        run_fault(interpreter->run, name->span, "`%s` is used where it has no value",
                  name->variable->name);
    return place;
}
