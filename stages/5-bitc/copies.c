// Copies of declarations, for monomorphisation. A use only orders the copy that it needs, and the
// value is made later, so a long chain of uses takes no stack.
#include "base/source/diagnostic.h"
#include "base/tree/children.h"
#include "stages/5-bitc/monomorphise.h"
#include "stages/5-bitc/notation.h"
#include "stages/5-bitc/typed_tree.h"

enum { MOST_PARTS_IN_NAME = 12 };

void add_template(Copy *home, const Node *let, Node *place) {
    Template *template = NEW(Template);
    *template = (Template){.let = let, .home = home, .place = place};
    map_put(&home->templates, variable_of(let), template);
}

Node *new_place(Copier *copier, const Node *declaration) {
    Node *place = with_type(type_unit(), ast_leaf(declaration->kind, declaration->span));
    map_put(&copier->places, place, place);
    return place;
}

// twice<uint8>
static const char *copy_name(Name name, Types arguments) {
    Buffer text = {0};
    FOR_EACH (Type *, argument, arguments) {
        TypeWriter writer = {.notation = &BITC_TYPE_NOTATION, .most_parts = MOST_PARTS_IN_NAME};
        buffer_printf(&text, "%s%s", argument_index ? "," : "", type_text(&writer, argument));
    }
    return arguments.count ? arena_format("%s<%s>", name, buffer_text(&text)) : name;
}

static Variable *concrete_variable(const Variable *original, const char *name,
                                   const Substitution *substitution) {
    Variable *variable =
        typed_variable(name, concrete_type(original->type, substitution), original->span);
    variable->is_top_level = original->is_top_level;
    variable->is_assigned = original->is_assigned;
    variable->is_alias = original->is_alias;
    variable->is_located = original->is_located;
    return variable;
}

Substitution substitution_for(const Template *template, Types arguments) {
    const Scheme *scheme = variable_of(template->let)->scheme;
    return (Substitution){scheme ? scheme->parameters : (Types){0}, arguments,
                          &template->home->substitution};
}

// There is one copy for each list of types, however often it is asked for. A new one gets a
// variable with a concrete type and a name from `copy_name`, and an Order for its value.
Variable *order_copy(Copier *copier, Template *template, Types arguments, Span use) {
    // exercise
    Type *key = concrete_key(arguments);
    Variable *variable = map_get(&template->variables, key);
    if (variable)
        return variable;
    const Variable *original = variable_of(template->let);
    Substitution substitution = substitution_for(template, arguments);
    variable = concrete_variable(original, copy_name(original->name, arguments), &substitution);
    map_put(&template->variables, key, variable);
    PUSH(copier->orders, (Order){template, arguments, variable, use});
    return variable;
}

// The variable that stands for an original one here. The innermost copy that knows it has either a
// template or a variable for it. One that no copy knows is this one's own, met for the first time.
static Variable *variable_for(Copier *copier, Copy *copy, Use use, Span span) {
    // exercise
    for (const Copy *around = copy; around; around = around->outer) {
        Template *template = map_get(&around->templates, use.variable);
        if (template)
            return order_copy(copier, template, use.type_arguments, span);
        if (map_get(&around->variables, use.variable))
            return map_get(&around->variables, use.variable);
    }
    Variable *variable = concrete_variable(use.variable, use.variable->name, &copy->substitution);
    map_put(&copy->variables, use.variable, variable);
    return variable;
}

static Node *copy_use(Copier *copier, Copy *copy, const Node *name) {
    Use use = concrete_use(name, &copy->substitution);
    if (use.variable)
        return typed_use(variable_for(copier, copy, use, name->span), name->span);
    error_at(name->span, "no instance of `%s` fits the types that `%s` is used at here",
             name->variable->class->name, name->variable->name);
    return typed_unit(name->span);
}

static bool declares_templates(const Node *node) {
    if (node->kind == NODE_LET_REC)
        return node->kids.count > 0 && declares_templates(kid(node, 0));
    return node->kind == NODE_LET && is_polymorphic(variable_of(node));
}

// A polymorphic declaration leaves a place, for the copies that the rest of the block will order.
static Node *copy_item(Copier *copier, Copy *copy, const Node *item) {
    if (!declares_templates(item))
        return copy_concrete(copier, copy, item);
    Node *place = new_place(copier, item);
    if (item->kind == NODE_LET)
        add_template(copy, item, place);
    else
        FOR_EACH (const Node *, let, item->kids)
            add_template(copy, let, place);
    return place;
}

// The node alone: its children are still the original's.
static Node *copy_node(Copier *copier, Copy *copy, const Node *node) {
    Node *made = ast_copy(node, node->span);
    if (node->kind == NODE_CALL && call_callee(node)->kind == NODE_NAME) {
        const Node *operation =
            forwarded_operation(copier, concrete_use(call_callee(node), &copy->substitution));
        if (operation) {
            Nodes operands = kids_from(made, 1);
            made = ast_copy(operation, node->span);
            made->kids = operands;
        }
    } else if (node->kind == NODE_BINDER || node->kind == NODE_LEAVE) {
        made->variable = variable_for(copier, copy, (Use){.variable = node->variable}, node->span);
    } else if (node->kind == NODE_SIZE_OF) {
        Types *measured = NEW(Types);
        *measured = concrete_types(*node->type_arguments, &copy->substitution);
        made->type_arguments = measured;
    }
    return with_type(node->type ? concrete_type(node->type, &copy->substitution) : type_unit(),
                     made);
}

// The walk, which leaves the original as it was. Each node counts against `nodes_left`. A block's
// items may leave places, so each new block is added to `blocks`.
Node *copy_concrete(Copier *copier, Copy *copy, const Node *node) {
    // exercise
    copier->nodes_left--;
    if (node->kind == NODE_NAME)
        return copy_use(copier, copy, node);
    if (declares_templates(node)) // outside a block, so nothing can use it
        return typed_unit(node->span);
    Node *made = copy_node(copier, copy, node);
    bool is_block = made->kind == NODE_BLOCK;
    FOR_EACH (const Node *, part, made->kids)
        made->kids.items[part_index] = (is_block ? copy_item : copy_concrete)(copier, copy, part);
    if (is_block)
        PUSH(copier->blocks, made);
    return made;
}
