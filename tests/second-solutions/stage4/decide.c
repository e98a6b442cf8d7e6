// Pattern compilation, by decision trees.
//
// Takes a core tree with matches. Guarantees one without, in which a match looks at each part of
// its subject at most once. An arm that several paths reach is shared through a catch.
//
//     match (a, b) with | (True, True) -> x | _ -> y
//     =>  (catch arm (if a (if b x (exit arm)) (exit arm)) y)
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
    const Node *arm = kid(translator->match, choice->arm);
    const ArmUse *use = &translator->arms[choice->arm];
    Span span = arm->span;

    // On this path, each pattern variable stands for the variable of one part.
    Map holders = {0};
    FOR_EACH (PatternBinding, binding, choice->bindings)
        map_put(&holders, binding.variable, binding.part->variable);

    Node *result;
    if (use->label) {
        result = ast_leaf(NODE_EXIT, span);
        result->variable = use->label;
        FOR_EACH (PatternBinding, binding, use->bindings)
            ast_add(result, ast_use(map_get(&holders, binding.variable), span));
    } else {
        Node *block = ast_leaf(NODE_BLOCK, span);
        FOR_EACH (PatternBinding, binding, choice->bindings)
            ast_add(block, ast_let(binding.variable, ast_use(binding.part->variable, span)));
        result = ast_end_block(block, kid(arm, 2));
    }
    if (!choice->otherwise)
        return result;
    Node *guard = clone_tree(kid(arm, 1), &holders, span);
    return NODE(NODE_IF, span, guard, result, translate(translator, choice->otherwise));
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
    Span span = outcome.head->span;
    Node *block = ast_leaf(NODE_BLOCK, span);
    FOR_EACH (Part *, field, outcome.fields) {
        field->variable = variable_new("part", span);
        ast_add(block, ast_let(field->variable, part_of(outcome.head, whole, field_index)));
    }
    return ast_end_block(block, translate(translator, outcome.next));
}

// If the cases cover everything, the last needs no test.
static Node *translate_test(const Translator *translator, const Decision *test) {
    Variable *whole = test->part->variable;
    int tested = test->cases.count;
    Node *chain;
    if (test->otherwise) {
        chain = translate(translator, test->otherwise);
    } else {
        chain = translate_case(translator, LAST(test->cases), whole);
        tested--;
    }
    for (int i = tested - 1; i >= 0; i--) {
        Case outcome = test->cases.items[i];
        Node *fits = has_head(outcome.head, whole);
        Node *next = translate_case(translator, outcome, whole);
        chain = NODE(NODE_IF, outcome.head->span, fits, next, chain);
    }
    return chain;
}

static Node *translate(const Translator *translator, const Decision *decision) {
    if (decision->action == TEST_PART)
        return translate_test(translator, decision);
    if (decision->action == CHOOSE_ARM)
        return translate_arm(translator, decision);
    return ast_fail(translator->match->span, "no pattern matches the value");
}

// Makes the body of a shared arm the handler of a catch round `body`.
static Node *catch_arm(const Node *arm, const ArmUse *use, Node *body) {
    Node *result = NODE(NODE_CATCH, arm->span, ast_binder(use->label));
    FOR_EACH (PatternBinding, binding, use->bindings)
        ast_add(result, ast_binder(binding.variable));
    ast_add(result, body);
    return ast_add(result, kid(arm, 2));
}

static Node *compile_match(Node *match) {
    Part *subject = NEW(Part);
    subject->variable = variable_new("subject", kid(match, 0)->span);
    const Decision *tree = build_decision_tree(match, subject);
    if (!tree)
        return match;

    Translator translator = {match, NEW_ARRAY(ArmUse, match->kids.count)};
    count_paths(&translator, tree);
    Node *result = translate(&translator, tree);
    for (int i = 1; i < match->kids.count; i++)
        if (translator.arms[i].label)
            result = catch_arm(kid(match, i), &translator.arms[i], result);
    return NODE(NODE_BLOCK, match->span, ast_let(subject->variable, kid(match, 0)), result);
}

static Node *compile(Node *node, void *context) {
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
