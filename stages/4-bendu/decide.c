// Pattern compilation, by decision trees.
//
// Takes a core tree with matches. Guarantees one without, in which a match looks at each part of
// its subject at most once. An arm that several paths reach is shared through a catch.
//
//     match (a, b) with | (True, True) -> x | _ -> y
//     =>  (catch arm (if a (if b x (exit arm)) (exit arm)) y)
#include "base/tree/data_children.h"
#include "stages/4-bendu/clone.h"
#include "stages/4-bendu/decision_tree.h"
#include "stages/4-bendu/passes.h"

typedef struct ArmUse {
    int paths;                // how many end at this arm
    Variable *label;          // of its catch, if more than one does
    PatternBindings bindings; // of one of them, which gives the order of the catch's parameters
} ArmUse;

typedef struct Translator {
    const Node *match;
    ArmUse *arms;
} Translator;

static void count_paths(Translator *translator, const Decision *decision) {
    if (!decision)
        return;
    if (decision->action == CHOOSE_ARM) {
        ArmUse *use = &translator->arms[decision->arm];
        use->bindings = decision->bindings;
        if (++use->paths == 2)
            use->label = variable_new("arm", kid(translator->match, decision->arm)->span);
    }
    FOR_EACH (Case, outcome, decision->cases)
        count_paths(translator, outcome.next);
    count_paths(translator, decision->otherwise);
}

static Node *translate(const Translator *translator, const Decision *decision);

// Each path tests its own copy of the guard, since each goes on differently if that fails.
static Node *translate_arm(const Translator *translator, const Decision *choice) {
    // exercise
    Node *arm = kid(translator->match, choice->arm), *result;
    const ArmUse *use = &translator->arms[choice->arm];
    Map holders = {0};
    FOR_EACH (PatternBinding, binding, choice->bindings)
        map_put(&holders, binding.variable, binding.part->variable);
    result = ast_leaf(use->label ? NODE_EXIT : NODE_BLOCK, arm->span);
    result->variable = use->label;
    FOR_EACH (PatternBinding, binding, use->bindings) {
        Node *value = ast_use(map_get(&holders, binding.variable), arm->span);
        ast_add(result, use->label ? value : ast_let(binding.variable, value));
    }
    if (!use->label)
        result = ast_end_block(result, arm_body(arm));
    if (!choice->otherwise)
        return result;
    Node *guard = clone_tree(arm_guard(arm), &holders, arm_guard(arm)->span);
    return NODE(NODE_IF, arm->span, guard, result, translate(translator, choice->otherwise));
}

static Node *part_of(const Node *head, Variable *whole, int index) {
    Span span = head->span;
    Node *object = ast_use(whole, span);
    object->type = head->type;
    if (head->kind == NODE_RECORD)
        return ast_named(NODE_GET_LABEL, span, kid(head, index)->name, NODES(object));
    if (head->kind == NODE_ARRAY)
        return PRIMITIVE(PRIMITIVE_ARRAY_GET, span, object, ast_integer(span, index));
    return ast_field(object, index, span);
}

static Node *has_head(const Node *head, Variable *whole) {
    Span span = head->span;
    Node *value = ast_use(whole, span), *literal = ast_copy(head, span);
    switch (head->kind) {
    case NODE_CONSTRUCT: return ast_has_shape(head->shape, value, span);
    case NODE_ARRAY:
        return PRIMITIVE(PRIMITIVE_WORD_EQUAL, span, PRIMITIVE(PRIMITIVE_ARRAY_LENGTH, span, value),
                         ast_integer(span, head->kids.count));
    case NODE_FLOAT:
        return PRIMITIVE(PRIMITIVE_FLOAT_EQUAL, span, PRIMITIVE(PRIMITIVE_UNBOX, span, value),
                         literal);
    case NODE_STRING: return PRIMITIVE(PRIMITIVE_EQUAL, span, value, literal);
    default: return PRIMITIVE(PRIMITIVE_WORD_EQUAL, span, value, literal);
    }
}

static Node *translate_case(const Translator *translator, Case outcome, Variable *whole) {
    // exercise
    Node *block = ast_leaf(NODE_BLOCK, outcome.head->span);
    FOR_EACH (Part *, field, outcome.fields) {
        field->variable = variable_new("part", outcome.head->span);
        ast_add(block, ast_let(field->variable, part_of(outcome.head, whole, field_index)));
    }
    return ast_end_block(block, translate(translator, outcome.next));
}

// If the cases cover everything, the last needs no test.
static Node *translate_test(const Translator *translator, const Decision *test) {
    // exercise
    Variable *whole = test->part->variable;
    int count = test->cases.count;
    Node *result = test->otherwise ? translate(translator, test->otherwise)
                                   : translate_case(translator, test->cases.items[--count], whole);
    while (count > 0) {
        Case outcome = test->cases.items[--count];
        result = NODE(NODE_IF, outcome.head->span, has_head(outcome.head, whole),
                      translate_case(translator, outcome, whole), result);
    }
    return result;
}

static Node *translate(const Translator *translator, const Decision *decision) {
    // exercise
    switch (decision->action) {
    case CHOOSE_ARM: return translate_arm(translator, decision);
    case TEST_PART: return translate_test(translator, decision);
    default: return ast_fail(translator->match->span, "no pattern matches the value");
    }
}

static Node *compile_match(Node *match) {
    // exercise
    Part subject = {.variable = variable_new("subject", match_subject(match)->span)};
    const Decision *tree = build_decision_tree(match, &subject);
    if (!tree)
        return match;
    Translator translator = {match, NEW_ARRAY(ArmUse, match->kids.count)};
    count_paths(&translator, tree);
    Node *result = translate(&translator, tree);
    for (int arm = 1; arm < match->kids.count; arm++) {
        const ArmUse *use = &translator.arms[arm];
        if (!use->label)
            continue;
        Node *catch = NODE(NODE_CATCH, kid(match, arm)->span, ast_binder(use->label));
        FOR_EACH (PatternBinding, binding, use->bindings)
            ast_add(catch, ast_binder(binding.variable));
        result = ast_add(ast_add(catch, result), arm_body(kid(match, arm)));
    }
    return NODE(NODE_BLOCK, match->span, ast_let(subject.variable, match_subject(match)), result);
}

static Node *compile(Node *node, void *context) {
    // exercise
    ast_rewrite_kids(node, compile, context);
    if (node->kind != NODE_MATCH)
        return node;
    Node *result = compile_match(node);
    result->type = node->type;
    return result;
}

void compile_decisions(Program *program) {
    program->tree = compile(program->tree, NULL);
}
