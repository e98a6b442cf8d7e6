// Monomorphisation.
//
// Takes a typed program. Guarantees that every type is concrete, and that no scheme or method is
// left: a polymorphic declaration is copied, at its place, once for each list of types that it is
// used at. What the program's effects do not reach is dropped. The top level is then the types, one
// LET_REC of the functions that are never assigned, and the other items in their order.
//
//     (let twice (function (x) (call + x x)))      (let twice<uint8> (function (x) (+ x x)))
//     (call twice 200), with uint8 for 'a     =>   (call twice<uint8> 200)
#include "stages/5-bitc/monomorphise.h"

#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "stages/5-bitc/passes.h"
#include "stages/5-bitc/typed_tree.h"

// A short program can ask for exponentially many copies, so its growth is limited.
enum { NODES_FOR_ANY_PROGRAM = 1000000, MOST_GROWTH = 16 };

static bool is_mutable_by_ref(Type *parameter) {
    return form_of(parameter) == IS_BY_REF && form_of(type_part(parameter, 0)) == IS_CELL &&
           is_mutable_cell(type_part(parameter, 0));
}

// Concrete types forget mutability. So a variable that holds a function, and is lent to be set, is
// marked now, or later passes would take it to stand for its first function for ever.
static void mark_lent_functions(const Node *call) {
    FOR_EACH (const Node *, argument, kids_from(call, 1))
        if (argument->kind == NODE_ALIAS && sole_operand(argument)->kind == NODE_NAME &&
            form_of(argument->type) == IS_FUNCTION &&
            is_mutable_by_ref(type_part(type_find(call_callee(call)->type), argument_index)))
            variable_of(argument)->is_assigned = true;
}

static void survey(Node *node, void *context) {
    Copier *copier = context;
    copier->nodes_left += MOST_GROWTH;
    if (node->kind == NODE_CALL)
        mark_lent_functions(node);
    ast_visit_kids(node, survey, copier);
}

static bool may_have_effects(const Node *node) {
    switch (node->kind) {
    case NODE_FUNCTION:
    case NODE_NAME:
    case NODE_STRING:
    case NODE_SIZE_OF: return false;
    case NODE_MAKE:
    case NODE_ARRAY:
    case NODE_DUP:
        FOR_EACH (const Node *, part, node->kids)
            if (may_have_effects(part))
                return true;
        return false;
    default: return !ast_is_literal(node);
    }
}

// Later passes throw the library's exceptions, but have no use for its other declarations of types.
static bool is_type_kept(const Node *data_type) {
    return !data_type->span.source->is_library || data_type->definition->kind == DEFINES_EXCEPTIONS;
}

// Gives the new top level, with a place for each declaration, and nothing in those places yet.
static Node *declare_top_level(Copier *copier, const Node *tree) {
    Node *block = with_type(type_unit(), ast_leaf(NODE_BLOCK, tree->span));
    FOR_EACH (Node *, item, tree->kids)
        if (item->kind == NODE_DATA_TYPE && is_type_kept(item))
            ast_add(block, item);
    Node *functions = with_type(type_unit(), ast_leaf(NODE_LET_REC, tree->span));
    ast_add(block, functions);
    FOR_EACH (Node *, item, tree->kids) {
        Nodes parts = lets_of(item);
        FOR_EACH (Node *, part, parts) {
            if (ast_names_function(part)) {
                add_template(&copier->top_level, part, functions);
            } else if (part->kind == NODE_LET) {
                ast_add(block, new_place(copier, part));
                add_template(&copier->top_level, part, last_kid(block));
            } else if (part->kind != NODE_DATA_TYPE) {
                ast_add(block, part);
            }
        }
    }
    return block;
}

// Everything else is copied because one of these reaches it.
static void copy_effects(Copier *copier, const Node *original, Node *block) {
    FOR_EACH (const Node *, item, original->kids)
        if (item->kind == NODE_LET && !is_polymorphic(variable_of(item)) &&
            may_have_effects(let_value(item)))
            order_copy(copier, map_get(&copier->top_level.templates, variable_of(item)), (Types){0},
                       item->span);
    FOR_EACH (const Node *, item, block->kids)
        if (item->kind != NODE_DATA_TYPE && item->kind != NODE_LET && item->kind != NODE_LET_REC)
            block->kids.items[item_index] = copy_concrete(copier, &copier->top_level, item);
}

static bool is_within_limits(const Copier *copier, Order order) {
    Name name = variable_of(order.template->let)->name;
    if (concrete_depth(concrete_key(order.arguments)) > DEEPEST_CONCRETE_TYPE)
        error_at(order.use, "`%s` is used here at a type that is nested more than %d deep", name,
                 DEEPEST_CONCRETE_TYPE)
            ->hint = "each type needs its own copy, so a recursion cannot go on to larger types";
    else if (copier->nodes_left < 0)
        error_at(order.use, "the program needs too many copies of `%s` and what it uses", name)
            ->hint =
            "a polymorphic declaration is copied for each list of types that it is used at";
    return error_count() == 0;
}

// Makes the value of each order, in a Copy of its own inside the template's home, and adds its LET
// to the template's place. That may order more. Stops at an order that is not within the limits.
static void fill_orders(Copier *copier) {
    // exercise
    while (copier->orders.count > 0) {
        Order order = POP(copier->orders);
        if (!is_within_limits(copier, order))
            return;
        const Template *template = order.template;
        Copy *copy = NEW(Copy);
        *copy = (Copy){.substitution = substitution_for(template, order.arguments),
                       .outer = template->home};
        Node *let =
            typed_let(order.variable, copy_concrete(copier, copy, let_value(template->let)));
        let->span = template->let->span;
        ast_add(template->place, let);
    }
}

// The copies of a LET are LETs in a row, and those of a LET_REC are one LET_REC.
static void open_places(const Copier *copier, Node *block) {
    Nodes items = block->kids;
    block->kids = (Nodes){0};
    FOR_EACH (Node *, item, items) {
        if (item->kind == NODE_LET && map_get(&copier->places, item))
            FOR_EACH (Node *, let, item->kids)
                ast_add(block, let);
        else if (item->kind != NODE_LET_REC || item->kids.count > 0)
            ast_add(block, item);
    }
    if (items.count > 0 && map_get(&copier->places, LAST(items)))
        ast_add(block, typed_unit(block->span));
}

void monomorphise(Program *program) {
    Copier copier = {.nodes_left = NODES_FOR_ANY_PROGRAM};
    survey(program->tree, &copier);
    Node *tree = declare_top_level(&copier, program->tree);
    copy_effects(&copier, program->tree, tree);
    fill_orders(&copier);
    PUSH(copier.blocks, tree);
    FOR_EACH (Node *, block, copier.blocks)
        open_places(&copier, block);
    program->tree = tree;
    program->is_pruned = true;
}
