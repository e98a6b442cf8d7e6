// The order of inference. Types, classes and the heads of instances come first, since a value may
// rely on an instance that is declared after it. Then come the values, and last the constraints.
#include "base/tree/children.h"
#include "stages/5-bitc/infer/infer.h"

typedef struct Item {
    Node *node;
    Nodes constraints; // of the `forall` around it
    Instance *instance;
} Item;

static Item item_of(Node *node) {
    return node->kind == NODE_FORALL ? (Item){last_kid(node), parameters_of(node), NULL}
                                     : (Item){.node = node};
}

// After an error a declaration's names can have any type, so that their uses raise no more.
static void finish_item(Typing *typing, Node *node) {
    FOR_EACH (Constraint *, constraint, typing->pending) {
        if (typing->core.has_failed)
            constraint->is_settled = true;
        else
            PUSH(typing->leftovers, constraint);
    }
    typing->pending.count = 0;
    Nodes lets = typing->core.has_failed && ast_is_let(node) ? lets_of(node) : (Nodes){0};
    FOR_EACH (Node *, let, lets) {
        Variable *variable = variable_of(let);
        if (variable && !map_get(&typing->proclaimed, variable)) {
            variable->type = type_variable(GENERIC_LEVEL, NO_TRAITS);
            variable->scheme = NULL;
        }
    }
    typing->core.has_failed = false;
}

static void declare_item(Typing *typing, Item *item) {
    Node *node = item->node;
    typing->core.level++;
    int outer_level = open_type_scope(typing);
    if (node->kind == NODE_DATA_TYPE)
        define_type(typing, node, item->constraints);
    else if (node->kind == NODE_CLASS)
        define_class(typing, node, item->constraints);
    else if (node->kind == NODE_INSTANCE)
        item->instance = declare_instance(typing, node, item->constraints);
    else if (node->kind == NODE_PROCLAIM)
        infer_proclaim(typing, node, item->constraints, NULL);
    close_type_scope(typing, outer_level);
    typing->core.level--;
}

static void infer_theorem(Typing *typing, Node *claim) {
    int outer_level = open_type_scope(typing);
    signature_of(typing, claim, ANYTHING);
    infer(&typing->core, function_body(claim),
          by_rule(type_boolean(), "a theorem is true or false"));
    close_type_scope(typing, outer_level);
    improve(typing);
    // It is about every type that its variables could have, so only concrete constraints can fail.
    Types variables = {0};
    FOR_EACH (Node *, parameter, parameters_of(claim))
        collect_variables(parameter->type, &variables);
    take_constraints(typing, variables, 0);
}

// Gives whether the item is still needed.
static bool infer_item(Typing *typing, Item item) {
    Node *node = item.node;
    switch (node->kind) {
    case NODE_CLASS:
    case NODE_PROCLAIM: return false;
    case NODE_THEOREM: infer_theorem(typing, kid(node, 0)); return false;
    case NODE_DATA_TYPE: node->type = type_unit(); return true;
    case NODE_LET:
    case NODE_LET_REC: infer_bindings(typing, node, item.constraints); return true;
    case NODE_INSTANCE:
        typing->core.level++;
        infer_instance(typing, node, item.instance);
        typing->core.level--;
        return node->kids.count > 0;
    default: infer(&typing->core, node, ANYTHING); return true;
    }
}

static void check_determined(Typing *typing, const Node *let) {
    const Variable *variable = variable_of(let);
    Types open = {0};
    if (!variable->scheme)
        collect_variables(variable->type, &open);
    if (open.count)
        type_error(typing, variable->span, "the type of `%s` is not fully known: `%s`",
                   variable->name, shown(variable->type))
            ->hint = "only a plain value can be polymorphic; give this one its type";
}

void infer_top_level(Typing *typing, Node *program) {
    Item *items = NEW_ARRAY(Item, program->kids.count);
    int count = program->kids.count;
    for (int i = 0; i < count && !typing->core.has_given_up; i++) {
        items[i] = item_of(kid(program, i));
        declare_item(typing, &items[i]);
        finish_item(typing, items[i].node);
    }
    if (error_count() > 0)
        return;
    program->kids.count = 0;
    for (int i = 0; i < count && !typing->core.has_given_up; i++) {
        if (infer_item(typing, items[i]))
            ast_add(program, items[i].node);
        finish_item(typing, items[i].node);
    }
    if (typing->core.has_given_up)
        return;
    solve_leftovers(typing);
    FOR_EACH (Variable *, variable, typing->monomorphic)
        variable->scheme = NULL;
    FOR_EACH (const Node *, item, program->kids)
        if (item->kind == NODE_LET && error_count() == 0)
            check_determined(typing, item);
}
