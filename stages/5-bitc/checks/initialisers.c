// The order of initialisation.
//
// Takes a typed program. Guarantees that no top-level value is read before it is set, by its own
// initialiser, by an earlier one, or by any function that those might call.
//
//     (proclaim late:int32) (def early (+ late 1)) (def late 2)
//     =>  error: `late` has no value yet
#include "base/exact/classes.h"
#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "stages/5-bitc/passes.h"

typedef struct Checker {
    Map functions; // a top-level Variable -> its FUNCTION
    Map values;    // any other that is defined -> its LET
    Map is_ready;  // the variables that are set, and the functions that are known to be safe
    Nodes unexplored;
    const Node *item;
} Checker;

static void reach(Checker *checker, Variable *variable, Span use) {
    if (!variable->is_top_level || map_get(&checker->is_ready, variable))
        return;
    map_put(&checker->is_ready, variable, variable);
    Node *function = map_get(&checker->functions, variable);
    if (function) {
        PUSH(checker->unexplored, function);
        return;
    }
    if (!map_get(&checker->values, variable)) {
        error_at(use, "`%s` is proclaimed, but nothing defines it", variable->name);
        return;
    }
    Diagnostic *error = error_at(use, "`%s` has no value yet", variable->name);
    if (checker->item->kind == NODE_LET)
        add_note(error, variable_of(checker->item)->span, "it is needed to initialise `%s`",
                 variable_of(checker->item)->name);
}

// A method may be that of any instance that fits what is known of its types.
static void reach_method(Checker *checker, const Node *name) {
    const Class *class = name->variable->class;
    Choice choice = choose_instance(class, *name->type_arguments, ALL_POSITIONS);
    FOR_EACH (const Variable *, method, class->methods)
        FOR_EACH (const Instance *, instance, class->instances)
            if (method == name->variable && (choice.is_undecided || instance == choice.instance))
                reach(checker, instance->functions[method_index], name->span);
}

static void explore(Node *node, void *context) {
    if (node->kind == NODE_NAME && node->variable->class)
        reach_method(context, node);
    else if (node->kind == NODE_NAME)
        reach(context, node->variable, node->span);
    ast_visit_kids(node, explore, context);
}

void check_initialisation(Program *program) {
    Checker checker = {0};
    FOR_EACH (Node *, item, program->tree->kids) {
        Nodes lets = lets_of(item);
        FOR_EACH (Node *, let, lets)
            if (ast_names_function(let))
                map_put(&checker.functions, variable_of(let), let_value(let));
            else if (let->kind == NODE_LET)
                map_put(&checker.values, variable_of(let), let);
    }
    FOR_EACH (Node *, item, program->tree->kids) {
        if (item->kind == NODE_LET_REC || item->kind == NODE_DATA_TYPE || ast_names_function(item))
            continue;
        if (item->kind == NODE_LET && let_value(item)->kind == NODE_FUNCTION) {
            map_put(&checker.functions, variable_of(item),
                    let_value(item)); // set, but not yet called
            continue;
        }
        checker.item = item;
        PUSH(checker.unexplored, item);
        while (checker.unexplored.count)
            explore(POP(checker.unexplored), &checker);
        if (item->kind == NODE_LET)
            map_put(&checker.is_ready, variable_of(item), item);
    }
}
