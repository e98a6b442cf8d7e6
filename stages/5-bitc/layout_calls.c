// The calling convention. A scalar is one argument, a small aggregate is its components, a ByRef is
// an object and an offset, and an ArrayRef is those and a length. Other aggregates, and arguments
// that find no register, go through the transfer area, as does any aggregate result. Whoever
// receives them takes them out at once.
//
//     (call area box 2)   =>   (copy transfer 8 frame 24) (call area 2)
#include "base/tree/children.h"
#include "stages/5-bitc/layout.h"

// Caller and callee go through the arguments in the same way, and so agree on where each is.
typedef struct Passage {
    Node *node; // the CALL or FUNCTION, with the arguments or parameters that have registers
    int direct_count;
    Node *transfer; // its size is what has been used so far
    Node *object;   // an atom for it, once it is needed
} Passage;

static Node *transfer_area(const Translator *translator, int64_t size) {
    Node *transfer = ast_leaf(NODE_TRANSFER, translator->span);
    transfer->integer = size;
    return transfer;
}

static Place result_place(const Translator *translator, Type *type) {
    return contents_place(transfer_area(translator, layout_of(type)->size), type);
}

static Place next_in_transfer(Translator *translator, Passage *passage, Type *type) {
    if (!passage->transfer) {
        passage->transfer = transfer_area(translator, 0);
        passage->object = make_atom(translator, passage->transfer, KIND_REFERENCE, "transfer");
    }
    Place place = contents_place(passage->object, type);
    place.offset += passage->transfer->integer;
    passage->transfer->integer += whole_words(layout_of(type)->size);
    return place;
}

static void pass_scalar(Translator *translator, Passage *passage, Node *value, Type *type) {
    if (passage->direct_count++ < MOST_DIRECT_ARGUMENTS)
        ast_add(passage->node, value);
    else
        store_place(translator, next_in_transfer(translator, passage, type), value);
}

static Node *receive_scalar(Translator *translator, Passage *passage, Variable *variable,
                            Type *type) {
    variable->kind = kind_for(type);
    if (passage->direct_count++ < MOST_DIRECT_ARGUMENTS) {
        ast_add(passage->node, ast_binder(variable));
    } else {
        Place place = next_in_transfer(translator, passage, type);
        add_step(translator, ast_let(variable, load_place(translator, place)));
    }
    return ast_use(variable, variable->span);
}

static void pass_components(Translator *translator, Passage *passage, Node *argument) {
    Components components = components_of_type(argument->type);
    Place place = is_place(argument) ? find_place(translator, argument)
                                     : declare_components(translator, argument->type, "argument");
    if (!is_place(argument))
        put_value(translator, place, argument);
    FOR_EACH (Component, component, components)
        pass_scalar(translator, passage, load_place(translator, component_place(place, component)),
                    component.type);
}

static Place receive_components(Translator *translator, Passage *passage,
                                const Variable *parameter) {
    Place received = place_in_components(parameter->type, parameter->name, parameter->span);
    FOR_EACH (Component, component, received.components) {
        component.variable->is_assigned = usage_of(&translator->usages, parameter)->is_set;
        receive_scalar(translator, passage, component.variable, component.type);
    }
    if (is_in_components(translator, parameter))
        return received;
    Place place = frame_place(translator, parameter->type);
    copy_place(translator, place, received);
    return place;
}

// Adds one argument to a call. Gives whether it lends a place in the caller's own frame.
static bool pass_argument(Translator *translator, Passage *passage, Node *argument) {
    // exercise
    Type *type = argument->type, *word = primary_type("word");
    bool is_row = form_of(type) == IS_ARRAY_REF;
    if (argument->kind == NODE_ALIAS || is_row) {
        Place place = is_row ? find_items(translator, argument)
                             : find_place(translator, sole_operand(argument));
        pass_scalar(translator, passage, use_atom(translator, place.object), any_reference_type());
        pass_scalar(translator, passage, place_offset(translator, place), word);
        if (is_row)
            pass_scalar(translator, passage, use_atom(translator, place.length), word);
        return place.object->variable == translator->current.frame;
    }
    if (components_of_type(type).count)
        pass_components(translator, passage, argument);
    else if (is_aggregate_type(type))
        put_value(translator, next_in_transfer(translator, passage, type), argument);
    else
        pass_scalar(translator, passage, translate_apart(translator, argument, VALUE_GOAL), type);
    return false;
}

