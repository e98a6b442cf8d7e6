// Data layout.
//
// Takes a typed program, as `locations` leaves it. Guarantees a raw core tree, in which no types
// are left: every value is a word, a double or a reference, and every struct, union and array is
// bytes in some object, which loads and stores reach and a pointer map describes.
//
//     (let p (make point 3 4))          (let frame (frame "frame of f"))
//     (call grow (alias-of p.y))   =>   (store.int32 frame 8 3) (store.int32 frame 12 4)
//     p.y                               (let result (call grow frame 12))
//                                       (load.int32 frame 12)
//
// This file follows the flow of control, and carries down what is wanted of each expression. So an
// aggregate is built where it is to end up, even from inside an `if`.
#include "stages/5-bitc/layout.h"

#include "base/exact/children.h"
#include "stages/5-bitc/passes.h"

#define TEST_GOAL ((Goal){.wish = AS_TEST})
#define EFFECT_GOAL ((Goal){.wish = FOR_EFFECT})

static bool is_leg_test(const Node *node) {
    return node->kind == NODE_MEMBER && !leg_with_field(node) &&
           definition_of(contents_of(accessed_object(node)->type));
}

static Node *translate_test(Translator *translator, Node *node) {
    return is_leg_test(node) ? translate_leg_test(translator, node)
                             : translate_comparison(translator, node);
}

static void translate_group(Translator *translator, Node *let_rec) {
    FOR_EACH (Node *, let, let_rec->kids)
        let->kids.items[1] = translate_function(translator, let_value(let), variable_of(let)->name);
}

static void translate_while(Translator *translator, Node *loop) {
    Node *test = translate_apart(translator, while_test(loop), TEST_GOAL);
    Node *body = translate_apart(translator, while_body(loop), EFFECT_GOAL);
    add_step(translator, NODE(NODE_WHILE, loop->span, test, body));
}

static Node *translate_scalar(Translator *translator, Node *node) {
    if (is_leg_test(node) || is_typed_comparison(node))
        return raw_if(translate_test(translator, node), raw_word(translator, 1),
                      raw_word(translator, 0));
    switch (node->kind) {
    case NODE_NAME: return read_variable(translator, node->variable);
    case NODE_MEMBER:
    case NODE_INDEX:
    case NODE_DEREF:
        return is_place(node)
                   ? load_place(translator, find_place(translator, node))
                   : use_atom(translator, find_items(translator, accessed_object(node)).length);
    case NODE_MAKE:
        return node->kids.count ? translate_allocation(translator, node)
                                : translate_literal(translator, node);
    case NODE_ARRAY:
    case NODE_DUP: return translate_allocation(translator, node);
    case NODE_PRIMITIVE: return translate_primitive(translator, node);
    case NODE_FUNCTION: return translate_function(translator, node, "lambda");
    case NODE_CALL: return translate_call(translator, node, VALUE_GOAL);
    case NODE_LET: translate_let(translator, node); break;
    case NODE_SET: translate_set(translator, node); break;
    case NODE_WHILE: translate_while(translator, node); break;
    case NODE_LET_REC:
        translate_group(translator, node);
        add_step(translator, node);
        break;
    default: return translate_literal(translator, node);
    }
    return raw_word(translator, 0);
}

// A constructor's operands are quiet, so an aggregate that nothing wants need not be built.
static void discard(Translator *translator, Node *node) {
    if (node->kind == NODE_CALL || node->kind == NODE_PRIMITIVE || !is_aggregate_type(node->type))
        add_step(translator, translate_scalar(translator, node));
    else if (is_place(node))
        find_place(translator, node);
}

static Node *translate_operation(Translator *translator, Node *node, Goal goal) {
    switch (goal.wish) {
    case AS_VALUE: return translate_scalar(translator, node);
    case AS_TEST:
        if (is_leg_test(node) || is_typed_comparison(node))
            return translate_test(translator, node);
        return raw_not(raw_with(PRIMITIVE_RAW_EQUAL, translate(translator, node, VALUE_GOAL), 0));
    case FOR_EFFECT: discard(translator, node); break;
    case INTO_PLACE:
        if (node->kind == NODE_CALL)
            return translate_call(translator, node, goal);
        build_aggregate(translator, goal.place, node);
        break;
    }
    return raw_word(translator, 0);
}

