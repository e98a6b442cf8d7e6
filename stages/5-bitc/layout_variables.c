// Where variables are kept. A scalar that is never lent stays a variable of the core, and a small
// aggregate becomes several. Any other has a slot in its function's frame, or an object of its own
// if it is at the top level. Slots are not shared, so the frame's pointer map is true at all times.
//
//     (let a (array 1 2))   =>   (store.int32 frame 8 1) (store.int32 frame 12 2)
#include "base/tree/data_children.h"
#include "stages/5-bitc/layout.h"

bool is_in_register(Translator *translator, const Variable *variable) {
    return !variable->is_alias && !is_aggregate_type(variable->type) &&
           form_of(variable->type) != IS_ARRAY_REF &&
           !usage_of(&translator->usages, variable)->is_lent;
}

bool is_in_components(Translator *translator, const Variable *variable) {
    return components_of_type(variable->type).count &&
           !usage_of(&translator->usages, variable)->is_lent;
}

// A function may use a top-level variable before the walk has come to its declaration, so all
// variables are prepared first. One that is in memory comes to stand for the object that holds it.
void give_kinds(Node *node, void *context) {
    Translator *translator = context;
    if (node->kind == NODE_DATA_TYPE)
        return;
    Variable *variable = node->kind == NODE_BINDER ? node->variable : NULL;
    if (variable && variable->type) {
        bool is_direct = is_in_register(translator, variable);
        variable->kind = is_direct ? kind_for(variable->type) : KIND_REFERENCE;
        variable->is_assigned = is_direct && usage_of(&translator->usages, variable)->is_set;
        if (variable->is_top_level && !is_direct)
            keep_at(translator, variable,
                    contents_place(ast_use(variable, node->span), variable->type));
    }
    ast_visit_kids(node, give_kinds, translator);
}

void keep_at(Translator *translator, const Variable *variable, Place place) {
    map_put(&translator->places, variable, arena_copy(&place, sizeof place));
}

Place variable_place(Translator *translator, Variable *variable) {
    return *(const Place *)map_get(&translator->places, variable);
}

Node *read_variable(Translator *translator, Variable *variable) {
    if (!is_in_register(translator, variable))
        return load_place(translator, variable_place(translator, variable));
    const Node *literal = map_get(&translator->literals, variable);
    return literal ? use_atom(translator, literal) : ast_use(variable, translator->span);
}

void open_frame(Translator *translator, const char *name) {
    translator->current.frame = variable_new("frame", translator->span);
    translator->current.frame_map = NEW(PointerMap);
    translator->current.frame_map->name = arena_format("frame of %s", name);
    translator->current.block = ast_leaf(NODE_BLOCK, translator->span);
}

Place frame_place(Translator *translator, Type *type) {
    Place place = contents_place(ast_use(translator->current.frame, translator->span), type);
    place.offset += extend_map(translator, translator->current.frame_map, type);
    // Even a value with no bytes needs an object to be in.
    if (translator->current.frame_map->size == 0)
        translator->current.frame_map->size = BYTES_IN_WORD;
    return place;
}

Node *close_frame(Translator *translator, NodeKind kind, Node *body) {
    Node *whole = ast_leaf(NODE_BLOCK, translator->current.block->span);
    if (translator->current.frame_map->size > 0) {
        Node *frame = ast_leaf(kind, whole->span);
        frame->map = translator->current.frame_map;
        ast_add(whole, ast_let(translator->current.frame, frame));
    }
    FOR_EACH (Node *, step, translator->current.block->kids)
        ast_add(whole, step);
    return ast_end_block(whole, body);
}

static void declare_in_register(Translator *translator, Variable *variable, Node *value) {
    value = value->kind == NODE_FUNCTION ? translate_function(translator, value, variable->name)
                                         : translate(translator, value, VALUE_GOAL);
    bool is_literal =
        !variable->is_assigned && (value->kind == NODE_WORD || value->kind == NODE_FLOAT);
    if (is_literal)
        map_put(&translator->literals, variable, value);
    if (!is_literal || variable->is_top_level)
        add_step(translator, ast_let(variable, value));
}

// Nothing can tell a copy from its original if neither ever changes.
static bool needs_no_copy(Translator *translator, const Variable *variable, const Node *value) {
    if (!is_place(value) || may_change(&translator->usages, variable))
        return false;
    while (is_part_in_line(value))
        value = accessed_object(value);
    return value->kind == NODE_NAME && !may_change(&translator->usages, value->variable);
}

// Decides where the variable lives, and adds the steps that give it its value. An aggregate is
// built in its place. An ArrayRef needs no place, since it only stands for that of its items.
void translate_let(Translator *translator, Node *let) {
    // exercise
    Variable *variable = variable_of(let);
    Node *value = let_value(let);
    if (is_in_register(translator, variable)) {
        declare_in_register(translator, variable, value);
    } else if (form_of(variable->type) == IS_ARRAY_REF) {
        keep_at(translator, variable, find_items(translator, value));
    } else if (variable->is_top_level) {
        add_step(translator, ast_let(variable, new_object(translator, variable->type, NULL)));
        put_value(translator, variable_place(translator, variable), value);
    } else if (needs_no_copy(translator, variable, value)) {
        keep_at(translator, variable, find_place(translator, value));
    } else {
        keep_at(translator, variable,
                is_in_components(translator, variable)
                    ? declare_components(translator, variable->type, variable->name)
                    : frame_place(translator, variable->type));
        put_value(translator, variable_place(translator, variable), value);
    }
}

void translate_set(Translator *translator, Node *set) {
    Node *target = assign_target(set);
    if (target->kind != NODE_NAME || !is_in_register(translator, target->variable)) {
        put_value(translator, find_place(translator, target), assign_value(set));
        return;
    }
    Node *value = translate(translator, assign_value(set), VALUE_GOAL);
    add_step(translator,
             NODE(NODE_ASSIGN, set->span, ast_use(target->variable, target->span), value));
}