static Node *receive_word(Translator *translator, Passage *passage, const Variable *parameter,
                          const char *part) {
    Variable *variable =
        variable_new(arena_format("%s-%s", parameter->name, part), parameter->span);
    return receive_scalar(translator, passage, variable, primary_type("word"));
}

// The other side of `pass_argument`: adds a function's parameters for one of the source's, and the
// steps that put it where it is to live.
static void receive_parameter(Translator *translator, Passage *passage, Variable *parameter) {
    // exercise
    Type *type = parameter->type;
    bool is_row = form_of(type) == IS_ARRAY_REF;
    if (is_in_register(translator, parameter)) {
        receive_scalar(translator, passage, parameter, type);
        return;
    }
    Place place = {.type = is_row ? type_part(type, 0) : type};
    if (parameter->is_alias || is_row) {
        place.object = receive_scalar(translator, passage, parameter, any_reference_type());
        place.index = receive_word(translator, passage, parameter, "offset");
        place.length = is_row ? receive_word(translator, passage, parameter, "length") : NULL;
    } else if (components_of_type(type).count) {
        place = receive_components(translator, passage, parameter);
    } else if (is_aggregate_type(type)) {
        place = frame_place(translator, type);
        copy_place(translator, place, next_in_transfer(translator, passage, type));
    } else {
        place = frame_place(translator, type);
        store_place(translator, place, receive_scalar(translator, passage, parameter, type));
    }
    keep_at(translator, parameter, place);
}

Node *translate_function(Translator *translator, Node *function, const char *name) {
    Activation outer = translator->current;
    Span outer_span = translator->span;
    translator->span = function->span;
    open_frame(translator, name);
    Passage passage = {.node = ast_leaf(NODE_FUNCTION, function->span)};
    FOR_EACH (Node *, parameter, parameters_of(function))
        receive_parameter(translator, &passage, parameter->variable);
    Type *result = type_last_part(function->type);
    Goal goal = is_aggregate_type(result) ? into(result_place(translator, result)) : VALUE_GOAL;
    Node *end = translate(translator, function_body(function), goal);
    ast_add(passage.node, close_frame(translator, NODE_FRAME, end));
    translator->current = outer;
    translator->span = outer_span;
    return passage.node;
}

Node *translate_call(Translator *translator, Node *call, Goal goal) {
    Node *callee = translate_apart(translator, call_callee(call), VALUE_GOAL);
    Passage passage = {.node = NODE(NODE_CALL, call->span, callee)};
    bool lends_frame = false;
    FOR_EACH (Node *, argument, kids_from(call, 1))
        lends_frame |= pass_argument(translator, &passage, argument);
    Node *result = passage.node;
    result->result_kind = kind_for(call->type);
    // A tail call would give up the frame, so the result is named to keep the call from being one.
    if (lends_frame)
        result = make_atom(translator, result, result->result_kind, "result");
    if (goal.wish != INTO_PLACE || (goal.place.object && goal.place.object->kind == NODE_TRANSFER))
        return result;
    add_step(translator, result);
    copy_place(translator, goal.place, result_place(translator, call->type));
    return raw_word(translator, 0);
}

static void mark_leaves(Map *tail_labels, Node *node, bool is_tail) {
    if (node->kind == NODE_LABELLED)
        map_put(tail_labels, variable_of(node), is_tail ? node : NULL);
    if (node->kind == NODE_LEAVE)
        is_tail = node->is_tail = map_get(tail_labels, node->variable) != NULL;
    bool ends_in_last =
        node->kind == NODE_BLOCK || node->kind == NODE_LABELLED || node->kind == NODE_LEAVE;
    FOR_EACH (Node *, part, node->kids) {
        bool gives_result = node->kind == NODE_IF
                                ? part_index > 0
                                : ends_in_last && part_index == node->kids.count - 1;
        mark_leaves(tail_labels, part, node->kind == NODE_FUNCTION || (is_tail && gives_result));
    }
}

void mark_tail_leaves(Node *program) {
    mark_leaves(&(Map){0}, program, false);
}