static Node *translate_if(Translator *translator, Node *node, Goal goal) {
    Node *test = translate(translator, if_test(node), TEST_GOAL);
    if (test->kind == NODE_BOOLEAN)
        return translate(translator, kid(node, test->truth ? 1 : 2), goal);
    Node *yes = translate_apart(translator, if_then(node), goal);
    return raw_if(test, yes, translate_apart(translator, if_else(node), goal));
}

// Variables are unique, so a block's items can join the steps around it.
static Node *translate_block(Translator *translator, Node *block, Goal goal) {
    if (block->kids.count == 0)
        return raw_word(translator, 0);
    for (int i = 0; i < block->kids.count - 1; i++)
        add_step(translator, translate(translator, kid(block, i), EFFECT_GOAL));
    return translate(translator, last_kid(block), goal);
}

// Each leave does with its value what is wanted of the labelled node.
static Node *translate_labelled(Translator *translator, Node *node, Goal goal) {
    if (goal.wish == AS_TEST)
        return translate_operation(translator, node, goal);
    Variable *label = variable_of(node);
    label->kind = goal.wish == AS_VALUE ? kind_for(node->type) : KIND_WORD;
    map_put(&translator->goals, label, arena_copy(&goal, sizeof goal));
    Node *body = translate_apart(translator, labelled_body(node), goal);
    return NODE(NODE_LABELLED, node->span, ast_binder(label), body);
}

static Node *translate_leave(Translator *translator, Node *node) {
    const Goal *goal = map_get(&translator->goals, node->variable);
    node->kids = NODES(translate(translator, sole_operand(node), *goal));
    return node;
}

Node *translate(Translator *translator, Node *node, Goal goal) {
    Span outer = translator->span;
    translator->span = node->span;
    switch (node->kind) {
    case NODE_IF: node = translate_if(translator, node, goal); break;
    case NODE_BLOCK: node = translate_block(translator, node, goal); break;
    case NODE_LABELLED: node = translate_labelled(translator, node, goal); break;
    case NODE_LEAVE: node = translate_leave(translator, node); break;
    case NODE_FAIL: break;
    default: node = translate_operation(translator, node, goal); break;
    }
    translator->span = outer;
    return node;
}

Node *translate_apart(Translator *translator, Node *node, Goal goal) {
    Node *outer = translator->current.block, *block = ast_leaf(NODE_BLOCK, node->span);
    translator->current.block = block;
    Node *end = translate(translator, node, goal);
    translator->current.block = outer;
    return ast_end_block(block, end);
}

static Map described_types; // a PointerMap -> the Type that it was made for

Type *type_described_by(const PointerMap *map) {
    return map_get(&described_types, map);
}

static void note_described_types(const Map *maps) {
    for (size_t i = 0; i < maps->capacity; i++)
        if (maps->entries[i].key && maps->entries[i].value)
            map_put(&described_types, maps->entries[i].value, (Type *)maps->entries[i].key);
}

// The top-level functions are translated last, when the constants that they use are known. They
// come before the other top-level variables, so to later passes those are set after being declared.
void lay_out_data(Program *program) {
    Node *tree = program->tree;
    if (!check_sizes(tree))
        return;
    Translator translator = {.span = tree->span, .usages = survey_usage(tree)};
    give_kinds(tree, &translator);
    open_frame(&translator, "the top level");
    Nodes groups = {0};
    FOR_EACH (Node *, item, tree->kids) {
        if (item->kind == NODE_LET_REC) {
            PUSH(groups, item);
            add_step(&translator, item);
        } else if (item->kind != NODE_DATA_TYPE) {
            add_step(&translator, translate(&translator, item, EFFECT_GOAL));
        }
    }
    FOR_EACH (Node *, group, groups)
        translate_group(&translator, group);
    FOR_EACH (Node *, item, tree->kids)
        if (item->kind == NODE_LET)
            variable_of(item)->is_assigned = true;
    program->tree = close_frame(&translator, NODE_NEW, raw_word(&translator, 0));
    mark_tail_leaves(program->tree);
    note_described_types(&translator.maps);
}
